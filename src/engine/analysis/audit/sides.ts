import { Decimal, sum, ZERO } from '../../basics/decimal';
import type { Text } from '../../basics/text';
import { isAboveZero } from '../../tariff/by-zone';
import type { Statement } from '../../tariff/line';
import { netTotal } from '../../tariff/totals';
import { COMPONENT_CODES } from '../../tariff/vocabulary';
import type { Invoice } from './invoice';
import { REACTIVE, SELLER_CODES } from './line-names';
import type { DueBill } from './suspects';
import { auditMessages, lacks } from './words';

/** A part of the invoice that has a total of its own, and is compared with the same part of the bill. */
export interface Side {
  readonly code: 'dystrybucja' | 'sprzedaz' | 'netto';
  readonly codes: readonly string[];
  readonly invoiced?: Decimal;
}

const DISTRIBUTION_CODES = COMPONENT_CODES.filter((code) => !SELLER_CODES.includes(code));

/** The bill's components that an invoiced line stands for. */
export function componentsOf(code: string): string[] {
  return code === REACTIVE ? ['bierna_indukcyjna', 'bierna_pojemnosciowa'] : [code];
}

export function netOf(statement: Statement, codes: readonly string[]): Decimal {
  return netTotal({ ...statement, lines: statement.lines.filter(({ code }) => codes.includes(code)) });
}

/** Why the bill can say nothing of an invoiced component: it has no line until its quantity or price is given. */
export function lackOf({ options, lines }: DueBill, code: string): Text | undefined {
  const billed = (wanted: string): boolean => lines.some((line) => line.code === wanted);
  if (billed(code)) return undefined;
  if (code === REACTIVE)
    return isAboveZero(options.inductive) || isAboveZero(options.capacitive) ? undefined : lacks.reactive;
  if (code === 'bierna_indukcyjna') return isAboveZero(options.inductive) ? undefined : lacks.reactive;
  if (code === 'bierna_pojemnosciowa') return isAboveZero(options.capacitive) ? undefined : lacks.reactive;
  if (code === 'przekroczenie') return options.peak || options.excesses ? undefined : lacks.excess;
  if (code === 'handlowa') return lacks.fee;
  return SELLER_CODES.includes(code) && !billed('energia') ? lacks.price : undefined;
}

/** A net amount that names no side is the distribution or the whole invoice, with the other lines or without: whichever it is nearest to. */
export function sidesOf(due: DueBill, statement: Statement, invoice: Invoice, notes: Text[]): Side[] {
  const { net, lines, other = ZERO } = invoice;
  const apart = (distribution: Decimal | undefined, seller = invoice.seller): Side[] => [
    { code: 'dystrybucja', codes: DISTRIBUTION_CODES, invoiced: distribution },
    { code: 'sprzedaz', codes: SELLER_CODES, invoiced: seller },
  ];
  if (!net) return apart(invoice.distribution);
  if (invoice.distribution) {
    const rest = net.minus(invoice.distribution).minus(other);
    return apart(invoice.distribution, invoice.seller ?? (rest.isZero() ? undefined : rest));
  }
  const sold = invoice.seller ?? sum(SELLER_CODES.map((code) => lines.get(code) ?? netOf(statement, [code])));
  const gap = net.minus(netOf(statement, DISTRIBUTION_CODES));
  const rest = gap.minus(other);
  const distribution = rest.abs().lt(gap.abs()) ? net.minus(other) : net;
  if (sold.isZero()) return apart(distribution);
  const whole =
    due.options.components?.includes('energia') || rest.minus(sold).abs().lt(Decimal.min(gap.abs(), rest.abs()));
  notes.push(whole ? auditMessages.takenAsWhole : auditMessages.takenAsDistribution);
  if (!whole) return apart(distribution);
  if (invoice.seller) return apart(net.minus(invoice.seller).minus(other));
  return [{ code: 'netto', codes: COMPONENT_CODES, invoiced: net.minus(other) }];
}
