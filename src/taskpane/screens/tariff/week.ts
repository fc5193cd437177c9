import { DAY_MINUTES, instantsOf } from '../../../engine/basics/clock';
import { type Day, dateOf, type Period, weekdayOf } from '../../../engine/basics/day';
import { holidaysOf, isHoliday } from '../../../engine/basics/holidays';
import { zoneAt } from '../../../engine/profile/zone-at';
import type { Group } from '../../../engine/tariff/model';

export interface DayOfZones {
  readonly day: Day;
  readonly holiday: boolean;
  /** The zone's code for each hour of civil time. */
  readonly zones: readonly string[];
}

const HOURS = Array.from({ length: 24 }, (_, hour) => hour);
/** From the 8th to the 21st the clocks never change, and each weekday comes at least once without a holiday. */
const QUIET_DAYS = Array.from({ length: 14 }, (_, index) => index + 7);

/** An ordinary Monday to Sunday of the month, and a weekday holiday if the month has one. */
export function weekOfZones(group: Group, month: Period, winterClock: boolean): DayOfZones[] {
  const days = QUIET_DAYS.map((offset) => month.from + offset);
  const calm = (day: Day): boolean => !isHoliday(day) && !isHoliday(day - 1);
  const week = [1, 2, 3, 4, 5, 6, 7].map((weekday) => days.find((day) => weekdayOf(day) === weekday && calm(day))!);
  const holiday = [...holidaysOf(dateOf(month.from).year)].find(
    (day) => day >= month.from && day <= month.to && weekdayOf(day) < 6,
  );
  const zoneClock = winterClock ? 'winter' : 'civil';
  return [...week, ...(holiday === undefined ? [] : [holiday])].map((day) => ({
    day,
    holiday: day === holiday,
    zones: HOURS.map((hour) => zoneAt(group, instantsOf(day * DAY_MINUTES + hour * 60, 'civil')[0]!, { zoneClock })),
  }));
}

/** Runs of hours in one zone, `to` excluded. */
export function runsOf(zones: readonly string[]): { zone: string; from: number; to: number }[] {
  const starts = HOURS.filter((hour) => zones[hour] !== zones[hour - 1]);
  return starts.map((from, index) => ({ zone: zones[from]!, from, to: starts[index + 1] ?? HOURS.length }));
}
