import type { Period } from '../../basics/day';
import type { Decimal } from '../../basics/decimal';
import type { Text } from '../../basics/text';
import { type Condition, writeConditions } from '../../tariff/conditions';
import type { RateUnit } from '../../tariff/units';
import type { RateCode } from '../../tariff/vocabulary';
import type { Figure } from '../layout/figures';

/** A figure taken as one rate of one group. Later steps refine it in place. */
export interface Claim extends Period {
  figure: Figure;
  readonly table?: number;
  readonly code: RateCode;
  /** Empty for every group. */
  group: string;
  zone: string;
  conditions: readonly Condition[];
  readonly unit: RateUnit;
  /** Undefined where its own table does not say. */
  readonly gross: boolean | undefined;
  mark: string | undefined;
  /** Words of its labels that were not understood. */
  readonly strange: readonly string[];
  doubts: Text[];
}

/** In zł/kWh, zł/kW/month or zł/month; undefined for a word. */
export function priceOf({ figure, unit }: Claim): Decimal | undefined {
  return figure.value?.times(unit.factor);
}

export function samePrice(first: Claim, second: Claim): boolean {
  const [left, right] = [priceOf(first), priceOf(second)];
  return left && right ? left.eq(right) : first.figure.printed === second.figure.printed;
}

/** Claims with one key are for the same rate. */
export function rateKey(claim: Claim): string {
  const conditions = claim.conditions.map((condition) => writeConditions([condition])).sort();
  return [familyKey(claim), claim.zone, claim.from, claim.to, ...conditions].join('|');
}

/** Claims with one key are variants of one component in one group. The capacity charge has two bases. */
export function familyKey({ group, code, unit }: Claim): string {
  return `${group}|${code}|${code === 'mocowa' ? unit.basis : ''}`;
}

export function gathered<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[][] {
  const byKey = new Map<unknown, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!byKey.get(key)?.push(item)) byKey.set(key, [item]);
  }
  return [...byKey.values()];
}

export function doubt(claims: readonly Claim[], reason: Text): void {
  for (const claim of claims) claim.doubts.push(reason);
}

export function acquit(claims: readonly Claim[], reason: Text): void {
  for (const claim of claims) claim.doubts = claim.doubts.filter((each) => each !== reason);
}

export function isSure({ doubts, figure }: Claim): boolean {
  return doubts.length === 0 || figure.confirmed === true;
}
