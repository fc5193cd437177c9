import { type Decimal, sum, toGrosz } from '../../basics/decimal';
import type { Text } from '../../basics/text';
import { billDistribution } from '../../bill/distribution';
import type { BillOptions, BillRequest } from '../../bill/request';
import type { Statement } from '../../tariff/line';
import { withIdleNote } from '../../tariff/scenario';
import { type Totals, totalsOf } from '../../tariff/totals';
import { type Check, checkSide, checkTaxes, gapOf } from './checks';
import type { Invoice } from './invoice';
import { sidesOf } from './sides';
import type { DueBill } from './suspects';
import { auditMessages, checkLabel, lacks, type verdictWords } from './words';

export type Verdict = keyof typeof verdictWords;

export interface Audit extends Totals {
  readonly statement: Statement;
  /** One for each invoiced amount. */
  readonly checks: readonly Check[];
  /** Invoiced less due, net, in all that could be compared. */
  readonly difference?: Decimal;
  /** The same without what rounding explains: above zero, the customer was overcharged. */
  readonly overcharge?: Decimal;
  readonly verdict?: Verdict;
  /** A sentence for each difference, the largest first, then one for what could not be checked. */
  readonly findings: readonly Text[];
  readonly notes: readonly Text[];
}

export interface AuditOptions extends BillOptions {
  readonly vat?: Decimal;
}

const NONE: readonly never[] = [];

/** Bills the readings, and holds the invoice against the bill line by line. */
export function auditInvoice(request: BillRequest, options: AuditOptions, invoice?: Invoice): Audit {
  const statement = withIdleNote(options, billDistribution(request, options));
  const totals = totalsOf(statement, options.vat);
  const notes = [...statement.notes, ...totals.vatNotes];
  for (const line of statement.lines) notes.push(...line.notes);
  const { net, vat, gross, vatRate, vatClause, vatNotes } = totals;
  const bill = { net, vat, gross, vatRate, vatClause, vatNotes, statement, checks: NONE, findings: NONE, notes };
  return invoice ? compared(bill, { request, options, lines: statement.lines }, invoice) : bill;
}

function compared(bill: Audit, due: DueBill, invoice: Invoice): Audit {
  const readings: Text[] = [];
  const netChecks = sidesOf(due, bill.statement, invoice, readings).flatMap((side) =>
    checkSide(due, bill, invoice, side),
  );
  const checks = [...netChecks, ...checkTaxes(due, bill, invoice, netChecks)];
  const made = checks.filter((check) => !check.lack);
  const faults = made.filter((check) => !check.own.isZero());
  const real = faults.filter((check) => !check.cause?.rounding);
  const hasNet = netChecks.some((check) => !check.lack);
  // With only a gross amount to go by, its excess is still told without VAT.
  const netShare = ({ code, own }: Check): Decimal | never[] =>
    code === 'brutto' && !hasNet
      ? toGrosz(own.div(bill.vatRate.plus(1)))
      : code === 'vat' || code === 'brutto'
        ? []
        : own;
  const overcharge = made.length > 0 ? sum(real.flatMap(netShare)) : undefined;
  const unchecked = [
    ...checks.flatMap(({ code, invoiced, lack }) => (lack ? { label: checkLabel(code), invoiced, lack } : [])),
    ...(invoice.other ? [{ label: auditMessages.otherLines, invoiced: invoice.other, lack: lacks.unknown }] : []),
  ];
  const differing = made.filter((check) => check.itemised && !gapOf(check).isZero());
  return {
    ...bill,
    checks,
    difference: hasNet ? sum(netChecks.filter((check) => !check.lack).map(({ own }) => own)) : undefined,
    overcharge,
    verdict: overcharge && verdictOf(overcharge, real.length, faults.length),
    findings: [
      ...[...faults]
        .sort((first, second) => second.own.abs().comparedTo(first.own.abs()))
        .flatMap(({ code, own, cause, itemised }) => {
          const alone = faults.length === 1 && real.length === 1 && overcharge?.eq(own);
          const named = itemised || !alone || code === 'sprzedaz';
          return cause ? auditMessages.finding(cause.words, named ? code : undefined, alone ? undefined : own) : [];
        }),
      ...(unchecked.length > 0 ? [auditMessages.notChecked(unchecked.map(({ label }) => label))] : []),
    ],
    notes: [
      ...differing.map((check) => auditMessages.lineDiffers(check.code, check.invoiced, check.due)),
      ...unchecked.map(({ label, invoiced, lack }) => auditMessages.unchecked(label, invoiced, lack)),
      ...readings,
      ...bill.notes,
    ],
  };
}

function verdictOf(overcharge: Decimal, realFaults: number, faults: number): Verdict {
  if (!overcharge.isZero()) return overcharge.gt(0) ? 'zawyzona' : 'zanizona';
  if (realFaults > 0) return 'niezgodna';
  return faults > 0 ? 'zaokraglenie' : 'zgodna';
}
