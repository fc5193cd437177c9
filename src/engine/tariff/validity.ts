import type { Period } from '../basics/day';
import { invalid, unavailable } from '../basics/errors';
import { rateMessages } from './rate-words';
import type { Text } from '../basics/text';
import type { Tariff } from './model';

/** Refuses reversed dates and dates outside the tariff's window; gives a note when the user allows the latter. */
export function checkPeriod(tariff: Tariff, period: Period, allowOutside = false): Text[] {
  if (period.from > period.to) throw invalid(rateMessages.reversedPeriod(period), 'do');
  if (period.from >= tariff.validity.from && period.to <= tariff.validity.to) return [];
  if (!allowOutside) throw unavailable(rateMessages.outsideValidity(tariff.id, tariff.validity), 'poza_okresem');
  return [rateMessages.usedOutsideValidity(tariff.validity)];
}
