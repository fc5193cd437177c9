import { Ratio } from '../basics/ratio';
import type { Text } from '../basics/text';
import { type Customer, withFacts } from '../tariff/customer';
import type { Line } from '../tariff/line';
import { findRule, requireFigure } from '../tariff/lookup';
import { abolition, rateRows } from '../tariff/rate-source';
import type { Bill } from './bill';
import { componentLines } from './component-lines';
import { Months } from './months';
import { billNotes } from './note-words';
import { topics } from './words';

export function subscriptionLines(bill: Bill): Line[] {
  const { options, period } = bill;
  if (abolition(bill.customer.tariff, 'abonamentowa', period.from)) return [];
  const prepayment = options.prepaid
    ? requireFigure(bill.customer, 'przedplata', topics.prepayment, period.from)
    : undefined;
  const customer = prepayment ? onLongestPeriod(bill.customer) : bill.customer;
  const months =
    customer.facts.okres === 'dekada' && billingPeriods(customer).includes('dekada')
      ? Months.subscribedByTenDays(period, options.months, options.contractEnds)
      : Months.subscribed(period, options.months, options.contractEnds);
  const perCustomer = options.meters && findRule(customer, 'abonament_za', period.from)?.word === 'odbiorce';
  const meters = options.meters && !perCustomer ? Ratio.of(options.meters) : Ratio.ONE;
  const notes: Text[] = [];
  if (prepayment) notes.push(billNotes.prepaid(prepayment.number, prepayment.clause));
  if (perCustomer) notes.push(billNotes.perCustomer);
  return componentLines(bill, {
    code: 'abonamentowa',
    customer,
    factor: prepayment?.number,
    notes,
    quantityIn: (part) => months.within(part).times(meters),
  });
}

function billingPeriods(customer: Customer): (string | number)[] {
  const periods: (string | number)[] = [];
  for (const row of rateRows(customer, 'abonamentowa')) {
    for (const { fact, values } of row.conditions) if (fact === 'okres') periods.push(...values);
  }
  return periods;
}

/** A prepayment meter pays a share of the rate for the group's longest billing period (sopla-2023 3.1.10). */
function onLongestPeriod(customer: Customer): Customer {
  const periods = billingPeriods(customer);
  return withFacts(customer, { okres: String(Math.max(1, ...periods.map(Number).filter(Number.isFinite))) });
}
