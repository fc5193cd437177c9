import { type Clock, dayOfWall, type Instant, startOfDay, wallTimeOf } from '../basics/clock';
import type { Day, Period } from '../basics/day';
import { invalid } from '../basics/errors';
import type { Text } from '../basics/text';
import type { Series } from './series';

export { type Series, seriesFrom } from './series';

/** The netted series are the operator's own hourly netting of the first two, and are never added to them. */
export const SERIES_NAMES = ['drawn', 'fed', 'inductive', 'capacitive', 'nettedDrawn', 'nettedFed'] as const;
export type SeriesName = (typeof SERIES_NAMES)[number];
export type OtherSeriesName = Exclude<SeriesName, 'drawn'>;

export function isReactive(name: SeriesName | 'balance'): boolean {
  return name === 'inductive' || name === 'capacitive';
}

export interface OtherSeries {
  /** As long as the profile. A series recorded more coarsely holds each amount in the first of its intervals. */
  readonly values: Series;
  /** Set when the series starts later or ends earlier than drawn energy; the intervals that it lacks hold zero. */
  readonly gap?: Text;
  /** With a gap, the intervals that the series does cover, `to` excluded. */
  readonly covers?: { readonly from: number; readonly to: number };
}

/** The zone names that the data itself gives, as typed. A blank cell gives the name `''`. */
export interface ZoneColumn {
  readonly names: readonly string[];
  /** For each interval, its place in `names`. */
  readonly indexes: Uint8Array;
}

/** Time without readings, `to` excluded. */
export interface Gap {
  readonly from: Instant;
  readonly to: Instant;
}

/** One thing that the reader understood or did. */
export interface ReportLine {
  readonly topic: 'layout' | 'series' | 'stamps' | 'ignored' | 'gaps';
  readonly text: Text;
  /** It may change an amount, so it belongs in a bill's notes too. */
  readonly warning: boolean;
}

/** A regular run of intervals without gaps. Energy is in kWh or kvarh per interval and never negative. */
export interface Profile {
  /** When the first interval starts: a multiple of `minutes`, but not always a full hour. */
  readonly start: Instant;
  /** Finer data is summed: 1, 3 and 5 minutes to 15, and 10 minutes to 30. */
  readonly minutes: 15 | 30 | 60;
  readonly count: number;
  readonly drawn: Series;
  /** To bill one of these, take it through `seriesOf`. */
  readonly others: Readonly<Partial<Record<OtherSeriesName, OtherSeries>>>;
  readonly zones?: ZoneColumn;
  /** Where drawn energy is not known, and holds zeros. Only outside the days that were asked for. */
  readonly gaps: readonly Gap[];
  /** Neither the data nor an option names the unit of drawn energy. */
  readonly unitAssumed: boolean;
  /** An option says what the numbers are, so their size is not questioned. */
  readonly confirmed: boolean;
  /** The clock that the stamps were written in. */
  readonly clock: Clock;
  readonly report: readonly ReportLine[];
}

/** The series, or nothing if the data has none. One that covers only part of the profile is an error. */
export function seriesOf(profile: Profile, name: OtherSeriesName): Series | undefined {
  const series = profile.others[name];
  if (series?.gap) throw invalid(series.gap, 'luki');
  return series?.values;
}

export function instantAt(profile: Profile, index: number): Instant {
  return profile.start + index * profile.minutes;
}

/** The first interval of the day, kept within 0 and `count`: a period is `indexOfDay(from)` up to `indexOfDay(to + 1)`. */
export function indexOfDay(profile: Profile, day: Day, clock: Clock = profile.clock): number {
  return Math.max(0, Math.min(profile.count, (startOfDay(day, clock) - profile.start) / profile.minutes));
}

/** The days that the profile touches. */
export function periodOf(profile: Profile, clock: Clock = profile.clock): Period {
  const dayAt = (index: number): Day => dayOfWall(wallTimeOf(instantAt(profile, index), clock));
  return { from: dayAt(0), to: dayAt(profile.count - 1) };
}

/** One value for each clock hour that the profile touches: the sum of its intervals, or the largest of them. */
export function byClockHour(profile: Profile, series: Series, take: 'sum' | 'max'): Series {
  return series.grouped(60 / profile.minutes, (profile.start % 60) / profile.minutes, take);
}
