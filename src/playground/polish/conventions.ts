import {
  AFTER_CELL_EDIT,
  BEFORE_CELL_EDIT,
  INTERCEPTOR_POINT,
  SheetInterceptorService,
} from '@univerjs/preset-sheets-core';
import { CellValueType, InterceptorEffectEnum, type ICellData, type Nullable } from '@univerjs/presets';
import { type Text, withComma } from '../../engine/basics/text';
import type { Workbook } from '../../taskpane/workbook/workbook';
import { readValue } from '../grid/cells';
import type { Grid } from '../grid/grid';
import { editFormulasInPolish } from './formula-editing';
import { respellNumber } from './numbers';
import { pasteInPolish } from './paste';

const BEFORE_THE_GRID = 1000;
const AFTER_THE_FORMATS = 1;
const AFTER_THE_GRID = -1000;

function respelled(cell: Nullable<ICellData>): Nullable<ICellData> {
  const typed = readValue(cell);
  if (typeof typed !== 'string' || cell?.t === CellValueType.FORCE_STRING || cell?.t === CellValueType.STRING)
    return cell;
  const number = respellNumber(typed);
  return number === typed ? cell : { ...cell, v: number, p: null };
}

function forEditing(cell: Nullable<ICellData>): Nullable<ICellData> {
  const isDecimal = cell?.t === CellValueType.NUMBER && /^-?\d+\.\d+%?$/.test(String(cell.v));
  return isDecimal ? { ...cell, v: String(cell.v).replace('.', ',') } : cell;
}

/** Makes the grid read and show numbers and formulas as Polish users type them. */
export function applyPolishConventions(grid: Grid, workbook: Workbook, tell: (refusal?: Text) => void): void {
  const interceptors = grid.injector.get(SheetInterceptorService);
  interceptors.writeCellInterceptor.intercept(AFTER_CELL_EDIT, {
    priority: BEFORE_THE_GRID,
    handler: (cell, _, next) => next(respelled(cell)),
  });
  interceptors.writeCellInterceptor.intercept(BEFORE_CELL_EDIT, {
    priority: AFTER_THE_GRID,
    handler: (cell, _, next) => next(forEditing(cell)),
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
  editFormulasInPolish(grid, tell);
  pasteInPolish(grid, workbook, tell);
}
