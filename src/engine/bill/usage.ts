import { daysIn, type Period } from '../basics/day';
import type { Decimal } from '../basics/decimal';
import { invalid } from '../basics/errors';
import { Ratio } from '../basics/ratio';
import type { Usage } from './request';
import { billMessages } from './words';

export interface BilledUsage extends Usage {
  readonly total: Ratio;
}

/** @param convert Applied to every quantity, as losses and rounding are. */
export function converted(usage: Usage, convert?: (energy: Ratio) => Ratio): BilledUsage {
  const { netted, quality, capacity, weightedCapacity } = usage;
  const zones = convert ? usage.zones.map(convert) : usage.zones;
  const total = Ratio.sum(zones);
  if (!convert) return { zones, total, netted, quality, capacity, weightedCapacity };
  return {
    zones,
    total,
    netted: netted?.map(convert),
    quality: quality && ((): Ratio[] => quality().map(convert)),
    capacity: capacity && convert(capacity),
    weightedCapacity: weightedCapacity && convert(weightedCapacity),
  };
}

/** Without readings on the day that a rate changes, energy is shared out by days (sopla-2023 2.2.8). */
export function byDays(usage: Usage, period: Period, part: Period): BilledUsage {
  const share = Ratio.of(daysIn(part)).over(daysIn(period));
  return converted(usage, (energy) => energy.times(share));
}

export function checkWithinUse(part: Ratio, whole: Ratio, name: string): void {
  if (part.exceeds(whole)) throw invalid(billMessages.moreThanDrawn(name, part.toDecimal(), whole.toDecimal()), name);
}

/** The share of the period's energy that `part` is. */
export function shareOfUse(part: Decimal, whole: Ratio, name: string): Ratio {
  checkWithinUse(Ratio.of(part), whole, name);
  return part.isZero() ? Ratio.ZERO : Ratio.of(part).over(whole);
}
