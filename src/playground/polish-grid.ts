import { AFTER_CELL_EDIT, INTERCEPTOR_POINT, SheetInterceptorService } from '@univerjs/preset-sheets-core';
import { CellValueType, InterceptorEffectEnum, type ICellData, type Nullable } from '@univerjs/presets';
import Papa from 'papaparse';
import { withComma } from '../engine/basics/text';
import type { Workbook } from '../taskpane/workbook/workbook';
import type { Grid } from './grid';
import { readValue } from './grid-cells';
import { englishFormula, respellNumber, typedNumber } from './polish-input';

const BEFORE_THE_GRID = 1000;
const AFTER_THE_FORMATS = 1;
const DECIMAL_POINT = /(^|\t) ?-?[\d ]*\.\d+ ?%? *(\t|$)/m;

function respelled(cell: Nullable<ICellData>): Nullable<ICellData> {
  if (cell?.f) return { ...cell, f: englishFormula(cell.f) };
  const typed = readValue(cell);
  if (typeof typed !== 'string' || cell?.t === CellValueType.FORCE_STRING || cell?.t === CellValueType.STRING)
    return cell;
  const number = respellNumber(typed);
  return number === typed ? cell : { ...cell, v: number, p: null };
}

/** The grid would drop a pasted decimal point as it does a typed one, so such a table is written by us. */
function pasteDecimalPoints({ api }: Grid, workbook: Workbook): void {
  api.addEvent(api.Event.BeforeClipboardPaste, (event) => {
    const { text = '', html = '' } = event;
    if (html.includes('data-copy-id') || !DECIMAL_POINT.test(text)) return;
    event.cancel = true;
    const rows = Papa.parse<string[]>(text.replace(/[\r\n]+$/, ''), { delimiter: '\t' }).data;
    const cells = rows.map((row) => row.map((typed) => ({ value: typedNumber(typed) ?? typed })));
    void workbook.selection().then(({ cell }) => workbook.write({ at: cell, cells }));
  });
}

/** Makes the grid read and show numbers and formulas as Polish users type them. */
export function applyPolishConventions(grid: Grid, workbook: Workbook): void {
  const interceptors = grid.injector.get(SheetInterceptorService);
  interceptors.writeCellInterceptor.intercept(AFTER_CELL_EDIT, {
    priority: BEFORE_THE_GRID,
    handler: (cell, _, next) => next(respelled(cell)),
  });
  // A number that is still a number here has no format.
  interceptors.intercept(INTERCEPTOR_POINT.CELL_CONTENT, {
    priority: AFTER_THE_FORMATS,
    displayOnly: true,
    effect: InterceptorEffectEnum.Value,
    handler: (cell, _, next) =>
      next(
        typeof cell?.v === 'number' && !Number.isInteger(cell.v)
          ? { ...cell, v: withComma(Number(cell.v.toPrecision(10))) }
          : cell,
      ),
  });
  pasteDecimalPoints(grid, workbook);
}
