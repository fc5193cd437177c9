import { dateOf, type Day, type Period } from '../basics/day';
import { invalid, orError, TaryfaError } from '../basics/errors';
import type { Text } from '../basics/text';
import { AS_ON } from './as-on';
import type { Tariff } from './model';
import { periodMessages } from './period-words';

function offeredDay({ validity }: Tariff): Day {
  return Number.isFinite(validity.to) ? validity.to : validity.from;
}

/** The result of the work. If its dates are outside the tariff, the same error names what `stan_na` would lack next. */
export function withinTariff<Result>(tariff: Tariff, work: (asOn?: Day) => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof TaryfaError) || error.instead !== AS_ON || error.missing.length > 0) throw error;
    const day = offeredDay(tariff);
    const next = orError(() => work(day));
    if (!(next instanceof TaryfaError) || next.missing.length === 0) throw error;
    const words = periodMessages.outsideAndLacking(tariff, day, next.missing);
    throw new TaryfaError('#N/A', words, AS_ON, undefined, next.missing, error.unknown);
  }
}

/** Refuses reversed dates and dates outside the tariff's window; gives notes where an option allows the latter. */
export function checkPeriod(tariff: Tariff, period: Period, allowOutside = false): Text[] {
  if (period.from > period.to) throw invalid(periodMessages.reversed(period), 'do');
  const { validity, asOn } = tariff;
  if (asOn) return [asOn.note];
  if (period.from >= validity.from && period.to <= validity.to) return [];
  const [billed, nearest] = period.to > validity.to ? [period.to, validity.to] : [period.from, validity.from];
  if (!allowOutside) {
    const words = periodMessages.outside(tariff, offeredDay(tariff));
    throw new TaryfaError('#N/A', words, AS_ON, undefined, [], { instead: AS_ON });
  }
  const mixed = dateOf(billed).year !== dateOf(nearest).year;
  return [periodMessages.usedOutside(validity), ...(mixed ? [periodMessages.mixedYears(billed, nearest)] : [])];
}
