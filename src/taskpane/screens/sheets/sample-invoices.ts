import { monthAround } from '../../../engine/basics/day';
import { type Language, text } from '../../../engine/basics/text';
import { type Form, tariffOf } from '../../forms/form';
import { amountOf, difference, evaluate, rowsOf } from '../../forms/outcome';
import { periodAnswers, periodOf } from '../../forms/period';
import type { AuditTable } from '../../layouts/audit-table';
import { type InvoicedBill, tableOfBills } from '../bill/bill-table';

export const SAMPLE_OVERCHARGE = 120;

const SITE = text('Przykład', 'Sample');

function invoiceOf(bill: Form, overcharge: number, language: Language): InvoicedBill {
  const { value } = evaluate(bill, language);
  const invoiced = (code: string): number | '' =>
    value === undefined ? '' : difference(amountOf(rowsOf(value), code), -overcharge);
  const lines = { 'faktura.sieciowa_zmienna': invoiced('sieciowa_zmienna') };
  return { bill, cells: { punkt: SITE[language], dystrybucja: invoiced('netto'), ...lines } };
}

/** The bill invoiced too high, after a right invoice for the month before it, or else after it. */
export function sampleInvoices(bill: Form, language: Language = 'pl'): AuditTable {
  const { from, to } = periodOf(bill)!;
  const earlier = monthAround(from - 1);
  const month = earlier.from >= tariffOf(bill).validity.from ? earlier : monthAround(to + 1);
  const right = invoiceOf({ ...bill, answers: { ...bill.answers, ...periodAnswers(month) } }, 0, language);
  return tableOfBills([right, invoiceOf(bill, SAMPLE_OVERCHARGE, language)], language);
}
