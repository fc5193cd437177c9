import { DAY_MINUTES } from '../basics/clock';
import * as fault from './fault-words';
import { type Cell, type Grid, isBlank, tidy } from '../basics/cell';
import { fold } from '../basics/spelling';
import type { ReadingUnit } from './read-options';
import { numberIn } from './readings';
import { NO_STAMP, StampReader } from './stamps';
import { type Row, spreadRows, topRows } from './table';
import { meaningOf, RANK, TIME_WORD, unitIn, wordsIn } from './vocabulary';
import { type WideHeader, wideHeaderOf } from './wide';

/** Where the table starts and what stands above it. */
export interface Heading {
  readonly dateColumn: number;
  /** The rows of the header; none if the table has no header. */
  readonly headerRows: readonly number[];
  /** The first row under the header and the titles, and the first of those with a date. */
  readonly firstRow: number;
  readonly firstDated: number;
  /** The header of each column, its rows joined. */
  readonly labels: readonly string[];
  readonly wide: WideHeader | undefined;
  readonly titleUnit: ReadingUnit | undefined;
  /** Rows of data from the top and from all along the table. */
  readonly sample: Grid;
}

/** A title may give the period and the day of printing. */
const MOST_DATED_TITLES = 4;
const UNIT_IN_TITLE = /(?:jednostka(?: miary)?|units?|\bw|\bin|[[(])\W*([km]?wh?)\b/;

type RowTest = (row: Row) => boolean;

export function findHeading(grid: Grid): Heading {
  const top = topRows(grid);
  const topCells = top.map((row) => grid[row]!);
  const stamps = new StampReader();
  const dateColumn = findDateColumn(topCells, stamps);
  const isDated: RowTest = (row) => stamps.read(row[dateColumn]) !== NO_STAMP;
  const header = findHeader(topCells, dateColumn, isDated);
  const headerRows = header.places.map((place) => top[place]!);

  // A title such as "Okres od | 2026-07-01" has its date where the data has them.
  const isDatedTitle: RowTest = (row) => row.some(isTimeWord) && !topCells.at(-1)!.some(isTimeWord);
  let firstRow = (headerRows.at(-1) ?? -1) + 1;
  for (const row of headerRows.length > 0 ? [] : top.slice(0, MOST_DATED_TITLES)) {
    if (isDatedTitle(grid[row]!)) firstRow = row + 1;
    else if (isDated(grid[row]!)) break;
  }
  const body = top.filter((row) => row >= firstRow);
  const firstDated = body.find((row) => isDated(grid[row]!));
  if (firstDated === undefined) throw fault.noStamps();

  const sample = sampleOf(grid, body, isDated);
  const width = Math.max(...sample.map((row) => row.length), ...headerRows.map((row) => grid[row]!.length));
  const labels = Array.from({ length: width }, (_, column) => wordsOf(headerRows.map((row) => grid[row]![column])));
  const titles = top.filter((row) => row < firstDated && (header.wide || !headerRows.includes(row)));
  const titleUnit = titles.map((row) => unitOfTitle(grid[row]!)).find(Boolean);
  return { dateColumn, headerRows, firstRow, firstDated, labels, wide: header.wide, titleUnit, sample };
}

/** The row above the data that names most columns, and the row of units or details under it. */
function findHeader(rows: Grid, dateColumn: number, isDated: RowTest): { places: number[]; wide?: WideHeader } {
  const stamps = new StampReader();
  const isWords: RowTest = (row) => row.every((cell) => !numberIn(cell) && stamps.read(cell) === NO_STAMP);
  const days = rows.filter(isDated);
  let best: { place: number; score: number; datedAbove: number; wide?: WideHeader } | undefined;
  let datedAbove = 0;
  for (const [place, row] of rows.entries()) {
    if (isDated(row)) {
      if (++datedAbove > MOST_DATED_TITLES || datedAbove === days.length) break;
      continue;
    }
    const wide = wideHeaderOf(row, dateColumn, days);
    const score = wide ? row.length * 2 : isWords(row) ? headerScore(row, dateColumn) : 0;
    // Below a date only a plain header counts: anything less is a remark among the data.
    const toBeat = best?.score ?? 0;
    const better = datedAbove === (best?.datedAbove ?? 0) ? score >= toBeat : score > Math.max(toBeat, 2);
    if (score > 0 && better) best = { place, score, datedAbove, wide };
  }
  if (!best) return { places: [] };
  const { place, wide } = best;
  return { places: isWords(rows[place + 1]!) ? [place, place + 1] : [place], wide };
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
  return typeof cell === 'string' && !/^\s*\d/.test(cell) && TIME_WORD.test(wordsIn(cell));
}

function headerScore(row: Row, dateColumn: number): number {
  const isTitle = row.filter((cell) => !isBlank(cell)).length === 1 && row.slice(dateColumn + 1).every(isBlank);
  if (isTitle) return 0;
  return row.reduce<number>((score, cell, column) => {
    if (column === dateColumn) return score + (isTimeWord(cell) ? 2 : 0);
    if (isBlank(cell)) return score;
    return score + (meaningOf(tidy(cell))?.rank === RANK.unknown && !isTimeWord(cell) ? 0.01 : 1);
  }, 0);
}

function sampleOf(grid: Grid, top: readonly number[], isDated: RowTest): Grid {
  const rows = [...top, ...spreadRows(grid, top)].map((row) => grid[row]!);
  const dated = rows.filter(isDated);
  // Where a date is written once for its day, the rows below it are data too.
  return dated.length * 4 > rows.length ? dated : rows.slice(rows.findIndex(isDated));
}

function unitOfTitle(row: Row): ReadingUnit | undefined {
  const words = fold(wordsOf(row));
  const unit = /umown|contract|przylacz|ma(ks|x)/.test(words) ? undefined : UNIT_IN_TITLE.exec(words)?.[1];
  return unit === undefined ? undefined : unitIn(unit);
}
