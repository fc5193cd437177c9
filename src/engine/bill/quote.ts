import type { Day } from '../basics/day';
import { type Decimal, ZERO } from '../basics/decimal';
import { lacking, orError, TaryfaError, unavailable } from '../basics/errors';
import { type Customer, withLeastPower } from '../tariff/customer';
import { firstDay } from '../tariff/lookup';
import { qualityStretches, ZONES_BEGIN } from '../tariff/quality-zones';
import { abolition, checkUndated, rateRows } from '../tariff/rate-source';
import { rateOn } from '../tariff/rates';
import { vatRule, withoutVat } from '../tariff/vat';
import { QUALITY, type RateCode, ZONED_CODES } from '../tariff/vocabulary';
import { findZone } from '../tariff/zone-values';
import { specialRate } from './special-customer';
import { billMessages } from './words';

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
  const sized = withLeastPower(customer);
  const zone = zoneOf(sized, query);
  if (day === undefined) checkUndated(customer, code);
  // A formula that follows the subscription past its end reads 0.
  if (abolition(customer.tariff, code, day)) return ZERO;
  const share = code === QUALITY ? specialRate(customer, day)?.share : undefined;
  const value = rateOn(sized, code, zone, day)?.value.times(share ?? 1);
  if (!value) throw unavailable(billMessages.notCharged(customer.tariff.id, customer.group.name, code));
  const { gross } = customer.tariff;
  if (query.amount === undefined || (query.amount === 'netto' && !gross)) return value;
  const net = gross ? withoutVat(value, customer.tariff, day) : value;
  return query.amount === 'netto' ? net : net.times((query.vat ?? vatRule(customer.tariff, day).rate).plus(1));
}

/** The zone may be left out where all zones share the rate. */
function zoneOf(customer: Customer, { code, zone, day }: RateQuery): string {
  const { group } = customer;
  if (code === QUALITY) return qualityZoneOf(customer, zone, day);
  if (!ZONED_CODES.includes(code)) return '';
  if (group.zones.length === 1) return group.zones[0]?.code ?? '';
  if (zone === undefined && rateRows(customer, code).every((row) => row.zone === '')) return '';
  if (zone === undefined) throw lacking(billMessages.noZone(group), 'strefa');
  return findZone(group, zone, 'strefa').code;
}

/** Without a zone it is the rate of the customers who pay one. Where the power is not known, the zone asked for decides. */
function qualityZoneOf(customer: Customer, zone: string | undefined, day: Day | undefined): string {
  const { quality } = customer.group;
  if (!quality) return '';
  const on = day ?? firstDay(customer.tariff) ?? ZONES_BEGIN;
  const stretches = orError(() => qualityStretches(customer, { from: on, to: on }));
  const zoned = stretches instanceof TaryfaError ? zone !== undefined : stretches.some(({ zones }) => zones.length > 0);
  if (!zoned) return '';
  if (zone !== undefined) return findZone(quality, zone, 'strefa').code;
  throw lacking(billMessages.noZone(quality), 'strefa');
}
