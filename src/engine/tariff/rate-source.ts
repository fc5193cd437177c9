import type { Day } from '../basics/day';
import type { Decimal } from '../basics/decimal';
import { lacking } from '../basics/errors';
import { fold } from '../basics/spelling';
import { parseNumber } from '../basics/typed-number';
import { judge } from './conditions';
import type { Customer } from './customer';
import { findGroup } from './groups';
import { findRule, firstDay, NO_ROWS, pickRow, ruleHolds, ruleRows, startOf } from './lookup';
import type { Group, Row, Tariff } from './model';
import { rateMessages } from './rate-words';
import type { Basis } from './units';
import { NONE, QUALITY, type RateCode, STATUTORY_CODES } from './vocabulary';

export interface RateSource {
  readonly row: Row | undefined;
  /** Set when the row is another group's and only a share of it is due. */
  readonly loan?: { readonly group: string; readonly share: Decimal; readonly clause: string };
}

const SHARE_RULES: Partial<Record<RateCode, string>> = {
  sieciowa_stala: 'udzial_stalej',
  sieciowa_zmienna: 'udzial_zmiennej',
};

/** The row behind a rate. A group may borrow another's, with a share of its network rates (sopla-2023 2.2.6-2.2.7; § 7(15)). */
export function rateSource(customer: Customer, code: RateCode, zone: string, day: Day | undefined): RateSource {
  const ended = abolition(customer.tariff, code, day);
  if (ended) return { row: ended };
  const base = findRule(customer, 'grupa_bazowa', day);
  if (!base) return { row: governingRow(customer, code, zone, day) };
  const row = governingRow({ ...customer, group: findGroup(customer.tariff, base.word) }, code, zone, day);
  const rule = SHARE_RULES[code];
  const share = rule === undefined ? undefined : findRule(customer, rule, day);
  return { row, loan: share?.number && { group: base.word, share: share.number, clause: share.clause } };
}

/** The national row that has ended the subscription by this day, whatever the table prints (§ 56(3)). */
export function abolition(tariff: Tariff, code: RateCode, day: Day | undefined): Row | undefined {
  if (code !== 'abonamentowa') return undefined;
  const on = day ?? firstDay(tariff) ?? -Infinity;
  return tariff.law.national.rates
    .get(code)
    ?.find((row) => row.word === NONE && row.conditions.length === 0 && row.from <= on);
}

/** Every tariff row that can price the component for this group, those of its base groups included. */
export function rateRows(customer: Customer, code: RateCode): readonly Row[] {
  const own = customer.group.sheet.rates.get(code) ?? NO_ROWS;
  if (ruleRows(customer, 'grupa_bazowa').length === 0) return own;
  return [...own, ...baseGroups(customer).flatMap(({ sheet }) => sheet.rates.get(code) ?? [])];
}

function baseGroups(customer: Customer): Group[] {
  return ruleRows(customer, 'grupa_bazowa').map(({ word }) => findGroup(customer.tariff, word));
}

/** Every row that `rateSource` can read for this component, and so every date and condition that bears on the rate. */
export function decidingRows(customer: Customer, code: RateCode): Row[] {
  const bases = baseGroups(customer);
  const rules = (rule: string, groups = [customer.group]): Row[] => [
    ...groups.flatMap((group) => ruleRows({ ...customer, group }, rule)),
    ...(customer.tariff.law.national.rules.get(rule) ?? []),
  ];
  const share = SHARE_RULES[code];
  return [
    ...rateRows(customer, code),
    ...nationalRows(customer, code),
    ...rules('grupa_bazowa'),
    ...(share && bases.length > 0 ? rules(share) : []),
    ...(code === 'mocowa' ? rules('mocowa_ryczalt', [customer.group, ...bases]) : []),
  ];
}

/** Asks for a date where the rows that `counts` change the rate during the tariff's period. */
export function checkUndated(customer: Customer, code: RateCode, counts = (_row: Row): boolean => true): void {
  if (STATUTORY_CODES.includes(code)) return;
  const rows = rateRows(customer, code).filter((row) => counts(row) && judge(row.conditions, customer.facts) !== false);
  const starts = new Set(rows.map(({ from }) => Math.max(from, customer.tariff.validity.from)));
  if (starts.size > 1) throw lacking(rateMessages.missingFact('data', code), 'data');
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
  // The quality rate without a zone is other customers' rate, not a default for the zones.
  const fits = (row: Row): boolean =>
    (row.zone === zone || (row.zone === '' && code !== QUALITY)) && (!basis || !row.price || row.price.basis === basis);
  const printed = pickRow(own, facts, day, fits);
  if (printed && (day === undefined || STATUTORY_CODES.includes(code))) return printed;
  const laws = nationalRows(customer, code);
  if (laws.length === 0) return printed;
  if (lawDay === undefined) throw lacking(rateMessages.missingFact('data', code), 'data');
  const national = pickRow(laws, facts, lawDay, fits);
  if (!printed) return national;
  return national?.price && printed.price && startOf(national) > startOf(printed) ? national : printed;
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
