import type { Instant } from '../basics/clock';
import { monthAround, overlap, type Period } from '../basics/day';
import { invalid } from '../basics/errors';
import { HourCalendar } from './hour-calendar';
import { meterMessages } from './words';
import type { Decimal } from '../basics/decimal';
import { byClockHour, type OtherSeriesName, periodOf, type Profile, type Series, seriesOf } from '../meter/profile';
import { periodKey, remembered } from '../basics/remembered';

/** Places in the hourly series, `to` excluded. */
export type HourRange = readonly [from: number, to: number];

/** A profile summed into clock hours, once, for every group and power that is then tried on it. */
export class HourlyMeter {
  /** The civil days that are billed. */
  readonly period: Period;
  /** Its calendar months, the first and the last cut to it. */
  readonly months: readonly Period[];
  /** The days that the whole profile touches. */
  readonly recorded: Period;
  readonly drawn: Series;
  readonly start: Instant;
  readonly calendar: HourCalendar;
  private readonly peaks = new Map<number, Decimal[]>();
  private readonly worked = new Map<unknown, unknown>();

  constructor(
    readonly profile: Profile,
    { from = -Infinity, to = Infinity }: Partial<Period> = {},
  ) {
    this.recorded = recordedDays(profile);
    const period = overlap(this.recorded, { from, to });
    if (!period) throw invalid(meterMessages.noSuchDays(this.recorded), 'od');
    this.period = period;
    this.drawn = byClockHour(profile, profile.drawn, 'sum');
    this.start = profile.start - (profile.start % 60);
    this.calendar = HourCalendar.of(this.start, this.drawn.length, this.recorded.to, period);
    this.months = this.calendar.months;
  }

  /** Works a thing out on first use. */
  once<Value>(key: unknown, work: () => Value): Value {
    return remembered(this.worked, key, work) as Value;
  }

  hoursOf({ from, to }: Period): HourRange {
    return [this.calendar.firstHourOf(from), this.calendar.firstHourOf(to + 1)];
  }

  /** The energy of these days in each bucket; `buckets` has one for every hour. */
  sumBy(series: Series, buckets: ArrayLike<number>, count: number, { from, to }: Period): Decimal[] {
    return series.sumBy(buckets, count, this.calendar.firstHourOf(from), this.calendar.firstHourOf(to + 1));
  }

  /** The share of the hour that the profile covers: less than 1 only at its ends. */
  coverOf(index: number): number {
    const { start, minutes, count } = this.profile;
    const from = this.start + index * 60;
    return (Math.min(from + 60, start + count * minutes) - Math.max(from, start)) / 60;
  }

  /** What each clock hour drew above what it fed. The operator's own netting serves where the feed is not all there. */
  netted(): Series {
    return this.once('netted', () => {
      const name = this.profile.others.nettedDrawn && !this.isCovered('fed') ? 'nettedDrawn' : 'fed';
      const hourly = this.hourly(name);
      if (!hourly) throw invalid(meterMessages.nothingFed, 'prosument');
      return name === 'fed' ? this.drawn.excessOver(hourly) : hourly;
    });
  }

  /** Another series by clock hour, if the profile has it. One that misses some of the billed days is an error. */
  hourly(name: OtherSeriesName): Series | undefined {
    return this.once(name, () => {
      const series = this.isCovered(name) ? this.profile.others[name]?.values : seriesOf(this.profile, name);
      return series && byClockHour(this.profile, series, 'sum');
    });
  }

  /** The largest hourly powers of these days in kW, descending. An hour's power is the largest mean of its intervals. */
  peaksIn(part: Period, count: number): readonly Decimal[] {
    const { profile } = this;
    return remembered(this.peaks, periodKey(part) + count * 1e10, () => {
      const fullest = this.once('fullest', () => byClockHour(profile, profile.drawn, 'max'));
      const energies = fullest.largest(count, ...this.hoursOf(part));
      return profile.minutes === 60 ? energies : energies.map((energy) => energy.times(60 / profile.minutes));
    });
  }

  /** Whether the month holds nothing but the hour by which winter-time stamps run over into it. */
  isOverrun(month: Period): boolean {
    return month.from === this.recorded.to && month.from > periodOf(this.profile).to;
  }

  private isCovered(name: OtherSeriesName): boolean {
    const { others, start, minutes, count } = this.profile;
    const covers = others[name]?.covers;
    if (!covers) return others[name] !== undefined;
    const intervalAt = (hour: number): number => (this.start + hour * 60 - start) / minutes;
    const [from, to] = this.hoursOf(this.period);
    return covers.from <= Math.max(0, intervalAt(from)) && covers.to >= Math.min(count, intervalAt(to));
  }
}

/** In summer a day of winter-time stamps ends an hour into the next civil day, which does not make that day billed. */
function recordedDays(profile: Profile): Period {
  const [civil, stamped] = [periodOf(profile, 'civil'), periodOf(profile)];
  const sameMonth = stamped.to >= Math.max(civil.from, monthAround(civil.to).from);
  return sameMonth ? { from: civil.from, to: stamped.to } : civil;
}
