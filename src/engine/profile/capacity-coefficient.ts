import { overlap, type Period } from '../basics/day';
import { unavailable } from '../basics/errors';
import { meterMessages } from './words';
import { type Decimal, ONE, sum } from '../basics/decimal';
import { NO_ROWS, pickRow } from '../tariff/lookup';
import type { Law } from '../tariff/model';
import type { Voltage } from '../tariff/vocabulary';
import { CapacityHours } from './capacity-hours';
import type { HourlyMeter } from './hourly-meter';
import type { Netting } from './zone-hours';

export interface CoefficientOptions {
  readonly capacityHours?: readonly number[];
  readonly netting?: Netting;
  /** With it, days on which the article does not cover the customer count at 1. */
  readonly voltage?: Voltage;
  readonly power?: Decimal;
}

/** The art. 70a coefficient, averaged by the energy of capacity hours or, where none was drawn, by those hours. */
export function capacityCoefficient(meter: HourlyMeter, law: Law, options: CoefficientOptions = {}): Decimal {
  const series = options.netting === 'wszystko' ? meter.netted() : meter.drawn;
  const capacity = new CapacityHours(meter, series, { national: law.national, hours: options.capacityHours });
  const all = capacity.energyIn(meter.period);
  if (!all) throw capacity.obstacleIn(meter.period);
  const covered = coveredDays(meter.period, law, options);
  if (!covered) return ONE;
  const { drawn, weighted } = capacity.energyIn(covered) ?? all;
  if (!all.drawn.isZero()) return all.drawn.minus(drawn).plus(weighted).div(all.drawn);
  const hours = capacity.coefficientsIn(meter.period).length;
  if (hours === 0) throw unavailable(meterMessages.noWorkingHours, 'profil');
  const coefficients = capacity.coefficientsIn(covered);
  return sum(coefficients)
    .plus(hours - coefficients.length)
    .div(hours);
}

function coveredDays(period: Period, law: Law, { voltage, power }: CoefficientOptions): Period | undefined {
  if (!voltage) return period;
  const facts = { napiecie: voltage, moc: power?.toNumber() };
  const rule = pickRow(law.national.rules.get('wsp_mocowy') ?? NO_ROWS, facts, period.to);
  return rule?.word === 'tak' ? overlap(period, rule) : undefined;
}
