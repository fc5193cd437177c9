import { dateOf, type Day, dayOf } from './day';

type FixedHoliday = readonly [month: number, day: number, firstYear?: number, lastYear?: number];

/** The days free from work by statute, since 1990. */
const FIXED: readonly FixedHoliday[] = [
  [1, 1],
  [1, 6, 2011],
  [5, 1],
  [5, 3],
  [8, 15],
  [11, 1],
  [11, 11],
  [11, 12, 2018, 2018],
  [12, 24, 2025],
  [12, 25],
  [12, 26],
];

/** Easter Sunday and Monday, Pentecost, Corpus Christi. */
const DAYS_AFTER_EASTER = [0, 1, 49, 60];

const byYear = new Map<number, ReadonlySet<Day>>();

/** Gauss's rule with the constants of 1900-2099: the Sunday after the paschal full moon. */
export function easterSunday(year: number): Day {
  const toFullMoon = (19 * (year % 19) + 24) % 30;
  const toSunday = (2 * (year % 4) + 4 * (year % 7) + 6 * toFullMoon + 5) % 7;
  const weekEarly = toSunday === 6 && toFullMoon >= 28;
  return dayOf(year, 3, 22 + toFullMoon + toSunday - (weekEarly ? 7 : 0));
}

export function holidaysOf(year: number): ReadonlySet<Day> {
  let holidays = byYear.get(year);
  if (!holidays) {
    const inForce = FIXED.filter(([, , first = year, last = year]) => first <= year && year <= last);
    holidays = new Set([
      ...inForce.map(([month, day]) => dayOf(year, month, day)),
      ...DAYS_AFTER_EASTER.map((days) => easterSunday(year) + days),
    ]);
    byYear.set(year, holidays);
  }
  return holidays;
}

export function isHoliday(day: Day): boolean {
  return holidaysOf(dateOf(day).year).has(day);
}
