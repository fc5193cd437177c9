import { type Day, monthsTouching, overlap, type Period } from '../basics/day';
import { type TaryfaError, unknownFigure } from '../basics/errors';
import { AS_ON } from './as-on';
import { isCalendarFact, writeConditions } from './conditions';
import type { Customer } from './customer';
import { evidenceNotes } from './lookup';
import type { Group, Row } from './model';
import { abolition, capacityBasis, decidingRows, isDoubtful, nationalRows, rateRows, rateSource } from './rate-source';
import { rateMessages } from './rate-words';
import { type NotedValue, replacedRate, scaledRate } from './scenario';
import type { Basis } from './units';
import { inTariffPrices } from './vat';
import { NONE, QUALITY, RATE_BASES, type RateCode, STATUTORY_CODES } from './vocabulary';
import { WHOLE_DAY } from './zone-names';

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
  if (abolition(customer.tariff, code, day)) return undefined;
  const { scenario } = customer;
  const rate = (scenario.rates && inPlaceOfTariff(customer, code, zone, day)) ?? tariffRate(customer, code, zone, day);
  return rate && scenario.changes ? scaledRate(scenario, rate, code, zone) : rate;
}

/** The parts of the period in which the component is charged, each as long as its rate stays the same. */
export function rateStretches(customer: Customer, code: RateCode, zone: string, period: Period): RateStretch[] {
  const starts = stretchStarts(customer, code, period);
  if (starts.length === 1) {
    const rate = rateOn(customer, code, zone, period.from);
    return rate ? [{ from: period.from, to: period.to, rate }] : [];
  }
  const stretches: RateStretch[] = [];
  for (let index = 0; index < starts.length; index++) {
    const from = starts[index]!;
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

/** Where a component's rate can change, for any customer of one group. */
interface Turns {
  /** Ascending. */
  readonly days: readonly Day[];
  /** Rows that depend on the month, and so can change the rate at the start of any. */
  readonly seasonal: readonly Row[];
}

const knownTurns = new WeakMap<Group, Partial<Record<RateCode, Turns>>>();

function turnsOf(customer: Customer, code: RateCode): Turns {
  let byCode = knownTurns.get(customer.group);
  if (!byCode) knownTurns.set(customer.group, (byCode = {}));
  const known = byCode[code];
  if (known) return known;
  const rows = decidingRows(customer, code);
  const days = [...new Set(rows.flatMap(({ from, to }) => [from, to + 1]))].filter(Number.isFinite);
  const seasonal = rows.filter(({ conditions }) => conditions.some(({ fact }) => isCalendarFact(fact)));
  return (byCode[code] = { days: days.sort(ascending), seasonal });
}

function ascending(earlier: Day, later: Day): number {
  return earlier - later;
}

function stretchStarts(customer: Customer, code: RateCode, period: Period): Day[] {
  const { days, seasonal } = turnsOf(customer, code);
  const starts = [period.from];
  for (const day of days) if (day > period.from && day <= period.to) starts.push(day);
  if (seasonal.length === 0 || !seasonal.some((row) => overlap(row, period))) return starts;
  const months = monthsTouching(period).slice(1);
  return [...new Set([...starts, ...months.map(({ from }) => from)])].sort(ascending);
}

function tariffRate(customer: Customer, code: RateCode, zone: string, day: Day | undefined): Rate | undefined {
  const { row, loan } = rateSource(customer, code, zone, day);
  if (row?.word === NONE) return undefined;
  if (!row?.price) throw missingRate(customer, code, zone, day, row);
  if (isDoubtful(row)) throw unknownFigure(rateMessages.doubtful(customer.group.name, row), `stawka.${code}`);
  const { basis } = row.price;
  const value = inTariffPrices(row.price.value, row, customer.tariff, day);
  const notes = evidenceNotes(row);
  if (row.evidence === '' && value.isZero() && !STATUTORY_CODES.includes(code)) notes.push(rateMessages.zeroRate);
  if (!loan) return { value, basis, clause: row.clause, notes };
  notes.push(rateMessages.borrowed(loan.share, loan.group));
  return { value: value.times(loan.share), basis, clause: loan.clause, notes };
}

/** A replaced rate keeps the basis of the one that it replaces, and does not bring in a charge that the tariff lacks. */
function inPlaceOfTariff(customer: Customer, code: RateCode, zone: string, day: Day | undefined): Rate | undefined {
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

function missingRate(customer: Customer, code: RateCode, zone: string, day: Day | undefined, row?: Row): TaryfaError {
  const option = `stawka.${code}`;
  const on = day === undefined ? day : (customer.tariff.asOn?.day ?? day);
  if (STATUTORY_CODES.includes(code)) {
    const instead = knownWithinTariff(customer, code) ? AS_ON : undefined;
    return unknownFigure(rateMessages.noNationalRate(code, on, instead !== undefined), option, {
      instead,
      reason: rateMessages.noNationalRates(on),
    });
  }
  const inForce = rateRows(customer, code).filter(({ from, to }) => day === undefined || (day >= from && day <= to));
  const variants = [...new Set(inForce.map(({ conditions }) => writeConditions(conditions)))].filter(Boolean);
  const { tariff, group } = customer;
  if (row) return unknownFigure(rateMessages.unknownRate(tariff.id, code, row.label), option);
  const member = zone === '' || (zone === WHOLE_DAY && code !== QUALITY) ? code : `${code}.${zone}`;
  return unknownFigure(
    rateMessages.noRate(tariff.id, group.name, member, on, variants),
    code === QUALITY ? `stawka.${member}` : option,
    { reason: rateMessages.noRates(tariff.id, group.name, on) },
  );
}

/** Whether some day of the tariff has the rate, so that prices as on that day would do. */
function knownWithinTariff(customer: Customer, code: RateCode): boolean {
  const { asOn, validity } = customer.tariff;
  const known = [...rateRows(customer, code), ...nationalRows(customer, code)].filter(({ price }) => price);
  return !asOn && known.some((row) => overlap(row, validity));
}
