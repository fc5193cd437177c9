import type { Statement } from '../tariff/line';
import { type Totals, totalsOf } from '../tariff/totals';
import { auditMessages } from './audit-words';
import { type Decimal, sum } from '../basics/decimal';
import type { Text } from '../basics/text';

export const TOTAL_CODES = ['netto', 'vat', 'brutto'] as const;

export interface Invoice {
  readonly net?: Decimal;
  /** By the code of a component or of a total. */
  readonly lines: readonly (readonly [code: string, amount: Decimal])[];
}

export interface Audit extends Totals {
  /** Invoiced less due: above zero, the customer was overcharged. */
  readonly difference?: Decimal;
  readonly notes: readonly Text[];
}

/** Without an invoiced total, the difference is that of the components given. */
export function auditBill(statement: Statement, invoice: Invoice, vatRate?: Decimal): Audit {
  const totals = totalsOf(statement, vatRate);
  const dueTotals: Readonly<Record<string, Decimal>> = { netto: totals.net, vat: totals.vat, brutto: totals.gross };
  const notes: Text[] = [];
  const gaps: Decimal[] = [];
  for (const [code, invoiced] of invoice.lines) {
    const due =
      dueTotals[code] ?? sum(statement.lines.filter((line) => line.code === code).map(({ amount }) => amount));
    if (!dueTotals[code]) gaps.push(invoiced.minus(due));
    if (!invoiced.eq(due)) notes.push(auditMessages.lineDiffers(code, invoiced, due));
  }
  notes.push(...statement.notes, ...totals.vatNotes);
  for (const line of statement.lines) notes.push(...line.notes);
  const invoicedNet = invoice.net ?? invoice.lines.find(([code]) => code === 'netto')?.[1];
  const difference = invoicedNet?.minus(totals.net) ?? (gaps.length > 0 ? sum(gaps) : undefined);
  return { ...totals, difference, notes };
}
