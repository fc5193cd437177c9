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
const DAY_MS = 86_400_000;

/** A month or day past its range rolls over, as in Excel's DATE. */
export function dayOf(year: number, month: number, day: number): Day {
  return Date.UTC(year, month - 1, day) / DAY_MS + UNIX_EPOCH;
}

export function dateOf(day: Day): CivilDate {
  const date = new Date((day - UNIX_EPOCH) * DAY_MS);
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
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
