import { type Clock, DAY_MINUTES, type Instant, instantsOf, wallTimeOf } from '../basics/clock';
import type { TaryfaError } from '../basics/errors';
import * as fault from './fault-words';
import * as note from './report-words';
import type { ReportLine, SeriesName } from './profile';
import type { Channel } from './channel';
import { MOST_DAYS_FILLED } from './limits';

/** One series in the order of time, without gaps. */
export interface Run {
  readonly start: Instant;
  readonly step: number;
  readonly values: Float64Array;
  /** The row of each value; -1 for a missing one. */
  readonly rows: Int32Array;
}

export interface RunRules {
  readonly name: SeriesName;
  readonly step: number;
  /** The clock in which messages tell the time. */
  readonly clock: Clock;
  readonly gapsAsZero: boolean;
}

/** Orders a channel whose stamps are instants, and refuses duplicates and gaps. */
export function runOf(channel: Channel, rules: RunRules, report: ReportLine[]): Run {
  const { step, clock } = rules;
  const { stamps, length } = channel;
  if (isRegular(channel, step)) {
    return { start: stamps[0]!, step, values: channel.values.subarray(0, length), rows: channel.rows };
  }
  const [start, last] = channel.range();
  const count = (last - start) / step + 1;
  if ((count - length) * step > MOST_DAYS_FILLED * DAY_MINUTES) throw longestGap(channel, rules);

  const values = new Float64Array(count).fill(NaN);
  const rows = new Int32Array(count).fill(-1);
  for (let index = 0; index < length; index++) {
    const place = (stamps[index]! - start) / step;
    const value = channel.values[index]!;
    if (Number.isNaN(values[place])) {
      values[place] = value;
      rows[place] = channel.rows[index]!;
    } else if (!Number.isNaN(value)) {
      throw fault.duplicate(channel.rows[index]!, rows[place]!, wallTimeOf(stamps[index]!, clock));
    }
  }
  const run = { start, step, values, rows };
  fillGaps(run, rules, report);
  return run;
}

function isRegular({ stamps, values, length }: Channel, step: number): boolean {
  for (let index = 0, expected = stamps[0]!; index < length; index++, expected += step) {
    if (stamps[index] !== expected || Number.isNaN(values[index])) return false;
  }
  return true;
}

function fillGaps(
  { start, step, values, rows }: Run,
  { name, clock, gapsAsZero }: RunRules,
  report: ReportLine[],
): void {
  const first = values.findIndex(Number.isNaN);
  if (first < 0) return;
  const from = wallTimeOf(start + first * step, clock);
  if (!gapsAsZero) {
    let end = first;
    while (Number.isNaN(values[end])) end++;
    const row = rows.subarray(first).find((each) => each >= 0)!;
    const wholeRepeat = rows[first]! < 0 && (end - first) * step === 60 && instantsOf(from, clock).length > 1;
    if (wholeRepeat) throw fault.repeatedHourOnce(row, from);
    throw fault.gap(row, note.SERIES_LABELS[name], from, wallTimeOf(start + end * step, clock));
  }
  let filled = 0;
  for (let index = first; index < values.length; index++) {
    if (!Number.isNaN(values[index])) continue;
    values[index] = 0;
    filled++;
  }
  report.push(note.filledGaps(name, filled, from));
}

function longestGap(channel: Channel, { step, clock }: RunRules): TaryfaError {
  const stamps = channel.stamps.slice(0, channel.length).sort();
  const before = (index: number): number => stamps[index]! - stamps[index - 1]!;
  let after = 1;
  for (let index = 2; index < stamps.length; index++) if (before(index) > before(after)) after = index;
  // The mistyped date is on the side with fewer readings.
  const row = channel.rowOf(stamps[after * 2 < stamps.length ? after - 1 : after]!);
  return fault.gapTooLong(row, wallTimeOf(stamps[after - 1]! + step, clock), wallTimeOf(stamps[after]!, clock));
}
