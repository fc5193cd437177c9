/** A calendar day as Excel's serial number in the 1900 system. All arithmetic here is free of time zones. */
export type Day = number;

/** Both ends are included. */
export interface Period {
  readonly from: Day;
  readonly to: Day;
}

export interface CivilDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

const UNIX_EPOCH: Day = 25569;
const DAYS_BEFORE_SERIALS = 693_899;
const DAYS_IN_400_YEARS = 146_097;
const DAYS_IN_4_YEARS = 1461;
const DAY_MS = 86_400_000;

/** A month or day past its range rolls over, as in Excel's DATE. */
export function dayOf(year: number, month: number, day: number): Day {
  return Date.UTC(year, month - 1, day) / DAY_MS + UNIX_EPOCH;
}

/** In years that start on 1 March, so that the leap day comes last. A Date for each call would be slow. */
export function dateOf(day: Day): CivilDate {
  const sinceYearZero = Math.floor(day) + DAYS_BEFORE_SERIALS;
  const centuries = Math.floor((4 * sinceYearZero + 3) / DAYS_IN_400_YEARS);
  const inCentury = sinceYearZero - Math.floor((DAYS_IN_400_YEARS * centuries) / 4);
  const years = Math.floor((4 * inCentury + 3) / DAYS_IN_4_YEARS);
  const inYear = inCentury - Math.floor((DAYS_IN_4_YEARS * years) / 4);
  const sinceMarch = Math.floor((5 * inYear + 2) / 153);
  return {
    year: 100 * centuries + years + (sinceMarch < 10 ? 0 : 1),
    month: sinceMarch < 10 ? sinceMarch + 3 : sinceMarch - 9,
    day: inYear - Math.floor((153 * sinceMarch + 2) / 5) + 1,
  };
}

export function isoDate(day: Day): string {
  return new Date((day - UNIX_EPOCH) * DAY_MS).toISOString().slice(0, 10);
}

/** `31.12.2026`, as Polish readers write it. */
export function dottedDate(day: Day): string {
  return isoDate(day).split('-').reverse().join('.');
}

/** 1 for Monday to 7 for Sunday. */
export function weekdayOf(day: Day): number {
  return ((day + 5) % 7) + 1;
}

export function daysIn(period: Period): number {
  return period.to - period.from + 1;
}

export function monthAround(day: Day): Period {
  const { year, month } = dateOf(day);
  return { from: dayOf(year, month, 1), to: dayOf(year, month + 1, 0) };
}

export function overlap(first: Period, second: Period): Period | undefined {
  const from = Math.max(first.from, second.from);
  const to = Math.min(first.to, second.to);
  return from <= to ? { from, to } : undefined;
}

/** The whole calendar months that the period touches. */
export function monthsTouching(period: Period): Period[] {
  let month = monthAround(period.from);
  const months = [month];
  while (month.to < period.to) {
    month = monthAround(month.to + 1);
    months.push(month);
  }
  return months;
}
