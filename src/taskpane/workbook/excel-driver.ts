import { invalid } from '../../engine/basics/errors';
import { workbookMessages as messages } from './words';
import type { Text } from '../../engine/basics/text';
import { blockArea, reference } from './address';
import type { Driver } from './driver';
import { applyStyle, entry, readContents, readValue, styledAreas } from './excel-cells';
import type { Area } from './workbook';

type Context = Excel.RequestContext;

const BOUNDS = 'rowIndex, columnIndex, rowCount, columnCount';

/** The failures that a user can mend, by Excel's error code. */
const REFUSALS: Readonly<Record<string, Text>> = {
  InvalidOperationInCellEditMode: messages.editing,
  AccessDenied: messages.locked,
  InvalidSelection: messages.notOneRange,
};

async function run<T>(batch: (context: Context) => Promise<T> | T, sheet?: string): Promise<T> {
  try {
    return await Excel.run(async (context) => batch(context));
  } catch (error) {
    const { code = '' } = error as { code?: string };
    const refusal = code === 'ItemNotFound' && sheet ? messages.noSheet(sheet) : REFUSALS[code];
    throw refusal ? invalid(refusal) : error;
  }
}

function rangeOf(context: Context, { sheet, row, column, rows, columns }: Area): Excel.Range {
  return context.workbook.worksheets.getItem(sheet).getRangeByIndexes(row, column, rows, columns);
}

function withRange<T>(area: Area, batch: (range: Excel.Range, context: Context) => Promise<T> | T): Promise<T> {
  return run((context) => batch(rangeOf(context, area), context), area.sheet);
}

function boundsOf(range: Excel.Range, sheet: string): Area {
  return { sheet, row: range.rowIndex, column: range.columnIndex, rows: range.rowCount, columns: range.columnCount };
}

async function areaOf(range: Excel.Range): Promise<Area> {
  const sheet = range.worksheet.load('name');
  await range.load(BOUNDS).context.sync();
  return boundsOf(range, sheet.name);
}

/** Excel measures columns in points; a digit of its default font takes 7 pixels and the padding 5. */
const points = (characters: number): number => (characters * 7 + 5) * 0.75;

/** Registers with Excel once, however many listeners come and go. */
function selectionEvents(): Driver['onSelectionChanged'] {
  const listeners = new Set<() => void>();
  const notify = async (): Promise<void> => listeners.forEach((listener) => listener());
  let registered: Promise<void> | undefined;
  return (listener) => {
    listeners.add(listener);
    registered ??= Excel.run({ delayForCellEdit: true }, async ({ workbook: { worksheets } }) => {
      worksheets.onSelectionChanged.add(notify);
      worksheets.onActivated.add(notify);
      worksheets.onChanged.add(notify);
    });
    return () => void listeners.delete(listener);
  };
}

export function excelDriver(): Driver {
  return {
    onSelectionChanged: selectionEvents(),

    selectedArea: () => run((context) => areaOf(context.workbook.getSelectedRange())),

    select: (area) =>
      withRange(area, (range) => {
        range.worksheet.activate();
        range.select();
      }),

    sheets: () =>
      run(async (context) => {
        const sheets = context.workbook.worksheets.load('items/name');
        await context.sync();
        return sheets.items.map((sheet) => sheet.name);
      }),

    addSheet: (name) => run((context) => context.workbook.worksheets.add(name).activate()),

    usedArea: (sheet) =>
      run(async (context) => {
        const used = context.workbook.worksheets.getItem(sheet).getUsedRangeOrNullObject(true).load(BOUNDS);
        await context.sync();
        return used.isNullObject ? undefined : boundsOf(used, sheet);
      }, sheet),

    values: (area) =>
      withRange(area, async (range) => {
        await range.load('values, valueTypes').context.sync();
        const { values, valueTypes } = range;
        return values.map((cells, row) => cells.map((value, column) => readValue(value, valueTypes[row]?.[column])));
      }),

    contents: (area) =>
      withRange(area, async (range) => {
        await range.load('values, valueTypes, formulas').context.sync();
        const { values, valueTypes, formulas } = range;
        return values.map((cells, row) =>
          cells.map((value, column) => readContents(value, valueTypes[row]?.[column], formulas[row]?.[column])),
        );
      }),

    write: (block) =>
      withRange(blockArea(block), (range, context) => {
        const { at, cells } = block;
        // Formats first: a cell that is still formatted as text would keep a formula as text.
        range.numberFormat = cells.map((row) =>
          row.map((cell) => (cell && !cell.keepFormat ? (cell.format ?? 'General') : null)),
        );
        range.formulas = cells.map((row) => row.map(entry));
        for (const { style, row, column, rows, columns } of styledAreas(cells)) {
          applyStyle(rangeOf(context, { ...at, row: at.row + row, column: at.column + column, rows, columns }), style);
        }
      }),

    setColumnWidths: (from, widths) =>
      withRange({ ...from, rows: 1, columns: Math.max(1, widths.length) }, (range) =>
        widths.forEach((width, column) => {
          if (width !== null) range.getColumn(column).format.columnWidth = points(width);
        }),
      ),

    settled: () =>
      run(async (context) => {
        const application = context.workbook.application.load('calculationState');
        await context.sync();
        // In manual mode the state stays `Pending` until the user presses F9.
        return application.calculationState !== 'Calculating';
      }),

    copyValues: (area, sheet) =>
      withRange(area, async (source, context) => {
        const copy = rangeOf(context, { ...area, sheet });
        copy.copyFrom(source, 'Formats');
        copy.copyFrom(source, 'Values');
        const formats = Array.from({ length: area.columns }, (_, column) => source.getColumn(column).format);
        formats.forEach((format) => format.load('columnWidth'));
        await context.sync();
        formats.forEach(({ columnWidth }, column) => (copy.getColumn(column).format.columnWidth = columnWidth));
      }),

    namedArea: (name) =>
      run(async (context) => {
        const item = context.workbook.names.getItemOrNullObject(name);
        await context.sync();
        if (item.isNullObject) return undefined;
        const range = item.getRangeOrNullObject();
        await context.sync();
        return range.isNullObject ? undefined : areaOf(range);
      }),

    setName: (name, area) =>
      withRange(area, async (range, context) => {
        const item = context.workbook.names.getItemOrNullObject(name);
        await context.sync();
        // Deleting and adding again would break the formulas that use the name.
        if (item.isNullObject) context.workbook.names.add(name, range);
        else item.formula = `=${reference(area)}`;
      }),
  };
}
