import type { Driver } from './driver';
import { rangeOf, run, withRange } from './excel-run';
import { HIGHLIGHTS } from './styles';

/** Excel measures columns in points; a digit of its default font takes 7 pixels and the padding 5. */
const points = (characters: number): number => (characters * 7 + 5) * 0.75;

const LINE_POINTS = 15;

export const excelLooks: Pick<Driver, 'setColumnWidths' | 'setRowHeight' | 'freeze' | 'setHighlights' | 'setDropDown'> =
  {
    setColumnWidths: (from, widths) =>
      withRange({ ...from, rows: 1, columns: Math.max(1, widths.length) }, (range) =>
        widths.forEach((width, column) => {
          if (width === 0) range.getColumn(column).columnHidden = true;
          else if (width !== null) range.getColumn(column).format.columnWidth = points(width);
        }),
      ),

    setRowHeight: ({ area, lines }) => withRange(area, ({ format }) => void (format.rowHeight = lines * LINE_POINTS)),

    freeze: (sheet, { rows, columns }) =>
      run((context) => {
        const { freezePanes } = context.workbook.worksheets.getItem(sheet);
        freezePanes.unfreeze();
        if (rows && columns) freezePanes.freezeAt(rangeOf(context, { sheet, row: 0, column: 0, rows, columns }));
        else if (rows) freezePanes.freezeRows(rows);
        else if (columns) freezePanes.freezeColumns(columns);
      }, sheet),

    setHighlights: (highlights) =>
      run((context) => {
        for (const { area } of highlights) rangeOf(context, area).conditionalFormats.clearAll();
        // Each new rule goes to the top of Excel's list.
        for (const { area, formula, style } of [...highlights].reverse()) {
          const { rule, format } = rangeOf(context, area).conditionalFormats.add('Custom').custom;
          rule.formula = formula;
          format.font.color = HIGHLIGHTS[style].color;
          format.fill.color = HIGHLIGHTS[style].fill;
        }
      }),

    setDropDown: ({ area, choices }) =>
      withRange(area, ({ dataValidation }) => {
        dataValidation.clear();
        dataValidation.rule = { list: { inCellDropDown: true, source: choices.join(',') } };
        dataValidation.errorAlert = { showAlert: false, style: 'Information', title: '', message: '' };
      }),
  };
