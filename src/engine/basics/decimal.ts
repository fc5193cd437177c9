import DecimalJs from 'decimal.js';
import { POWERS_OF_TEN, SCALED_LIMIT, unitsOf, withUnits } from './scaled';

/** Fifty digits keep every product of cell values exact, so only a final division or root can round. */
export const Decimal = DecimalJs.clone({ precision: 50, rounding: DecimalJs.ROUND_HALF_UP });
export type Decimal = DecimalJs;

export const ZERO: Decimal = new Decimal(0);
export const ONE: Decimal = new Decimal(1);

const MOST_SCALED_PLACES = 7;
const USUAL_PLACES = 4;

/** Whole `units` over 10^places. */
export function scaledDecimal(units: number, places: number): Decimal {
  const fits = Math.abs(units) < SCALED_LIMIT && places >= 0 && places <= MOST_SCALED_PLACES;
  return fits ? withUnits(new Decimal(0), units, places) : new Decimal(`${units}e${-places}`);
}

/** The nearest double. */
export function numberOf(value: Decimal): number {
  const places = value.decimalPlaces();
  const units = unitsOf(value, places);
  return Number.isNaN(units) ? value.toNumber() : units / POWERS_OF_TEN[places]!;
}

/** Excel keeps 15 digits; what lies beyond them is binary noise, as in 0.1 + 0.2. */
export function decimalOf(value: number): Decimal {
  if (Number.isInteger(value)) return new Decimal(value);
  const units = Math.round(value * 10 ** USUAL_PLACES);
  if (units / 10 ** USUAL_PLACES === value && Math.abs(units) < SCALED_LIMIT) return scaledDecimal(units, USUAL_PLACES);
  const shortest = String(value);
  return new Decimal(shortest.length <= 15 ? shortest : value.toPrecision(15));
}

/** The one place where money is rounded: half up, in integers where the amount fits them. */
export function toGrosz(amount: Decimal): Decimal {
  const places = amount.decimalPlaces();
  if (places <= 2) return amount;
  const units = unitsOf(amount, places);
  if (!(units > 0)) return amount.toDecimalPlaces(2);
  const grosz = POWERS_OF_TEN[places - 2]!;
  return scaledDecimal(Math.floor((units + grosz / 2) / grosz), 2);
}

export function product(left: Decimal, right: Decimal): Decimal {
  if (left === ONE) return right;
  return right === ONE ? left : left.times(right);
}

/** `toGrosz` of a product, without the library's long multiplication where integers hold it. */
export function productToGrosz(left: Decimal, right: Decimal): Decimal {
  const leftPlaces = left.decimalPlaces();
  const rightPlaces = right.decimalPlaces();
  const units = unitsOf(left, leftPlaces) * unitsOf(right, rightPlaces);
  const places = leftPlaces + rightPlaces;
  if (!(units > 0 && units < SCALED_LIMIT) || places > 15) return toGrosz(left.times(right));
  if (places <= 2) return scaledDecimal(units, places);
  const grosz = POWERS_OF_TEN[places - 2]!;
  return scaledDecimal(Math.floor((units + grosz / 2) / grosz), 2);
}

export function sum(values: readonly Decimal[]): Decimal {
  if (values.length < 2) return values[0] ?? ZERO;
  let places = 0;
  for (let index = 0; index < values.length; index++) places = Math.max(places, values[index]!.decimalPlaces());
  let units = 0;
  for (let index = 0; index < values.length; index++) {
    units += unitsOf(values[index]!, places);
    if (!(Math.abs(units) < SCALED_LIMIT)) return values.reduce((total, each) => total.plus(each));
  }
  return scaledDecimal(units, places);
}
