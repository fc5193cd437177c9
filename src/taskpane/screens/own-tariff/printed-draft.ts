import { type Grid, isEmpty, tidy } from '../../../engine/basics/cell';
import { findByKey } from '../../../engine/basics/spelling';
import type { Language, Text } from '../../../engine/basics/text';
import { parseDate } from '../../../engine/basics/typed-date';
import { confirmFigure } from '../../../engine/printed/edits';
import { hoursRows, hoursRowsOf, readHoursRows } from '../../../engine/printed/hours-rows';
import { type PrintedReading, readPrinted, type ReadRate } from '../../../engine/printed/read-printed';
import type { Tariff } from '../../../engine/tariff/model';
import { bundledLaw } from '../../../tariffs/bundled';
import type { Heading } from './heading';
import type { Schedule } from './hours/schedules';
import { type Timetable, zoneHoursOf } from './hours/timetable';
import { reviewWords } from './words';

/** Rate tables as printed, with all that WCZYTAJ takes beside them. */
export interface PrintedDraft {
  readonly grid: Grid;
  readonly heading: Omit<Heading, 'pattern'>;
  readonly pattern: Tariff | undefined;
}

export function readingOf({ grid, heading, pattern }: PrintedDraft, language: Language): PrintedReading {
  const { operator, from, to, prices } = heading;
  return readPrinted(grid, {
    law: bundledLaw(),
    pattern,
    from: parseDate(from),
    to: parseDate(to),
    operator: tidy(operator) || undefined,
    gross: prices === '' ? undefined : prices === 'brutto',
    language,
  });
}

export function doubtfulRates({ rates }: PrintedReading): ReadRate[] {
  return rates.filter(({ doubts }) => doubts.length > 0);
}

export function withFigureConfirmed(grid: Grid, { row, column, place }: ReadRate, corrected?: string): Grid {
  const confirmed = confirmFigure(grid[row]?.[column], place, corrected);
  return grid.map((cells, down) =>
    down === row ? cells.map((cell, across) => (across === column ? confirmed : cell)) : cells,
  );
}

/** Earlier rows of these hours are blanked, not removed, so that every other cell keeps its place. */
export function withHours(grid: Grid, subject: Schedule['subject'], timetable: Timetable): Grid {
  const stale = hoursRowsOf(grid, subject);
  // A row may give the hours of other groups too, which keep them.
  const others = readHoursRows(grid).flatMap(({ row, subject: whose, hours }) => {
    const left = typeof whose === 'string' ? [] : whose.filter((name) => !findByKey([subject].flat(), name));
    return stale.includes(row) && hours && left.length > 0 ? hoursRows(left, [hours]) : [];
  });
  const kept = grid.map((cells, row) => (stale.includes(row) ? cells.map(() => '') : cells));
  while (kept.at(-1)?.every(isEmpty)) kept.pop();
  return [...kept, [], ...others, ...hoursRows(subject, zoneHoursOf(timetable))];
}

export function summaryOf({ rates, tariff }: PrintedReading): Text {
  const groups = [...tariff.groups.values()].map(({ name }) => name);
  return rates.length === 0 ? reviewWords.none : reviewWords.read(rates.length, groups);
}
