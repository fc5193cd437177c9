import type { Day } from '../basics/day';
import { invalid, unavailable } from '../basics/errors';
import { billMessages } from './words';
import type { Decimal } from '../basics/decimal';
import { type Customer, withFacts } from '../tariff/customer';
import { checkUndated, rateRows } from '../tariff/rate-source';
import { rateOn } from '../tariff/rates';
import { vatRule, withoutVat } from '../tariff/vat';
import { type RateCode, ZONED_CODES } from '../tariff/vocabulary';
import { findZone } from '../tariff/zone-values';

export interface RateQuery {
  readonly code: RateCode;
  readonly zone?: string;
  readonly day?: Day;
  readonly amount?: 'netto' | 'brutto';
  readonly vat?: Decimal;
}

/** One rate. Without a day it is the printed one, provided that the tariff has only one. */
export function quoteRate(customer: Customer, query: RateQuery): Decimal {
  const { code, day } = query;
  const zone = ZONED_CODES.includes(code) ? zoneOf(customer, query) : '';
  if (day === undefined) checkUndated(customer, code);
  const rate = rateOn(withLeastPower(customer), code, zone, day);
  if (!rate) throw unavailable(billMessages.notCharged(customer.tariff.id, customer.group.name, code));
  const { gross } = customer.tariff;
  if (query.amount === undefined || (query.amount === 'netto' && !gross)) return rate.value;
  const net = gross ? withoutVat(rate.value, customer.tariff, day) : rate.value;
  return query.amount === 'netto' ? net : net.times((query.vat ?? vatRule(customer.tariff, day).rate).plus(1));
}

/** The zone may be left out where all zones share the rate. */
function zoneOf(customer: Customer, { code, zone }: RateQuery): string {
  const { group } = customer;
  if (group.zones.length === 1) return group.zones[0]?.code ?? '';
  if (zone === undefined && rateRows(customer, code).every((row) => row.zone === '')) return '';
  if (zone === undefined) throw invalid(billMessages.noZone(group), 'strefa');
  return findZone(group, zone, 'strefa').code;
}

/** A group for customers above some power is above the capacity bands too, so its power need not be given. */
function withLeastPower(customer: Customer): Customer {
  const bound = customer.group.criteria.flat().find(({ fact, comparison }) => fact === 'moc' && comparison === '>');
  return bound && customer.facts.moc === undefined
    ? withFacts(customer, { moc: Number(bound.values[0]) + 1 })
    : customer;
}
