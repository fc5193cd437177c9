import { invalid } from '../../engine/basics/errors';
import { selfCheckMessages as messages } from './words';
import { excerpt } from '../../engine/basics/text';
import { call } from '../../functions/call';
import { a1 } from '../workbook/address';
import type { Value } from '../workbook/workbook';
import { BILL, BILL_TOTAL, type Check, listed } from './check';
import { INPUT_CHECKS } from './input-checks';
import { Probe } from './probe';

const BILL_ARGUMENTS = listed(BILL);
const JULY_2023_FROM_1904 = 43646;
const HAZARDS = ['=1+1', '+48 22', '-5', '@A1', '007', '2026-07', '1,5', 'TRUE', "'a", '#N/A', '<b>ż</b>'];

const QUARTERS_IN_MONTH = 31 * 96;
const QUARTERS_IN_YEAR = 365 * 96;
const FIRST_READING_ROW = 40;

// In quarters of a kWh, which add up exactly in binary.
const readings = (count: number): number[] => Array.from({ length: count }, (_, index) => 1 + (index % 97) / 4);

const sumOf = (count: number): number => readings(count).reduce((total, reading) => total + reading);

const readingCells = (count: number): string => `B${FIRST_READING_ROW}:B${FIRST_READING_ROW + count - 1}`;

/** tg φ is 1 only if every reading has reached the function. */
function sumFormula(count: number): [string, Value] {
  return [`=TARYFA.TGFI(${sumOf(count)},${readingCells(count)})`, 1];
}

/** The columns `kod` and `kwota`, which are the same in every language. */
async function expectBill(probe: Probe): Promise<void> {
  const table = call('RACHUNEK', BILL) as Value[][];
  const column = (index: number): Value[][] => table.map((row) => row.slice(index, index + 1));
  await probe.expect('B10', column(0));
  await probe.expect('J10', column(8));
}

export const CHECKS: readonly Check[] = [
  {
    name: messages.formula,
    row: 1,
    run: (probe) => probe.expectResults('B1', [`=TARYFA.OPLATA_DYSTR(${BILL_ARGUMENTS})`, BILL_TOTAL]),
  },
  {
    name: messages.dates,
    row: 2,
    async run(probe) {
      await probe.write('C2', [[{ formula: '=DATE(2023,7,1)' }]]);
      const [[serial] = []] = await probe.workbook.read(probe.area('C2'));
      if (serial === JULY_2023_FROM_1904) throw invalid(messages.dateSystem);
      await probe.expectResults('B2', [
        '=TARYFA.OPLATA_DYSTR("sopla-2023","C21",C2,DATE(2023,7,31),12000,60,7000)',
        BILL_TOTAL,
      ]);
    },
  },
  ...INPUT_CHECKS,
  {
    name: messages.errors,
    row: 5,
    async run(probe) {
      await probe.expectResults(
        'B5',
        ['=TARYFA.TGFI("abc",1)', '#VALUE!'],
        ['=TARYFA.TABELA("nie-ma")', '#N/A'],
        ['=TARYFA.TGFI(1,0)', '#DIV/0!'],
      );
      const message = await probe.workbook.errorMessage(probe.area('B5'));
      if (!message?.includes('abc')) throw invalid(messages.noMessage('B5'));
    },
  },
  {
    name: messages.escaping,
    row: 6,
    async run(probe) {
      await probe.write('B6', [HAZARDS.map((value) => ({ value }))]);
      await probe.expect('B6', [HAZARDS]);
    },
  },
  {
    name: messages.spill,
    row: 10,
    async run(probe) {
      await probe.write('B10', [[{ formula: `=TARYFA.RACHUNEK(${BILL_ARGUMENTS})` }]]);
      await expectBill(probe);
    },
  },
  {
    name: messages.valuesCopy,
    row: 7,
    async run({ workbook, sheet }) {
      const copy = new Probe(workbook, await workbook.copyValues(sheet, messages.copy));
      await copy.expect('B6', [HAZARDS]);
      await expectBill(copy);
      const [left] = await workbook.formulas(copy.sheet);
      if (left) throw invalid(messages.differs(a1(left), String(left.value), excerpt(left.formula)));
    },
  },
  {
    name: messages.largeRange,
    row: FIRST_READING_ROW,
    async run(probe) {
      const year = readings(QUARTERS_IN_YEAR);
      await probe.write(
        `B${FIRST_READING_ROW}`,
        year.map((value) => [{ value }]),
      );
      await probe.expect(
        `B${FIRST_READING_ROW}`,
        year.map((value) => [value]),
      );
    },
  },
  { name: messages.monthArgument, row: 8, run: (probe) => probe.expectResults('B8', sumFormula(QUARTERS_IN_MONTH)) },
  { name: messages.yearArgument, row: 9, run: (probe) => probe.expectResults('B9', sumFormula(QUARTERS_IN_YEAR)) },
  {
    name: messages.twoRanges,
    row: 38,
    run(probe) {
      // The second range is the first without its last reading, so losing the end of either changes the quotient.
      const [longer, shorter] = [QUARTERS_IN_YEAR, QUARTERS_IN_YEAR - 1];
      const quotient = `TARYFA.TGFI(${readingCells(longer)},${readingCells(shorter)})`;
      return probe.expectResults('B38', [`=ROUND(${quotient}*${sumOf(shorter)},2)`, sumOf(longer)]);
    },
  },
];
