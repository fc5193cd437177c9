import type { Ratio } from '../basics/ratio';
import { amountOf, type Line } from '../tariff/line';
import { componentLabels } from '../tariff/line-words';
import { type RateStretch, rateStretches } from '../tariff/rates';
import { QUANTITY_UNITS } from '../tariff/units';
import type { Bill } from './bill';
import type { Component, PricedPart } from './component';
import { frozenParts } from './frozen-prices';

/** One line for each stretch of one rate. */
export function componentLines(bill: Bill, component: Component): Line[] {
  const customer = component.customer ?? bill.customer;
  const zone = component.oneRate ? '' : (component.zone ?? '');
  const stretches = rateStretches(customer, component.code, zone, component.period ?? bill.period);
  if (!bill.options.limitLeft) {
    return stretches.map((stretch) => lineOf(component, stretch, component.quantityIn(stretch, stretch.rate)));
  }
  return stretches
    .map((stretch): PricedPart => ({ ...stretch, quantity: component.quantityIn(stretch, stretch.rate) }))
    .flatMap((part) => frozenParts(bill, customer, component, part))
    .map((share) => lineOf(component, share, share.quantity));
}

/** A charge with one rate on a share of the energy: on all of it at once, or zone by zone where the bill is so rounded. */
export function energyChargeLines(
  bill: Bill,
  { code, period, factor, notes }: Omit<Component, 'quantityIn'>,
  shareIn: (zone?: number) => Ratio,
): Line[] {
  // Written out, since V8 gives an object that is spread and extended a new shape, and that doubles a bill's time.
  const linesOf = (zone: string | undefined, quantityIn: Component['quantityIn']): Line[] =>
    componentLines(bill, { code, zone, oneRate: true, period, factor, notes, quantityIn });
  if (!bill.roundsByZone) return linesOf(undefined, (part) => bill.usageIn(part).total.times(shareIn()));
  return bill.customer.group.zones.flatMap((zone, index) =>
    linesOf(zone.code, (part) => shareIn(index).times(bill.usageIn(part).zones[index] ?? 0)),
  );
}

function lineOf({ code, zone, factor, notes }: Component, { from, to, rate }: RateStretch, quantity: Ratio): Line {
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
