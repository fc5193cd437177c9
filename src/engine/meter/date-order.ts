import type { Cell, Grid } from '../basics/cell';
import { spreadRows, topRows } from './table';

/** Also after an English weekday or a time. */
const SLASHED = /^(\W*(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*[.,]* +|\d\d?:[\d:]+,? +)?)(\d\d?)\/(\d\d?)(?=\/\d\d)/i;

export type DateOrder = 'dayFirst' | 'monthFirst' | 'either';

/** American dates give themselves away by a day past 12, or by the second number moving while the first stands. */
export function dateOrderOf(grid: Grid): DateOrder {
  const top = topRows(grid);
  const sampled = orderIn([...top, ...spreadRows(grid, top)].map((row) => grid[row]!));
  return sampled === 'dayFirst' ? sampled : orderIn(grid);
}

function orderIn(rows: Grid): DateOrder {
  const [firsts, seconds] = [new Set<number>(), new Set<number>()];
  for (const row of rows) {
    for (const cell of row) {
      const parts = typeof cell === 'string' && SLASHED.exec(cell);
      if (!parts) continue;
      firsts.add(Number(parts[2]));
      seconds.add(Number(parts[3]));
    }
  }
  const [first, second] = [Math.max(...firsts), Math.max(...seconds)];
  if (first > 12) return 'dayFirst';
  if (second > 12 || seconds.size > firsts.size) return 'monthFirst';
  return firsts.size === 1 && first !== second ? 'either' : 'dayFirst';
}

export function withDayFirst(grid: Grid): Grid {
  const swapped = (cell: Cell): Cell => (typeof cell === 'string' ? cell.replace(SLASHED, '$1$3/$2') : cell);
  return grid.map((row) => row.map(swapped));
}
