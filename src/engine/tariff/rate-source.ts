import type { Day } from '../basics/day';
import { invalid } from '../basics/errors';
import { rateMessages } from './rate-words';
import type { Decimal } from '../basics/decimal';
import { parseNumber } from '../basics/typed-number';
import { fold } from '../basics/spelling';
import { judge } from './conditions';
import type { Customer } from './customer';
import { findGroup } from './groups';
import { findRule, firstDay, NO_ROWS, pickRow, ruleHolds, ruleRows } from './lookup';
import type { Row } from './model';
import type { Basis } from './units';
import { type RateCode, STATUTORY_CODES } from './vocabulary';

export interface RateSource {
  readonly row: Row | undefined;
  /** Set when the row is another group's and only a share of it is due. */
  readonly loan?: { readonly group: string; readonly share: Decimal; readonly clause: string };
}

/** The row behind a rate. A group may borrow another's, with a share of its variable rate (sopla-2023 2.2.6-2.2.7). */
export function rateSource(customer: Customer, code: RateCode, zone: string, day: Day | undefined): RateSource {
  const base = findRule(customer, 'grupa_bazowa', day);
  if (!base) return { row: governingRow(customer, code, zone, day) };
  const row = governingRow({ ...customer, group: findGroup(customer.tariff, base.word) }, code, zone, day);
  const share = code === 'sieciowa_zmienna' ? findRule(customer, 'udzial_zmiennej', day) : undefined;
  return { row, loan: share?.number && { group: base.word, share: share.number, clause: share.clause } };
}

/** Every tariff row that can price the component for this group, those of its base groups included. */
export function rateRows(customer: Customer, code: RateCode): readonly Row[] {
  const own = customer.group.sheet.rates.get(code) ?? NO_ROWS;
  const bases = ruleRows(customer, 'grupa_bazowa');
  if (bases.length === 0) return own;
  return [...own, ...bases.flatMap((base) => findGroup(customer.tariff, base.word).sheet.rates.get(code) ?? [])];
}

/** Asks for a date where the rows that `counts` change the rate during the tariff's period. */
export function checkUndated(customer: Customer, code: RateCode, counts = (_row: Row): boolean => true): void {
  if (STATUTORY_CODES.includes(code)) return;
  const rows = rateRows(customer, code).filter((row) => counts(row) && judge(row.conditions, customer.facts) !== false);
  const starts = new Set(rows.map(({ from }) => Math.max(from, customer.tariff.validity.from)));
  if (starts.size > 1) throw invalid(rateMessages.missingFact('data', code), 'data');
}

export function nationalRows(customer: Customer, code: RateCode): readonly Row[] {
  return customer.tariff.law.national.rates.get(code) ?? NO_ROWS;
}

/** The national row fills in for the tariff's, and a later national price overrules the operator's. */
function governingRow(customer: Customer, code: RateCode, zone: string, day: Day | undefined): Row | undefined {
  const { tariff, group, facts } = customer;
  const own = group.sheet.rates.get(code) ?? NO_ROWS;
  const lawDay = day ?? firstDay(tariff);
  const basis = code === 'mocowa' ? capacityBasis(customer, lawDay) : undefined;
  const fits = (row: Row): boolean =>
    (row.zone === '' || row.zone === zone) && (!basis || !row.price || row.price.basis === basis);
  const printed = pickRow(own, facts, day, fits);
  if (printed && (day === undefined || STATUTORY_CODES.includes(code))) return printed;
  const laws = nationalRows(customer, code);
  if (laws.length === 0) return printed;
  if (lawDay === undefined) throw invalid(rateMessages.missingFact('data', code), 'data');
  const national = pickRow(laws, facts, lawDay, fits);
  if (!printed) return national;
  return national?.price && printed.price && national.from > printed.from ? national : printed;
}

export function capacityBasis(customer: Customer, day: Day | undefined): Basis {
  return ruleHolds(customer, 'mocowa_ryczalt', day) ? 'month' : 'kWh';
}

/** The mark names the doubted figure, so it lapses once the user corrects the value. */
export function isDoubtful(row: Row): boolean {
  if (row.evidence.length < 3) return false;
  const [mark = '', figure] = fold(row.evidence).split(':');
  return mark.trim() === 'watpliwa' && (figure === undefined || parseNumber(figure)?.eq(row.number ?? NaN) === true);
}
