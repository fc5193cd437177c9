import { dateOf, type Period } from '../basics/day';
import { invalid, TaryfaError } from '../basics/errors';
import type { Text } from '../basics/text';
import { AS_ON } from './as-on';
import type { Tariff } from './model';
import { periodMessages } from './period-words';

/** Refuses reversed dates and dates outside the tariff's window; gives notes where an option allows the latter. */
export function checkPeriod(tariff: Tariff, period: Period, allowOutside = false): Text[] {
  if (period.from > period.to) throw invalid(periodMessages.reversed(period), 'do');
  const { validity, asOn } = tariff;
  if (asOn) return [periodMessages.asOn(asOn.day)];
  if (period.from >= validity.from && period.to <= validity.to) return [];
  const [billed, nearest] = period.to > validity.to ? [period.to, validity.to] : [period.from, validity.from];
  if (!allowOutside) {
    const offered = Number.isFinite(validity.to) ? validity.to : nearest;
    throw new TaryfaError('#N/A', periodMessages.outside(tariff, offered), AS_ON, undefined, [], { instead: AS_ON });
  }
  const mixed = dateOf(billed).year !== dateOf(nearest).year;
  return [periodMessages.usedOutside(validity), ...(mixed ? [periodMessages.mixedYears(billed, nearest)] : [])];
}
