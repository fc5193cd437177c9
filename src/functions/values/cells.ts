import { invalid } from '../../engine/basics/errors';
import { inputMessages } from '../words';
import { MOST_CELLS } from '../../engine/meter/limits';
import { type Cell, type Grid, isBlank, isEmpty } from '../../engine/basics/cell';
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

/** The one place where an argument is coerced. */
export function readField<Value>(field: Field<Value>, input: Input): Value | undefined {
  if (isGrid(input) && input.length * (input[0]?.length ?? 0) > MOST_CELLS) {
    throw invalid(inputMessages.tooManyCells(field.name, MOST_CELLS), field.name);
  }
  if (!isMissing(field, input)) return field.type.read(input, field.name);
  if (field.required) throw invalid(inputMessages.missing(field.name, field.help), field.name);
  return undefined;
}
