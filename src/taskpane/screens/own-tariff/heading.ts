import { type Text } from '../../../engine/basics/text';
import { parseDate } from '../../../engine/basics/typed-date';
import { headingWords as words } from './words';

/** What a rate table does not say of itself, as the user types it. */
export interface Heading {
  readonly operator: string;
  readonly from: string;
  readonly to: string;
  /** The key of last year's tariff, or blank. */
  readonly pattern: string;
  /** `netto`, `brutto`, or blank for what the table says. */
  readonly prices: string;
}

export const BLANK_HEADING: Heading = { operator: '', from: '', to: '', pattern: '', prices: '' };

/** A tariff without dates would bill any year at its rates. */
export function dateFaults({ from, to }: Heading): { from?: Text; to?: Text } {
  const [first, last] = [parseDate(from), parseDate(to)];
  const reversed = first !== undefined && last !== undefined && last < first;
  return {
    ...(first === undefined && { from: words.notADate }),
    ...(last === undefined && { to: words.notADate }),
    ...(reversed && { to: words.reversed }),
  };
}

export function isDated(heading: Heading): boolean {
  return Object.keys(dateFaults(heading)).length === 0;
}
