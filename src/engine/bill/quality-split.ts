import { daysIn, type Period } from '../basics/day';
import { invalid } from '../basics/errors';
import { Ratio } from '../basics/ratio';
import { zonesOf } from '../tariff/by-zone';
import type { Group } from '../tariff/model';
import { QUALITY_ENERGY, type QualityStretch, requireQualitySplit } from '../tariff/quality-zones';
import type { Bill } from './bill';
import { qualityMessages } from './quality-words';

/** The kWh that bear the quality charge in one zone on some days; without a zone, on days that have none. */
type Split = (zone: string | undefined, part: Period) => Ratio;

/** @param energyIn The kWh that bear the charge, in all zones together. */
export function qualitySplit(
  bill: Bill,
  stretches: readonly QualityStretch[],
  energyIn: (part: Period) => Ratio,
): Split {
  const quality = bill.customer.group.quality!;
  const given = zonesOf(quality, bill.options.qualityEnergy, QUALITY_ENERGY);
  if (bill.usage.quality) {
    if (given) bill.notes.push(qualityMessages.splitFromMeter);
    return meteredSplit(bill, quality, energyIn);
  }
  if (!given && energyIn(bill.period).isZero()) return () => Ratio.ZERO;
  const stated = requireQualitySplit(quality, stretches, given).map(
    ([zone, energy]) => [zone, Ratio.of(energy)] as const,
  );
  return statedSplit(bill, stretches, new Map(stated), energyIn);
}

function meteredSplit(bill: Bill, { zones }: Group, energyIn: (part: Period) => Ratio): Split {
  return (zone, part) => {
    const { quality, total } = bill.usageIn(part);
    if (zone === undefined) return energyIn(part);
    const metered = quality?.()[zones.findIndex(({ code }) => code === zone)];
    return metered && !total.isZero() ? metered.times(energyIn(part)).over(total) : Ratio.ZERO;
  };
}

/** Each zone's energy is shared out over the days that have the zone. What is left over fell on the days without zones. */
function statedSplit(
  bill: Bill,
  stretches: readonly QualityStretch[],
  stated: ReadonlyMap<string, Ratio>,
  energyIn: (part: Period) => Ratio,
): Split {
  const charged = energyIn(bill.period);
  const zoned = Ratio.sum([...stated.values()]);
  const daysOf = (zone: string | undefined): number =>
    stretches
      .filter(({ zones }) => (zone === undefined ? zones.length === 0 : zones.includes(zone)))
      .reduce((days, stretch) => days + daysIn(stretch), 0);
  // Each zone may have been rounded to a whole kWh.
  const addsUpTo = (whole: Ratio): boolean =>
    whole
      .minus(zoned)
      .toDecimal()
      .abs()
      .lte(stated.size / 2);
  const drawn = Ratio.sum((bill.request.energy?.values ?? []).map((energy) => Ratio.of(energy ?? 0)));
  const whole = addsUpTo(charged) ? charged : addsUpTo(drawn) && !drawn.isZero() ? drawn : undefined;
  if (whole) {
    // Given as drawn, the zones take their part of losses and reliefs.
    const scale = whole === charged ? Ratio.ONE : charged.over(whole);
    const withoutZones = daysOf(undefined);
    return (zone, part) => {
      if (zone === undefined) return energyIn(part);
      const days = Ratio.of(daysIn(part) * (daysIn(bill.period) - withoutZones)).over(
        daysOf(zone) * daysIn(bill.period),
      );
      return stated.get(zone)!.times(scale).times(days);
    };
  }
  if (daysOf(undefined) === 0 || zoned.exceeds(charged)) {
    const [first] = stated.keys();
    throw invalid(qualityMessages.splitApart(zoned.toDecimal(), charged.toDecimal()), `${QUALITY_ENERGY}.${first}`);
  }
  return (zone, part) =>
    (zone === undefined ? charged.minus(zoned) : stated.get(zone)!).times(daysIn(part)).over(daysOf(zone));
}
