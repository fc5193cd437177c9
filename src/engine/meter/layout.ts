import { DAY_MINUTES } from '../basics/clock';
import { TaryfaError } from '../basics/errors';
import * as fault from './fault-words';
import { type Cell, type Grid, isBlank, isEmpty } from '../basics/cell';
import { findHeading, type Heading } from './header';
import { numberIn } from './readings';
import { withStampsJoined } from './stamp-parts';
import { StampReader } from './stamps';
import { type Row, tableOf } from './table';
import { findTimeColumns, type TimeColumns } from './time-columns';
import {
  COMPLETENESS_WORD,
  type Meaning,
  meaningOf,
  POINT_WORD,
  RANK,
  UNIT_WORD,
  unitIn,
  wordsIn,
  ZONE_WORD,
} from './vocabulary';

/** What each column of a table means. */
export interface Layout extends Heading {
  readonly time: TimeColumns;
  /** The columns of readings. A table with a row per day has its slots instead. */
  readonly values: readonly number[];
  /** The columns that say what a row's readings are: the series, the direction, the unit. */
  readonly kinds: readonly number[];
  readonly point: number | undefined;
  readonly zone: number | undefined;
  readonly completeness: number | undefined;
  readonly ignored: readonly number[];
}

interface Candidate {
  readonly column: number;
  readonly name: Meaning['name'];
  readonly rank: number;
  readonly blank?: boolean;
}

export function findLayout(grid: Grid): Layout {
  const heading = findHeading(grid);
  const time = findTimeColumns(heading);
  const { labels, sample } = heading;
  const free = new Set([...labels.keys()].filter((column) => !time.columns.includes(column)));
  const take = (matches: (words: string, column: number) => boolean): number[] =>
    [...free].filter((column) => matches(wordsIn(labels[column]), column) && free.delete(column));
  const headed = (word: RegExp): number | undefined => take((words) => word.test(words) && !unitIn(words))[0];

  const point = headed(POINT_WORD);
  const zone = heading.wide ? undefined : headed(ZONE_WORD);
  const completeness = headed(COMPLETENESS_WORD);
  const kinds = take((words, column) => UNIT_WORD.test(words) || namesKinds(sample, column));
  const isFilled = (column: number): boolean =>
    grid.some((row, index) => index >= heading.firstDated && !isBlank(row[column]));
  const candidates = heading.wide ? [] : [...free].flatMap((column) => candidateAt(heading, column, isFilled));
  const values = choose(candidates);
  if (!heading.wide && values.length === 0) throw fault.noDrawnEnergy();
  checkNoSplitDecimals(heading, heading.wide?.slots.map((slot) => slot.column) ?? values, grid);
  const ignored = [...free].filter((column) => !values.includes(column) && (labels[column] || isFilled(column)));
  return { ...heading, time, values, kinds, point, zone, completeness, ignored };
}

/** Whether a sheet has times and readings, as opposed to notes or daily totals. It may still have faults. */
export function holdsIntervals(grid: Grid): boolean {
  try {
    const heading = findHeading(withStampsJoined(tableOf(grid)));
    const { shape, date } = findTimeColumns(heading);
    const stamps = new StampReader();
    return shape !== 'stamp' || heading.sample.filter((row) => stamps.read(row[date]) % DAY_MINUTES > 0).length > 2;
  } catch (error) {
    if (error instanceof TaryfaError) return false;
    throw error;
  }
}

/** Where commas both separate cells and mark decimals, readings come apart into whole numbers and overrun the header. */
function checkNoSplitDecimals({ headerRows, sample }: Heading, values: readonly number[], grid: Grid): void {
  const isWhole = (cell: Cell): boolean => /^\d*$/.test(String(cell ?? ''));
  if (headerRows.length === 0 || !sample.every((row) => isWhole(row[values[0]!]))) return;
  const width = (row: Row): number => row.map(isBlank).lastIndexOf(false) + 1;
  const headed = Math.max(values.at(-1)! + 1, ...headerRows.map((row) => width(grid[row]!)));
  const overrun = sample.filter(
    (row) => width(row) > headed && !isBlank(row[values[0]! + 1]) && isWhole(row[values[0]! + 1]),
  );
  if (overrun.length > Number(sample.length > 3)) throw fault.spareCell(grid.indexOf(overrun[0]!));
}

function namesKinds(sample: Grid, column: number): boolean {
  const isKind = (cell: Cell): boolean => {
    if (typeof cell !== 'string' || numberIn(cell) !== undefined) return false;
    const meaning = meaningOf(cell);
    return meaning !== undefined && (meaning.telling || meaning.unit !== undefined);
  };
  const cells = sample.map((row) => row[column]);
  return (
    cells.filter((cell) => numberIn(cell) !== undefined).length * 2 < cells.length && [...new Set(cells)].some(isKind)
  );
}

function candidateAt(heading: Heading, column: number, isFilled: (column: number) => boolean): Candidate[] {
  const { labels, sample, dateColumn } = heading;
  const meaning = meaningOf(labels[column]!);
  if (!meaning) return [];
  const cells = sample.map((row) => row[column]);
  const numbers = cells.filter((cell) => numberIn(cell) !== undefined).length;
  const { name, rank } = meaning;
  if (rank !== RANK.unknown) {
    if (numbers > 0) return [{ column, name, rank }];
    return meaning.unit || cells.every(isEmpty) ? [{ column, name, rank: rank - 0.1 }] : [];
  }
  if (numbers * 2 < cells.length) return [];
  // Nameless numbers left of the date are likely a row count; nameless zeros are likely blank cells.
  const blank = !labels[column] && !isFilled(column);
  return [{ column, name, rank: rank - (column < dateColumn ? 0.25 : 0) - (blank ? 0.5 : 0), blank }];
}

/** The best column for each series. Two equally good ones may be two delivery points, so they are never added. */
function choose(candidates: readonly Candidate[]): number[] {
  const names = new Set(candidates.map((candidate) => candidate.name));
  const chosen = [...names].map((name) => {
    const [best, next] = candidates.filter((each) => each.name === name).sort((one, other) => other.rank - one.rank);
    if (next?.rank === best!.rank && !next.blank) throw fault.rivalColumns(best!.column, next.column);
    return best!.column;
  });
  return chosen.sort((first, second) => first - second);
}
