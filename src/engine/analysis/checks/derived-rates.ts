import { orError, TaryfaError } from '../../basics/errors';
import { checkMessages } from './words';
import { Decimal, ONE } from '../../basics/decimal';
import { keyOf } from '../../basics/spelling';
import { testsFact } from '../../tariff/conditions';
import { withFacts } from '../../tariff/customer';
import { findRule, pickRow } from '../../tariff/lookup';
import type { Row } from '../../tariff/model';
import { rateRows, rateSource } from '../../tariff/rate-source';
import { parseRateUnit } from '../../tariff/units';
import { type Derivation, derivationOf, type DerivedKind, G12AS } from '../derived-groups';
import type { Finding } from './finding';
import type { Probe } from './probes';

interface Multiple {
  readonly times: Decimal | undefined;
  /** A lower rate is lawful too. */
  readonly atMost?: boolean;
}

/** The `em`, C11s and G12as rates are multiples of an ordinary group's. */
export function derivedFindings(probes: readonly Probe[]): Finding[] {
  return probes.flatMap((probe) => {
    const { row, customer, code } = probe;
    const derivation = derivationOf(customer.group.name);
    if (!derivation || !row?.price || probe.borrowed || !code.startsWith('sieciowa')) return [];
    // A table may print the multiple for one case of S_m only, or without saying which.
    const cases = testsFact(row, 'sm') ? [customer] : [0, 1].map((sm) => withFacts(customer, { sm }));
    return cases.flatMap((each) => {
      const findings = orError(() => compare({ ...probe, customer: each }, row, derivation));
      // The base group's own fault is reported by the check for completeness.
      return findings instanceof TaryfaError ? [] : findings;
    });
  });
}

function multipleOf({ customer, code, zone, day }: Probe, kind: DerivedKind): Multiple {
  const fixed = code === 'sieciowa_stala';
  if (kind === 'g12as') {
    if (fixed) return { times: G12AS.fixed };
    const tellsGrowth = rateRows(customer, code).some((row) => testsFact(row, 'zuzycie'));
    const reduced = zone === 'noc' && (!tellsGrowth || customer.facts.zuzycie === 'ponad_baze');
    return reduced ? { times: G12AS.night, atMost: true } : { times: ONE };
  }
  if (kind === 'c11s' && fixed) return { times: undefined };
  const name = kind === 'c11s' ? 'udzial_zmiennej' : fixed ? 'mnoznik_stalej' : 'mnoznik_zmiennej';
  const usual = customer.tariff.law.regulation.rules.get(name) ?? [];
  return { times: (findRule(customer, name, day) ?? pickRow(usual, customer.facts))?.number };
}

function compare(probe: Probe, row: Row, { kind, bases }: Derivation): Finding[] {
  const { customer, code, zone, day } = probe;
  const baseGroup = customer.tariff.groups.get(keyOf(bases[0]));
  if (!baseGroup || !row.price) return [];
  const baseZone = zone !== '' && baseGroup.zones.length === 1 ? baseGroup.zones[0]?.code : zone;
  const base = rateSource({ ...customer, group: baseGroup }, code, baseZone ?? zone, day).row;
  const { times, atMost = false } = multipleOf(probe, kind);
  if (!base?.price || !times || isFrozen(base) !== isFrozen(row)) return [];
  const expected = base.price.value.times(times);
  const gap = row.price.value.minus(expected);
  if ((atMost ? gap : gap.abs()).lte(halfDigit(base).times(times).plus(halfDigit(row)))) return [];
  const asPrinted = expected.div(parseRateUnit(row.unit)?.factor ?? 1);
  const text = checkMessages.derived(row, { times, atMost }, baseGroup.name, asPrinted);
  return [{ level: 'blad', code: kind, group: customer.group.name, line: row.line, column: 'wartosc', text }];
}

function isFrozen(row: Row): boolean {
  return testsFact(row, 'ceny');
}

/** How far rounding can have moved a printed rate. A cell loses trailing zeros, so the unit tells the usual places. */
export function halfDigit(row: Row): Decimal {
  const unit = parseRateUnit(row.unit);
  const places = Math.max(unit?.places ?? 2, row.number?.decimalPlaces() ?? 0);
  return new Decimal(10)
    .pow(-places)
    .div(2)
    .times(unit?.factor ?? 1);
}
