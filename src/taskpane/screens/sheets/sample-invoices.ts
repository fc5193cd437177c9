import { monthAround } from '../../../engine/basics/day';
import { type Form, tariffOf } from '../../forms/form';
import { amountOf, difference, evaluate, rowsOf } from '../../forms/outcome';
import { periodAnswers, periodOf } from '../../forms/period';
import type { Invoice } from '../../layouts/audit';

export const SAMPLE_OVERCHARGE = 120;

function invoiceOf(bill: Form, overcharge: number): Invoice {
  const { value } = evaluate(bill, 'pl');
  return { bill, amount: value === undefined ? undefined : difference(amountOf(rowsOf(value), 'netto'), -overcharge) };
}

/** The bill invoiced too high, after a right invoice for the month before it, or else after it. */
export function sampleInvoices(bill: Form): [Invoice, ...Invoice[]] {
  const { from, to } = periodOf(bill)!;
  const earlier = monthAround(from - 1);
  const month = earlier.from >= tariffOf(bill).validity.from ? earlier : monthAround(to + 1);
  return [
    invoiceOf({ ...bill, answers: { ...bill.answers, ...periodAnswers(month) } }, 0),
    invoiceOf(bill, SAMPLE_OVERCHARGE),
  ];
}
