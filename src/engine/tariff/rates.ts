import type { Day, Period } from '../basics/day';
import type { Customer } from './customer';
import type { Group } from './model';
import { abolition, capacityBasis, rateRows, rateSource } from './rate-source';
import { replacedRate, scaledRate } from './scenario';
import { spellOn } from './spells';
import { type Rate, tariffRate } from './tariff-rate';
import type { Basis } from './units';
import { NONE, RATE_BASES, type RateCode } from './vocabulary';

export type { Rate } from './tariff-rate';

export interface RateStretch extends Period {
  readonly rate: Rate;
}

/** The rate on a day, or as printed when there is no day. Undefined where the component is not charged. */
export function rateOn(customer: Customer, code: RateCode, zone = '', day?: Day): Rate | undefined {
  const { scenario } = customer;
  const rate =
    (scenario.rates && inPlaceOfTariff(customer, code, zone, day)) ??
    (day === undefined
      ? tariffRate(customer, code, zone, day)
      : spellOn(customer, code, day).rateOf(customer, zone, day));
  return rate && scenario.changes ? scaledRate(scenario, rate, code, zone) : rate;
}

/** The parts of the period in which the component is charged, each as long as its rate stays the same. */
export function rateStretches(customer: Customer, code: RateCode, zone: string, period: Period): RateStretch[] {
  let stretches: RateStretch[] = [];
  let from = period.from;
  do {
    const to = Math.min(spellOn(customer, code, from).to, period.to);
    const rate = rateOn(customer, code, zone, from);
    if (rate) stretches = continued(stretches, { from, to, rate });
    from = to + 1;
  } while (from <= period.to);
  return stretches;
}

function continued(stretches: RateStretch[], next: RateStretch): RateStretch[] {
  if (stretches.length === 0) return [next];
  const { from, to, rate } = stretches.at(-1)!;
  const isSame = to === next.from - 1 && rate.basis === next.rate.basis && rate.value.eq(next.rate.value);
  return isSame ? [...stretches.slice(0, -1), { from, to: next.to, rate }] : [...stretches, next];
}

/** A replaced rate keeps the basis of the one that it replaces, and does not bring in a charge that the tariff lacks. */
function inPlaceOfTariff(customer: Customer, code: RateCode, zone: string, day: Day | undefined): Rate | undefined {
  if (abolition(customer.tariff, code, day)) return undefined;
  const rows = rateRows(customer, code);
  if (rows.length > 0 && rows.every((row) => row.word === NONE)) return undefined;
  const replaced = replacedRate(customer.scenario, code, zone, () => chargedBasis(customer, code, zone, day));
  return replaced?.basis && { ...replaced, basis: replaced.basis, clause: '' };
}

function chargedBasis(customer: Customer, code: RateCode, zone: string, day: Day | undefined): Basis {
  if (code === 'mocowa') return capacityBasis(customer, day);
  const bases = new Set(rateRows(customer, code).flatMap(({ price }) => price?.basis ?? []));
  const [first = usualBasis(customer.group, code)] = bases;
  return bases.size > 1 ? (rateSource(customer, code, zone, day).row?.price?.basis ?? first) : first;
}

/** Households pay by the month what others pay by the kW. */
export function usualBasis(group: Group, code: RateCode): Basis {
  const bases: readonly Basis[] = RATE_BASES[code];
  return (group.purpose === 'dom' ? bases.at(-1) : bases[0]) ?? 'kWh';
}
