import { invalid } from '../../engine/basics/errors';
import type { Text } from '../../engine/basics/text';
import { workbookMessages as messages } from './words';
import type { Area } from './workbook';

type Context = Excel.RequestContext;

export const BOUNDS = 'rowIndex, columnIndex, rowCount, columnCount';

/** The failures that a user can mend, by Excel's error code. */
const REFUSALS: Readonly<Record<string, Text>> = {
  InvalidOperationInCellEditMode: messages.editing,
  AccessDenied: messages.locked,
  InvalidSelection: messages.notOneRange,
};

export async function run<T>(batch: (context: Context) => Promise<T> | T, sheet?: string): Promise<T> {
  try {
    return await Excel.run(async (context) => batch(context));
  } catch (error) {
    const { code = '' } = error as { code?: string };
    const refusal = code === 'ItemNotFound' && sheet ? messages.noSheet(sheet) : REFUSALS[code];
    throw refusal ? invalid(refusal) : error;
  }
}

export function rangeOf(context: Context, { sheet, row, column, rows, columns }: Area): Excel.Range {
  return context.workbook.worksheets.getItem(sheet).getRangeByIndexes(row, column, rows, columns);
}

export function withRange<T>(area: Area, batch: (range: Excel.Range, context: Context) => Promise<T> | T): Promise<T> {
  return run((context) => batch(rangeOf(context, area), context), area.sheet);
}

export function boundsOf(range: Excel.Range, sheet: string): Area {
  return { sheet, row: range.rowIndex, column: range.columnIndex, rows: range.rowCount, columns: range.columnCount };
}

export async function areaOf(range: Excel.Range): Promise<Area> {
  const sheet = range.worksheet.load('name');
  await range.load(BOUNDS).context.sync();
  return boundsOf(range, sheet.name);
}
