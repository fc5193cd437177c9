import type { ICellData, IRange, IRowData, IStyleData, IWorksheetData } from '@univerjs/presets';
import ExcelJS, { type CellErrorValue, type CellValue, type Style, type Worksheet } from 'exceljs';
import { unzipSync, zipSync } from 'fflate';
import { a1 } from '../../taskpane/workbook/address';
import type { Contents } from '../../taskpane/workbook/driver';
import { freeSheetName } from '../../taskpane/workbook/sheet-name';
import type { Position } from '../../taskpane/workbook/workbook';
import { PIXELS_PER_CHARACTER, POINTS_PER_PIXEL } from '../grid/sizes';
import type { Snapshot, Work } from './store';
import { OWN_PART, ownPart } from './xlsx-own-part';
import { fileStyle } from './xlsx-styles';

export interface SheetContents {
  readonly at: Position;
  readonly cells: readonly (readonly Contents[])[];
}

interface HighlightRule {
  readonly ranges: readonly IRange[];
  readonly rule: { readonly subType?: string; readonly value?: unknown; readonly style?: IStyleData };
}

/** The codes that a cell of a file may hold. Newer ones, such as #SPILL!, need parts that exceljs does not write. */
const FILE_ERRORS = ['#N/A', '#REF!', '#NAME?', '#DIV/0!', '#NULL!', '#VALUE!', '#NUM!'];

const entries = <Item>(byIndex: object | undefined): [number, Item][] =>
  Object.entries(byIndex ?? {}).map(([index, item]) => [Number(index), item as Item]);

function addressOf({ startRow: row, startColumn: column, endRow, endColumn }: IRange): string {
  return a1({ sheet: '', row, column, rows: endRow - row + 1, columns: endColumn - column + 1 });
}

function fileValue({ value, error }: Contents): CellValue {
  return error ? ({ error: FILE_ERRORS.includes(error) ? error : '#VALUE!' } as CellErrorValue) : value;
}

function writeLooks(sheet: Worksheet, data: Partial<IWorksheetData>, styles: Snapshot['styles']): void {
  const known = new Map<ICellData['s'], Partial<Style>>();
  for (const [row, cells] of entries<object>(data.cellData)) {
    for (const [column, cell] of entries<ICellData | null>(cells)) {
      const style = typeof cell?.s === 'string' ? styles?.[cell.s] : cell?.s;
      if (!cell || !style) continue;
      if (!known.has(cell.s)) known.set(cell.s, fileStyle(style));
      sheet.getCell(row + 1, column + 1).style = known.get(cell.s) ?? {};
    }
  }
  for (const [column, { w, hd }] of entries<{ w?: number; hd?: number }>(data.columnData))
    Object.assign(sheet.getColumn(column + 1), { hidden: !!hd }, w && { width: w / PIXELS_PER_CHARACTER });
  for (const [row, { h, ah, ia, hd }] of entries<Partial<IRowData>>(data.rowData)) {
    const pixels = ia === 0 ? h : ah;
    Object.assign(sheet.getRow(row + 1), { hidden: !!hd }, pixels && { height: pixels * POINTS_PER_PIXEL });
  }
  for (const range of data.mergeData ?? []) sheet.mergeCells(addressOf(range));
  const { xSplit = 0, ySplit = 0 } = data.freeze ?? {};
  if (xSplit || ySplit) sheet.views = [{ state: 'frozen', xSplit, ySplit }];
}

function writeHighlights(sheet: Worksheet, rules: readonly HighlightRule[]): void {
  rules.forEach(({ ranges, rule: { subType, value, style = {} } }, index) => {
    if (subType !== 'formula') return;
    const { fill, font } = fileStyle(style);
    const rule = {
      priority: index + 1,
      formulae: [String(value).slice(1)],
      style: { fill, font: { color: font?.color } },
    };
    sheet.addConditionalFormatting({ ref: ranges.map(addressOf).join(' '), rules: [{ type: 'expression', ...rule }] });
  });
}

/** Values, not formulas: a file cannot bind to the add-in, and half-live sums would show stale amounts. */
export async function writeXlsx(work: Work, contents: ReadonlyMap<string, SheetContents>): Promise<Uint8Array> {
  const { sheetOrder = [], sheets = {}, styles, resources = [] } = work.snapshot;
  const stored = resources.find(({ name }) => name === 'SHEET_CONDITIONAL_FORMATTING_PLUGIN')?.data;
  const highlights = JSON.parse(stored || '{}') as Record<string, HighlightRule[]>;
  const book = Object.assign(new ExcelJS.Workbook(), { creator: 'Taryfa' });
  for (const id of sheetOrder) {
    const data = sheets[id] ?? {};
    const { name = '', hidden } = data;
    const taken = book.worksheets.map((each) => each.name);
    const sheet = book.addWorksheet(freeSheetName(name, taken), {
      state: hidden ? 'hidden' : 'visible',
      properties: { defaultColWidth: 12 },
      pageSetup: { paperSize: 9, orientation: 'landscape', fitToPage: true, fitToWidth: 1, fitToHeight: 0 },
    });
    const { at = { row: 0, column: 0 }, cells = [] } = contents.get(name) ?? {};
    cells.forEach((line, down) =>
      line.forEach((cell, across) => {
        if (cell.value !== '') sheet.getCell(at.row + down + 1, at.column + across + 1).value = fileValue(cell);
      }),
    );
    writeLooks(sheet, data, styles);
    writeHighlights(sheet, highlights[id] ?? []);
  }
  const parts = unzipSync(new Uint8Array(await book.xlsx.writeBuffer()), { filter: ({ name }) => !name.endsWith('/') });
  return zipSync({ ...parts, [OWN_PART]: ownPart(work) });
}
