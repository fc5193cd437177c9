import { overlap, type Period } from '../basics/day';
import { Ratio } from '../basics/ratio';
import { testsFact } from '../tariff/conditions';
import { type Customer, withFacts } from '../tariff/customer';
import { rateRows } from '../tariff/rate-source';
import { rateStretches } from '../tariff/rates';
import type { RateCode } from '../tariff/vocabulary';
import type { Bill } from './bill';
import type { Component, PricedPart } from './component';
import { billNotes } from './note-words';

/** The days of the bill on which the component has a frozen price. */
export function frozenDays({ customer, period }: Bill, code: RateCode): Period | undefined {
  const rows = rateRows(customer, code).filter((row) => testsFact(row, 'ceny'));
  const from = Math.min(...rows.map((row) => row.from));
  return overlap(period, { from, to: Math.max(...rows.map((row) => row.to)) });
}

/** The days whose energy counts against the limit. */
export function limitedDays(bill: Bill): Period | undefined {
  return frozenDays(bill, 'sieciowa_zmienna') ?? frozenDays(bill, 'energia');
}

/** The share of the energy inside the limit takes the frozen rate, where that is lower (sopla-2023 3.1.29). */
export function frozenParts(bill: Bill, customer: Customer, component: Component, part: PricedPart): PricedPart[] {
  const { limitLeft } = bill.options;
  const days = frozenDays(bill, component.code);
  const common = days && overlap(days, part);
  if (!limitLeft || limitLeft.isZero() || !days || !common) return [part];
  const { total } = bill.usageIn(days);
  const share = total.exceeds(limitLeft) ? Ratio.of(limitLeft).over(total) : Ratio.ONE;
  const frozen = rateStretches(
    withFacts(customer, { ceny: 'zamrozone' }),
    component.code,
    component.oneRate ? '' : (component.zone ?? ''),
    common,
  )
    .filter(({ rate }) => rate.value.lt(part.rate.value))
    .map((stretch) => ({
      ...stretch,
      rate: { ...stretch.rate, notes: [...stretch.rate.notes, billNotes.frozen] },
      quantity: component.quantityIn(stretch, stretch.rate).times(share),
    }));
  const rest = part.quantity.minus(Ratio.sum(frozen.map(({ quantity }) => quantity)));
  return frozen.length > 0 && rest.isZero() ? frozen : [...frozen, { ...part, quantity: rest }];
}
