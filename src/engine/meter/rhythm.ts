import { DAY_MINUTES } from '../basics/clock';
import * as fault from './fault-words';
import type { Channel } from './channel';
import type { Marking } from './time-columns';

/** The length of a series' intervals, and what their stamps give away about the end that they mark. */
export interface Rhythm {
  readonly step: number;
  readonly marking: Marking | undefined;
}

export const STEPS = [60, 30, 15, 10, 5, 3, 1];

/** Also moves stamps such as 00:59, those that drift, and a day's closing 00:00 to the times that they mean. */
export function findRhythm(channel: Channel, knownStep: number | undefined): Rhythm {
  const stamps = channel.stamps.subarray(0, channel.length);
  const inOrder = commonestStep(stamps);
  const orderly = inOrder.count * 2 >= stamps.length - 1;
  const step = knownStep ?? (orderly ? inOrder : commonestStep(stamps.slice().sort())).step;
  if (!STEPS.includes(step)) {
    const daily = stamps.every((stamp) => (stamp - stamps[0]!) % DAY_MINUTES === 0) && stamps.length > 1;
    throw (daily ? fault.dailyTotals : fault.badStep)(channel.rows[0]!);
  }
  const marking = alignToStep(channel, step);
  const closed = orderly && inOrder.leaps && closeDaysAtMidnight(stamps);
  return { step, marking: marking ?? (closed ? { mark: 'end', reason: 'midnight' } : undefined) };
}

/** The commonest distance of up to an hour between neighbours; 0 if there is none. A leap is half a day or more. */
function commonestStep(stamps: Int32Array): { step: number; count: number; leaps: boolean } {
  const counts = new Int32Array(61);
  let leaps = false;
  for (let index = 1; index < stamps.length; index++) {
    const step = Math.abs(stamps[index]! - stamps[index - 1]!);
    if (step <= 60) counts[step]!++;
    else leaps ||= step >= DAY_MINUTES / 2;
  }
  counts[0] = 0;
  const count = Math.max(...counts);
  return { step: count === 0 ? 0 : counts.lastIndexOf(count), count, leaps };
}

function alignToStep({ stamps, length, rows }: Channel, step: number): Marking | undefined {
  const phase = stamps[0]! % step;
  const shared = length > 1 && stamps[1]! % step === phase;
  const shift = shared && phase === 1 ? -1 : shared && phase > 0 && phase === step - 1 ? 1 : 0;
  let previous = 0;
  let drift = 0;
  for (let index = 0; index < length; index++) {
    const stamp = stamps[index]! + shift;
    if (stamp === previous + step) drift = 0;
    else {
      // Stamps filled down a column run off by a fraction of a second a row, so never by two minutes at once.
      const off = stamp - Math.round(stamp / step) * step;
      if (off !== 0 && (index === 0 || Math.abs(off - drift) > 1 || Math.abs(off) * 3 >= step)) {
        throw fault.offStep(rows[index]!, stamp - shift, step);
      }
      drift = off;
    }
    stamps[index] = previous = stamp - drift;
  }
  return shift === 0 ? undefined : { mark: shift > 0 ? 'end' : 'start', reason: 'minute' };
}

/** A 00:00 that follows the evening of its own date is that day's 24:00. */
function closeDaysAtMidnight(stamps: Int32Array): boolean {
  const followsEvening = (index: number, side: number): boolean => {
    const midnight = stamps[index]!;
    const near = (stamps[index + side] ?? 0) - midnight;
    const far = (stamps[index + 2 * side] ?? 0) - midnight;
    return near >= DAY_MINUTES / 2 && near < DAY_MINUTES && far > 0 && far < near;
  };
  const closing: number[] = [];
  for (let index = 0; index < stamps.length; index++) {
    if (stamps[index]! % DAY_MINUTES === 0 && (followsEvening(index, -1) || followsEvening(index, 1)))
      closing.push(index);
  }
  // A second download of the same day opens with a 00:00 that also follows its evening.
  const opensMorning = (index: number): boolean =>
    [-1, 1].some((side) => stamps[index + side]! > stamps[index]! && stamps[index + side]! <= stamps[index]! + 60);
  if (closing.every(opensMorning)) return false;
  for (const index of closing) stamps[index]! += DAY_MINUTES;
  return true;
}
