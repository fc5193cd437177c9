import DecimalJs from 'decimal.js';

/** Fifty digits keep every product of cell values exact, so only a final division or root can round. */
export const Decimal = DecimalJs.clone({ precision: 50, rounding: DecimalJs.ROUND_HALF_UP });
export type Decimal = DecimalJs;

export const ZERO: Decimal = new Decimal(0);
export const ONE: Decimal = new Decimal(1);

/** Excel keeps 15 digits; what lies beyond them is binary noise, as in 0.1 + 0.2. */
export function decimalOf(value: number): Decimal {
  if (Number.isInteger(value)) return new Decimal(value);
  const shortest = String(value);
  return new Decimal(shortest.length <= 15 ? shortest : value.toPrecision(15));
}

/** The one place where money is rounded. */
export function toGrosz(amount: Decimal): Decimal {
  return amount.toDecimalPlaces(2);
}

export function sum(values: readonly Decimal[]): Decimal {
  return values.length === 0 ? ZERO : values.reduce((total, value) => total.plus(value));
}
