import { DAY_MINUTES } from '../../../engine/basics/clock';
import type { Profile } from '../../../engine/meter/profile';

/** How the data stands to a year. */
export interface Coverage {
  readonly days: number;
  /** A leap year of data is one year too. */
  readonly yearDays: number;
  /** It misses enough of the seasons for a yearly figure to mislead. */
  readonly tooShort: boolean;
}

const ELEVEN_MONTHS = 334;

export function coverageOf({ count, minutes }: Profile): Coverage {
  const exact = (count * minutes) / DAY_MINUTES;
  // A change of the clock makes whole days an hour longer or shorter.
  const days = Math.abs(exact - Math.round(exact)) < 0.05 && exact > 0.5 ? Math.round(exact) : Number(exact.toFixed(2));
  return { days, yearDays: days === 366 ? 366 : 365, tooShort: days < ELEVEN_MONTHS };
}

/** To the whole złoty, as it is an estimate. */
export function perYear(amount: number, { days, yearDays }: Coverage): number {
  return Math.round((amount * yearDays) / days);
}
