import type { Invoice } from '../../engine/analysis/audit/invoice';
import { isBlank } from '../../engine/basics/cell';
import type { Decimal } from '../../engine/basics/decimal';
import { keyOf } from '../../engine/basics/spelling';
import { MONEY, number } from '../values/scalars';
import type { CellIn } from './cells';
import type { Column, Columns } from './columns';

export const invoicedAmount = number({ ...MONEY, min: -1e12 });

/** The row's invoiced amounts, if it has any. Columns for the zones of one component add up. */
export function rowInvoice(cellIn: CellIn, { named, invoiceLines }: Columns): Invoice | undefined {
  const amountIn = (column: Column | undefined): Decimal | undefined => {
    const cell = cellIn(column);
    return column && !isBlank(cell) ? invoicedAmount.read(cell, column.header) : undefined;
  };
  const lines = new Map<string, Decimal>();
  for (const column of invoiceLines) {
    const whole = named[`faktura.${column.code}`];
    const amount = column.name === whole?.name || isBlank(cellIn(whole)) ? amountIn(column) : undefined;
    if (amount) lines.set(column.code, amount.plus(lines.get(column.code) ?? 0));
  }
  const net = amountIn(named.faktura) ?? lines.get('netto');
  const [distribution, seller, other] = [named.dystrybucja, named.sprzedaz, named.inne].map(amountIn);
  if (!net && !distribution && !seller && !other && lines.size === 0) return undefined;
  // Beside `sprzedaz`, `faktura` is by definition the distribution.
  const defined =
    keyOf(named.sprzedaz?.header) === 'sprzedaz' && keyOf(named.faktura?.header) === 'faktura' && !distribution;
  return defined ? { distribution: net, seller, other, lines } : { net, distribution, seller, other, lines };
}
