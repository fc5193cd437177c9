import { dateOf, type Day, dayOf, isoDate, weekdayOf } from './day';

/** Minutes of UTC, counted from the start of Excel's day 0. */
export type Instant = number;

/** What a clock shows, as `day * 1440 + minute of the day`. */
export type WallTime = number;

/** Warsaw's civil time, or its winter time (UTC+1) kept all year. */
export type Clock = 'civil' | 'winter';

export const DAY_MINUTES = 1440;
export const WINTER_OFFSET = 60;
export const SUMMER_OFFSET = 120;

/** Both changes happen at 01:00 UTC. */
const CHANGE_MINUTE = 60;
const LAST_YEAR_ENDING_IN_SEPTEMBER = 1995;

/** A stretch of time, `to` excluded, in which a clock keeps one offset from UTC. */
export interface ClockSpan {
  readonly from: Instant;
  readonly to: Instant;
  readonly offset: number;
}

const WINTER_FOR_EVER: ClockSpan = { from: -Infinity, to: Infinity, offset: WINTER_OFFSET };

const summers: Record<number, ClockSpan> = {};

function changeOnLastSunday(year: number, month: number): Instant {
  const lastDay = dayOf(year, month + 1, 0);
  return (lastDay - (weekdayOf(lastDay) % 7)) * DAY_MINUTES + CHANGE_MINUTE;
}

/** Right from 1988, when Poland took the European rule; later years assume that the rule stays. */
export function summerTime(year: number): ClockSpan {
  return (summers[year] ??= {
    from: changeOnLastSunday(year, 3),
    to: changeOnLastSunday(year, year <= LAST_YEAR_ENDING_IN_SEPTEMBER ? 9 : 10),
    offset: SUMMER_OFFSET,
  });
}

/** A loop over readings asks once per span, not once per reading. */
export function spanAround(instant: Instant, clock: Clock = 'civil'): ClockSpan {
  if (clock === 'winter') return WINTER_FOR_EVER;
  const { year } = dateOf(dayOfWall(instant));
  const summer = summerTime(year);
  if (instant < summer.from) return { from: summerTime(year - 1).to, to: summer.from, offset: WINTER_OFFSET };
  return instant < summer.to ? summer : { from: summer.to, to: summerTime(year + 1).from, offset: WINTER_OFFSET };
}

export function wallTimeOf(instant: Instant, clock: Clock = 'civil'): WallTime {
  return instant + spanAround(instant, clock).offset;
}

/** None in the hour that spring skips; two, the earlier first, in the hour that autumn repeats. */
export function instantsOf(wall: WallTime, clock: Clock = 'civil'): Instant[] {
  return [wall - SUMMER_OFFSET, wall - WINTER_OFFSET].filter((instant) => wallTimeOf(instant, clock) === wall);
}

export function startOfDay(day: Day, clock: Clock = 'civil'): Instant {
  const midnight = day * DAY_MINUTES;
  return midnight - spanAround(midnight - WINTER_OFFSET, clock).offset;
}

export function dayOfWall(wall: WallTime): Day {
  return Math.floor(wall / DAY_MINUTES);
}

/** `2026-07-01 13:45` */
export function isoWallTime(wall: WallTime): string {
  const twoDigits = (value: number): string => String(value).padStart(2, '0');
  return `${isoDate(dayOfWall(wall))} ${twoDigits(Math.floor(wall / 60) % 24)}:${twoDigits(wall % 60)}`;
}

/** `01.07.2026 13:45` */
export function dottedWallTime(wall: WallTime): string {
  return isoWallTime(wall).replace(/^(\d+)-(\d+)-(\d+)/, '$3.$2.$1');
}
