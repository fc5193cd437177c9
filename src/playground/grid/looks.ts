import { SetColHiddenMutation, SetWorksheetColWidthMutation } from '@univerjs/preset-sheets-core';
import { DataValidationRenderMode } from '@univerjs/presets';
import type { Driver } from '../../taskpane/workbook/driver';
import { HIGHLIGHTS } from '../../taskpane/workbook/styles';
import type { Position } from '../../taskpane/workbook/workbook';
import type { Grid } from './grid';
import { PIXELS_PER_CHARACTER } from './sizes';
import { grownRange, sheetNamed } from './ranges';

const LINE_PIXELS = 18;
const PADDING_PIXELS = 6;

/** By mutations: the grid's own command measures every row of the sheet again, for each column. */
export function setPixelWidths(grid: Grid, from: Position, widths: readonly (number | null)[]): void {
  const sheet = { unitId: grid.book.getId(), subUnitId: sheetNamed(grid, from.sheet).getSheetId() };
  widths.forEach((colWidth, across) => {
    const ranges = [grownRange(grid, { ...from, column: from.column + across, rows: 1, columns: 1 }).getRange()];
    if (colWidth === 0) grid.api.syncExecuteCommand(SetColHiddenMutation.id, { ...sheet, ranges });
    else if (colWidth) grid.api.syncExecuteCommand(SetWorksheetColWidthMutation.id, { ...sheet, ranges, colWidth });
  });
}

export function gridLooks(
  grid: Grid,
): Pick<Driver, 'setColumnWidths' | 'setRowHeight' | 'freeze' | 'setHighlights' | 'setDropDown'> {
  return {
    setColumnWidths: async (from, widths) =>
      setPixelWidths(
        grid,
        from,
        widths.map((width) => width && width * PIXELS_PER_CHARACTER),
      ),

    async setRowHeight({ area, lines }) {
      grownRange(grid, area);
      sheetNamed(grid, area.sheet).setRowHeightsForced(area.row, area.rows, lines * LINE_PIXELS + PADDING_PIXELS);
    },

    async freeze(sheet, { rows, columns }) {
      const frozen = { xSplit: columns, ySplit: rows, startRow: rows || -1, startColumn: columns || -1 };
      sheetNamed(grid, sheet).setFreeze(frozen);
    },

    async setHighlights(highlights) {
      for (const { area } of highlights) grownRange(grid, area).clearConditionalFormatRules();
      // Each new rule goes to the top of the list.
      for (const { area, formula, style } of [...highlights].reverse()) {
        const { color, fill } = HIGHLIGHTS[style];
        const rule = grownRange(grid, area).createConditionalFormattingRule().whenFormulaSatisfied(formula);
        sheetNamed(grid, area.sheet).addConditionalFormattingRule(rule.setFontColor(color).setBackground(fill).build());
      }
    },

    async setDropDown({ area, choices }) {
      const rule = grid.api
        .newDataValidation()
        .requireValueInList([...choices])
        .setAllowInvalid(true);
      grownRange(grid, area).setDataValidation(rule.setOptions({ renderMode: DataValidationRenderMode.ARROW }).build());
    },
  };
}
