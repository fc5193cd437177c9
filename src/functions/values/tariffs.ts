import { unavailable } from '../../engine/basics/errors';
import { inputMessages } from '../words';
import type { Tariff } from '../../engine/tariff/model';
import { readTable, soundTariff, type TableReading } from '../../engine/tariff/table/table-reader';
import { writeTable } from '../../engine/tariff/table/table-writer';
import { type Grid, isBlank, tidy } from '../../engine/basics/cell';
import { bundledLaw, closestBundled, findBundled } from '../../tariffs/bundled';
import type { Input, ValueType } from '../value-type';
import { gridOf } from './cells';
import { words } from './scalars';

export const MOST_CACHED_TABLES = 16;

/** By content, least recently used first: Excel passes a fresh array on every call. */
const cache = new Map<string, TableReading>();

export function cachedReading(grid: Grid): TableReading {
  const key = JSON.stringify(grid.slice(0, lastFilledRow(grid) + 1));
  const reading = cache.get(key) ?? readTable(grid, bundledLaw());
  cache.delete(key);
  cache.set(key, reading);
  if (cache.size > MOST_CACHED_TABLES) cache.delete(cache.keys().next().value ?? '');
  return reading;
}

function lastFilledRow(grid: Grid): number {
  let row = grid.length - 1;
  while (row > 0 && grid[row]?.every(isBlank)) row--;
  return row;
}

function bundledNamed(typed: string, name: string): Tariff {
  const found = findBundled(typed);
  if (!found) throw unavailable(inputMessages.unknownTariff(name, typed, closestBundled(typed)), name);
  return found;
}

function isTable(grid: Grid): boolean {
  return grid.length > 1 || grid[0]?.length !== 1;
}

export const tariff: ValueType<Tariff> = {
  kind: 'tariff',
  range: true,
  read(input, name): Tariff {
    const grid = gridOf(input);
    return isTable(grid) ? soundTariff(cachedReading(grid)) : bundledNamed(tidy(grid[0]?.[0]), name);
  },
};

/** A table with its faults. A bundled tariff is read as TABELA spills it, so that the rows have the same numbers. */
export const tariffReading: ValueType<TableReading> = {
  ...tariff,
  read: (input, name): TableReading =>
    cachedReading(isTable(gridOf(input)) ? gridOf(input) : writeTable(tariff.read(input, name))),
};

/** Ids in cells or in one text, or else one tariff table. */
export const tariffList: ValueType<Tariff[]> = {
  kind: 'tariffs',
  range: true,
  read(input: Input, name): Tariff[] {
    const grid = gridOf(input);
    if (grid.length > 1 && (grid[0]?.length ?? 0) > 2) return [tariff.read(grid, name)];
    const ids = grid.flat().flatMap((cell) => (isBlank(cell) ? [] : tidy(cell).split(/[,;]/)));
    return [...new Set(ids.filter((id) => id.trim() !== '').map((id) => bundledNamed(id, name)))];
  },
};

export const groupName: ValueType<string> = { ...words, kind: 'group' };
