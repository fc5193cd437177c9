import { blockArea } from './address';
import type { Driver } from './driver';
import { applyLook, entry, readContents, readValue, styledAreas } from './excel-cells';
import { excelLooks } from './excel-looks';
import { excelNames } from './excel-names';
import { areaOf, BOUNDS, boundsOf, rangeOf, run, withRange } from './excel-run';

const CALCULATION = { Done: 'done', Calculating: 'running', Pending: 'due' } as const;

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
    ...excelLooks,
    ...excelNames,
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
        for (const { row, column, rows, columns, ...look } of styledAreas(cells)) {
          applyLook(rangeOf(context, { ...at, row: at.row + row, column: at.column + column, rows, columns }), look);
        }
      }),

    calculation: () =>
      run(async (context) => {
        const application = context.workbook.application.load('calculationState');
        await context.sync();
        return CALCULATION[application.calculationState];
      }),

    calculate: () => run((context) => context.workbook.application.calculate('Recalculate')),

    isInTable: (cell) =>
      withRange(cell, async (range, context) => {
        const count = range.getTables(false).getCount();
        await context.sync();
        return count.value > 0;
      }),

    addTable: (area) => withRange(area, (range) => Boolean(range.worksheet.tables.add(range, true))),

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
  };
}
