import { DAY_MINUTES } from '../basics/clock';
import type { Cell, Grid } from '../basics/cell';
import { numberIn } from './readings';
import { parseIntervalNumber, parseTime, type TimeOfDay } from './stamps';
import type { Row } from './table';

/** A column of a table that has a row per day. */
export interface Slot extends TimeOfDay {
  readonly column: number;
}

export interface WideHeader {
  readonly slots: readonly Slot[];
  readonly numbered: boolean;
}

const FEWEST_SLOTS = 23;

/** The columns headed `H01`..`H24`, `1`..`24` or `00:15`..`24:00`, if the row is such a header. */
export function wideHeaderOf(row: Row, dateColumn: number, days: Grid): WideHeader | undefined {
  if (row.length <= FEWEST_SLOTS) return undefined;
  const labels = row.map((cell) => (typeof cell === 'string' ? cell.replace(/[[(].{1,6}[\])]/, '') : cell));
  const byNumber = slotsOf(labels, dateColumn, parseIntervalNumber);
  const byTime = slotsOf(labels, dateColumn, parseTime);
  const numbered = byNumber.length >= byTime.length;
  const slots = numbered ? byNumber : byTime;
  const times = [...new Set(slots.map((slot) => slot.minute))].sort((first, second) => first - second);
  const [first = 0, second = 0] = times;
  const step = second - first;
  if (times.length < FEWEST_SLOTS || times.some((time, index) => time !== first + index * step)) return undefined;

  // A label 0 looks like a blank cell, so it counts only above numbers, or where the day would be short without it.
  const last = times[times.length - 1]!;
  const short = numbered ? [23, 47, 95].includes(last) : last + step === DAY_MINUTES;
  const isZero = (column: number): boolean =>
    column !== dateColumn && (parseTime(labels[column]) ?? parseIntervalNumber(labels[column]))?.minute === 0;
  const before = slots[0]!.column - 1;
  const after = slots[slots.length - 1]!.column + 1;
  if (isZero(before) && (short || labels[before] !== 0 || days.some((day) => numberIn(day[before]))))
    slots.unshift({ column: before, minute: 0, pass: 0 });
  else if (short && isZero(after)) slots.push({ column: after, minute: last + step, pass: 0 });
  return { slots, numbered };
}

function slotsOf(labels: Row, dateColumn: number, parse: (cell: Cell) => TimeOfDay | undefined): Slot[] {
  const seen = new Set<number>();
  return labels.flatMap((label, column) => {
    const time = column === dateColumn ? undefined : parse(label);
    if (!time || time.minute === 0) return [];
    const pass = time.pass || Number(seen.has(time.minute));
    if (pass === 0) seen.add(time.minute);
    return [{ ...time, column, pass }];
  });
}
