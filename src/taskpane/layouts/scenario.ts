import { componentLabels, totalLabels } from '../../engine/tariff/line-words';
import { RATE_CODES } from '../../engine/tariff/vocabulary';
import type { Text } from '../../engine/basics/text';
import { BILL_COLUMNS } from '../../functions/money';
import { entriesOf, filledOptions } from '../forms/entries';
import type { Form } from '../forms/form';
import { labelWithUnit } from '../forms/labels';
import { changedArguments } from '../forms/scenario';
import { scenarioWords as words } from '../words/ready-sheets';
import { a1 } from '../workbook/address';
import type { Area, NewCell } from '../workbook/workbook';
import { SPARE_LINES } from './calculation';
import { MONEY, PERCENT } from './formats';
import { addArgument, addArguments, addOptions, addOptionsHeader } from './inputs';
import { callFormula, type Layout, type Passed, type Place, SheetBuilder } from './sheet-builder';

const COMPARED: readonly (readonly [code: string, label: Text, total?: boolean])[] = [
  ...RATE_CODES.filter((code) => code !== 'energia').map((code) => [code, componentLabels[code]] as const),
  ['netto', totalLabels.net, true],
  ['vat', totalLabels.vat],
  ['brutto', totalLabels.gross, true],
];

/** An error where the bill is one; a plain sum would show 0. */
function amountIn(sheet: SheetBuilder, bill: Area, code: string): string {
  const column = (name: string): string =>
    sheet.refer({ ...bill, column: bill.column + BILL_COLUMNS.indexOf(name), columns: 1 });
  const corner = sheet.refer({ ...bill, rows: 1, columns: 1 });
  return `=IF(ISERROR(${corner}),${corner},SUMIF(${column('kod')},"${code}",${column('kwota')}))`;
}

function fillComparison(sheet: SheetBuilder, first: Area, bills: readonly Area[]): void {
  COMPARED.forEach(([code, , total], index) => {
    const at = (column: number): Area => ({ ...first, row: first.row + index, column: first.column + column });
    const [base, scenario, difference] = [0, 1, 2].map((column) => a1(at(column)));
    const cells: NewCell[] = [
      ...bills.map((bill) => ({ formula: amountIn(sheet, bill, code), format: MONEY })),
      { formula: `=ROUND(${scenario}-${base},2)`, format: MONEY },
      { formula: `=IF(${base}=0,"",${difference}/${base})`, format: PERCENT },
    ];
    cells.forEach((cell, column) => sheet.set(at(column), { ...cell, style: total ? 'total' : undefined }));
  });
}

/** The scenario's options follow the base's in one range, so that the scenario has both. */
function addInputs(sheet: SheetBuilder, base: Form, changes: Form): [Passed, Passed] {
  const passed = addArguments(sheet, base);
  const changed = changedArguments(changes).map((entry) => [
    entry.key,
    addArgument(sheet, [entry], words.inScenario(labelWithUnit(entry))),
  ]);
  addOptionsHeader(sheet);
  const shared = addOptions(sheet, filledOptions(entriesOf(base)), words.spareBoth);
  sheet.add({ style: 'header' }, { style: 'header' }, sheet.words(words.onlyScenario, 'note'));
  const own = addOptions(sheet, filledOptions(entriesOf(changes)), words.spareScenario);
  const both = { ...shared, rows: own.row + own.rows - shared.row };
  return [
    { ...passed, opcje: sheet.given(shared) },
    { ...passed, ...Object.fromEntries(changed), opcje: sheet.given(both) },
  ];
}

/** Two bills from the same inputs, compared component by component. `lines` is the length of the longer one. */
export function scenarioLayout(place: Place, base: Form, changes: Form, lines: number): Layout {
  const sheet = new SheetBuilder(place, [24, 25, 15, 14]);
  sheet.title(words.title);
  sheet.header(words.component, words.base, words.scenario, words.difference, words.change);
  const first = sheet.ahead(1);
  for (const [, label, total] of COMPARED) sheet.add(sheet.words(label, total ? 'total' : undefined));
  sheet.add();

  const bills = addInputs(sheet, base, changes).map((passed, index) => {
    sheet.add();
    sheet.add(sheet.words(index === 0 ? words.base : words.scenario, 'title'));
    return sheet.spill(callFormula(base.declaration, passed), BILL_COLUMNS, lines + SPARE_LINES);
  });
  fillComparison(sheet, first, bills);
  return sheet.layout();
}
