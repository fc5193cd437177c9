import type { Cell, Grid } from '../../typed/cell';
import { spreadRows, topRows } from './table';

const SLASHED = /^(\W*)(\d\d?)\/(\d\d?)(?=\/\d{4})/;

/** American dates give themselves away by a day past 12, or by the second number moving while the first stands. */
export function isMonthFirst(grid: Grid): boolean {
  const top = topRows(grid);
  return suggestsMonthFirst([...top, ...spreadRows(grid, top)].map((row) => grid[row]!)) && suggestsMonthFirst(grid);
}

function suggestsMonthFirst(rows: Grid): boolean {
  const [firsts, seconds] = [new Set<number>(), new Set<number>()];
  for (const row of rows) {
    for (const cell of row) {
      const parts = typeof cell === 'string' && SLASHED.exec(cell);
      if (!parts) continue;
      firsts.add(Number(parts[2]));
      seconds.add(Number(parts[3]));
    }
  }
  return Math.max(...firsts) <= 12 && (Math.max(...seconds) > 12 || seconds.size > firsts.size);
}

export function withDayFirst(grid: Grid): Grid {
  const swapped = (cell: Cell): Cell => (typeof cell === 'string' ? cell.replace(SLASHED, '$1$3/$2') : cell);
  return grid.map((row) => row.map(swapped));
}
