import * as fault from './fault-words';
import { type Cell, type Grid, isBlank } from '../basics/cell';
import { MOST_CELLS, MOST_COLUMNS } from './limits';
import { NO_STAMP, serialStamp, StampReader } from './stamps';

export type Row = Grid[number];

const ROWS_SEARCHED = 60;
const SPREAD_ROWS = 23;
/** So many rows of a time and a number leave nothing more to learn of a table. */
const PLAIN_ROWS = 6;
const SEPARATORS = [';', '\t', '|', ','];

export function isBlankRow(row: Row): boolean {
  return row.every(isBlank);
}

/** It meets the header too. Were it to index the rows, V8 would box their numbers, and then those of the whole range. */
function isPlainRow(row: Row): boolean {
  const serial = row.at(0);
  const isStamp = typeof serial === 'number' && !Number.isInteger(serial) && serialStamp(serial) !== NO_STAMP;
  return isStamp && row.length === 2 && typeof row.at(1) === 'number';
}

/** The indexes of the first rows that hold anything. */
export function topRows(grid: Grid): number[] {
  const rows: number[] = [];
  for (let row = 0, plain = 0; row < grid.length && rows.length < ROWS_SEARCHED && plain < PLAIN_ROWS; row++) {
    if (!isBlankRow(grid[row]!)) rows.push(row);
    plain = isPlainRow(grid[row]!) ? plain + 1 : 0;
  }
  return rows;
}

/** The indexes of rows from all along the grid, below the top ones. */
export function spreadRows(grid: Grid, top: readonly number[]): number[] {
  const last = top.at(-1) ?? 0;
  const stride = Math.max(1, Math.ceil((grid.length - last) / Math.min(SPREAD_ROWS, top.length)));
  const rows: number[] = [];
  for (let row = last + stride; row < grid.length; row += stride) rows.push(row);
  return rows;
}

/** The grid without its blank tail, with CSV lines that landed in one column split into cells. */
export function tableOf(grid: Grid): Grid {
  let length = grid.length;
  while (length > 0 && isBlankRow(grid[length - 1]!)) length--;
  const top = topRows(grid).map((row) => grid[row]!);
  checkSize(length, top);
  const table = length === grid.length ? grid : grid.slice(0, length);
  const separator = SEPARATORS.find((mark) => top.filter((row) => isPacked(row, mark)).length * 3 > top.length);
  if (separator === undefined) return table;
  checkSize(
    length,
    top.map((row) => splitLine(row.join(), separator)),
  );
  return table.map((row, index) => splitLine(lineOf(row, index), separator));
}

function checkSize(length: number, top: Grid): void {
  const width = Math.max(0, ...top.map((row) => row.length));
  if (length * width > MOST_CELLS) throw fault.tooManyCells();
  if (width > MOST_COLUMNS) throw fault.tooWide();
}

function isPacked([first]: Row, separator: string): boolean {
  if (typeof first !== 'string' || !first.includes(separator)) return false;
  const stamps = new StampReader();
  const isStamp = (cell: Cell): boolean => stamps.read(cell) !== NO_STAMP;
  return !isStamp(first) && splitLine(first, separator).some(isStamp);
}

/** A spreadsheet that expects commas also cuts a line at its decimal commas; a piece that became a number is spoilt. */
function lineOf(row: Row, index: number): string {
  const pieces = row.filter((cell) => !isBlank(cell));
  if (pieces.slice(1).some((piece) => typeof piece === 'number')) throw fault.splitAtCommas(index);
  return pieces.join();
}

/** Splits one line outside its quotes, and drops the quotes. */
export function splitLine(line: string, separator: string): string[] {
  const cells = [''];
  line.split('"').forEach((part, index) => {
    const [first = '', ...rest] = index % 2 === 1 ? [part] : part.split(separator);
    cells[cells.length - 1] += first;
    for (const cell of rest) cells.push(cell);
  });
  return cells;
}
