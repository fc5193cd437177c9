import { type Clock, type Instant, spanAround, startOfDay } from '../basics/clock';
import { type Day, monthAround, monthsTouching, overlap, type Period } from '../basics/day';
import { invalid } from '../basics/errors';
import { meterMessages } from './words';
import type { Decimal } from '../basics/decimal';
import { byClockHour, type OtherSeriesName, periodOf, type Profile, type Series, seriesOf } from '../meter/profile';
import { periodKey, remembered } from '../basics/remembered';

/** Places in the hourly series, `to` excluded. */
export type HourRange = readonly [from: number, to: number];

/** `length` hours of one day from place `index`, the first at `hour` on the clock. A day on which it changes has two runs. */
export type RunVisitor = (day: Day, hour: number, index: number, length: number) => void;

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
  private readonly peaks = new Map<number, Decimal[]>();
  private readonly firstHours: Record<number, number> = {};
  private readonly worked = new Map<unknown, unknown>();

  constructor(
    readonly profile: Profile,
    { from = -Infinity, to = Infinity }: Partial<Period> = {},
  ) {
    this.recorded = recordedDays(profile);
    const period = overlap(this.recorded, { from, to });
    if (!period) throw invalid(meterMessages.noSuchDays(this.recorded), 'od');
    this.period = period;
    this.months = monthsTouching(period).map((month) => overlap(month, period)!);
    this.drawn = byClockHour(profile, profile.drawn, 'sum');
    this.start = profile.start - (profile.start % 60);
  }

  /** Works a thing out on first use. */
  once<Value>(key: unknown, work: () => Value): Value {
    return remembered(this.worked, key, work) as Value;
  }

  hoursOf({ from, to }: Period): HourRange {
    return [this.firstHourOf(from), this.firstHourOf(to + 1)];
  }

  /** The share of the hour that the profile covers: less than 1 only at its ends. */
  coverOf(index: number): number {
    const { start, minutes, count } = this.profile;
    const from = this.start + index * 60;
    return (Math.min(from + 60, start + count * minutes) - Math.max(from, start)) / 60;
  }

  /** The billed hours, day by day. */
  eachRun(clock: Clock, visit: RunVisitor): void {
    const [first, end] = this.hoursOf(this.period);
    // `| 0` keeps these small integers, which the loops over hours need to be fast.
    for (let index = first | 0; index < end;) {
      const { to, offset } = spanAround(this.start + index * 60, clock);
      const spanEnd = Math.min(end, (to - this.start) / 60) | 0;
      const hoursBefore = ((this.start + offset) / 60) | 0;
      while (index < spanEnd) {
        const hour = (hoursBefore + index) % 24;
        const length = Math.min(24 - hour, spanEnd - index);
        visit(((hoursBefore + index) / 24) | 0, hour, index, length);
        index += length;
      }
    }
  }

  /** For each billed hour, what the pattern of its day holds for it. */
  zonesBy(clock: Clock, patternOf: (day: Day) => Readonly<Uint8Array>): Uint8Array {
    const zones = new Uint8Array(this.drawn.length);
    this.eachRun(clock, (day, hour, index, length) => {
      const pattern = patternOf(day);
      zones.set(length === 24 ? pattern : pattern.subarray(hour, hour + length), index);
    });
    return zones;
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

  private firstHourOf(day: Day): number {
    if (day > this.recorded.to) return this.drawn.length;
    return (this.firstHours[day - this.recorded.from] ??= Math.max(0, (startOfDay(day) - this.start) / 60) | 0);
  }
}

/** In summer a day of winter-time stamps ends an hour into the next civil day, which does not make that day billed. */
function recordedDays(profile: Profile): Period {
  const [civil, stamped] = [periodOf(profile, 'civil'), periodOf(profile)];
  const sameMonth = stamped.to >= Math.max(civil.from, monthAround(civil.to).from);
  return sameMonth ? { from: civil.from, to: stamped.to } : civil;
}
