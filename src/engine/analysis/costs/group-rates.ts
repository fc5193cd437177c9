import { Decimal, ZERO } from '../../basics/decimal';
import { parseRateUnit, type RateUnit } from '../../tariff/units';
import { type Pools, rounded } from './allocation';
import { MONTHS, rowError } from './plan';
import { fixedUnits, type Member, weightedEnergy } from './rate-groups';
import { costMessages } from './words';

/** A group's network rates, each rounded in its own unit. */
export interface GroupRates extends Pools {
  readonly fixedRate: Decimal;
  readonly fixedUnit: RateUnit;
  readonly capped: boolean;
  /** What the fixed rate leaves for the variable ones. */
  readonly remainder: Decimal;
  readonly zoneRates: ReadonlyMap<string, Decimal>;
  readonly zoneUnit: RateUnit;
}

/** § 18 */
export function groupRates(pools: Pools): GroupRates {
  const { group, fixed, due } = pools;
  const units = fixedUnits(group, group.members).times(MONTHS);
  const energy = weightedEnergy(group, group.members);
  if (units.isZero()) throw rowError(group.row, costMessages.zeroVolume(group.household ? 'liczniki' : 'moc'));
  if (energy.isZero()) throw rowError(group.row, costMessages.zeroVolume('energia'));
  const fixedUnit = parseRateUnit(group.household ? 'zł/m-c' : 'zł/kW/m-c') as RateUnit;
  const zoneUnit = parseRateUnit(group.voltage === 'nN' ? 'zł/kWh' : 'zł/MWh') as RateUnit;
  const uncapped = rounded(fixed.div(units), fixedUnit.places);
  const most = group.cap && rounded(due.times(group.cap).div(units), fixedUnit.places, true);
  const fixedRate = Decimal.min(uncapped, most ?? uncapped);
  const remainder = due.minus(fixedRate.times(units));
  const zoneRates = new Map(
    [...group.weights].map(([zone, weight]) => [
      zone,
      rounded(remainder.times(weight).div(energy.times(zoneUnit.factor)), zoneUnit.places),
    ]),
  );
  if ([fixedRate, ...zoneRates.values()].some((rate) => rate.lt(0)))
    throw rowError(group.row, costMessages.negativeRate(fixedRate.lt(0)));
  return { ...pools, fixedRate, fixedUnit, capped: fixedRate.lt(uncapped), remainder, zoneRates, zoneUnit };
}

/** The part of a rate group's revenue that some of its rows would bring at unrounded rates. */
export function dueFrom({ group, fixed, due }: Pools, members: readonly Member[]): Decimal {
  if (members.length === group.members.length) return due;
  const part = (amount: Decimal, measure: typeof fixedUnits): Decimal => {
    const whole = measure(group, group.members);
    return whole.isZero() ? ZERO : amount.times(measure(group, members)).div(whole);
  };
  const fixedPart = group.cap ? Decimal.min(fixed, due.times(group.cap)) : fixed;
  return part(fixedPart, fixedUnits).plus(part(due.minus(fixedPart), weightedEnergy));
}
