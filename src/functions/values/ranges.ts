import { invalid } from '../../engine/basics/errors';
import { inputMessages } from '../words';
import type { Decimal } from '../../engine/basics/decimal';
import type { ZoneValues } from '../../engine/tariff/zone-values';
import { type Cell, type Grid, isBlank, isEmpty, tidy } from '../../engine/basics/cell';
import { fold } from '../../engine/basics/spelling';
import type { ValueType } from '../value-type';
import { gridOf } from './cells';

const MOST_ZONE_CELLS = 200;

/** A range as it is, for an engine reader. */
export const table: ValueType<Grid> = { kind: 'table', range: true, takesErrors: true, read: gridOf };

/** Every cell of a range, row by row; a blank one is undefined. */
export function cellsOf<Value>(item: ValueType<Value>): ValueType<(Value | undefined)[]> {
  const blank = item.zeroCounts ? isEmpty : isBlank;
  return {
    ...item,
    kind: 'list',
    range: true,
    read: (input, name): (Value | undefined)[] =>
      gridOf(input)
        .flat()
        .map((cell) => (blank(cell) ? undefined : item.read(cell, name))),
  };
}

/** The filled cells of a range. */
export function listOf<Value>(item: ValueType<Value>): ValueType<Value[]> {
  const cells = cellsOf(item);
  return { ...cells, read: (input, name): Value[] => cells.read(input, name).filter((value) => value !== undefined) };
}

/** A row or a column of values, or zone names with their values beside or below them. */
export function zoneValues(item: ValueType<Decimal>): ValueType<ZoneValues> {
  return {
    ...item,
    kind: 'zones',
    range: true,
    read(input, name): ZoneValues {
      const grid = gridOf(input);
      const width = grid[0]?.length ?? 0;
      if (grid.length * width > MOST_ZONE_CELLS) throw invalid(inputMessages.zoneShape(name), name);
      const valueOf = (cell: Cell): Decimal | undefined => (isEmpty(cell) ? undefined : item.read(cell, name));
      const pairs = namedPairs(grid);
      if (pairs) return { names: pairs.map(([zone]) => tidy(zone)), values: pairs.map(([, value]) => valueOf(value)) };
      if (grid.length > 1 && width > 1) throw invalid(inputMessages.zoneShape(name), name);
      return { values: grid.length === 1 ? (grid[0] ?? []).map(valueOf) : grid.map(([cell]) => valueOf(cell)) };
    },
  };
}

function isName(cell: Cell): boolean {
  return typeof cell === 'string' && /^[a-z]/.test(fold(cell));
}

function namedPairs(grid: Grid): Grid | undefined {
  const [top = [], below = []] = grid;
  const namesOnTop = grid.length === 2 && top.length > 1 && top.every(isName) && !below.some(isName);
  if (namesOnTop) return top.map((zone, column) => [zone, below[column]]);
  if (top.length !== 2 || !grid.some(([zone]) => isName(zone))) return undefined;
  return grid.filter(
    ([zone, value], row) => !(row === 0 && fold(zone) === 'strefa') && !(isBlank(zone) && isBlank(value)),
  );
}
