import { tooManyCells } from '../engine/meter/fault-words';
import { MOST_CELLS } from '../engine/meter/limits';
import type { Text } from '../engine/basics/text';
import { type Cell, type Grid, isEmpty } from '../engine/basics/cell';

export interface Sheet {
  /** Empty for a text file. */
  readonly name: string;
  /** Rectangular, with rows numbered as in the file. Text files give text; workbooks give dates as serials. */
  readonly grid: Grid;
  /** The format that was found, in words. */
  readonly description: Text;
}

/** Called with the share of the work that is done, from 0 to 1. */
export type OnProgress = (done: number) => void;

/** Reports progress, and lets a page draw it. */
export function breathe(onProgress: OnProgress | undefined, done: number): Promise<void> {
  onProgress?.(done);
  return new Promise((resolve) => setTimeout(resolve));
}

/** Cuts the empty rows and columns off the end and pads short rows, in place. */
export function squared(rows: Cell[][]): Grid {
  let [height, width] = [0, 0];
  rows.forEach((row, index) => {
    let filled = row.length;
    while (filled > 0 && isEmpty(row[filled - 1])) filled--;
    if (filled > 0) height = index + 1;
    width = Math.max(width, filled);
  });
  if (height * width > MOST_CELLS) throw tooManyCells();
  rows.length = height;
  for (const row of rows) {
    while (row.length < width) row.push('');
    row.length = width;
  }
  return rows;
}
