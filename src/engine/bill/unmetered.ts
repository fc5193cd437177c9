import { daysIn, type Period } from '../basics/day';
import type { Decimal } from '../basics/decimal';
import { invalid, lacking } from '../basics/errors';
import { Ratio } from '../basics/ratio';
import type { Text } from '../basics/text';
import type { Customer } from '../tariff/customer';
import { requireFigure } from '../tariff/lookup';
import { rateMessages } from '../tariff/rate-words';
import type { Months } from './months';
import { billNotes } from './note-words';
import type { BillOptions } from './request';
import { billMessages, topics } from './words';

/** Group R: a fixed amount a month for a siren, else power times hours. Undefined when the energy is stated. */
export function unmeteredEnergy(
  customer: Customer,
  period: Period,
  months: Months,
  power: Decimal | undefined,
  { siren, hours }: BillOptions,
  notes: Text[],
): Ratio | undefined {
  if (customer.group.purpose !== 'bez_licznika') return undefined;
  if (siren) {
    const { number, clause } = requireFigure(customer, 'syrena', topics.siren, period.from);
    notes.push(billNotes.siren(number, clause));
    return months.total.times(number);
  }
  if (!hours) return undefined;
  if (!power) throw lacking(rateMessages.missingFact('moc', 'energia'), 'moc');
  // The autumn clock change adds an hour.
  if (hours.gt(daysIn(period) * 24 + 1)) throw invalid(billMessages.tooManyHours(daysIn(period) * 24), 'godziny');
  notes.push(billNotes.byHours(power, hours));
  return Ratio.of(power).times(hours);
}
