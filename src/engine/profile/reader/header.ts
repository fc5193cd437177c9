import { DAY_MINUTES } from '../../calendar/clock';
import * as fault from '../../messages/reader';
import { type Cell, type Grid, isBlank, tidy } from '../../typed/cell';
import { fold } from '../../typed/words';
import type { ReadingUnit } from './read-options';
import { numberIn } from './readings';
import { NO_STAMP, StampReader } from './stamps';
import { type Row, topRows } from './table';
import { meaningOf, RANK, TIME_WORD, unitIn } from './vocabulary';
import { type WideHeader, wideHeaderOf } from './wide';

/** Where the table starts and what stands above it. */
export interface Heading {
  readonly dateColumn: number;
  /** The rows of the header; none if the table has no header. */
  readonly headerRows: readonly number[];
  readonly firstRow: number;
  /** The header of each column, its rows joined. */
  readonly labels: readonly string[];
  readonly wide: WideHeader | undefined;
  readonly titleUnit: ReadingUnit | undefined;
  /** Rows of data from the top and from all along the table. */
  readonly sample: Grid;
}

/** A title may give the period and the day of printing. */
const MOST_DATED_TITLES = 4;
const SPREAD_ROWS = 23;
const UNIT_IN_TITLE = /(?:jednostka(?: miary)?|units?|\bw|\bin|[[(])\W*([km]?wh?)\b/;

export function findHeading(grid: Grid): Heading {
  const top = topRows(grid);
  const stamps = new StampReader();
  const dateColumn = findDateColumn(
    top.map((row) => grid[row]!),
    stamps,
  );
  const isDated = (row: Row): boolean => stamps.read(row[dateColumn]) !== NO_STAMP;
  const isWords = (row: Row): boolean => !isDated(row) && row.every((cell) => !numberIn(cell));

  let best = { row: -1, score: 0, dated: 0, wide: undefined as WideHeader | undefined };
  let dated = 0;
  for (const row of top) {
    const cells = grid[row]!;
    if (isDated(cells)) {
      if (++dated > MOST_DATED_TITLES) break;
      continue;
    }
    const wide = wideHeaderOf(cells, dateColumn);
    const score = wide ? cells.length * 2 : isWords(cells) ? headerScore(cells, dateColumn) : 0;
    // Below a date only a plain header counts: anything less is a remark among the data.
    const better = dated === best.dated ? score >= best.score : score > Math.max(best.score, 2);
    if (score > 0 && better && top.some((below) => below > row && isDated(grid[below]!))) {
      best = { row, score, dated, wide };
    }
  }

  const headerRows = best.row < 0 ? [] : [best.row];
  const next = grid[best.row + 1];
  if (best.row >= 0 && next && isWords(next) && next.some((cell) => !isBlank(cell))) headerRows.push(best.row + 1);
  const firstRow = best.row + headerRows.length + Number(best.row < 0);
  const sample = sampleOf(
    grid,
    top.filter((row) => row >= firstRow),
    isDated,
  );
  const width = Math.max(...sample.map((row) => row.length), ...headerRows.map((row) => grid[row]!.length));
  const labels = Array.from({ length: width }, (_, column) => wordsOf(headerRows.map((row) => grid[row]![column])));
  const firstDated = top.find((row) => row >= firstRow && isDated(grid[row]!)) ?? 0;
  const titles = top.filter((row) => row < firstDated && (best.wide || !headerRows.includes(row)));
  const titleUnit = titles.map((row) => unitOfTitle(grid[row]!)).find(Boolean);
  return { dateColumn, headerRows, firstRow, labels, wide: best.wide, titleUnit, sample };
}

function wordsOf(cells: Row): string {
  return cells.some((cell) => !isBlank(cell)) ? tidy(cells.filter((cell) => !isBlank(cell)).join(' ')) : '';
}

/** A reading or a customer's number may pass for a date, but only stamps stay within days of each other and move on. */
function findDateColumn(rows: Grid, stamps: StampReader): number {
  let best = { column: -1, score: 0 };
  const width = Math.max(0, ...rows.map((row) => row.length));
  for (let column = 0; column < width; column++) {
    const walls = rows.map((row) => stamps.read(row[column])).filter((wall) => wall !== NO_STAMP);
    if (walls.length === 0) continue;
    const steps = walls.slice(1).map((wall, index) => Math.abs(wall - walls[index]!));
    const hourly = steps.filter((step) => step > 0 && step <= 60).length * 2 > steps.length;
    const orderly = steps.every((step) => step <= 31 * DAY_MINUTES) && steps.some((step) => step > 0);
    const headed = rows.some((row) => isTimeWord(row[column]));
    const score = (walls.length / rows.length) * 3 + Number(hourly) * 3 + Number(orderly) + Number(headed) * 2;
    if (score > best.score + 0.5 || best.column < 0) best = { column, score };
  }
  if (best.column < 0) throw fault.noStamps();
  return best.column;
}

function isTimeWord(cell: Cell): boolean {
  return typeof cell === 'string' && !/^\s*\d/.test(cell) && TIME_WORD.test(fold(cell));
}

function headerScore(row: Row, dateColumn: number): number {
  return row.reduce<number>((score, cell, column) => {
    if (column === dateColumn) return score + (isTimeWord(cell) ? 2 : 0);
    if (isBlank(cell)) return score;
    return score + (meaningOf(tidy(cell))?.rank === RANK.unknown && !isTimeWord(cell) ? 0.01 : 1);
  }, 0);
}

function sampleOf(grid: Grid, top: readonly number[], isDated: (row: Row) => boolean): Grid {
  const last = top[top.length - 1] ?? 0;
  const stride = Math.ceil((grid.length - last) / SPREAD_ROWS);
  const rows = top.map((row) => grid[row]!);
  for (let row = last + stride; row < grid.length; row += stride) rows.push(grid[row]!);
  const dated = rows.filter(isDated);
  // Where a date is written once for its day, the rows below it are data too.
  return dated.length * 4 > rows.length ? dated : rows.slice(rows.findIndex(isDated));
}

function unitOfTitle(row: Row): ReadingUnit | undefined {
  const words = fold(wordsOf(row));
  const unit = /umown|contract|przylacz|ma(ks|x)/.test(words) ? undefined : UNIT_IN_TITLE.exec(words)?.[1];
  return unit === undefined ? undefined : unitIn(unit);
}
