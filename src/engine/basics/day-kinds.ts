import { dateOf, type Day, weekdayOf } from './day';
import { isHoliday } from './holidays';

/** Each kind of day with the words of the fact `dzien` that fit it. A holiday follows its weekday by three places. */
export const DAY_KINDS: readonly (readonly string[])[] = [
  ['pn-pt', 'roboczy'],
  ['sobota', 'wolny'],
  ['niedziela', 'wolny'],
  ['pn-pt', 'swieto', 'wolny'],
  ['sobota', 'swieto', 'wolny'],
  ['niedziela', 'swieto', 'wolny'],
];

export const WORKING_DAY = 0;

/** By day, its month times 8 plus its kind, or 0 until asked. Long enough for every day that can be typed. */
const known = new Uint8Array(75_000);

function monthAndKind(day: Day): number {
  return (known[day] ||= dateOf(day).month * 8 + Math.max(0, weekdayOf(day) - 5) + (isHoliday(day) ? 3 : 0));
}

/** The day's place in `DAY_KINDS`. */
export function kindOfDay(day: Day): number {
  return monthAndKind(day) % 8;
}

export function monthOfDay(day: Day): number {
  return monthAndKind(day) >> 3;
}
