import { type Decimal, sum, ZERO } from '../../engine/basics/decimal';
import { WHOLE_DAY } from '../../engine/tariff/zone-names';
import type { Item } from './item';

/** By the names of PORTFEL's columns. */
export type Quantities = Record<string, Decimal | number | undefined>;

export const THOUSAND = 1000;

/** No charge on energy costs this much a kWh, nor, but for a levy of 0, less a MWh. */
const PRICE_OF_MWH = 2.5;

/** The amount over quantity times price: 1 unless months, a coefficient or another unit come into it. */
export function factorOf({ quantity, price, amount }: Item): number | undefined {
  const product = quantity && price && quantity.times(price);
  return product && amount && !product.isZero() ? amount.div(product).toNumber() : undefined;
}

export const isNear = (value: number | undefined, wanted: number): boolean =>
  value !== undefined && Math.abs(value / wanted - 1) < 0.01;

/** In kWh or kvarh. The amount tells where the unit is the price's, or a thousands mark reads as a decimal one. */
export function energyOf(item: Item, small: 'kwh' | 'kvarh' = 'kwh'): Decimal | undefined {
  const { quantity, unit, price, priceUnit } = item;
  const factor = factorOf(item) ?? 1;
  const large = small === 'kwh' ? 'mwh' : 'mvarh';
  if (!quantity) return undefined;
  if (unit === small) return factor > 100 ? quantity.times(THOUSAND) : quantity;
  if (unit === large) return priceUnit && factor < 0.01 ? quantity : quantity.times(THOUSAND);
  if (unit !== undefined || item.code === 'mocowa') return undefined;
  if (item.amount === undefined) return quantity;
  return small === 'kwh' && price && isNear(factor, 1)
    ? quantity.times(price.gte(PRICE_OF_MWH) ? THOUSAND : 1)
    : undefined;
}

/** The parts of a period add up. Nothing is given unless every line has its quantity. */
export function byZone(items: readonly Item[], small?: 'kvarh'): Map<string, Decimal> | undefined {
  const zones = new Map<string, Decimal>();
  for (const item of items) {
    const energy = energyOf(item, small) ?? (item.amount?.isZero() ? ZERO : undefined);
    if (!energy) return undefined;
    const zone = item.zone === undefined || item.zone === WHOLE_DAY ? '' : item.zone;
    zones.set(zone, energy.plus(zones.get(zone) ?? 0));
  }
  return zones.size > 0 ? zones : undefined;
}

export const totalOf = (zones: ReadonlyMap<string, Decimal> | undefined): Decimal | undefined =>
  zones && sum([...zones.values()]);

export function columns(name: string, zones: ReadonlyMap<string, Decimal> | undefined): Quantities {
  if (!zones || zones.get('')?.isZero() === false) return { [name]: totalOf(zones) };
  const named = [...zones].filter(([zone]) => zone !== '');
  return named.length === 0
    ? { [name]: ZERO }
    : Object.fromEntries(named.map(([zone, energy]) => [`${name}.${zone}`, energy]));
}

export const coded = (items: readonly Item[], code: string): Item[] => items.filter((item) => item.code === code);

/** The lines, with no one of them more than so many times. */
export function withoutCopies(items: readonly Item[], most = 1): Item[] {
  const counts = new Map<string, number>();
  return items.filter(({ zone, quantity, price, amount, facts }) => {
    const key = [zone, quantity, price, amount, facts.from, facts.to].join();
    return counts.set(key, (counts.get(key) ?? 0) + 1).get(key)! <= most;
  });
}
