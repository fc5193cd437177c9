import type { Period } from '../basics/day';
import type { Decimal } from '../basics/decimal';
import { lacking } from '../basics/errors';
import type { Ratio } from '../basics/ratio';
import type { Line } from '../tariff/line';
import { findRule, requireFigure, ruleRows } from '../tariff/lookup';
import { probing } from '../tariff/missing';
import { rateRows } from '../tariff/rate-source';
import { rateMessages } from '../tariff/rate-words';
import type { Rate } from '../tariff/rates';
import type { Bill } from './bill';
import { componentLines } from './component-lines';
import { billNotes } from './note-words';
import { billMessages, topics } from './words';

export function fixedNetworkLines(bill: Bill): Line[] {
  if (bill.siren) return [];
  const { customer, options, period } = bill;
  const surcharge = options.reducedPower
    ? requireFigure(customer, 'zmniejszenie_mocy', topics.reducedPower, period.from)
    : undefined;
  const notes = surcharge ? [billNotes.reducedPower(surcharge.number, surcharge.clause)] : [];
  // A household's rate is for each meter (§ 15(4)); one fee for a customer goes with one fixed rate.
  const perMeter = options.meters?.gt(1) && findRule(customer, 'abonament_za', period.from)?.word !== 'odbiorce';
  const quantityIn = (part: Period, rate: Rate): Ratio => {
    const quantity = monthlyQuantity(bill, part, rate);
    if (!perMeter || rate.basis !== 'month') return quantity;
    notes.push(billNotes.perMeter(options.meters!));
    return quantity.times(options.meters!);
  };
  return probing(
    () => componentLines(bill, { code: 'sieciowa_stala', factor: surcharge?.number.plus(1), notes, quantityIn }),
    () =>
      rateRows(customer, 'sieciowa_stala').some(({ price }) => price?.basis === 'kW') &&
      (bill.power ?? assumedPower(bill)),
  );
}

export function transitionalLines(bill: Bill): Line[] {
  if (bill.siren) return [];
  return componentLines(bill, { code: 'przejsciowa', quantityIn: (part, rate) => monthlyQuantity(bill, part, rate) });
}

/** Households pay by the month, everyone else by the kW and month. */
function monthlyQuantity(bill: Bill, part: Period, rate: Rate): Ratio {
  const months = bill.months.within(part);
  return rate.basis === 'month' ? months : months.times(bill.power ?? assumedPower(bill));
}

/** A meter without a power indicator is billed at a power set by its phases (bze-2000 V.5.1.3b). */
function assumedPower({ customer, period, notes }: Bill): Decimal {
  const assumes = ruleRows(customer, 'moc_domyslna').length > 0;
  if (assumes && customer.facts.fazy === undefined) throw lacking(billMessages.powerOrPhases, 'moc');
  const row = findRule(customer, 'moc_domyslna', period.from);
  if (!row?.number) throw lacking(rateMessages.missingFact('moc', 'sieciowa_stala'), 'moc');
  notes.push(billNotes.assumedPower(row.number, row.clause));
  return row.number;
}
