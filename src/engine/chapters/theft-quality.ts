import type { Day } from '../basics/day';
import { type Decimal, sum } from '../basics/decimal';
import { invalid } from '../basics/errors';
import { type ByZone, zonesOf } from '../tariff/by-zone';
import { type Customer, withLeastPower } from '../tariff/customer';
import { firstDay } from '../tariff/lookup';
import { QUALITY_ENERGY, qualityStretches, requireQualitySplit, ZONES_BEGIN } from '../tariff/quality-zones';
import { zoneMessages } from '../tariff/zone-words';

export interface TheftQuality {
  /** kWh by the zones of the quality rate, where it has any. */
  readonly qualityEnergy?: ByZone;
  readonly day?: Day;
}

/** The energy by the zones of the quality rate; all of it under `''` where that is one rate. */
export function qualityParts(customer: Customer, total: Decimal, options: TheftQuality): [string, Decimal][] {
  const { quality } = customer.group;
  const day = options.day ?? firstDay(customer.tariff) ?? ZONES_BEGIN;
  const stretches = qualityStretches(withLeastPower(customer), { from: day, to: day });
  if (!quality || stretches.every(({ zones }) => zones.length === 0)) return [['', total]];
  const parts = requireQualitySplit(quality, stretches, zonesOf(quality, options.qualityEnergy, QUALITY_ENERGY));
  const zoned = sum(parts.map(([, energy]) => energy));
  if (!zoned.eq(total)) throw invalid(zoneMessages.zonesApart(QUALITY_ENERGY, zoned, total), QUALITY_ENERGY);
  return parts;
}
