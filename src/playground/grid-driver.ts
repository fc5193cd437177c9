import { FormulaDataModel, type FWorksheet } from '@univerjs/preset-sheets-core';
import { DataValidationRenderMode, RANGE_TYPE, type ICellData, type Nullable } from '@univerjs/presets';
import { invalid } from '../engine/basics/errors';
import { workbookMessages as messages } from '../taskpane/workbook/words';
import { blockArea } from '../taskpane/workbook/address';
import { SHEET_COLUMNS, SHEET_ROWS, type Driver } from '../taskpane/workbook/driver';
import { HIGHLIGHTS } from '../taskpane/workbook/styles';
import type { Area } from '../taskpane/workbook/workbook';
import { NEW_SHEET, type Grid } from './grid';
import { cellData, constant, readContents, readValue } from './grid-cells';
import { gridNames } from './grid-names';

type Matrix<T> = Record<number, Record<number, T>>;

const PIXELS_PER_CHARACTER = 8;

function mapCells<T>(area: Area, read: (row: number, column: number) => T): T[][] {
  return Array.from({ length: area.rows }, (_, down) =>
    Array.from({ length: area.columns }, (_, across) => read(area.row + down, area.column + across)),
  );
}

export function gridDriver(grid: Grid): Driver {
  const { api, book, injector } = grid;
  const model = injector.get(FormulaDataModel);

  function sheetNamed(name: string): FWorksheet {
    const sheet = book.getSheetByName(name);
    if (!sheet) throw invalid(messages.noSheet(name));
    return sheet;
  }

  /** Unlike Excel's, this grid ends early, so it is grown to hold the area and a spill beyond it. */
  function grownRange(area: Area): ReturnType<FWorksheet['getRange']> {
    const sheet = sheetNamed(area.sheet);
    const [bottom, right] = [area.row + area.rows, area.column + area.columns];
    if (bottom > sheet.getMaxRows()) sheet.setRowCount(Math.min(SHEET_ROWS, bottom + NEW_SHEET.rowCount));
    if (right > sheet.getMaxColumns()) sheet.setColumnCount(Math.min(SHEET_COLUMNS, right + NEW_SHEET.columnCount));
    return sheet.getRange(area.row, area.column, area.rows, area.columns);
  }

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
    if (Object.keys(matrix).length > 0) grownRange(area).setValues(matrix);
  }

  return {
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
      sheetNamed(area.sheet).activate().setActiveRange(grownRange(area));
    },

    sheets: async () => book.getSheets().map((sheet) => sheet.getSheetName()),

    addSheet: async (name) => void book.insertSheet(name, { sheet: NEW_SHEET }),

    async usedArea(name) {
      const sheet = sheetNamed(name);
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
      const cellAt = cellReader(sheetNamed(area.sheet));
      return mapCells(area, (row, column) => readValue(cellAt(row, column)));
    },

    async contents(area) {
      const sheet = sheetNamed(area.sheet);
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

    async setColumnWidths(from, widths) {
      grownRange({ ...from, rows: 1, columns: Math.max(1, widths.length) });
      const sheet = sheetNamed(from.sheet);
      const selected = sheet.getActiveRange();
      widths.forEach((width, across) => {
        if (width === 0) sheet.hideColumns(from.column + across, 1);
        else if (width !== null) sheet.setColumnWidth(from.column + across, width * PIXELS_PER_CHARACTER);
      });
      // Hiding a column selects its neighbour.
      if (selected && widths.includes(0)) sheet.setActiveRange(selected);
    },

    async freeze(sheet, { rows, columns }) {
      sheetNamed(sheet).setFreeze({ xSplit: columns, ySplit: rows, startRow: rows || -1, startColumn: columns || -1 });
    },

    async setHighlights(highlights) {
      for (const { area } of highlights) grownRange(area).clearConditionalFormatRules();
      // Each new rule goes to the top of the list.
      for (const { area, formula, style } of [...highlights].reverse()) {
        const { color, fill } = HIGHLIGHTS[style];
        const rule = grownRange(area).createConditionalFormattingRule().whenFormulaSatisfied(formula);
        sheetNamed(area.sheet).addConditionalFormattingRule(rule.setFontColor(color).setBackground(fill).build());
      }
    },

    async setDropDown({ area, choices }) {
      const rule = api
        .newDataValidation()
        .requireValueInList([...choices])
        .setAllowInvalid(true);
      grownRange(area).setDataValidation(rule.setOptions({ renderMode: DataValidationRenderMode.ARROW }).build());
    },

    settled: () =>
      api
        .getFormula()
        .onCalculationResultApplied(5000)
        .then(
          () => true,
          () => false,
        ),

    async copyValues(area, name) {
      const source = sheetNamed(area.sheet);
      const cellAt = cellReader(source);
      const styleAt = (row: number, column: number): ICellData['s'] =>
        book.getWorkbook().getStyles().getStyleByCell(source.getSheet().getCellRaw(row, column)) ?? null;
      const copy = (row: number, column: number): ICellData => {
        const { value, error } = readContents(cellAt(row, column), null);
        return { ...(error ? { v: error } : constant(value)), s: styleAt(row, column) };
      };
      put({ ...area, sheet: name }, mapCells(area, copy));
      for (let column = area.column; column < area.column + area.columns; column++) {
        sheetNamed(name).setColumnWidth(column, source.getColumnWidth(column));
      }
    },
  };
}
