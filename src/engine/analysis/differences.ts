import type { Day, Period } from '../basics/day';
import { TaryfaError } from '../basics/errors';
import type { Decimal } from '../basics/decimal';
import { type Condition, type Facts, writeConditions } from '../tariff/conditions';
import { type Customer, withFacts } from '../tariff/customer';
import { rateZones } from '../tariff/groups';
import { findRule } from '../tariff/lookup';
import type { Group, Row, Tariff } from '../tariff/model';
import { abolition, decidingRows, isDoubtful, rateRows, rateSource } from '../tariff/rate-source';
import type { Basis } from '../tariff/units';
import { plainCustomer, variantsOf } from '../tariff/variants';
import { withoutVat } from '../tariff/vat';
import { QUALITY, RATE_CODES, type RateCode } from '../tariff/vocabulary';

/** A tariff on a day or, without one, with the latest of its own rates. */
export interface Side {
  readonly tariff: Tariff;
  readonly day?: Day;
}

export interface NetRate {
  readonly value: Decimal;
  readonly basis: Basis;
  readonly row: Row;
  readonly doubtful: boolean;
  /** The days on which it is charged, where they are fewer than the tariff's. */
  readonly days: Period;
}

/** What a tariff says of one case. A row may name the case and yet give no figure. */
interface Case {
  readonly conditions: readonly Condition[];
  readonly rate?: NetRate;
}

export interface Difference {
  readonly group: string;
  readonly code: RateCode;
  readonly zone: string;
  /** The case, where a component has several rates: `fazy=3`. */
  readonly conditions: string;
  readonly before?: NetRate;
  readonly after?: NetRate;
  /** As a share of `before`; undefined where the two cannot be compared. */
  readonly change?: Decimal;
}

/** Every rate of either tariff beside its counterpart. Groups that both have come first. */
export function tariffDifferences(before: Side, after: Side): Difference[] {
  const shared = (key: string): number => Number(before.tariff.groups.has(key) && after.tariff.groups.has(key));
  const keys = [...new Set([...before.tariff.groups.keys(), ...after.tariff.groups.keys()])];
  return keys
    .sort((first, second) => shared(second) - shared(first))
    .flatMap((key) => RATE_CODES.flatMap((code) => componentDifferences(before, after, key, code)));
}

function componentDifferences(before: Side, after: Side, groupKey: string, code: RateCode): Difference[] {
  const customers = [before, after].map(({ tariff }) => {
    const group = tariff.groups.get(groupKey);
    return group && plainCustomer(tariff, group);
  });
  const present = customers.filter((customer) => customer !== undefined);
  const group = present[0]?.group as Group;
  const zones = new Set(present.flatMap((customer) => rateZones(customer.group, code)));
  const variants = variantsOf(
    group,
    present.flatMap((customer) => decidingRows(customer, code)),
  );
  const distinct = new Map<string, Difference>();
  for (const zone of zones) {
    for (const facts of variants.filter(({ ceny }) => ceny !== 'zamrozone')) {
      const cases = [before, after].map((side, index) => caseOf(side, customers[index], facts, code, zone));
      const [was, is] = cases.map((found) => found?.rate);
      const key = `${zone} ${was?.row.line} ${is?.row.line}`;
      if ((!was && !is) || distinct.has(key)) continue;
      const stated = cases.flatMap((found) => found?.conditions ?? []).map((condition) => writeConditions([condition]));
      const change =
        was && is && was.basis === is.basis && !was.value.isZero() ? is.value.div(was.value).minus(1) : undefined;
      distinct.set(key, {
        group: group.name,
        code,
        zone,
        conditions: [...new Set(stated)].join('; '),
        before: was,
        after: is,
        change,
      });
    }
  }
  return [...distinct.values()];
}

function caseOf(
  { tariff, day }: Side,
  customer: Customer | undefined,
  facts: Facts,
  code: RateCode,
  asked: string,
): Case | undefined {
  if (!customer) return undefined;
  // A tariff with one quality rate charges it in the hours of each of the other's zones.
  const zone = code === QUALITY && !customer.group.quality ? '' : asked;
  if (!rateZones(customer.group, code).includes(zone)) return undefined;
  try {
    const variant = withFacts(customer, facts);
    const { row, loan } = rateSource(variant, code, zone, day ?? lastChange(customer, code));
    if (!row) return undefined;
    const conditions = [...(findRule(variant, 'grupa_bazowa', day)?.conditions ?? []), ...row.conditions];
    if (!row.price) return { conditions };
    const value = row.price.value.times(loan?.share ?? 1);
    const net = tariff.gross && tariff.rows.includes(row) ? withoutVat(value, tariff, day) : value;
    const days = {
      from: row.from,
      to: Math.min(row.to, (abolition(tariff, code, tariff.validity.to)?.from ?? Infinity) - 1),
    };
    return { conditions, rate: { value: net, basis: row.price.basis, row, doubtful: isDoubtful(row), days } };
  } catch (error) {
    // An undated table has no national rates to show.
    if (error instanceof TaryfaError && error.needs === 'data') return undefined;
    throw error;
  }
}

function lastChange(customer: Customer, code: RateCode): Day | undefined {
  const last = Math.max(...rateRows(customer, code).map(({ from }) => from));
  return last > customer.tariff.validity.from ? last : undefined;
}
