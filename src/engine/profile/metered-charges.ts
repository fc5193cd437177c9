import type { Period } from '../basics/day';
import { exceededPowerLines, type ExcessRule, excessRule } from '../chapters/exceeded-power';
import type { Line } from '../tariff/line';
import { reactiveLines } from '../chapters/reactive';
import { invalid, lacking } from '../basics/errors';
import { meterMessages } from './words';
import type { Decimal } from '../basics/decimal';
import type { Customer } from '../tariff/customer';
import { ruleHolds } from '../tariff/lookup';
import type { GroupMeter } from './group-meter';
import type { HourlyMeter } from './hourly-meter';
import type { Series } from '../meter/profile';
import { includes, type ProfileOptions } from './profile-options';

const MOST_PEAK_OVER_POWER = 200;
const REACTIVE_CODES = ['bierna_indukcyjna', 'bierna_pojemnosciowa'];

/** A month's rule for exceeded power, and the hourly powers that it can charge. */
export interface Excess {
  readonly rule: ExcessRule;
  readonly peaks: readonly Decimal[];
}

export function chargesExcess(customer: Customer, options: ProfileOptions, month: Period): boolean {
  return includes(options, 'przekroczenie') && (options.powerControl ?? ruleHolds(customer, 'kontrola_mocy', month.to));
}

export function excessIn({ meter, options }: GroupMeter, customer: Customer, month: Period): Excess | undefined {
  if (!chargesExcess(customer, options, month)) return undefined;
  const rule = excessRule(customer, month);
  return { rule, peaks: meter.peaksIn(month, rule.count) };
}

export function excessLines(source: GroupMeter, customer: Customer, month: Period, power?: Decimal): Line[] {
  const { meter, options } = source;
  if (!chargesExcess(customer, options, month)) return [];
  if (!power) throw lacking(meterMessages.noPower, 'moc');
  // Most profiles stay within the power, and the rest do in most months. Those need neither the rate nor the lesser peaks.
  if (peakPower(source, meter.period).lte(power) || peakPower(source, month).lte(power)) return [];
  const rule = excessRule(customer, month);
  return exceededPowerLines(rule, power, meter.peaksIn(month, rule.count), options.losses);
}

/** The highest power of these days in kW, with losses. */
export function peakPower({ meter, options }: GroupMeter, part: Period): Decimal {
  const peak = meter.peaksIn(part, 1)[0]!;
  return options.losses ? peak.times(options.losses.plus(1)) : peak;
}

/** Wh taken for kWh, an idle register or one garbled reading would give a huge bill, which one cell could not warn of. */
export function checkPeak(meter: HourlyMeter, power: Decimal | undefined): void {
  if (!power || meter.profile.confirmed) return;
  const peak = meter.peaksIn(meter.period, 1)[0]!;
  if (peak.lte(power) || peak.lte(power.times(MOST_PEAK_OVER_POWER))) return;
  if (meter.profile.unitAssumed) throw invalid(meterMessages.tooMuchForPower(peak, power), 'jednostka');
  throw invalid(meterMessages.unlikelyPeak(peak, power), 'odczyty');
}

export function hasReactive({ meter }: GroupMeter): boolean {
  const { inductive, capacitive } = meter.profile.others;
  return inductive !== undefined || capacitive !== undefined;
}

export function includesReactive(options: ProfileOptions): boolean {
  return REACTIVE_CODES.some((code) => includes(options, code));
}

/** Always above 1 kV; at low voltage when asked for, by the option or by naming the component. */
export function chargesReactiveEnergy({ facts }: Customer, options: ProfileOptions): boolean {
  if (!includesReactive(options)) return false;
  return options.reactive ?? (options.components !== undefined || facts.napiecie === 'SN' || facts.napiecie === 'WN');
}

export function meteredReactiveLines(source: GroupMeter, customer: Customer, month: Period): Line[] {
  const { meter, options } = source;
  if (!chargesReactiveEnergy(customer, options)) return [];
  if (!hasReactive(source)) {
    if (options.reactive) throw invalid(meterMessages.noReactiveSeries, 'bierna');
    return [];
  }
  const byZone = (series: Series | undefined): Decimal[] => (series ? source.byZone(series, month) : []);
  const chosen = (name: 'inductive' | 'capacitive', code: string): Decimal[] =>
    includes(options, code) ? byZone(meter.hourly(name)) : [];
  const usage = {
    active: byZone(meter.drawn),
    inductive: chosen('inductive', 'bierna_indukcyjna'),
    capacitive: chosen('capacitive', 'bierna_pojemnosciowa'),
  };
  return reactiveLines(customer, usage, options, month).filter(({ code }) => includes(options, code));
}
