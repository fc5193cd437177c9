import type { Grid } from '../basics/cell';
import { LARGEST_READING } from './limits';
import { NO_STAMP, serialStamp } from './stamps';

/** The usual range, a serial and a number in each row, in a loop of its own. A plain table's channel has room for every row. */
export function copyPlainRows(
  grid: Grid,
  from: number,
  dateColumn: number,
  valueColumn: number,
  stamps: Int32Array,
  values: Float64Array,
  rows: Int32Array,
  at: number,
): number {
  let row = from;
  for (; row < grid.length; row++, at++) {
    const cells = grid[row]!;
    const serial = cells[dateColumn];
    const value = cells[valueColumn];
    if (typeof serial !== 'number' || typeof value !== 'number' || !(value >= 0 && value < LARGEST_READING)) break;
    const wall = serialStamp(serial);
    if (wall === NO_STAMP) break;
    stamps[at] = wall;
    values[at] = value;
    rows[at] = row;
  }
  return row;
}
