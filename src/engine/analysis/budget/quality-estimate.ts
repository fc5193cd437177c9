import { kindOfDay, WORKING_DAY } from '../../basics/day-kinds';
import { type Decimal, sum, ZERO } from '../../basics/decimal';
import type { BillRequest } from '../../bill/request';
import { qualityPattern, zoneSource } from '../../tariff/zone-calendar';

/** The hours of the capacity charge in every year known. */
const DAYTIME = { from: 7, to: 22 };

/**
 * Energy by the zones of the quality rate, for invoices that are older than those zones. The load is taken as even,
 * at one level in the capacity hours and at another outside them where the row tells the two apart.
 */
export function estimatedQuality(request: BillRequest, whole: Decimal): Map<string, Decimal> | undefined {
  const { quality } = request.group;
  if (!quality || zoneSource(quality) !== 'table') return undefined;
  const [daytime, other] = [quality.zones.map(() => 0), quality.zones.map(() => 0)];
  for (let day = request.from; day <= request.to; day++) {
    const working = kindOfDay(day) === WORKING_DAY && request.capacityEnergy?.gt(0);
    for (const [hour, zone] of qualityPattern(quality, day).entries()) {
      const hours = working && hour >= DAYTIME.from && hour < DAYTIME.to ? daytime : other;
      hours[zone] = (hours[zone] ?? 0) + 1;
    }
  }
  const spread = (energy: Decimal, hours: readonly number[], zone: number): Decimal =>
    hours[zone] ? energy.times(hours[zone]).div(hours.reduce((total, count) => total + count)) : ZERO;
  const inDaytime = daytime.some(Boolean) ? (request.capacityEnergy ?? ZERO).clamp(0, whole) : ZERO;
  let left = whole;
  return new Map(
    quality.zones.map(({ code }, zone) => {
      const estimate = sum([spread(inDaytime, daytime, zone), spread(whole.minus(inDaytime), other, zone)]);
      const energy = zone === quality.zones.length - 1 ? left : estimate.floor();
      left = left.minus(energy);
      return [code, energy];
    }),
  );
}
