import type { Decimal } from '../basics/decimal';
import { invalid, lacking } from '../basics/errors';
import { keyOf } from '../basics/spelling';
import type { Text } from '../basics/text';
import type { Customer } from '../tariff/customer';
import { knownZoneLabel, zoneCodeOf } from '../tariff/zone-names';
import { findZone } from '../tariff/zone-values';
import { sellerMessages } from './seller-words';

const PRICE = 'cena_energii';
const GROUP_NAME = /^([a-z]\d|r$)/;

/** One key for every spelling of `STREFA`, `GRUPA` or `GRUPA.STREFA`. */
export function priceKey(typed: string): string {
  return typed.split('.').map(zoneCodeOf).join('.');
}

/** The seller's price of each of the group's zones. A price for the group comes before one for a zone of any group. */
export function zonePrices(customer: Customer, prices: ReadonlyMap<string, Decimal>, notes: Text[]): Decimal[] {
  const { zones } = customer.group;
  const group = keyOf(customer.group.name);
  const keys = zones.map(({ code }) => [`${group}.${code}`, group, code, ''].find((key) => prices.has(key)));
  const unused = [...prices.keys()].filter((key) => key !== '' && !keys.includes(key));
  const suspect = unused.filter((key) => isSuspect(customer, key, keys.includes('')));
  if (suspect.length > 0) notes.push(sellerMessages.unusedPrices(suspect.map((key) => `${PRICE}.${key}`)));
  const absent = zones.flatMap(({ code }, index) => (keys[index] === undefined ? `${PRICE}.${code}` : []));
  if (absent.length === 0) return keys.map((key) => prices.get(key!)!);
  const names = absent.length === zones.length ? [PRICE] : absent;
  throw lacking(sellerMessages.noPrice(customer.group, names), ...names);
}

/** Prices for other groups are expected. A misspelt name would leave the general price standing unnoticed. */
function isSuspect({ tariff, group }: Customer, key: string, generalTaken: boolean): boolean {
  const [head = '', zone, ...rest] = key.split('.');
  const named = tariff.groups.get(head);
  if (named && zone !== undefined) findZone(named, [zone, ...rest].join('.'), PRICE);
  if (named) return false;
  const isZone = (): boolean => [...tariff.groups.values()].some(({ zones }) => zones.some(({ code }) => code === key));
  if (knownZoneLabel(key) || isZone()) return generalTaken && group.zones.length > 1;
  if (GROUP_NAME.test(head)) return true;
  throw invalid(sellerMessages.unknownPriceKey(key, group), PRICE);
}
