import type { Cell } from '../../basics/cell';
import { dateOf, dayOf, overlap } from '../../basics/day';
import { DAY_KINDS } from '../../basics/day-kinds';
import { parseDate } from '../../basics/typed-date';
import { judge } from '../conditions';
import { namesGroup } from '../groups';
import { parseHours } from '../hours';
import type { Row } from '../model';
import { QUALITY } from '../vocabulary';

const MONTHS = Array.from({ length: 12 }, (_, index) => dayOf(2001, index + 1, 1));

/**
 * The hours that Excel may have turned into this date. Polish Excel reads `7-13` as July 2013; otherwise the date holds
 * a day and a month, and which was typed first is lost.
 */
export function hoursBehind(cell: Cell): string[] {
  const serial = /^\d{5}$/.test(String(cell)) ? parseDate(cell) : undefined;
  if (serial === undefined) return [];
  const { year, month, day } = dateOf(serial);
  const typed =
    day === 1 && year >= 2000 && year <= 2024
      ? [[month, year - 2000]]
      : [
          [month, day],
          [day, month],
        ];
  const ranges = typed.map((ends) => ends.map((hour) => `${String(hour).padStart(2, '0')}:00`).join('-'));
  return ranges.filter((range) => parseHours(range));
}

/** The one reading that takes no hour of another zone, if the other rows rule out the rest. */
export function settledHours(row: Row, readings: readonly string[], rows: readonly Row[]): string | undefined {
  const taken = rows.filter((other) => isRival(row, other)).flatMap(({ word }) => parseHours(word) ?? []);
  const free = readings.filter((range) => !parseHours(range)?.some((hour) => taken.includes(hour)));
  return free.length === 1 ? free[0] : undefined;
}

function isRival(row: Row, other: Row): boolean {
  if (other.kind !== 'strefa' || other.zone === row.zone || !overlap(row, other)) return false;
  if ((other.code === QUALITY) !== (row.code === QUALITY)) return false;
  if (row.groups.length > 0 && !row.groups.some((name) => namesGroup(other, { name }))) return false;
  const conditions = [...row.conditions, ...other.conditions];
  return MONTHS.some((day) => DAY_KINDS.some((dzien) => judge(conditions, { dzien }, day) === true));
}
