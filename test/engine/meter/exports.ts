import { TaryfaError } from '../../../src/engine/basics/errors';
import type { Profile } from '../../../src/engine/meter/profile';
import { type ReadOptions, readProfile } from '../../../src/engine/meter/read-profile';
import type { Cell, Grid } from '../../../src/engine/basics/cell';

const MINUTE_MS = 60_000;
const EPOCH_MINUTES = 25569 * 1440;
const warsaw = new Intl.DateTimeFormat('sv-SE', { timeZone: 'Europe/Warsaw', dateStyle: 'short', timeStyle: 'short' });

export const ORDINARY = '2026-01-30';
export const SPRING = '2026-03-28';
export const AUTUMN = '2026-10-24';

export interface Reading {
  ms: number;
  /** Civil start, `2026-07-01 13:00`, worked out by Intl. */
  start: string;
  /** The start plus the step on the same clock, as Tauron writes it. */
  end: string;
  /** What the clock shows when the interval ends. */
  trueEnd: string;
  date: string;
  /** Minutes past midnight on the clock. */
  minute: number;
  /** From 0, in its day. */
  ordinal: number;
  /** In the second run of the repeated hour. */
  again: boolean;
  kwh: number;
}

const utc = (stamp: string) => Date.parse(`${stamp.replace(' ', 'T')}Z`);
export const plus = (stamp: string, minutes: number) =>
  new Date(utc(stamp) + minutes * MINUTE_MS).toISOString().slice(0, 16).replace('T', ' ');
export const serial = (stamp: string) => utc(stamp.length === 10 ? `${stamp} 00:00` : stamp) / 86_400_000 + 25569;
export const comma = (value: number) => String(value).replace('.', ',');
export const dayFirst = (stamp: string) => stamp.replace(/^(\d+)-(\d+)-(\d+)/, '$3.$2.$1');
export const clock = (minute: number) =>
  `${String(Math.floor(minute / 60)).padStart(2, '0')}:${String(minute % 60).padStart(2, '0')}`;

/** Whole civil days of readings that all differ, so that any shift or swap shows. */
export function readings(firstDay: string, days = 3, step = 60): Reading[] {
  const all: Reading[] = [];
  const after = plus(`${firstDay} 00:00`, days * 1440);
  for (let ms = utc(`${firstDay} 00:00`) - 120 * MINUTE_MS; ; ms += step * MINUTE_MS) {
    const start = warsaw.format(ms);
    if (start >= after) return all;
    if (start < firstDay) continue;
    const date = start.slice(0, 10);
    const last = all.at(-1);
    all.push({
      ms,
      start,
      end: plus(start, step),
      trueEnd: warsaw.format(ms + step * MINUTE_MS),
      date,
      minute: Number(start.slice(11, 13)) * 60 + Number(start.slice(14)),
      ordinal: last?.date === date ? last.ordinal + 1 : 0,
      again: warsaw.format(ms - 60 * MINUTE_MS) === start,
      kwh: (((all.length * 7919) % 10_007) + 1) / 1000,
    });
  }
}

export function byDay(all: Reading[]): Reading[][] {
  return [...new Set(all.map((reading) => reading.date))].map((date) => all.filter((reading) => reading.date === date));
}

/** As Excel passes a range: rectangular, with one kind of blank. */
export function asRange(rows: Cell[][], blank: Cell): Grid {
  const width = Math.max(...rows.map((row) => row.length));
  return rows.map((row) =>
    Array.from({ length: width }, (_, column) => ((row[column] ?? '') === '' ? blank : row[column])),
  );
}

export function expectReadings(profile: Profile, all: Reading[]) {
  expect({ start: profile.start, minutes: profile.minutes, drawn: [...profile.drawn.toNumbers()] }).toEqual({
    start: all[0]!.ms / MINUTE_MS + EPOCH_MINUTES,
    minutes: (all[1]!.ms - all[0]!.ms) / MINUTE_MS,
    drawn: all.map((reading) => reading.kwh),
  });
}

export function faultOf(grid: Grid, options?: ReadOptions): TaryfaError {
  try {
    readProfile(grid, options);
  } catch (error) {
    if (error instanceof TaryfaError) return error;
    throw error;
  }
  throw new Error('The grid was read');
}

export const reportOf = (profile: Profile) => profile.report.map((line) => line.text.en).join('\n');
