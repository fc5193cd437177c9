import { type Clock, type Instant, spanAround, startOfDay } from '../basics/clock';
import { type Day, monthsTouching, overlap, type Period } from '../basics/day';
import { remembered, rememberedUpTo } from '../basics/remembered';
import type { Group } from '../tariff/model';
import { type DayPattern, dayPattern, qualityPattern } from '../tariff/zone-calendar';

/** `length` hours of one day from place `index`, the first at `hour` on the clock. A day on which it changes has two runs. */
export type RunVisitor = (day: Day, hour: number, index: number, length: number) => void;

/** For each billed hour, its place in a group's zones. Shared, so never to be written to. */
export type HourZones = Readonly<Uint8Array>;

const MOST_CALENDARS = 16;

/** The meters of a workbook mostly cover the same hours, and then share one calendar. */
const known = new Map<string, HourCalendar>();

/** Where the days, months and zones of a profile lie among its hours. It knows no reading. */
export class HourCalendar {
  /** The calendar months of the billed days, the first and the last cut to them. */
  readonly months: readonly Period[];
  private readonly firstHours = new Map<Day, number>();
  private readonly laidOut = new WeakMap<object, Map<string, unknown>>();

  /** @param lastDay The last day that is recorded, which takes all the hours that are left. */
  static of(start: Instant, length: number, lastDay: Day, billed: Period): HourCalendar {
    const key = `${start} ${length} ${lastDay} ${billed.from} ${billed.to}`;
    return rememberedUpTo(MOST_CALENDARS, known, key, () => new HourCalendar(start, length, lastDay, billed));
  }

  private constructor(
    private readonly start: Instant,
    readonly length: number,
    private readonly lastDay: Day,
    private readonly billed: Period,
  ) {
    this.months = monthsTouching(billed).map((month) => overlap(month, billed)!);
  }

  /** Lays the rules of `owner` over these hours on first use. The variant names whatever else the work depends on. */
  once<Value>(owner: object, variant: string, work: () => Value): Value {
    const variants = remembered(this.laidOut, owner, () => new Map<string, unknown>());
    return remembered(variants, variant, work) as Value;
  }

  firstHourOf(day: Day): number {
    let hour = this.firstHours.get(day);
    if (hour === undefined) {
      hour = day > this.lastDay ? this.length : Math.max(0, (startOfDay(day) - this.start) / 60) | 0;
      this.firstHours.set(day, hour);
    }
    return hour;
  }

  /** The billed hours, day by day. */
  eachRun(clock: Clock, visit: RunVisitor): void {
    const end = this.firstHourOf(this.billed.to + 1);
    // `| 0` keeps these small integers, which the loops over hours need to be fast.
    for (let index = this.firstHourOf(this.billed.from) | 0; index < end;) {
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

  /** @param freeDays False for a meter that cannot tell free days. */
  zonesOf(group: Group, clock: Clock, freeDays = true): HourZones {
    return this.once(group, `${clock} ${freeDays}`, () =>
      this.zonesBy(clock, (day) => dayPattern(group, day, freeDays)),
    );
  }

  /** The quality rate's zones follow civil time and the real calendar, whatever the meter's own zones do. */
  qualityZonesOf(quality: Group): HourZones {
    return this.once(quality, 'quality', () => this.zonesBy('civil', (day) => qualityPattern(quality, day)));
  }

  private zonesBy(clock: Clock, patternOf: (day: Day) => DayPattern): HourZones {
    const zones = new Uint8Array(this.length);
    this.eachRun(clock, (day, hour, index, length) => {
      const pattern = patternOf(day);
      zones.set(length === 24 ? pattern : pattern.subarray(hour, hour + length), index);
    });
    return zones;
  }
}
