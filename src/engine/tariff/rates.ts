import { type Day, monthsTouching, type Period } from '../calendar/day';
import { invalid, type TaryfaError, unavailable } from '../errors';
import { rateMessages } from '../messages/rates';
import { parseNumber } from '../typed/number';
import { fold } from '../typed/words';
import { isCalendarFact, writeConditions } from './conditions';
import type { Customer } from './customer';
import { findGroup } from './groups';
import { evidenceNotes, findRule, firstDay, NO_ROWS, pickRow, ruleHolds, ruleRows } from './lookup';
import type { Row } from './model';
import { type NotedValue, replacedRate, scaledRate } from './scenario';
import type { Basis } from './units';
import { NONE, RATE_BASES, type RateCode, STATUTORY_CODES } from './vocabulary';

/** In zł/kWh, zł/kW/month or zł/month, net or gross as the tariff prints it. */
export interface Rate extends NotedValue {
  readonly basis: Basis;
  readonly clause: string;
}

export interface RateStretch extends Period {
  readonly rate: Rate;
}

/** The rate on a day, or as printed when there is no day. Undefined where the component is not charged. */
export function rateOn(customer: Customer, code: RateCode, zone = '', day?: Day): Rate | undefined {
  const replaced = replacedRate(customer.scenario, code, zone);
  const rate = replaced ? inPlaceOfTariff(customer, code, replaced, day) : tariffRate(customer, code, zone, day);
  return rate && scaledRate(customer.scenario, rate, code, zone);
}

/** The parts of the period in which the component is charged, each as long as its rate stays the same. */
export function rateStretches(customer: Customer, code: RateCode, zone: string, period: Period): RateStretch[] {
  const starts = stretchStarts(customer, code, period);
  const stretches: RateStretch[] = [];
  for (const [index, from] of starts.entries()) {
    const to = (starts[index + 1] ?? period.to + 1) - 1;
    const rate = rateOn(customer, code, zone, from);
    if (!rate) continue;
    const last = stretches.at(-1);
    if (last?.to === from - 1 && last.rate.basis === rate.basis && last.rate.value.eq(rate.value)) {
      stretches[stretches.length - 1] = { from: last.from, to, rate: last.rate };
    } else stretches.push({ from, to, rate });
  }
  return stretches;
}

/** Every tariff row that can price the component for this group, those of its base groups included. */
export function rateRows(customer: Customer, code: RateCode): readonly Row[] {
  const own = customer.group.sheet.rates.get(code) ?? NO_ROWS;
  const bases = ruleRows(customer, 'grupa_bazowa');
  if (bases.length === 0) return own;
  return [...own, ...bases.flatMap((base) => findGroup(customer.tariff, base.word).sheet.rates.get(code) ?? [])];
}

function nationalRows(customer: Customer, code: RateCode): readonly Row[] {
  return customer.tariff.law.national.rates.get(code) ?? NO_ROWS;
}

function stretchStarts(customer: Customer, code: RateCode, period: Period): Day[] {
  const starts = [period.from];
  const add = (day: Day): void => {
    if (day > period.from && day <= period.to && !starts.includes(day)) starts.push(day);
  };
  let seasonal = false;
  for (const rows of [rateRows(customer, code), nationalRows(customer, code), ruleRows(customer, 'grupa_bazowa')]) {
    for (const row of rows) {
      if (row.to < period.from || row.from > period.to) continue;
      add(row.from);
      add(row.to + 1);
      for (const { fact } of row.conditions) seasonal ||= isCalendarFact(fact);
    }
  }
  if (seasonal) for (const month of monthsTouching(period)) add(month.from);
  return starts.length === 1 ? starts : starts.sort((earlier, later) => earlier - later);
}

/** A group may borrow the rates of another, with a share of its variable rate (C11s; sopla-2023 2.2.6-2.2.7). */
function tariffRate(customer: Customer, code: RateCode, zone: string, day: Day | undefined): Rate | undefined {
  const base = findRule(customer, 'grupa_bazowa', day);
  if (!base) return listedRate(customer, code, zone, day);
  const rate = listedRate({ ...customer, group: findGroup(customer.tariff, base.word) }, code, zone, day);
  const share = code === 'sieciowa_zmienna' ? findRule(customer, 'udzial_zmiennej', day) : undefined;
  if (!rate || !share?.number) return rate;
  const notes = [...rate.notes, rateMessages.borrowed(share.number, base.word)];
  return { value: rate.value.times(share.number), basis: rate.basis, clause: share.clause, notes };
}

function listedRate(customer: Customer, code: RateCode, zone: string, day: Day | undefined): Rate | undefined {
  const row = governingRow(customer, code, zone, day);
  if (row?.word === NONE) return undefined;
  if (!row?.price) throw missingRate(customer, code, zone, day, row);
  if (isDoubtful(row)) throw unavailable(rateMessages.doubtful(customer.group.name, row), `stawka.${code}`);
  const notes = evidenceNotes(row);
  if (row.evidence === '' && row.price.value.isZero() && !STATUTORY_CODES.includes(code))
    notes.push(rateMessages.zeroRate);
  return { value: row.price.value, basis: row.price.basis, clause: row.clause, notes };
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

function capacityBasis(customer: Customer, day: Day | undefined): Basis {
  return ruleHolds(customer, 'mocowa_ryczalt', day) ? 'month' : 'kWh';
}

/** A replaced rate keeps the basis of the one that it replaces, and does not bring in a charge that the tariff lacks. */
function inPlaceOfTariff(
  customer: Customer,
  code: RateCode,
  replaced: NotedValue,
  day: Day | undefined,
): Rate | undefined {
  const rows = rateRows(customer, code);
  if (rows.length > 0 && rows.every((row) => row.word === NONE)) return undefined;
  const bases: readonly Basis[] = RATE_BASES[code];
  const usual = (customer.group.purpose === 'dom' ? bases.at(-1) : bases[0]) ?? 'kWh';
  const basis =
    code === 'mocowa' ? capacityBasis(customer, day) : (rows.find((row) => row.price)?.price?.basis ?? usual);
  return { ...replaced, basis, clause: '' };
}

/** The mark names the doubted figure, so it lapses once the user corrects the value. */
export function isDoubtful(row: Row): boolean {
  if (row.evidence.length < 3) return false;
  const [mark = '', figure] = fold(row.evidence).split(':');
  return mark.trim() === 'watpliwa' && (figure === undefined || parseNumber(figure)?.eq(row.number ?? NaN) === true);
}

function missingRate(customer: Customer, code: RateCode, zone: string, day: Day | undefined, row?: Row): TaryfaError {
  const option = `stawka.${code}`;
  if (STATUTORY_CODES.includes(code)) return unavailable(rateMessages.noNationalRate(code, day), option);
  const inForce = rateRows(customer, code).filter(({ from, to }) => day === undefined || (day >= from && day <= to));
  const variants = [...new Set(inForce.map(({ conditions }) => writeConditions(conditions)))].filter(Boolean);
  const { tariff, group } = customer;
  if (row) return unavailable(rateMessages.unknownRate(tariff.id, code, row.label), option);
  return unavailable(
    rateMessages.noRate(tariff.id, group.name, zone ? `${code}.${zone}` : code, day, variants),
    option,
  );
}
