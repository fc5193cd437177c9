import { invalid } from '../../engine/basics/errors';
import { inputMessages } from '../words';
import { MOST_CELLS } from '../../engine/meter/limits';
import { type Cell, type Grid, isBlank, isEmpty, isErrorCell } from '../../engine/basics/cell';
import type { Field, Input } from '../value-type';

export function isGrid(input: Input): input is Grid {
  return Array.isArray(input);
}

export function gridOf(input: Input): Grid {
  return isGrid(input) ? input : [[input]];
}

export function oneCell(input: Input, name: string): Cell {
  if (!isGrid(input)) return input;
  if (input.length !== 1 || input[0]?.length !== 1) throw invalid(inputMessages.oneCell(name), name);
  return input[0][0];
}

export function isMissing(field: Field<unknown>, input: Input): boolean {
  const blank = field.type.zeroCounts ? isEmpty : isBlank;
  return isGrid(input) ? input.every((row) => row.every(blank)) : blank(input);
}

function isErrorObject(cell: unknown): cell is { code?: unknown } {
  return typeof cell === 'object' && cell !== null;
}

function plainCell(cell: Cell): Cell {
  const given: unknown = cell;
  if (!isErrorObject(given)) return cell;
  const code = String(given.code);
  return isErrorCell(code) ? code : '#VALUE!';
}

/** Excel passes a cell that shows an error as an object. From here on it is its code. */
export function withErrorsAsText(input: Input): Input {
  if (!isGrid(input)) return plainCell(input);
  return input[0]?.some(isErrorObject) || holdsObjectsBelowTop(input)
    ? input.map((cells) => cells.map(plainCell))
    : input;
}

/**
 * It meets every cell of a year of readings, so it makes no calls and no iterators. It skips the header because V8, on
 * meeting text and numbers in one loop, boxes every number of the range.
 */
function holdsObjectsBelowTop(grid: Grid): boolean {
  for (let row = 1; row < grid.length; row++) {
    const cells = grid[row]!;
    for (let column = 0; column < cells.length; column++) {
      if (typeof cells[column] === 'object' && cells[column] !== null) return true;
    }
  }
  return false;
}

function refuseErrors(input: Input, name: string): void {
  if (!isGrid(input)) {
    if (isErrorCell(input)) throw invalid(inputMessages.errorCell(name, input), name);
    return;
  }
  for (const [row, cells] of input.entries()) {
    const column = cells.findIndex(isErrorCell);
    if (column < 0) continue;
    const place = input.length * cells.length > 1 ? ([row + 1, column + 1] as const) : undefined;
    throw invalid(inputMessages.errorCell(name, String(cells[column]), place), name);
  }
}

/** The one place where an argument is coerced. */
export function readField<Value>(field: Field<Value>, input: Input): Value | undefined {
  if (isGrid(input) && input.length * (input[0]?.length ?? 0) > MOST_CELLS) {
    throw invalid(inputMessages.tooManyCells(field.name, MOST_CELLS), field.name);
  }
  // A table that is one error is a formula that failed to spill.
  if (!field.type.takesErrors || !isGrid(input) || input.length === 1) refuseErrors(input, field.name);
  if (!isMissing(field, input)) return field.type.read(input, field.name);
  if (field.required) throw invalid(inputMessages.missing(field.name, field.help), field.name);
  return undefined;
}
