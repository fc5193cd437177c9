import { type Decimal, sum, toGrosz } from '../basics/decimal';
import type { Text } from '../basics/text';
import type { Statement } from './line';
import { vatMessages } from './line-words';
import { firstDay, ruleHolds } from './lookup';
import { vatRule, withoutVat } from './vat';

export interface Totals {
  readonly net: Decimal;
  readonly vat: Decimal;
  readonly gross: Decimal;
  readonly vatRate: Decimal;
  readonly vatClause: string;
  readonly vatNotes: readonly Text[];
}

/** The sum of the lines: net or gross, as the tariff states its prices. */
export function statedTotal(statement: Statement): Decimal {
  return sum(statement.lines.map((line) => line.amount));
}

export function isGross(statement: Statement): boolean {
  return statement.gross ?? statement.tariff.gross;
}

/** The net total needs no VAT rate unless the prices are gross. */
export function netTotal(statement: Statement): Decimal {
  const stated = statedTotal(statement);
  return isGross(statement) ? toGrosz(withoutVat(stated, statement.tariff, statement.period?.to)) : stated;
}

/** VAT is taken once, on the net total. Gross prices keep their total unless another rate is given. */
export function totalsOf(statement: Statement, givenRate?: Decimal): Totals {
  const net = netTotal(statement);
  const { rate, clause } = givenRate
    ? { rate: givenRate, clause: '' }
    : vatRule(statement.tariff, statement.period?.to);
  const keepsGross = isGross(statement) && rate.eq(vatRule(statement.tariff, statement.period?.to).rate);
  const vat = keepsGross ? statedTotal(statement).minus(net) : toGrosz(net.times(rate));
  return { net, vat, gross: net.plus(vat), vatRate: rate, vatClause: clause, vatNotes: vatNotes(statement, givenRate) };
}

function vatNotes({ tariff, period }: Statement, givenRate: Decimal | undefined): Text[] {
  if (givenRate) return [vatMessages.vatFromOption];
  const days = period ? [period.from, period.to] : [firstDay(tariff)];
  const unsure = days.some((day) => day !== undefined && ruleHolds({ tariff, facts: {} }, 'vat_niepewny', day));
  return unsure ? [vatMessages.vatUnsure] : [];
}
