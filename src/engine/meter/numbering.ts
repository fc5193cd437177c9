import { type Clock, DAY_MINUTES, dayOfWall, startOfDay } from '../basics/clock';
import type { Day } from '../basics/day';
import * as fault from './fault-words';
import type { Channel } from './channel';
import type { StampMark } from './read-options';
import { NO_STAMP } from './stamps';

/** The clocks change at 02:00 in spring and at 03:00 in autumn. */
const SPRING_CHANGE = 120;
const AUTUMN_CHANGE = 180;

/** How much a day's hour holds: nothing, only zeros, or energy. */
type Evidence = 0 | 1 | 2;

function eachReading(
  channels: readonly Channel[],
  visit: (channel: Channel, index: number, day: Day, number: number) => void,
): void {
  for (const channel of channels) {
    for (let index = 0; index < channel.length; index++) {
      const stamp = channel.stamps[index]!;
      visit(channel, index, dayOfWall(stamp), stamp % DAY_MINUTES);
    }
  }
}

/**
 * Turns stamps of a midnight plus the number of an hour or a quarter into the wall times at which they end.
 * On the days of a clock change the numbers may follow the clock (1, 2, 4) or simply count (1 to 23, 1 to 25).
 */
export function numbersToEnds(
  channels: readonly Channel[],
  clock: Clock,
  mark: StampMark | undefined,
): { step: number; firstNumber: number } {
  for (const channel of channels) closeDaysAtZero(channel);
  let lowest = DAY_MINUTES;
  let highest = 0;
  eachReading(channels, (_channel, _index, _day, number) => {
    lowest = Math.min(lowest, number);
    highest = Math.max(highest, number);
  });
  const step = highest >= 91 ? 15 : highest >= 45 && highest <= 50 ? 30 : 60;
  const unclear = lowest > 0 && highest * step < DAY_MINUTES;
  if (unclear && lowest > 1 && !mark) throw fault.startOrEnd(channels[0]!.rows[0]!, String(lowest));
  const fromZero = Number(lowest === 0 || (unclear && mark === 'start'));

  const hours = new Map<Day, Evidence[]>();
  eachReading(channels, ({ values }, index, day, number) => {
    const value = values[index]!;
    if (!hours.has(day)) hours.set(day, new Array<Evidence>(25).fill(0));
    const evidence = hours.get(day)!;
    const hour = Math.min(24, Math.floor(((number + fromZero - 1) * step) / 60));
    if (!Number.isNaN(value) && evidence[hour] !== 2) evidence[hour] = value ? 2 : 1;
  });
  const shifts = new Map([...hours].map(([day, evidence]) => [day, countingShift(day, evidence, clock)]));

  eachReading(channels, ({ stamps, values, rows, tags }, index, day, number) => {
    const counted = (number + fromZero) * step;
    const shift = shifts.get(day)!;
    const end = counted > (shift > 0 ? SPRING_CHANGE : AUTUMN_CHANGE) ? counted + shift : counted;
    if (shift < 0) tags[index] = Number(counted > AUTUMN_CHANGE && end <= AUTUMN_CHANGE);
    if (end > DAY_MINUTES && values[index]) throw fault.noSuchHour(rows[index]!, number);
    stamps[index] = end > DAY_MINUTES ? NO_STAMP : day * DAY_MINUTES + end;
  });
  for (const channel of channels) channel.keep((index) => channel.stamps[index] !== NO_STAMP);
  return { step, firstNumber: 1 - fromZero };
}

/** How far the clock is from the count after the change, on a day whose hours are counted; otherwise 0. */
function countingShift(day: Day, hours: readonly Evidence[], clock: Clock): number {
  const shift = DAY_MINUTES - (startOfDay(day + 1, clock) - startOfDay(day, clock));
  const counted = shift > 0 ? hours[1]! > 0 && hours[2]! > hours[23]! : hours[24]! > 0;
  return counted ? shift : 0;
}

/** In a table that starts at hour 1, a 0 after 22 and 23 of the same date is hour 24. */
function closeDaysAtZero({ stamps, length }: Channel): void {
  if (stamps[0]! % DAY_MINUTES !== 1) return;
  for (let index = 2; index < length; index++) {
    const stamp = stamps[index]!;
    if (stamp % DAY_MINUTES === 0 && stamps[index - 1] === stamp + 23 && stamps[index - 2] === stamp + 22)
      stamps[index] = stamp + 24;
  }
}
