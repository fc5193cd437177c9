import type { Day } from '../basics/day';
import type { Decimal } from '../basics/decimal';
import { unavailable } from '../basics/errors';
import { vatMessages } from './line-words';
import { findRule } from './lookup';
import type { Row, Tariff } from './model';

export function withoutVat(gross: Decimal, tariff: Tariff, day: Day | undefined): Decimal {
  return gross.div(vatRule(tariff, day).rate.plus(1));
}

export function vatRule(tariff: Tariff, day: Day | undefined): { rate: Decimal; clause: string } {
  const row = findRule({ tariff, facts: {} }, 'vat', day);
  if (!row?.number) throw unavailable(vatMessages.noVatRate, 'vat');
  return { rate: row.number, clause: row.clause };
}

export function withVat(net: Decimal, tariff: Tariff, day: Day | undefined): Decimal {
  return net.times(vatRule(tariff, day).rate.plus(1));
}

/** National figures are net, so a tariff of gross prices takes them with VAT. */
export function inTariffPrices(price: Decimal, row: Row, tariff: Tariff, day: Day | undefined): Decimal {
  return tariff.gross && !tariff.rows.includes(row) ? withVat(price, tariff, day) : price;
}
