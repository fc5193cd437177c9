import { invalid } from '../../engine/basics/errors';
import { findDeclaration } from '../../functions/call';
import { VERDICT_COLUMNS } from '../../functions/portfolio/rows';
import { tariffName, tariffReference } from '../choice/choice';
import { tariffsByDate } from '../choice/defaults';
import { nextSuffix } from '../choice/names';
import { a1 } from '../workbook/address';
import type { Area, Highlight, NewCell, Progress, Value } from '../workbook/workbook';
import { type AuditTable, headersOf, MOST_OWN_TARIFFS, tariffCell, withSpareColumns } from './audit-table';
import { causeLines, lookOf, RESULT_LOOKS, VERDICT_LOOKS } from './audit-looks';
import { auditSheetWords as words } from './audit-words';
import { MONEY } from './formats';
import { insertOnNewSheet, type Target } from './insert';
import { callFormula, type Layout, type Place, SheetBuilder } from './sheet-builder';

/** With a number, the name of an audit sheet's table and its header. Saved workbooks refer to it. */
export const AUDIT_NAME = 'Taryfa_Faktury';

/** Excel on the web may limit a call to this many cells, so spare rows stop there. */
const MOST_CELLS = 10_000;
const SPARE_ROWS = { least: 20, most: 400 };

/** Invoices pasted past the end of the table are not audited, so the summary looks out for them. */
const WATCHED_ROWS = 500;

function columnOf(area: Area, offset: number): Area {
  return { ...area, row: area.row + 1, rows: area.rows - 1, column: area.column + offset, columns: 1 };
}

function highlightsOn(verdicts: Area): Highlight[] {
  const [gap, cause] = [2, 3].map((offset) => `$${a1({ ...columnOf(verdicts, offset), rows: 1 })}`);
  const area = { ...columnOf(verdicts, 0), columns: verdicts.columns };
  return [
    { area, formula: `=IF(ISNUMBER(${gap}),${gap}>0,FALSE)`, style: 'bad' },
    { area, formula: `=IF(ISNUMBER(${gap}),${gap}<0,${cause}<>"")`, style: 'doubtful' },
  ];
}

/** Its sums show an error, and not 0, when the whole table has failed. */
function addSummary(sheet: SheetBuilder, verdicts: Area, under: Area): void {
  const corner = sheet.refer({ ...verdicts, rows: 1, columns: 1 });
  const [gaps, causes] = [2, 3].map((offset) => sheet.refer(columnOf(verdicts, offset)));
  const guarded = (sum: string): string => `=IF(ISERROR(${corner}),${corner},${sum})`;
  const outside = `=IF(COUNTA(${sheet.refer(under)})>0,"${words.outside[sheet.place.language]}","")`;
  const lines = [
    [words.overcharged, 'answer', `SUMIF(${gaps},">0")`, MONEY, sheet.words(words.net, 'note')],
    [words.undercharged, 'total', `0-SUMIF(${gaps},"<0")`, MONEY, {}],
    [
      words.unchecked,
      'total',
      `SUMPRODUCT((${causes}<>"")*1)-SUMPRODUCT(ISNUMBER(${gaps})*1)`,
      undefined,
      { formula: outside },
    ],
  ] as const;
  for (const [label, style, sum, format, remark] of lines) {
    sheet.add(sheet.words(label, style), { style }, { formula: guarded(sum), format, style, align: 'center' }, remark);
  }
}

/** The verdict in the first, frozen columns, then the invoices, then the full result. Both are PORTFEL. */
export function auditLayout(place: Place, invoices: AuditTable): Layout & { readonly table: Area } {
  const { language } = place;
  const spared = withSpareColumns(invoices);
  const { columns, rows, own } = spared;
  const looks = [...VERDICT_LOOKS, ...columns.map(lookOf), ...RESULT_LOOKS];
  const sheet = new SheetBuilder(
    place,
    looks.map(({ width }) => width),
  );
  const fitting = Math.floor(MOST_CELLS / columns.length) - 1 - rows.length;
  const room = rows.length + Math.min(SPARE_ROWS.most, fitting >= 0 ? fitting : SPARE_ROWS.least);
  const ownNames = own.map((choice) => tariffCell(choice, own, language));
  const hints = [words.hint, ...own.map((choice, index) => words.own(ownNames[index]!, tariffName(choice)))];
  sheet.add(
    sheet.words(words.title, 'title'),
    sheet.words(words.lead, 'note'),
    {},
    {},
    { value: hints.map((hint) => hint[language]).join(' '), style: 'note' },
  );

  const top = sheet.ahead(0, room + 1, VERDICT_COLUMNS.length);
  const verdicts = { ...top, row: top.row + 3 };
  const table = { ...verdicts, column: verdicts.column + verdicts.columns, columns: columns.length };
  const results = { ...table, column: table.column + table.columns };
  addSummary(sheet, verdicts, { ...table, row: table.row + table.rows, rows: WATCHED_ROWS });

  const headers = [...VERDICT_COLUMNS.map(() => undefined), ...headersOf(spared, language)];
  sheet.add(
    ...looks.map(({ align }, column): NewCell => ({ value: headers[column], style: 'header', wrap: true, align })),
  );
  const passed = {
    tabela: sheet.given(table),
    ...Object.fromEntries(own.map((choice, index) => [`wlasna${index + 1}`, tariffReference(choice)])),
  };
  sheet.fill(verdicts, callFormula(findDeclaration('PORTFEL'), { ...passed, opcje: '"wynik=ocena; etykiety=tak"' }));
  sheet.fill(results, callFormula(findDeclaration('PORTFEL'), { ...passed, opcje: '"etykiety=tak"' }));
  const tall = causeLines(spared, language);
  for (let row = 0; row < room; row++) {
    const isInput = (column: number): boolean => column >= 0 && column < columns.length;
    sheet.add(
      ...looks.map(({ format, align }, index): NewCell => {
        const column = index - VERDICT_COLUMNS.length;
        if (!isInput(column)) return { format, align, wrap: column === -1 && tall.has(row) };
        return {
          value: (rows[row]?.[column] ?? undefined) as Value | undefined,
          format,
          style: row <= rows.length ? 'input' : undefined,
        };
      }),
    );
  }
  sheet.add(sheet.words(words.end, 'note'));
  sheet.offer(
    columnOf(
      table,
      columns.findIndex(({ name }) => name === 'taryfa'),
    ),
    [...ownNames, ...tariffsByDate().map(({ id }) => id)],
  );

  const rowHeights = [...tall].map(([row, lines]) => ({
    area: { ...verdicts, row: verdicts.row + 1 + row, rows: 1 },
    lines,
  }));
  const frozen = { rows: verdicts.row + 1, columns: VERDICT_COLUMNS.length };
  return { block: { ...sheet.layout().block, frozen, rowHeights, highlights: highlightsOn(verdicts) }, table };
}

/** Returns the sheet's name. */
export async function insertAudit(target: Target, invoices: AuditTable, onProgress?: Progress): Promise<string> {
  if (invoices.own.length > MOST_OWN_TARIFFS) throw invalid(words.tooManyOwn(MOST_OWN_TARIFFS));
  const { workbook } = target;
  let table: Area | undefined;
  const layout = (place: Place): Layout => {
    const laid = auditLayout(place, invoices);
    table = laid.table;
    return laid;
  };
  const sheet = await insertOnNewSheet(target, { name: words.title, layout }, onProgress);
  await workbook.setName(AUDIT_NAME + nextSuffix(await workbook.names(), AUDIT_NAME), table!);
  return sheet;
}
