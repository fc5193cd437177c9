import { type Cell, type Grid, isBlank, tidy } from '../basics/cell';
import { NO_STAMP, StampReader } from './stamps';
import { topRows } from './table';
import { TIME_WORD, TOTAL, wordsIn } from './vocabulary';

/** Rewrites one row of data in place. */
type Join = (cells: Cell[]) => void;

const PARTS = {
  year: /^(rok|year)$/,
  month: /^(miesiac|month)$/,
  day: /^(dzien|day)$/,
  hour: /^(godzina|godz\.?|hour)$/,
  time: /^(godzina|godz\.?|hour|czas|time)( (od|do|from|to|\W?hhmm\W?))?$/,
  minute: /^(minut[aye]|minutes)$/,
};
const HOURS_AND_MINUTES = /^([01]?\d|2[0-4])?[0-5]?[05]$/;
const MOST_QUARTERS = 100;

/** A date in columns of year, month and day, and a time as hour and minute or as `1315`, in the forms that the reader takes. */
export function withStampsJoined(grid: Grid): Grid {
  const top = topRows(grid);
  for (const [place, headerRow] of top.entries()) {
    const header = grid[headerRow]!;
    if (header.some(startsWithDigit)) continue;
    const labels = header.map(wordsIn);
    const sample = top.slice(place + 1).map((row) => grid[row]!);
    const joins = [dateJoin, timeJoin, compactTimeJoin].flatMap((joinOf) => joinOf(labels, sample) ?? []);
    if (joins.length === 0) continue;
    return grid.map((row, index) => {
      const first = row.find((cell) => !isBlank(cell));
      if (index <= headerRow || first === undefined || TOTAL.test(wordsIn(first))) return row;
      const cells = [...row];
      for (const join of joins) join(cells);
      return cells;
    });
  }
  return grid;
}

function startsWithDigit(cell: Cell): boolean {
  return typeof cell === 'number' ? cell !== 0 : /^\W*\d/.test(String(cell));
}

/** Some programs write a whole number as `13.0`. */
function partIn(cell: Cell): string {
  return tidy(cell).replace(/[.,]0$/, '');
}

function columnsOf(labels: readonly string[], ...parts: RegExp[]): number[] | undefined {
  const columns = parts.map((part) => labels.findIndex((label) => part.test(label)));
  return columns.includes(-1) ? undefined : columns;
}

/** Puts the parts, if all are there, into the first of their columns. */
function joining(columns: readonly number[], write: (parts: string[]) => string): Join {
  return (cells) => {
    const parts = columns.map((column) => partIn(cells[column]));
    if (/^\d+$/.test(parts[0]!) && !parts.includes('')) cells[columns[0]!] = write(parts);
  };
}

function dateJoin(labels: readonly string[], sample: Grid): Join | undefined {
  const columns = columnsOf(labels, PARTS.day, PARTS.month, PARTS.year);
  if (!columns) return undefined;
  // Beside a whole date they are helper columns, and the day may be that of the week.
  const stamps = new StampReader();
  const isDate = (cell: Cell, column: number): boolean =>
    (labels[column] === '' || TIME_WORD.test(labels[column] ?? '')) && stamps.read(cell) !== NO_STAMP;
  return sample.some((row) => row.some(isDate)) ? undefined : joining(columns, (parts) => parts.join('.'));
}

function timeJoin(labels: readonly string[], sample: Grid): Join | undefined {
  const columns = columnsOf(labels, PARTS.hour, PARTS.minute);
  // 60 minutes are the length of an interval.
  if (!columns || sample.some((row) => partIn(row[columns[1]!]) === '60')) return undefined;
  return joining(columns, ([hour, minute = '']) => `${hour}:${minute.padStart(2, '0')}`);
}

/** Only a value past the last quarter's number tells such times from numbered intervals. */
function compactTimeJoin(labels: readonly string[], sample: Grid): Join | undefined {
  const column = labels.findIndex((label, at) => {
    if (!PARTS.time.test(label)) return false;
    const typed = sample.map((row) => partIn(row[at])).filter((cell) => /^\d+$/.test(cell));
    return typed.some((cell) => Number(cell) > MOST_QUARTERS) && typed.every((cell) => HOURS_AND_MINUTES.test(cell));
  });
  if (column < 0) return undefined;
  return joining([column], ([digits = '']) => digits.padStart(4, '0').replace(/^(\d\d)(\d\d)$/, '$1:$2'));
}
