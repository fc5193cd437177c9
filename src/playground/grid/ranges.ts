import type { FRange, FWorksheet } from '@univerjs/preset-sheets-core';
import { invalid } from '../../engine/basics/errors';
import { SHEET_COLUMNS, SHEET_ROWS } from '../../taskpane/workbook/driver';
import { workbookMessages as messages } from '../../taskpane/workbook/words';
import type { Area } from '../../taskpane/workbook/workbook';
import type { Grid } from './grid';
import { NEW_SHEET } from './sizes';

export function sheetNamed({ book }: Grid, name: string): FWorksheet {
  const sheet = book.getSheetByName(name);
  if (!sheet) throw invalid(messages.noSheet(name));
  return sheet;
}

/** Unlike Excel's, this grid ends early, so it is grown to hold the area and a spill beyond it. */
export function grownRange(grid: Grid, area: Area): FRange {
  const sheet = sheetNamed(grid, area.sheet);
  const [bottom, right] = [area.row + area.rows, area.column + area.columns];
  if (bottom > sheet.getMaxRows()) sheet.setRowCount(Math.min(SHEET_ROWS, bottom + NEW_SHEET.rowCount));
  if (right > sheet.getMaxColumns()) sheet.setColumnCount(Math.min(SHEET_COLUMNS, right + NEW_SHEET.columnCount));
  return sheet.getRange(area.row, area.column, area.rows, area.columns);
}
