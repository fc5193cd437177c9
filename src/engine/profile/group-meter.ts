import type { Usage } from '../bill/request';
import type { Period } from '../basics/day';
import type { Decimal } from '../basics/decimal';
import { Ratio } from '../basics/ratio';
import { customerOf } from '../tariff/customer';
import type { Group, Tariff } from '../tariff/model';
import { CapacityHours } from './capacity-hours';
import { CAPACITY_RULES } from './capacity-terms';
import type { HourlyMeter } from './hourly-meter';
import type { Series } from '../meter/profile';
import { includes, type ProfileOptions } from './profile-options';
import { periodKey, remembered } from '../basics/remembered';
import { qualityPattern } from '../tariff/zone-calendar';
import { type ZoneHours, zoneHours } from './zone-hours';

/** The hourly sums as one group's meter would register them. Nothing here depends on the contracted power. */
export class GroupMeter {
  /** Undefined when the capacity charge is left out. */
  readonly capacity: CapacityHours | undefined;
  /** The energy that bears the charges. */
  readonly billed: Series;
  readonly hours: ZoneHours;
  private qualityHours: Uint8Array | undefined;
  private readonly usages = new Map<number, Usage>();

  constructor(
    readonly meter: HourlyMeter,
    readonly tariff: Tariff,
    readonly group: Group,
    readonly options: ProfileOptions,
  ) {
    this.hours = zoneHours(meter, tariff, group, options);
    this.billed = options.netting === 'wszystko' ? meter.netted() : meter.drawn;
    this.capacity = includes(options, 'mocowa') ? this.capacityHours() : undefined;
  }

  byZone(series: Series, part: Period): Decimal[] {
    return series.sumBy(this.hours.zones, this.group.zones.length, ...this.meter.hoursOf(part));
  }

  readonly usageIn = (part: Period): Usage =>
    remembered(this.usages, periodKey(part), () => {
      const zonesOf = (series: Series): Ratio[] => this.byZone(series, part).map((energy) => Ratio.of(energy));
      const { quality } = this.group;
      const capacity = this.capacity?.energyIn(part);
      return {
        zones: zonesOf(this.billed),
        netted: this.options.netting === 'tak' ? zonesOf(this.meter.netted()) : undefined,
        quality: quality && ((): Ratio[] => this.byQualityZone(quality, part)),
        capacity: capacity && Ratio.of(capacity.drawn),
        weightedCapacity: capacity && Ratio.of(capacity.weighted),
      };
    });

  /** The quality rate's zones follow civil time and the real calendar, whatever the meter's own zones do. */
  private byQualityZone(quality: Group, part: Period): Ratio[] {
    const hours = (this.qualityHours ??= this.meter.zonesBy('civil', (day) => qualityPattern(quality, day)));
    return this.billed
      .sumBy(hours, quality.zones.length, ...this.meter.hoursOf(part))
      .map((energy) => Ratio.of(energy));
  }

  /** Groups whose tables leave the capacity rules to the law share one reckoning. */
  private capacityHours(): CapacityHours {
    const { meter, tariff, group, options, billed } = this;
    const { national } = tariff.law;
    const hours = options.capacityHours;
    if (CAPACITY_RULES.some((code) => group.sheet.rules.has(code))) {
      const { facts } = customerOf(tariff, group, options);
      return new CapacityHours(meter, billed, { sheets: [group.sheet.rules, national.rules], facts, hours });
    }
    const shared = meter.once(national, () => new Map<string, CapacityHours>());
    const rules = { sheets: [national.rules], facts: {}, hours };
    return remembered(shared, `${billed === meter.drawn} ${hours}`, () => new CapacityHours(meter, billed, rules));
  }
}
