import { dateOf, type Day } from '../basics/day';
import type { Decimal } from '../basics/decimal';
import { lacking, unknownFigure } from '../basics/errors';
import { parseDate } from '../basics/typed-date';
import { LEAST_MARKET_PRICE } from '../tariff/believable';
import { figureMessages } from '../tariff/figure-words';
import { evidenceNotes, type Figure, findFigure, rowFault, ruleRows, type Subject } from '../tariff/lookup';
import type { Tariff } from '../tariff/model';
import type { NotedValue } from '../tariff/scenario';
import { parseRateUnit } from '../tariff/units';
import { inTariffPrices } from '../tariff/vat';
import { priceMessages } from './price-words';

export interface PriceOptions {
  /** zł/MWh. */
  readonly price?: Decimal;
  readonly day?: Day;
}

const KWH_IN_MWH = 1000;

/** C_T in zł/kWh: the competitive-market price in force on the day of the event. */
export function marketPrice(subject: Subject, { price, day: billed }: PriceOptions, option = 'cena'): NotedValue {
  const day = subject.tariff.asOn?.day ?? billed;
  if (price) return { value: price.div(KWH_IN_MWH), notes: [priceMessages.givenPrice(price)] };
  const undatedRow = ruleRows(subject, 'cena_rynkowa').some(({ from, to }) => from === -Infinity && to === Infinity);
  if (day === undefined && !undatedRow) throw lacking(priceMessages.undatedPrice(option), option);
  const row = findFigure(subject, 'cena_rynkowa', day);
  if (row) return pricedBy(subject.tariff, row, day);
  if (day === undefined) throw lacking(priceMessages.undatedPrice(option), option);
  const { year, month } = dateOf(day);
  throw unknownFigure(priceMessages.unknownMarketPrice(option, year - (month < 4 ? 2 : 1)), option);
}

/** C_rk in zł/kWh: the same price on the day when the tariff was approved (sopla-2023 3.3.6). */
export function approvalPrice(subject: Subject, price: Decimal | undefined, day?: Day): NotedValue {
  const stated = price ? undefined : findFigure(subject, 'crk', day);
  if (stated) return pricedBy(subject.tariff, stated);
  // The day of approval lies before any day that the tariff can be held on.
  const tariff = subject.tariff.asOn?.dated ?? subject.tariff;
  return marketPrice({ ...subject, tariff }, { price, day: approvalDay(subject.tariff, day) }, 'crk');
}

/** Each version of a tariff has its own decision. */
export function approvalDay(tariff: Tariff, day: Day | undefined): Day | undefined {
  if (day === undefined) return tariff.approved;
  return parseDate(tariff.rows.find((row) => row.code === 'zatwierdzono' && row.from <= day && day <= row.to)?.word);
}

function pricedBy(tariff: Tariff, row: Figure, day?: Day): NotedValue {
  const value = marketPriceIn(row);
  const note = priceMessages.marketPrice(value.times(KWH_IN_MWH), row.clause, day);
  return { value: inTariffPrices(value, row, tariff, day), notes: [note, ...evidenceNotes(row)] };
}

/** The zł/kWh of a row, whose unit is zł/MWh unless it names another. */
export function marketPriceIn(row: Figure): Decimal {
  const unit = parseRateUnit(row.unit);
  const value = unit ? row.number.times(unit.factor) : row.number.div(KWH_IN_MWH);
  if (value.times(KWH_IN_MWH).gte(LEAST_MARKET_PRICE)) return value;
  throw rowFault(row, figureMessages.wrongUnit(row, false));
}
