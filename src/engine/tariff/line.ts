import type { Day, Period } from '../basics/day';
import type { Decimal } from '../basics/decimal';
import type { Ratio } from '../basics/ratio';
import type { Text } from '../basics/text';
import type { Tariff } from './model';

export interface Line {
  readonly code: string;
  readonly label: Text;
  readonly zone?: string;
  readonly from?: Day;
  readonly to?: Day;
  readonly quantity: Ratio;
  /** Of the quantity; the rate is in zł for one of these. */
  readonly unit: string;
  readonly rate: Decimal;
  /** Quantity times rate, to the grosz. */
  readonly amount: Decimal;
  readonly clause: string;
  readonly notes: readonly Text[];
}

/** What every money calculation returns. Its total is the sum of its lines. */
export interface Statement {
  readonly tariff: Tariff;
  readonly lines: readonly Line[];
  /** What concerns no single line. */
  readonly notes: readonly Text[];
  /** The days that it covers, where it has any; they decide the VAT rate. */
  readonly period?: Period;
  /** Whether the lines include VAT, where that differs from the rest of the tariff. */
  readonly gross?: boolean;
}

export function amountOf(quantity: Ratio, rate: Decimal): Decimal {
  return quantity.pricedAt(rate);
}

export function priced(line: Omit<Line, 'amount'>): Line {
  return { ...line, amount: amountOf(line.quantity, line.rate) };
}
