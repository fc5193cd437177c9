import { FormulaCalculationSessionService, FormulaDataModel, type FWorksheet } from '@univerjs/preset-sheets-core';
import { RANGE_TYPE, type ICellData, type Nullable } from '@univerjs/presets';
import { blockArea } from '../../taskpane/workbook/address';
import { SHEET_COLUMNS, SHEET_ROWS, type Driver } from '../../taskpane/workbook/driver';
import type { Area } from '../../taskpane/workbook/workbook';
import type { Grid } from './grid';
import { NEW_SHEET } from './sizes';
import { cellData, readContents, readValue } from './cells';
import { constant } from './constant';
import { gridLooks, setPixelWidths } from './looks';
import { gridNames } from './names';
import { grownRange, sheetNamed } from './ranges';

type Matrix<T> = Record<number, Record<number, T>>;

/** The grid starts to calculate 10 ms after a change. */
const CALCULATION_STARTS_MS = 30;

function mapCells<T>(area: Area, read: (row: number, column: number) => T): T[][] {
  return Array.from({ length: area.rows }, (_, down) =>
    Array.from({ length: area.columns }, (_, across) => read(area.row + down, area.column + across)),
  );
}

export function gridDriver(grid: Grid): Driver {
  const { api, book, injector } = grid;
  const model = injector.get(FormulaDataModel);
  const session = injector.get(FormulaCalculationSessionService);

  function spilled(sheet: FWorksheet): Matrix<Nullable<ICellData>> {
    return model.getArrayFormulaCellData()[book.getId()]?.[sheet.getSheetId()] ?? {};
  }

  /** Reads a cell's own data or, failing that, what is spilled into it, which the grid keeps apart. */
  function cellReader(sheet: FWorksheet): (row: number, column: number) => Nullable<ICellData> {
    const spills = spilled(sheet);
    return (row, column) => {
      const own = sheet.getSheet().getCellRaw(row, column);
      return readValue(own) === '' ? (spills[row]?.[column] ?? own) : own;
    };
  }

  function put(area: Area, cells: (ICellData | null)[][]): void {
    const matrix: Matrix<ICellData> = {};
    cells.forEach((row, down) =>
      row.forEach((cell, across) => {
        if (cell) (matrix[area.row + down] ??= {})[area.column + across] = cell;
      }),
    );
    if (Object.keys(matrix).length > 0) grownRange(grid, area).setValues(matrix);
  }

  return {
    ...gridLooks(grid),
    ...gridNames(grid),

    onSelectionChanged(listener) {
      const { SelectionChanged, ActiveSheetChanged, SheetValueChanged } = api.Event;
      const subscriptions = [
        api.addEvent(SelectionChanged, () => listener()),
        api.addEvent(ActiveSheetChanged, () => listener()),
        api.addEvent(SheetValueChanged, () => listener()),
      ];
      return () => subscriptions.forEach((subscription) => subscription.dispose());
    },

    async selectedArea() {
      const sheet = book.getActiveSheet();
      const range = (sheet.getActiveRange() ?? sheet.getRange(0, 0)).getRange();
      const spans = (type: RANGE_TYPE): boolean => range.rangeType === type || range.rangeType === RANGE_TYPE.ALL;
      return {
        sheet: sheet.getSheetName(),
        row: range.startRow,
        column: range.startColumn,
        rows: spans(RANGE_TYPE.COLUMN) ? SHEET_ROWS : range.endRow - range.startRow + 1,
        columns: spans(RANGE_TYPE.ROW) ? SHEET_COLUMNS : range.endColumn - range.startColumn + 1,
      };
    },

    async select(area) {
      sheetNamed(grid, area.sheet).activate().setActiveRange(grownRange(grid, area));
    },

    sheets: async () => book.getSheets().map((sheet) => sheet.getSheetName()),

    addSheet: async (name) => void book.insertSheet(name, { sheet: NEW_SHEET }),

    async usedArea(name) {
      const sheet = sheetNamed(grid, name);
      let [top, left, bottom, right] = [Infinity, Infinity, -1, -1];
      const matrices: Matrix<Nullable<ICellData>>[] = [sheet.getSheet().getCellMatrix().getMatrix(), spilled(sheet)];
      for (const [row, cells] of matrices.flatMap((matrix) => Object.entries(matrix))) {
        for (const [column, cell] of Object.entries(cells)) {
          if (readValue(cell) === '' && !cell?.f && !cell?.si) continue;
          [top, bottom] = [Math.min(top, Number(row)), Math.max(bottom, Number(row))];
          [left, right] = [Math.min(left, Number(column)), Math.max(right, Number(column))];
        }
      }
      if (bottom < 0) return undefined;
      return { sheet: name, row: top, column: left, rows: bottom - top + 1, columns: right - left + 1 };
    },

    async values(area) {
      const cellAt = cellReader(sheetNamed(grid, area.sheet));
      return mapCells(area, (row, column) => readValue(cellAt(row, column)));
    },

    async contents(area) {
      const sheet = sheetNamed(grid, area.sheet);
      const cellAt = cellReader(sheet);
      return mapCells(area, (row, column) =>
        readContents(cellAt(row, column), model.getFormulaStringByCell(row, column, sheet.getSheetId(), book.getId())),
      );
    },

    async write(block) {
      put(
        blockArea(block),
        block.cells.map((row) => row.map((cell) => cell && cellData(cell))),
      );
      // Lets the page paint the progress between pieces.
      await new Promise((resolve) => setTimeout(resolve));
    },

    async calculation() {
      const { id } = session.state;
      const waited = session.waitForLatestApplied(5000, CALCULATION_STARTS_MS);
      // One calculation can start the next, as when a spill feeds a total.
      return waited.then(
        () => (session.state.id === id ? 'done' : 'running'),
        () => 'running',
      );
    },

    // The grid has no manual mode, and no Tables.
    calculate: async () => undefined,
    isInTable: async () => false,
    addTable: async () => false,

    async copyValues(area, name) {
      const source = sheetNamed(grid, area.sheet);
      const cellAt = cellReader(source);
      const styleAt = (row: number, column: number): ICellData['s'] =>
        book.getWorkbook().getStyles().getStyleByCell(source.getSheet().getCellRaw(row, column)) ?? null;
      const copy = (row: number, column: number): ICellData => {
        const { value, error } = readContents(cellAt(row, column), null);
        return { ...(error ? { v: error } : constant(value)), s: styleAt(row, column) };
      };
      put({ ...area, sheet: name }, mapCells(area, copy));
      const widths = mapCells({ ...area, rows: 1 }, (_, column) =>
        source.getSheet().getColVisible(column) ? source.getColumnWidth(column) : 0,
      );
      setPixelWidths(grid, { ...area, sheet: name }, widths.flat());
    },
  };
}
