import type { Decimal } from '../basics/decimal';
import type { Basis } from './units';

/** The least believable rate, by code and basis, in the units of STAWKA. The greatest is 1,000 times as much. */
const LEAST: Readonly<Record<string, number>> = {
  'sieciowa_zmienna kWh': 0.003,
  'sieciowa_stala kW': 0.2,
  'sieciowa_stala month': 0.5,
  'jakosciowa kWh': 0.0005,
  'abonamentowa month': 0.2,
  'przejsciowa kW': 0.01,
  'przejsciowa month': 0.01,
  'oze kWh': 0.0001,
  'kogeneracyjna kWh': 0.0001,
  'mocowa kWh': 0.002,
  'mocowa month': 1,
  'przekroczenie kW': 0.2,
  'akcyza kWh': 0.0002,
};
/** For energy itself, and for whatever is priced from it. */
const LEAST_FOR_A_KWH = 0.01;

/** A market price below this many zł/MWh was typed in zł/kWh. */
export const LEAST_MARKET_PRICE = 10;

/** Which way a rate lies outside its believable range, as it does under a wrong unit. */
export function unbelievable(code: string, basis: Basis, value: Decimal): 'high' | 'low' | undefined {
  const least = LEAST[`${code} ${basis}`] ?? (basis === 'kWh' ? LEAST_FOR_A_KWH : undefined);
  if (least === undefined || value.isZero()) return undefined;
  if (value.gt(least * 1000)) return 'high';
  return value.lt(least) ? 'low' : undefined;
}
