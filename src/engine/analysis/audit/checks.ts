import { type Decimal, sum, toGrosz, ZERO } from '../../basics/decimal';
import type { Text } from '../../basics/text';
import type { Statement } from '../../tariff/line';
import type { Totals } from '../../tariff/totals';
import { COMPONENT_CODES } from '../../tariff/vocabulary';
import { amountFor, type Cause, causeOf, isGrosze } from './causes';
import type { Invoice } from './invoice';
import { componentsOf, lackOf, netOf, type Side } from './sides';
import type { DueBill } from './suspects';
import { causeWords } from './words';

/** One invoiced amount against the bill. */
export interface Check {
  /** Of a component, of a side, or `vat` or `brutto`. */
  readonly code: string;
  /** False for the total of a side. */
  readonly itemised: boolean;
  /** A total is less its lines that could not be checked. */
  readonly invoiced: Decimal;
  readonly due: Decimal;
  /** The part of the gap that no other check accounts for. */
  readonly own: Decimal;
  readonly cause?: Cause;
  /** Why it could not be checked. */
  readonly lack?: Text;
}

type Bill = Totals & { readonly statement: Statement };

/** Any price of energy is above this many zł/kWh. */
const LEAST_PRICE = 0.2;

export function gapOf({ invoiced, due }: Check): Decimal {
  return invoiced.minus(due);
}

function checkLine(due: DueBill, code: string, invoiced: Decimal): Check {
  const lack = lackOf(due, code);
  const amount = amountFor(due.lines, componentsOf(code));
  const own = lack ? ZERO : invoiced.minus(amount);
  const cause = own.isZero() ? undefined : (causeOf(due, componentsOf(code), own) ?? { words: causeWords.unknown });
  return { code, itemised: true, invoiced, due: amount, own, cause, lack };
}

/** The side's invoiced lines, then its total for whatever they leave unexplained. */
export function checkSide(due: DueBill, bill: Bill, invoice: Invoice, { code, codes, invoiced }: Side): Check[] {
  const checks = [...invoice.lines].flatMap(([line, amount]) =>
    codes.includes(componentsOf(line)[0]!) ? checkLine(due, line, amount) : [],
  );
  if (!invoiced) return checks;
  const lack = code === 'sprzedaz' ? lackOf(due, 'energia') : undefined;
  if (lack) {
    const made = checks.filter((check) => !check.lack);
    const rest = invoiced.minus(sum(made.map((check) => check.invoiced)));
    return [...made, { code, itemised: false, invoiced: rest, due: ZERO, own: ZERO, lack }];
  }
  const comparable = invoiced.minus(sum(checks.filter((check) => check.lack).map((check) => check.invoiced)));
  const net = netOf(bill.statement, codes);
  const own = comparable.minus(net).minus(sum(checks.map((check) => check.own)));
  const itemised = [...invoice.lines.keys()].flatMap(componentsOf);
  const others = codes.filter((line) => !itemised.includes(line) && !lackOf(due, line));
  const total = { code, itemised: false, invoiced: comparable, due: net, own };
  if (own.isZero()) return [...checks, total];
  const cause = causeOf(due, others, own) ?? { words: lastResort(due, bill, invoice, total, checks.length > 0) };
  return [...checks, { ...total, cause }];
}

function lastResort(due: DueBill, bill: Bill, invoice: Invoice, total: Check, hasLines: boolean): Text {
  if (isGrosze(total.own.minus(toGrosz(total.due.times(bill.vatRate))), 1)) return causeWords.gross;
  const energy = sum((due.request.energy?.values ?? []).map((kwh) => kwh ?? ZERO));
  const unnamed = total.code === 'dystrybucja' && !invoice.distribution && !invoice.seller;
  if (unnamed && energy.gt(0) && total.own.gt(energy.times(LEAST_PRICE))) return causeWords.withSupply;
  return hasLines ? causeWords.unknown : causeWords.needsLines;
}

/** VAT and the gross amount cover the whole invoice, so they are checked only where all of it is. */
export function checkTaxes(due: DueBill, bill: Bill, invoice: Invoice, netChecks: readonly Check[]): Check[] {
  if (invoice.other || netChecks.some((check) => check.lack)) return [];
  const netGap = sum(netChecks.map(({ own }) => own));
  return (['vat', 'brutto'] as const).flatMap((code) => {
    const invoiced = invoice.lines.get(code);
    if (!invoiced) return [];
    const [amount, share] = code === 'vat' ? [bill.vat, bill.vatRate] : [bill.gross, bill.vatRate.plus(1)];
    const gap = invoiced.minus(amount);
    const left = gap.minus(toGrosz(netGap.times(share)));
    const own = !netGap.isZero() && isGrosze(left, 1) ? ZERO : left;
    const check = { code, itemised: true, invoiced, due: amount, own };
    if (own.isZero()) return check;
    if (isGrosze(own, due.lines.length)) return { ...check, cause: { words: causeWords.grosze, rounding: true } };
    if (netChecks.length > 0 || code === 'vat') return { ...check, cause: { words: causeWords.unknown } };
    const codes = COMPONENT_CODES.filter((line) => !lackOf(due, line));
    const total: Check = { ...check, code: 'dystrybucja', own: toGrosz(own.div(share)) };
    return {
      ...check,
      cause: causeOf(due, codes, total.own) ?? { words: lastResort(due, bill, invoice, total, false) },
    };
  });
}
