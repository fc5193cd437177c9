import * as fault from './series-fault-words';
import type { Channel, Run } from './channel';

/** A day of hourly readings may happen to rise all along; a longer run does not. */
const LONGEST_CHANCE_RISE = 25;
const MOST_OF_A_DAY = 18;
/** A counter stands at many times what one interval adds to it. */
const LEVEL_OVER_RISE = 200;
/** Half a day of rising needs less to tell. */
const LONG_RISE = 12;
const LEVEL_OVER_LONG_RISE = 40;
const STAMPS_INSPECTED = 50;

/**
 * Whether numbers in the order of time are the states of a counter. Blanks and zeros are lost readings, and a rare fall
 * is a new meter.
 */
export function looksCumulative(length: number, valueAt: (index: number) => number): boolean {
  let rises = 0;
  let falls = 0;
  let run = 0;
  let longestRun = 0;
  let growth = 0;
  let highest = 0;
  let lastRise = 0;
  let unevenRises = 0;
  let previous = NaN;
  for (let index = 0; index < length; index++) {
    const value = valueAt(index);
    if (!(value > 0)) continue;
    if (value > previous) {
      rises++;
      longestRun = Math.max(longestRun, ++run);
      growth += value - previous;
      if (Math.abs(value - previous - lastRise) > lastRise * 1e-6) unevenRises++;
      lastRise = value - previous;
    } else if (value < previous) {
      run = 0;
      if (++falls > 10 && falls * 10 > rises) return false;
    }
    highest = Math.max(highest, value);
    previous = value;
  }
  if (longestRun > LONGEST_CHANCE_RISE && falls * 40 <= rises) return true;
  // A counter that starts each day from nothing rises unevenly, as the load does.
  if (longestRun >= MOST_OF_A_DAY && falls * 12 <= rises && unevenRises * 3 > rises) return true;
  const level = longestRun >= LONG_RISE ? LEVEL_OVER_LONG_RISE : LEVEL_OVER_RISE;
  return rises >= 3 && falls * 10 <= rises && highest * rises >= level * growth;
}

/** The places of a channel's readings in the order of time, unless they are in it already. */
function timeOrder({ stamps, length }: Channel): number[] | undefined {
  const inspected = Math.min(length, STAMPS_INSPECTED);
  let back = 0;
  for (let index = 1; index < inspected; index++) if (stamps[index]! < stamps[index - 1]!) back++;
  if (back * 10 <= inspected) return undefined;
  return Array.from({ length }, (_, index) => index).sort((first, second) => stamps[first]! - stamps[second]!);
}

export function isCumulative(channel: Channel): boolean {
  const { values, length } = channel;
  const order = timeOrder(channel);
  return looksCumulative(length, (index) => values[order ? order[index]! : index]!);
}

/** As a day of use may by chance, and a counter that was just set to zero does. */
export function onlyRises(values: Float64Array): boolean {
  return values.length > LONG_RISE && values.every((value, index) => index === 0 || value > values[index - 1]!);
}

/** A counter may stand still, but use goes down about as often as up. */
export function seldomFalls(channel: Channel): boolean {
  const { values, length } = channel;
  const inOrder = timeOrder(channel)?.map((index) => values[index]!) ?? [...values.subarray(0, length)];
  const known = inOrder.filter((value) => !Number.isNaN(value));
  const count = (sign: number): number =>
    known.filter((value, at) => Math.sign(value - known[at - 1]!) === sign).length;
  return count(-1) * 4 <= count(1);
}

/**
 * The use between the states at the ends of the intervals; the first state only opens the count. Where states are
 * missing, so is the use, unless it may be `spread` evenly over the gap. `filled` lists those intervals.
 */
export function takeDifferences(run: Run, spread: boolean): { run: Run; filled: number[] } {
  const { values: states, rows, step } = run;
  const largest = states.reduce((most, state) => (state > most ? state : most), 1);
  // Whole units keep the differences free of binary noise.
  const factor = 10 ** Math.min(9, 14 - Math.floor(Math.log10(largest)));
  const values = new Float64Array(states.length - 1).fill(NaN);
  const filled: number[] = [];
  let last = -1;
  states.forEach((state, index) => {
    // Loggers write 0 for a reading that did not come.
    if (Number.isNaN(state) || (state === 0 && states[last]! > 0)) return;
    if (last >= 0) {
      const growth = Math.round(state * factor) - Math.round(states[last]! * factor);
      if (growth < 0) throw fault.fallingRegister(rows[index]!, states[last]!, state);
      if (index - last === 1) values[last] = growth / factor;
      else if (spread) {
        const upTo = (at: number): number => Math.round((growth * (at - last)) / (index - last));
        for (let at = last; at < index; at++) {
          values[at] = (upTo(at + 1) - upTo(at)) / factor;
          filled.push(at);
        }
      }
    }
    last = index;
  });
  return { run: { start: run.start + step, step, values, rows: rows.subarray(1) }, filled };
}
