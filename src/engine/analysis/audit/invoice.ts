import type { Decimal } from '../../basics/decimal';

export const TOTAL_CODES = ['netto', 'vat', 'brutto'] as const;

/** What an invoice charges, net but for `vat` and `brutto`. Any of it may be unknown. */
export interface Invoice {
  /** The distribution lines; with no other total beside it, perhaps the whole invoice. */
  readonly net?: Decimal;
  /** The distribution lines for certain. */
  readonly distribution?: Decimal;
  readonly seller?: Decimal;
  /** Lines that are neither side's, or were not recognised. */
  readonly other?: Decimal;
  /** By the code of a component or of a total. */
  readonly lines: ReadonlyMap<string, Decimal>;
}
