import { dateOf, type Day, dayOf } from '../../basics/day';
import { orError, TaryfaError } from '../../basics/errors';
import type { Text } from '../../basics/text';
import { customerOf } from '../../tariff/customer';
import { amountOf, type Line } from '../../tariff/line';
import { nationalRows, rateRows } from '../../tariff/rate-source';
import { rateOn } from '../../tariff/rates';
import { QUANTITY_UNITS } from '../../tariff/units';
import { NONE, RATE_CODES, type RateCode } from '../../tariff/vocabulary';
import { type DueBill, rebilled, type Suspect } from './suspects';
import { causeWords } from './words';

/** The day from which the law has abolished a charge for everyone, if that is not after the period. */
export function endOf({ request }: DueBill, code: string): Day | undefined {
  const rows = request.tariff.law.national.rates.get(code) ?? [];
  return rows.find(
    ({ word, from, to }) => word === NONE && Number.isFinite(from) && from <= request.to && to >= request.to,
  )?.from;
}

/** Charges that have ended, and the rates of each other day from the end of last year to the end of the period. */
export function* otherDays(due: DueBill): Generator<Suspect> {
  const { request, options } = due;
  for (const code of RATE_CODES) {
    const end = endOf(due, code);
    if (end !== undefined)
      yield { cause: causeWords.ended(end), codes: [code], amounts: rebilled(due, {}, { asOn: end - 1 }) };
  }
  const customer = customerOf(request.tariff, request.group, options, request);
  const repriced = (line: Line, day: Day): Pick<Line, 'code' | 'amount'> => {
    const rate = orError(() => rateOn(customer, line.code as RateCode, line.zone ?? '', day));
    const comparable = rate && !(rate instanceof TaryfaError) && QUANTITY_UNITS[rate.basis] === line.unit;
    return comparable ? { code: line.code, amount: amountOf(line.quantity, rate.value) } : line;
  };
  const codes = RATE_CODES.filter((code) => code !== 'energia');
  const asOn = (day: Day, cause: Text): Suspect => ({
    cause,
    codes,
    amounts: (asked) => due.lines.filter(({ code }) => asked.includes(code)).map((line) => repriced(line, day)),
  });
  const { year } = dateOf(request.to);
  const newYear = dayOf(year, 1, 1);
  yield asOn(newYear - 1, causeWords.lastYear(year - 1));
  const rows = codes.flatMap((code) => [...rateRows(customer, code), ...nationalRows(customer, code)]);
  for (const day of new Set(rows.map(({ from }) => from).filter((from) => from > newYear && from <= request.to))) {
    yield asOn(day - 1, causeWords.rateBefore(day));
    if (day > request.from) yield asOn(day, causeWords.rateFrom(day));
  }
}
