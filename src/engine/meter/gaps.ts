import { type Clock, type Instant, instantsOf, startOfDay, wallTimeOf } from '../basics/clock';
import type { TaryfaError } from '../basics/errors';
import type { Run } from './channel';
import * as fault from './fault-words';
import type { Gap, ReportLine, SeriesName } from './profile';
import type { ReadOptions } from './read-options';
import * as note from './report-words';

export interface GapRules extends Pick<ReadOptions, 'days'> {
  readonly name: SeriesName;
  /** The clock in which messages tell the time. */
  readonly clock: Clock;
  readonly gapsAsZero: boolean;
}

/** Portals list the hours that are still to come, blank or dashed. They stay a gap where the last day asked for needs them. */
export function withoutBlankEnd(run: Run, { name, clock, days }: GapRules, report: ReportLine[]): Run {
  const { start, step, values } = run;
  let length = values.length;
  while (length > 1 && Number.isNaN(values[length - 1])) length--;
  const isAskedFor = days?.to !== undefined && start + length * step < startOfDay(days.to + 1);
  if (length === values.length || isAskedFor) return run;
  report.push(note.ignoredBlankEnd(name, values.length - length, wallTimeOf(start + length * step, clock)));
  return { ...run, values: values.subarray(0, length) };
}

/** Puts zeros in the gaps. One within the days in use is a fault unless zeros were asked for; the others are returned. */
export function settleGaps(run: Run, rules: GapRules, report: ReportLine[]): Gap[] {
  const { start, step, values } = run;
  const { name, clock, gapsAsZero, days } = rules;
  const from = days?.from === undefined ? -Infinity : startOfDay(days.from);
  const to = days?.to === undefined ? Infinity : startOfDay(days.to + 1);
  const outside: Gap[] = [];
  let filled = 0;
  let firstFilled: Instant | undefined;
  for (let first = 0; first < values.length; first++) {
    if (!Number.isNaN(values[first])) continue;
    let end = first;
    while (Number.isNaN(values[end])) values[end++] = 0;
    const gap = { from: start + first * step, to: start + end * step };
    const missing = (Math.min(gap.to, to) - Math.max(gap.from, from)) / step;
    if (missing > 0) {
      if (!gapsAsZero) throw gapFault(run, first, gap, rules);
      filled += missing;
      firstFilled ??= Math.max(gap.from, from);
    } else if (!gapsAsZero) outside.push(gap);
  }
  if (firstFilled !== undefined) report.push(note.filledGaps(name, filled, wallTimeOf(firstFilled, clock)));
  return outside;
}

function gapFault({ rows }: Run, first: number, gap: Gap, { name, clock }: GapRules): TaryfaError {
  const from = wallTimeOf(gap.from, clock);
  const row = rows.subarray(first).find((each) => each >= 0)!;
  const wholeRepeat = rows[first]! < 0 && gap.to - gap.from === 60 && instantsOf(from, clock).length > 1;
  if (wholeRepeat) return fault.repeatedHourOnce(row, from);
  return fault.gap(row, note.SERIES_LABELS[name], from, wallTimeOf(gap.to, clock));
}
