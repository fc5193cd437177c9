import { lacking, unknownFigure } from '../basics/errors';
import { Ratio } from '../basics/ratio';
import type { Line } from '../tariff/line';
import { rateRows } from '../tariff/rate-source';
import type { Bill } from './bill';
import { componentLines } from './component-lines';
import { frozenDays } from './frozen-prices';
import { sellerMessages } from './seller-words';
import { billMessages } from './words';

/** The energy itself, where the operator also sells it. */
export function tariffEnergyLines(bill: Bill): Line[] {
  const { customer, options } = bill;
  const replaced = [...(options.rates?.keys() ?? [])].some((key) => key.startsWith('energia'));
  if (!replaced && rateRows(customer, 'energia').length === 0) {
    throw unknownFigure(sellerMessages.noTariffPrice(customer.tariff.id, customer.group.name), 'stawka.energia');
  }
  if (!replaced && !options.limitLeft && frozenDays(bill, 'energia'))
    throw lacking(billMessages.noLimit, 'limit_pozostaly');
  return customer.group.zones.flatMap(({ code: zone }, index) =>
    componentLines(bill, {
      code: 'energia',
      zone,
      quantityIn: (part) => bill.usageIn(part).zones[index] ?? Ratio.ZERO,
    }),
  );
}
