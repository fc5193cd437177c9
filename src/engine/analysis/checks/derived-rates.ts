import { TaryfaError } from '../../basics/errors';
import { checkMessages } from './words';
import { Decimal } from '../../basics/decimal';
import { keyOf } from '../../basics/spelling';
import { testsFact } from '../../tariff/conditions';
import { type Customer, withFacts } from '../../tariff/customer';
import { findRule, pickRow } from '../../tariff/lookup';
import type { Row } from '../../tariff/model';
import { rateSource } from '../../tariff/rate-source';
import { parseRateUnit } from '../../tariff/units';
import type { Finding } from './finding';
import type { Probe } from './probes';

interface Derivation {
  readonly finding: string;
  readonly base: string;
  readonly rule: string;
}

/** The `em` and C11s rates are multiples of an ordinary group's. */
export function derivedFindings(probes: readonly Probe[]): Finding[] {
  return probes.flatMap((probe) => {
    const derivation = derivationOf(probe);
    if (!derivation || !probe.row?.price || probe.borrowed) return [];
    // A table may print the multiple for one case of S_m only, or without saying which.
    const cases = testsFact(probe.row, 'sm') ? [probe.customer] : [0, 1].map((sm) => withFacts(probe.customer, { sm }));
    return cases.flatMap((customer) => compare(probe, probe.row as Row, customer, derivation));
  });
}

function derivationOf({ customer: { group }, code }: Probe): Derivation | undefined {
  const name = keyOf(group.name);
  if (group.purpose === 'straz' && code === 'sieciowa_zmienna') {
    return { finding: 'c11s', base: name.replace(/s$/, ''), rule: 'udzial_zmiennej' };
  }
  if (group.purpose !== 'ladowanie' || !code.startsWith('sieciowa')) return undefined;
  return {
    finding: 'em',
    base: name.replace(/em$/, ''),
    rule: code === 'sieciowa_stala' ? 'mnoznik_stalej' : 'mnoznik_zmiennej',
  };
}

function compare({ code, zone, day }: Probe, row: Row, customer: Customer, derivation: Derivation): Finding[] {
  const { tariff, group, facts } = customer;
  const baseGroup = tariff.groups.get(derivation.base);
  if (!baseGroup || baseGroup === group || !row.price) return [];
  try {
    const base = rateSource({ ...customer, group: baseGroup }, code, zone, day).row;
    const rule =
      findRule(customer, derivation.rule, day) ??
      pickRow(tariff.law.regulation.rules.get(derivation.rule) ?? [], facts);
    if (!base?.price || !rule?.number || isFrozen(base) !== isFrozen(row)) return [];
    const expected = base.price.value.times(rule.number);
    const tolerance = halfDigit(base).times(rule.number).plus(halfDigit(row));
    if (row.price.value.minus(expected).abs().lte(tolerance)) return [];
    const asPrinted = expected.div(parseRateUnit(row.unit)?.factor ?? 1);
    const text = checkMessages.derived(row, rule.number, baseGroup.name, asPrinted);
    return [{ level: 'blad', code: derivation.finding, group: group.name, line: row.line, column: 'wartosc', text }];
  } catch (error) {
    // The base group's own fault is reported by the check for completeness.
    if (error instanceof TaryfaError) return [];
    throw error;
  }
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
