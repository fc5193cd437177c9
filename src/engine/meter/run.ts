import { DAY_MINUTES, instantsOf, wallTimeOf } from '../basics/clock';
import type { TaryfaError } from '../basics/errors';
import type { Channel, Run } from './channel';
import * as fault from './fault-words';
import { type GapRules, settleGaps, withoutBlankEnd } from './gaps';
import { MOST_DAYS_FILLED } from './limits';
import type { Gap, ReportLine } from './profile';
import { takeDifferences } from './registers';
import * as note from './report-words';
import type { Placing } from './timeline';

export type RunRules = GapRules & Placing;

/** The use in each interval of a channel that was placed in time. `gaps` are those outside the days in use. */
export function runOf(
  channel: Channel,
  rules: RunRules,
  report: ReportLine[],
): Run & { readonly gaps: readonly Gap[] } {
  const { step, start, clock, name, gapsAsZero } = rules;
  const { rows, length, isRegister } = channel;
  const values = channel.values.subarray(0, length);
  if (start !== undefined && !isRegister) return { start, step, values, rows, gaps: [] };
  let run = start === undefined ? inOrder(channel, rules, report) : { start, step, values, rows };
  if (!gapsAsZero || isRegister) run = withoutBlankEnd(run, rules, report);
  if (isRegister) {
    const { run: use, filled } = takeDifferences(run, gapsAsZero);
    if (filled.length > 0)
      report.push(note.spreadGaps(name, filled.length, wallTimeOf(use.start + filled[0]! * step, clock)));
    run = use;
  }
  return { ...run, gaps: settleGaps(run, rules, report) };
}

/** Downloads may overlap: an interval that comes again with the same reading counts once. */
function inOrder(channel: Channel, rules: RunRules, report: ReportLine[]): Run {
  const { step, clock, name } = rules;
  const { stamps, length } = channel;
  const [start, last] = channel.range();
  const count = (last - start) / step + 1;
  if ((count - length) * step > MOST_DAYS_FILLED * DAY_MINUTES) throw longestGap(channel, rules);

  const values = new Float64Array(count).fill(NaN);
  const rows = new Int32Array(count).fill(-1);
  const repeats: number[] = [];
  const duplicate = (index: number): TaryfaError =>
    fault.duplicate(channel.rows[index]!, rows[(stamps[index]! - start) / step]!, wallTimeOf(stamps[index]!, clock));
  for (let index = 0; index < length; index++) {
    const place = (stamps[index]! - start) / step;
    const value = channel.values[index]!;
    if (Number.isNaN(values[place])) {
      values[place] = value;
      rows[place] = channel.rows[index]!;
    } else if (value === values[place]) repeats.push(index);
    else if (!Number.isNaN(value)) throw duplicate(index);
  }
  // Civil stamps read as winter time repeat the autumn hour, whose two readings may happen to be equal.
  const isAutumnHour = (index: number): boolean => instantsOf(wallTimeOf(stamps[index]!, clock)).length > 1;
  if (repeats.length > 0 && clock === 'winter' && repeats.every(isAutumnHour)) throw duplicate(repeats[0]!);
  if (repeats.length > 0) report.push(note.ignoredRepeats(name, repeats.length, channel.rows[repeats[0]!]!));
  return { start, step, values, rows };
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
