import type { Invoice } from '../../engine/analysis/audit/invoice';
import { SELLER_CODES } from '../../engine/analysis/audit/line-names';
import { isBlank } from '../../engine/basics/cell';
import type { Decimal } from '../../engine/basics/decimal';
import { keyOf } from '../../engine/basics/spelling';
import type { BillOptions } from '../../engine/bill/request';
import { MONEY, number } from '../values/scalars';
import type { CellIn } from './cells';
import type { Column, Columns } from './columns';

export const invoicedAmount = number({ ...MONEY, min: -1e12 });

/** The row's invoiced amounts, if it has any. Columns for the zones of one component add up. */
export function rowInvoice(
  cellIn: CellIn,
  { named, invoiceLines }: Columns,
  options: BillOptions,
): Invoice | undefined {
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
  // `faktura` is by definition the distribution, unless it stands alone against a bill that has the seller's lines too.
  const sold = options.energyPrices ?? options.sellerFee ?? options.components?.includes('energia');
  const hasRest = seller !== undefined || other !== undefined || SELLER_CODES.some((code) => lines.has(code));
  const defined =
    keyOf(named.faktura?.header) === 'faktura' &&
    !distribution &&
    (sold ? keyOf(named.sprzedaz?.header) === 'sprzedaz' : hasRest);
  return defined ? { distribution: net, seller, other, lines } : { net, distribution, seller, other, lines };
}
