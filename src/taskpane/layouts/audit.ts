import { COMPONENT_CODES } from '../../engine/tariff/vocabulary';
import type { Text } from '../../engine/basics/text';
import { findDeclaration } from '../../functions/call';
import { RESULT_COLUMNS } from '../../functions/portfolio/rows';
import { entriesOf, optionRows } from '../forms/entries';
import { type Form, groupOf } from '../forms/form';
import { screenWords } from '../words/common';
import { auditWords } from '../words/ready-sheets';
import type { Area, NewCell, Value } from '../workbook/workbook';
import { columnLook, DATE, MONEY, QUANTITY } from './formats';
import { addArgument } from './inputs';
import { callFormula, type Layout, type Place, SheetBuilder } from './sheet-builder';

/** With every column, this stays under the 10,000 cells that Excel on the web may limit a call to. */
export const AUDIT_ROWS = 400;

/** Invoices pasted past the end of the table are not audited, so the summary counts them. */
const WATCHED_ROWS = 500;
const SUMMARY_ROWS = 5;

const INVOICE_LINES = COMPONENT_CODES.slice(0, COMPONENT_CODES.indexOf('energia'));

export interface Invoice {
  readonly bill: Form;
  /** Net; none if the bill cannot be worked out. */
  readonly amount?: number;
}

function columnsFor(bill: Form, withLines: boolean): [name: string, format?: string][] {
  const { zones } = groupOf(bill);
  const quantities = [
    'energia',
    ...(zones.length > 1 ? zones.map(({ code }) => `energia.${code}`) : []),
    'moc',
    'energia_mocowa',
    'zuzycie_roczne',
  ];
  const amounts = ['faktura', ...(withLines ? INVOICE_LINES.map((code) => `faktura.${code}`) : [])];
  return [
    ['punkt'],
    ['taryfa'],
    ['grupa'],
    ['od', DATE],
    ['do', DATE],
    ...quantities.map((name): [string, string] => [name, QUANTITY]),
    ['opcje'],
    ...amounts.map((name): [string, string] => [name, MONEY]),
  ];
}

function valuesOf({ bill, amount }: Invoice, label: string): Map<string, Value | undefined> {
  const entries = entriesOf(bill).filter(({ key }) => key !== 'taryfa');
  return new Map([
    ...entries.map(({ key, given }) => [key, given as Value] as const),
    ['punkt', label],
    [
      'opcje',
      optionRows(entries)
        .map((pair) => pair.join('='))
        .join('; '),
    ],
    ['faktura', amount],
  ]);
}

/** Sums that show an error, and not 0, when the whole table has failed. */
function summary(sheet: SheetBuilder, table: Area, results: Area): (readonly [Text, NewCell])[] {
  const corner = sheet.refer({ ...results, rows: 1, columns: 1 });
  const column = (name: string): string =>
    sheet.refer({ ...results, column: results.column + RESULT_COLUMNS.indexOf(name), columns: 1 });
  const groupsBelow = {
    ...table,
    row: table.row + table.rows,
    rows: WATCHED_ROWS,
    column: table.column + 2,
    columns: 1,
  };
  const guarded = (sum: string): string => `=IF(ISERROR(${corner}),${corner},${sum})`;
  return [
    [auditWords.overcharged, { formula: guarded(`SUMIF(${column('roznica')},">0")`), format: MONEY }],
    [auditWords.undercharged, { formula: guarded(`0-SUMIF(${column('roznica')},"<0")`), format: MONEY }],
    [auditWords.failed, { formula: guarded(`SUMPRODUCT(ISERROR(${column('netto')})*1)`) }],
    [auditWords.outside, { formula: `=COUNTA(${sheet.refer(groupsBelow)})` }],
  ];
}

/** A table of invoices, with PORTFEL beside it. The first invoice sets the tariff and the zone columns. */
export function auditLayout(place: Place, invoices: readonly [Invoice, ...Invoice[]], withLines: boolean): Layout {
  const [{ bill }] = invoices;
  const columns = columnsFor(bill, withLines);
  const widths = [17, 14, ...columns.slice(2).map(([name, format]) => Math.max(name.length + 2, format ? 12 : 8))];
  const sheet = new SheetBuilder(place, [...widths, ...RESULT_COLUMNS.map((name) => columnLook(name).width)]);
  sheet.title(screenWords.audit, auditWords.hint);
  const taryfa = addArgument(sheet, entriesOf(bill).slice(0, 1));

  const top = sheet.ahead(0, AUDIT_ROWS + 1, columns.length);
  const table = { ...top, row: top.row + SUMMARY_ROWS };
  const results = { ...table, column: table.column + table.columns, columns: RESULT_COLUMNS.length };
  for (const [label, cell] of summary(sheet, table, results))
    sheet.add(sheet.words(label, 'total'), { ...cell, style: 'total' });
  sheet.add();

  const formula = `=${callFormula(findDeclaration('PORTFEL'), { tabela: sheet.refer(table), taryfa })}`;
  sheet.add(
    ...columns.map(([value]): NewCell => ({ value, style: 'header' })),
    ...RESULT_COLUMNS.map((_, column): NewCell => ({ style: 'header', ...(column === 0 && { formula }) })),
  );
  for (let row = 0; row < AUDIT_ROWS; row++) {
    const invoice = invoices[row];
    const values = invoice && valuesOf(invoice, auditWords.sample[place.language]);
    sheet.add(
      ...columns.map(([name, format]): NewCell => ({ value: values?.get(name), format, style: invoice && 'input' })),
      ...RESULT_COLUMNS.map((name) => ({ format: columnLook(name).format })),
    );
  }
  sheet.add(sheet.words(auditWords.end, 'note'));
  return sheet.layout();
}
