import { type Clock, type Instant, wallTimeOf } from '../basics/clock';
import type { Run } from './channel';
import * as fault from './fault-words';
import * as note from './report-words';
import { type Cell, isBlank, tidy } from '../basics/cell';
import { remembering } from '../basics/remembered';
import type { OtherSeries, OtherSeriesName, Profile, ReportLine, ZoneColumn } from './profile';
import type { ReadingUnit } from './read-options';
import { type Series, seriesFrom } from './series';
import { isPower } from './vocabulary';

/** Energy on a grid of its own. */
export interface TimedSeries {
  readonly start: Instant;
  readonly minutes: number;
  readonly series: Series;
}

const MOST_ZONES = 255;

/** Exact kWh: a power is the mean of its interval. */
export function energyOf({ start, step, values }: Run, unit: ReadingUnit): TimedSeries {
  const exponent = unit.startsWith('M') ? 3 : unit.startsWith('k') ? 0 : -3;
  return { start, minutes: step, series: seriesFrom(values, { exponent, divisor: isPower(unit) ? 60 / step : 1 }) };
}

/** The series summed into the shortest of a profile's intervals that is not below `least`. */
export function coarsened(timed: TimedSeries, least: number): TimedSeries & Pick<Profile, 'minutes'> {
  const minutes = ([15, 30, 60] as const).find((each) => each >= least && each % timed.minutes === 0)!;
  const lead = timed.start % minutes;
  const series = timed.series.grouped(minutes / timed.minutes, lead / timed.minutes, 'sum');
  return { start: timed.start - lead, minutes, series };
}

/** Lays another series over the intervals of drawn energy. */
export function alignTo(
  drawn: TimedSeries,
  other: TimedSeries,
  rules: { readonly name: OtherSeriesName; readonly clock: Clock; readonly gapsAsZero: boolean },
  report: ReportLine[],
): OtherSeries {
  const { name, clock } = rules;
  const { start, minutes, series } = coarsened(other, drawn.minutes);
  const count = drawn.series.length;
  const stride = minutes / drawn.minutes;
  const from = (start - drawn.start) / drawn.minutes;
  const to = from + series.length * stride;
  const values = from === 0 && to === count && stride === 1 ? series : series.placed(count, from, stride);
  if (from < 0 || to > count) report.push(note.ignoredOverhang(name));
  if (from <= 0 && to >= count) return { values };

  const wallAt = (index: number): number => wallTimeOf(drawn.start + index * drawn.minutes, clock);
  if (rules.gapsAsZero) {
    const held = Math.max(0, Math.min(to, count) - Math.max(from, 0));
    report.push(note.filledGaps(name, count - held, wallAt(from > 0 ? 0 : Math.max(0, to))));
    return { values };
  }
  const gap = fault.partialSeries(note.SERIES_LABELS[name], wallAt(from), wallAt(to));
  // Operators net the last days late, and nothing is lost by it.
  report.push(note.partial(name, wallAt(from), wallAt(to), !name.startsWith('netted')));
  return { values, gap, covers: { from, to } };
}

/** The zone that each interval's row names; nothing if the column is blank or is not a list of names. */
export function zonesOf(zoneOfRow: (row: number) => Cell, run: Run, drawn: TimedSeries): ZoneColumn | undefined {
  const places = new Map<string, number>();
  const placeOf = remembering((cell: Cell) => {
    const name = isBlank(cell) ? '' : tidy(cell);
    if (!places.has(name)) places.set(name, places.size);
    return places.get(name)!;
  });
  const indexes = new Uint8Array(drawn.series.length).map((_, index) => {
    const reading = Math.max(0, (drawn.start + index * drawn.minutes - run.start) / run.step);
    return placeOf(zoneOfRow(run.rows[reading]!));
  });
  const names = [...places.keys()];
  return names.length <= MOST_ZONES && names.some(Boolean) ? { names, indexes } : undefined;
}
