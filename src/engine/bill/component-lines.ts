import type { Period } from '../calendar/day';
import { amountOf, type Line } from '../charges/line';
import { frozenParts } from '../charges/periodic/frozen-prices';
import { componentLabels } from '../messages/bill';
import type { Decimal } from '../numbers/decimal';
import type { Ratio } from '../numbers/ratio';
import type { Customer } from '../tariff/customer';
import { type Rate, type RateStretch, rateStretches } from '../tariff/rates';
import { QUANTITY_UNITS } from '../tariff/units';
import type { RateCode } from '../tariff/vocabulary';
import type { Text } from '../text';
import type { Bill } from './bill';

export interface Component {
  readonly code: RateCode;
  readonly zone?: string;
  /** In place of the bill's customer, for a rate with conditions of its own. */
  readonly customer?: Customer;
  /** A surcharge or a discount on the rate. */
  readonly factor?: Decimal;
  readonly notes?: readonly Text[];
  quantityIn(part: Period, rate: Rate): Ratio;
}

export interface PricedPart extends RateStretch {
  readonly quantity: Ratio;
}

/** One line for each stretch of one rate. */
export function componentLines(bill: Bill, component: Component): Line[] {
  const customer = component.customer ?? bill.customer;
  const lines: Line[] = [];
  for (const { from, to, rate } of rateStretches(customer, component.code, component.zone ?? '', bill.period)) {
    const part: PricedPart = { from, to, rate, quantity: component.quantityIn({ from, to }, rate) };
    if (!bill.options.limitLeft) lines.push(lineOf(component, part));
    else lines.push(...frozenParts(bill, customer, component, part).map((share) => lineOf(component, share)));
  }
  return lines;
}

function lineOf({ code, zone, factor, notes }: Component, { from, to, rate, quantity }: PricedPart): Line {
  const value = factor ? rate.value.times(factor) : rate.value;
  return {
    code,
    label: componentLabels[code],
    zone,
    from,
    to,
    quantity,
    unit: QUANTITY_UNITS[rate.basis],
    rate: value,
    amount: amountOf(quantity, value),
    clause: rate.clause,
    notes: notes && notes.length > 0 ? [...rate.notes, ...notes] : rate.notes,
  };
}
