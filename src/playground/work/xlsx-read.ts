import type { ICellData, IStyleData, IWorksheetData } from '@univerjs/presets';
import ExcelJS, { type Cell, type Worksheet } from 'exceljs';
import { strFromU8, unzipSync, type Unzipped } from 'fflate';
import { invalid, TaryfaError } from '../../engine/basics/errors';
import { withPlainNames } from '../../taskpane/formulas/parse';
import { parseReference } from '../../taskpane/workbook/address';
import { NEW_SHEET, PIXELS_PER_CHARACTER, POINTS_PER_PIXEL } from '../grid/sizes';
import { constant } from '../grid/constant';
import type { Work } from './store';
import { workWords as words } from './words';
import { namesIn, withoutSavedPrefixes } from './xlsx-names';
import { OWN_PART, workIn } from './xlsx-own-part';
import { gridStyle } from './xlsx-styles';

const MOST_MEGABYTES = 20;
const MOST_UNPACKED_BYTES = 150 * 2 ** 20;
const MOST_CELLS = 500_000;
const SERIAL_OF_1970 = 25_569;
const DAY_MS = 86_400_000;

const tooLarge = (): TaryfaError => invalid(words.tooLarge(MOST_MEGABYTES, MOST_CELLS));

/** The limits are checked before exceljs builds an object for each cell. */
function unpack(bytes: Uint8Array): Unzipped {
  let total = 0;
  const parts = unzipSync(bytes, {
    filter({ name, originalSize }) {
      total += originalSize;
      if (total > MOST_UNPACKED_BYTES) throw tooLarge();
      return name.endsWith('.xml');
    },
  });
  const sheets = Object.entries(parts).filter(([name]) => name.startsWith('xl/worksheets/'));
  const cells = sheets.reduce((sum, [, part]) => sum + (strFromU8(part).match(/<c[ >]/g)?.length ?? 0), 0);
  if (cells > MOST_CELLS) throw tooLarge();
  return parts;
}

function contentOf({ formula, value, text }: Cell): ICellData {
  if (formula) return { f: `=${withPlainNames(withoutSavedPrefixes(formula))}` };
  if (value instanceof Date) return constant(value.getTime() / DAY_MS + SERIAL_OF_1970);
  if (value === null || value === undefined) return {};
  if (typeof value !== 'object') return constant(value);
  return 'error' in value ? { v: value.error } : constant(typeof text === 'string' ? text : '');
}

function readSheet(sheet: Worksheet, styleId: (cell: Cell) => string): Partial<IWorksheetData> {
  const cellData: Record<number, Record<number, ICellData>> = {};
  const rowData: IWorksheetData['rowData'] = {};
  const spills: string[] = [];
  for (const row of sheet.findRows(1, sheet.rowCount) ?? []) {
    if (!row) continue;
    rowData[row.number - 1] = {
      hd: row.hidden ? 1 : 0,
      ...(row.height && { h: row.height / POINTS_PER_PIXEL, ia: 0 }),
    };
    for (let column = 1; column <= row.cellCount; column++) {
      const cell = row.findCell(column);
      if (!cell) continue;
      const { shareType, ref } = cell.model as { shareType?: string; ref?: string };
      if (shareType === 'array' && ref) spills.push(ref);
      (cellData[row.number - 1] ??= {})[column - 1] = {
        ...(cell.master === cell && contentOf(cell)),
        s: styleId(cell),
      };
    }
  }
  // A file holds a spill's values as constants, which would stand in its way.
  for (const { row, column, rows, columns } of spills.flatMap((ref) => parseReference(ref, '') ?? [])) {
    for (let down = row; down < row + rows; down++) {
      for (const [across, cell] of Object.entries(cellData[down] ?? {}))
        if (!cell.f && Number(across) >= column && Number(across) < column + columns)
          Object.assign(cell, { v: null, t: null });
    }
  }
  const [view] = sheet.views ?? [];
  const { xSplit = 0, ySplit = 0 } = view?.state === 'frozen' ? view : {};
  const columnCount = sheet.columnCount + NEW_SHEET.columnCount;
  const columns = (sheet.columns ?? []).slice(0, columnCount);
  return {
    id: `sheet${sheet.id}`,
    name: sheet.name,
    hidden: sheet.state === 'hidden' || sheet.state === 'veryHidden' ? 1 : 0,
    rowCount: sheet.rowCount + NEW_SHEET.rowCount,
    columnCount,
    cellData,
    rowData,
    columnData: {
      ...columns.map(({ width, hidden }) => ({ w: width && width * PIXELS_PER_CHARACTER, hd: hidden ? 1 : 0 })),
    },
    freeze: { xSplit, ySplit, startRow: ySplit || -1, startColumn: xSplit || -1 },
    mergeData: (sheet.model.merges ?? [])
      .flatMap((ref) => parseReference(ref, '') ?? [])
      .map(({ row, column, rows, columns }) => ({
        startRow: row,
        startColumn: column,
        endRow: row + rows - 1,
        endColumn: column + columns - 1,
      })),
  };
}

async function readCells(bytes: ArrayBuffer, parts: Unzipped): Promise<Work> {
  // exceljs would make an object for each cell of a list that covers whole columns.
  const book = await new ExcelJS.Workbook().xlsx.load(bytes, { ignoreNodes: ['dataValidations'] });
  const styles: Record<string, IStyleData> = {};
  const ids = new Map<string, string>();
  const styleId = ({ style }: Cell): string => {
    const key = JSON.stringify(style);
    const id = ids.get(key) ?? `style${ids.size}`;
    ids.set(key, id);
    styles[id] ??= gridStyle(style);
    return id;
  };
  const sheets = new Map(book.worksheets.map((sheet) => [`sheet${sheet.id}`, readSheet(sheet, styleId)]));
  if (sheets.size === 0) throw invalid(words.notXlsx);
  const sheetOrder = [...sheets.keys()];
  const resources = [await namesIn(parts['xl/workbook.xml'], (name) => `sheet${book.getWorksheet(name)?.id}`)];
  return { snapshot: { sheetOrder, sheets: Object.fromEntries(sheets), styles, resources } };
}

export async function readXlsx(file: Blob): Promise<Work> {
  if (file.size > MOST_MEGABYTES * 2 ** 20) throw tooLarge();
  try {
    const bytes = await file.arrayBuffer();
    const parts = unpack(new Uint8Array(bytes));
    return workIn(parts[OWN_PART]) ?? (await readCells(bytes, parts));
  } catch (error) {
    throw error instanceof TaryfaError ? error : invalid(words.notXlsx);
  }
}
