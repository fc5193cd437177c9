import type { Grid } from '../engine/basics/cell';

/** A table written as lines of cells between `|`. A header line sets the columns of the lines below it. */
export function gridFromText(table: string): Grid {
  return table.split('\n').map((line) => line.split('|').map((cell) => cell.trim()));
}
