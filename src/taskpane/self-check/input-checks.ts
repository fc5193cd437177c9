// How Excel hands cells to a function differs by platform, and a wrong guess would give a wrong amount.
import { invalid } from '../../engine/basics/errors';
import { call } from '../../functions/call';
import type { NewCell, Value } from '../workbook/workbook';
import { BILL, BILL_TOTAL, type Check, listed } from './check';
import { selfCheckMessages as messages } from './words';

const HOUSEHOLD = '"veolia-2023","G11","2023-08-01","2023-08-31",150';
const HOUSEHOLD_TOTAL = 63.73;
const PORTFOLIO_HEADER = ['taryfa', 'grupa', 'od', 'do', 'energia', 'moc', 'energia_mocowa'];

const cellsOf = (values: readonly Value[]): NewCell[] => values.map((value) => ({ value }));
const billWithEnergy = (energy: NewCell): NewCell[] => cellsOf(BILL).map((cell, at) => (at === 4 ? energy : cell));

export const INPUT_CHECKS: readonly Check[] = [
  {
    name: messages.blanks,
    row: 3,
    run: (probe) =>
      probe.expectResults(
        'B3',
        [`=TARYFA.OPLATA_DYSTR(${HOUSEHOLD},,,499)`, HOUSEHOLD_TOTAL],
        [`=TARYFA.OPLATA_DYSTR(${HOUSEHOLD},E3,F3,499,G3:H4)`, HOUSEHOLD_TOTAL],
      ),
  },
  {
    name: messages.blankOrZero,
    row: 4,
    async run(probe) {
      const given = BILL.slice(0, -1);
      const bill = (cell: string): string => `=TARYFA.OPLATA_DYSTR(${listed(given)},IF(${cell}="","",${cell}))`;
      await probe.write('D4', [[{ value: 0 }]]);
      await probe.expectResults(
        'B4',
        [bill('D4'), call('OPLATA_DYSTR', [...given, 0]) as number],
        [bill('E4'), '#VALUE!'],
      );
    },
  },
  {
    name: messages.errorInInput,
    row: 25,
    async run(probe) {
      await probe.write('C25', [[{ formula: '=NA()' }]]);
      await probe.expectResults('B25', ['=TARYFA.TGFI(C25,1)', '#VALUE!']);
      const message = await probe.workbook.errorMessage(probe.area('B25'));
      if (!message?.includes('#N/')) throw invalid(messages.noMessage('B25'));
    },
  },
  {
    name: messages.errorInSpill,
    row: 26,
    async run(probe) {
      await probe.write('B26', [cellsOf(PORTFOLIO_HEADER), billWithEnergy({ formula: '=NA()' }), cellsOf(BILL)]);
      await probe.write('B29', [[{ formula: '=TARYFA.PORTFEL(B26:H28)' }]]);
      await probe.expect('B30', [['#VALUE!'], [BILL_TOTAL]]);
    },
  },
  {
    name: messages.inTable,
    row: 35,
    async run(probe) {
      await probe.write('B35', [cellsOf(['energia', 'netto']), cellsOf([12000])]);
      if (!(await probe.workbook.addTable(probe.area('B35:C36')))) return 'skipped';
      const formula = `=TARYFA.OPLATA_DYSTR(${listed(BILL.slice(0, 4))},[@energia],${listed(BILL.slice(5))})`;
      return probe.expectResults('C36', [formula, BILL_TOTAL]);
    },
  },
];
