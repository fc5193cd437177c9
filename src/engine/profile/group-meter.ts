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
import { type ZoneHours, zoneHours } from './zone-hours';

/** The hourly sums as one group's meter would register them. Nothing here depends on the contracted power. */
export class GroupMeter {
  /** Undefined when the capacity charge is left out. */
  readonly capacity: CapacityHours | undefined;
  /** The energy that bears the charges. */
  readonly billed: Series;
  readonly hours: ZoneHours;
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
    return this.meter.sumBy(series, this.hours.zones, this.group.zones.length, part);
  }

  usageIn(part: Period): Usage {
    return remembered(this.usages, periodKey(part), () => {
      const zonesOf = (series: Series): Ratio[] => this.byZone(series, part).map(Ratio.of);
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
  }

  private byQualityZone(quality: Group, part: Period): Ratio[] {
    const { meter } = this;
    return meter.sumBy(this.billed, meter.calendar.qualityZonesOf(quality), quality.zones.length, part).map(Ratio.of);
  }

  /** Groups whose tables leave the capacity rules to the law share one reckoning. */
  private capacityHours(): CapacityHours {
    const { meter, tariff, group, options, billed } = this;
    const { national } = tariff.law;
    const hours = options.capacityHours;
    if (CAPACITY_RULES.some((code) => group.sheet.rules.has(code))) {
      const { facts } = customerOf(tariff, group, options);
      return new CapacityHours(meter, billed, { national, own: { sheet: group.sheet, facts }, hours });
    }
    const shared = meter.once(national, () => new Map<string, CapacityHours>());
    const rules = { national, hours };
    return remembered(shared, `${billed === meter.drawn} ${hours}`, () => new CapacityHours(meter, billed, rules));
  }
}
