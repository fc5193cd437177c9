import { type Text, text } from '../../engine/basics/text';
import { componentLabels, totalLabels } from '../../engine/tariff/line-words';
import { BILL_COLUMNS } from '../../functions/money';
import { entriesOf, filledOptions } from '../forms/entries';
import { type Form, tariffOf } from '../forms/form';
import { labelWithUnit } from '../forms/labels';
import { LABELLED, type TableRow } from '../forms/outcome';
import { changedArguments } from '../forms/scenario';
import { a1 } from '../workbook/address';
import type { Area, NewCell } from '../workbook/workbook';
import { SPARE_LINES } from './calculation';
import { MONEY, PERCENT, SIGNED_MONEY } from './formats';
import { addArgument, addArguments, addFixedOption, addOptions } from './inputs';
import { callFormula, type Layout, type Passed, type Place, SheetBuilder } from './sheet-builder';
import { sheetWords } from './words';

const words = {
  title: text('Rachunek przed zmianą i po zmianie', 'A bill before and after a change'),
  netDifference: text('Różnica netto', 'Net difference'),
  component: text('Składnik', 'Component'),
  before: text('Przed zmianą', 'Before'),
  after: text('Po zmianie', 'After'),
  difference: text('Różnica', 'Difference'),
  change: text('Zmiana', 'Change'),
  others: text('Pozostałe pozycje', 'Other lines'),
  grossLines: text(
    'W taryfie z cenami brutto składniki zawierają VAT.',
    'In a tariff of gross prices the components include VAT.',
  ),
  bothOptions: text('Opcje obu rachunków', 'Options of both bills'),
  changes: text('Co się zmienia', 'What changes'),
  spare: text('Miejsce na kolejną zmianę, np. zmiana.mocowa i 10%', 'Room for another, such as zmiana.mocowa and 10%'),
  afterChange: (label: Text): Text => text(`Po zmianie: ${label.pl}`, `After: ${label.en}`),
};

const LABELS: Readonly<Record<string, Text | undefined>> = componentLabels;

/** The options of the change follow those of both bills in one range, and `etykiety` stands just above it. */
function addInputs(sheet: SheetBuilder, base: Form, changes: Form): { passed: Passed; options: Area }[] {
  sheet.section(sheetWords.inputs);
  const passed = addArguments(sheet, base);
  const changed = changedArguments(changes).map((entry) => [
    entry.key,
    addArgument(sheet, [entry], words.afterChange(labelWithUnit(entry))),
  ]);
  sheet.add();
  sheet.section(words.bothOptions);
  addFixedOption(sheet, sheet.ahead(0, 0, 2), LABELLED, sheetWords.labelled);
  const shared = addOptions(sheet, filledOptions(entriesOf(base)));
  // The first two columns are the range of options, so this heading stands beside them.
  sheet.add({}, {}, sheet.words(words.changes, 'section'));
  const own = addOptions(sheet, filledOptions(entriesOf(changes)), words.spare);
  return [
    { passed, options: shared },
    {
      passed: { ...passed, ...Object.fromEntries(changed) },
      options: { ...shared, rows: own.row + own.rows - shared.row },
    },
  ];
}

function comparedRow(label: NewCell, at: Area, amounts: readonly string[]): NewCell[] {
  const [before, after, difference] = [1, 2, 3].map((column) => a1({ ...at, column: at.column + column }));
  const cells = [
    ...amounts.map((amount) => ({ formula: `=${amount}`, format: MONEY })),
    { formula: `=ROUND(${after}-${before},2)`, format: SIGNED_MONEY },
    { formula: `=IF(${before}=0,"",${difference}/${before})`, format: PERCENT },
  ];
  return [label, ...cells.map((cell) => ({ ...cell, style: label.style }))];
}

/** Returns the cell of the net difference. `bills` are the two bills with their codes. */
function addComparison(sheet: SheetBuilder, codes: readonly string[], bills: readonly Area[]): Area {
  const column = (bill: Area, name: string): string =>
    sheet.refer({ ...bill, column: bill.column + BILL_COLUMNS.indexOf(name), columns: 1 });
  const corner = (bill: Area): string => sheet.refer({ ...bill, rows: 1, columns: 1 });
  // A plain sum would show 0 where the bill is an error.
  const sumOf =
    (code: string) =>
    (bill: Area): string =>
      `IF(ISERROR(${corner(bill)}),${corner(bill)},SUMIF(${column(bill, 'kod')},"${code}",${column(bill, 'kwota')}))`;
  const add = (label: NewCell, amount: (bill: Area, side: number) => string): void =>
    sheet.add(...comparedRow(label, sheet.ahead(), bills.map(amount)));

  const headings = [words.before, words.after, words.difference, words.change];
  sheet.add(
    sheet.words(words.component, 'header'),
    ...headings.map((heading): NewCell => ({ ...sheet.words(heading, 'header'), align: 'right' })),
  );
  const lines = sheet.ahead(1, codes.length);
  for (const code of codes) add(sheet.words(LABELS[code]!), sumOf(code));
  // A change of the inputs can bring a line that had no row. The column of amounts holds the three totals too.
  add(sheet.words(words.others), (bill, side) => {
    const listed = sheet.refer({ ...lines, column: lines.column + side });
    const totals = sheet.refer({ ...lines, row: lines.row + lines.rows + 1, column: lines.column + side, rows: 3 });
    return `ROUND(SUM(${column(bill, 'kwota')})-SUM(${listed},${totals}),2)`;
  });
  const net = sheet.ahead(3);
  add(sheet.words(totalLabels.net, 'total'), sumOf('netto'));
  add(sheet.words(totalLabels.vat), sumOf('vat'));
  add(sheet.words(totalLabels.gross, 'total'), sumOf('brutto'));
  return net;
}

/** Two bills from the same inputs, compared component by component. `lines` are the rows of both. */
export function scenarioLayout(place: Place, base: Form, changes: Form, lines: readonly TableRow[]): Layout {
  const sheet = new SheetBuilder(place, [34, 22, 16, 16]);
  const { declaration } = base;
  const room = lines.length + SPARE_LINES;
  const codes = [...new Set(lines.map(({ kod }) => String(kod)))].filter((code) => LABELS[code]);
  const coded = [0, 1].map((side) => sheet.workings(side * BILL_COLUMNS.length, room, BILL_COLUMNS.length));

  sheet.title(words.title);
  const answer = sheet.answer(words.netDifference, SIGNED_MONEY);
  sheet.add();
  sheet.fill(answer, sheet.refer(addComparison(sheet, codes, coded)));
  if ([base, changes].some((form) => tariffOf(form).gross)) sheet.add(sheet.words(words.grossLines, 'note'));
  sheet.add();

  addInputs(sheet, base, changes).forEach(({ passed, options }, side) => {
    const callWith = (area: Area): string => callFormula(declaration, { ...passed, opcje: sheet.given(area) });
    sheet.add();
    sheet.section(side === 0 ? words.before : words.after);
    const readable = callWith({ ...options, row: options.row - 1, rows: options.rows + 1 });
    sheet.spill(readable, BILL_COLUMNS, room, declaration.labels);
    sheet.fill(coded[side]!, callWith(options));
  });
  return sheet.layout();
}
