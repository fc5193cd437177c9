import { type Clock, DAY_MINUTES } from '../basics/clock';
import type { Shape, StampReason } from './report-words';
import { type Cell, isBlank } from '../basics/cell';
import type { Heading } from './header';
import type { StampMark } from './read-options';
import { isLastSecond, NO_STAMP, parseIntervalNumber, parseTime, StampReader } from './stamps';
import { END_WORD, meaningOf, RANK, START_WORD, TIME_WORD, unitIn, wordsIn } from './vocabulary';

export interface Marking {
  readonly mark: StampMark;
  readonly reason: StampReason;
}

/** How a table tells the time. */
export interface TimeColumns {
  readonly shape: Shape;
  readonly date: number;
  readonly time?: number;
  /** Every column that holds a date or a time, and so no readings. */
  readonly columns: readonly number[];
  /** The times are numbers of hours or quarters. */
  readonly numbered: boolean;
  /** The length of an interval, where both its ends are given. */
  readonly step?: number | undefined;
  readonly marking?: Marking | undefined;
  /** The clock that the header names. */
  readonly clock?: Clock | 'utc' | undefined;
}

const NEARLY_ALL = 0.75;

export function findTimeColumns(heading: Heading): TimeColumns {
  const { dateColumn: date, wide, sample, labels } = heading;
  const stamps = new StampReader();
  const dates = columnsWhere(heading, (cell) => stamps.read(cell) !== NO_STAMP).filter((column) => column !== date);
  if (wide) {
    const columns = [date, ...wide.slots.map((slot) => slot.column)];
    const until = wide.slots[0]!.until;
    const marking = until === undefined ? undefined : BOTH_ENDS;
    return { shape: 'wide', date, columns, numbered: wide.numbered, marking };
  }
  if (sample.some((row) => stamps.read(row[date]) % DAY_MINUTES > 0)) {
    const walls = (cell: Cell): number => stamps.read(cell);
    stamps.read(sample[0]![date]);
    const { minute, until } = stamps.time;
    const { from, ...rest } = describe(heading, date, dates, walls, until === undefined ? undefined : until - minute);
    return { shape: 'stamp', date: from, numbered: false, ...rest };
  }

  const times = hourColumns(heading, (cell) => parseTime(cell) !== undefined).filter((column) =>
    sample.some((row) => parseIntervalNumber(row[column]) === undefined || String(row[column]).includes(':')),
  );
  const numbers = hourColumns(heading, (cell) => parseIntervalNumber(cell) !== undefined);
  const candidates = [...times, ...numbers];
  // A weekday beside an hour, or an hour beside a time, tells fewer rows apart.
  const rowsTold = (column: number): number => new Set(sample.map((row) => `${row[date]} ${row[column]}`)).size;
  const mostTold = Math.max(0, ...candidates.filter((column) => isHeaded(heading, column)).map(rowsTold));
  // A headed column is the likeliest, then the nearest one right of the date.
  const doubt = (column: number): number =>
    column + labels.length * (Number(column < date) - 2 * isHeaded(heading, column));
  const [time] = candidates
    .filter((column) => rowsTold(column) > mostTold * NEARLY_ALL)
    .sort((first, second) => doubt(first) - doubt(second));
  if (time === undefined) return { shape: 'stamp', date, columns: [date], numbered: false };
  if (!times.includes(time)) {
    const columns = [date, time, ...numbers.filter((column) => isHeaded(heading, column))];
    return { shape: 'number', date, time, columns, numbered: true, clock: clockOf(heading, time) };
  }
  const { minute = 0, until } = parseTime(sample[0]![time]) ?? {};
  const minutes = (cell: Cell): number => parseTime(cell)?.minute ?? NO_STAMP;
  const { from, ...rest } = describe(heading, time, times, minutes, until === undefined ? undefined : until - minute);
  return { shape: 'time', date, time: from, numbered: false, ...rest, columns: [date, ...rest.columns] };
}

const BOTH_ENDS: Marking = { mark: 'start', reason: 'interval' };

/** The columns, other than those headed as readings, in which nearly every sampled cell passes. */
function columnsWhere({ labels, sample }: Heading, passes: (cell: Cell) => boolean): number[] {
  return [...labels.keys()].filter((column) => {
    if (sample.filter((row) => passes(row[column])).length < sample.length * 0.8) return false;
    const words = wordsIn(labels[column]);
    return (TIME_WORD.test(words) && !unitIn(words)) || meaningOf(words)?.rank === RANK.unknown;
  });
}

function isHeaded({ labels }: Heading, column: number): number {
  return Number(TIME_WORD.test(wordsIn(labels[column])));
}

/** Where dates repeat, a column of hours varies. Where they do not, only its header can make it one. */
function hourColumns(heading: Heading, passes: (cell: Cell) => boolean): number[] {
  const { dateColumn, sample } = heading;
  const dates = sample.map((row) => row[dateColumn]);
  const datesRepeat = new Set(dates).size < dates.length || dates.some(isBlank);
  const varies = (column: number): boolean => sample.some((row) => row[column] !== sample[0]![column]);
  return columnsWhere(heading, passes).filter(
    (column) => column !== dateColumn && (datesRepeat ? varies(column) : isHeaded(heading, column)),
  );
}

function clockOf({ labels, dateColumn }: Heading, column: number): TimeColumns['clock'] {
  const words = wordsIn(labels[column] || labels[dateColumn]);
  if (/zimow|winter|(utc|gmt) ?\+ ?0?1/.test(words)) return 'winter';
  return /(utc|gmt)(?! ?\+)/.test(words) ? 'utc' : undefined;
}

type Description = Pick<TimeColumns, 'columns' | 'step' | 'marking' | 'clock'> & { readonly from: number };

/** Finds which end of the interval a column gives, from a second column, from its cells or from its header. */
function describe(
  heading: Heading,
  column: number,
  others: readonly number[],
  minutesOf: (cell: Cell) => number,
  length: number | undefined,
): Description {
  const { labels, sample } = heading;
  const clock = clockOf(heading, column);
  for (const other of others.filter((other) => other !== column && clockOf(heading, other) === clock)) {
    for (const [from, to] of [
      [column, other],
      [other, column],
    ] as const) {
      const lengths = sample.map((row) => stepOf(minutesOf(row[to]) - minutesOf(row[from])));
      const step = lengths.find(Boolean);
      if (step && lengths.filter((each) => each === step).length * 2 > sample.length) {
        return { from, columns: [from, to], step, marking: BOTH_ENDS, clock };
      }
    }
  }
  const known = { from: column, columns: [column], clock };
  if (length !== undefined) return { ...known, step: stepOf(length), marking: BOTH_ENDS };
  if (sample.every((row) => isLastSecond(row[column]))) return { ...known, marking: { mark: 'end', reason: 'minute' } };
  const words = wordsIn(labels[column]);
  const atStart = START_WORD.test(words);
  if (atStart === END_WORD.test(words)) return known;
  return { ...known, marking: { mark: atStart ? 'start' : 'end', reason: 'header' } };
}

/** `00:00` to `00:59` is an hour, and so is `23:00` to `00:00`. */
function stepOf(length: number): number | undefined {
  const minutes = (length + DAY_MINUTES) % DAY_MINUTES;
  return minutes > 0 && minutes <= 60 ? minutes + Number(minutes % 5 === 4) : undefined;
}
