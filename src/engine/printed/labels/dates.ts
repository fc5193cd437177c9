import { type Day, isoDate, type Period } from '../../basics/day';
import { parseDate } from '../../basics/typed-date';
import type { Phrases } from './spelling';

export const DATE =
  '(\\d{1,2}[./-]\\d\\d[./-]\\d{4}|\\d{4}-\\d\\d-\\d\\d|\\d{1,2} [a-z]{3,12} \\d{4})(?: ?r\\b\\.?| roku)?';
const FROM = new RegExp(`\\bod:? (?:dnia )?${DATE}|${DATE}(?= ?- ?\\d)`, 'g');
const TO = new RegExp(`(?:\\bdo:?|-) ?(?:dnia )?${DATE}`, 'g');
/** `od 1 stycznia do 31 marca 2027`: the year stands once. */
const SHARED_YEAR = /\b(od (?:dnia )?\d{1,2} [a-z]{3,12})( do (?:dnia )?\d{1,2} [a-z]+( \d{4}))/;

export function takeDates(phrases: Phrases): { from?: Day; to?: Day } {
  phrases.rest = phrases.rest.replace(SHARED_YEAR, '$1$3$2');
  const from = phrases.take(FROM);
  return { from: parseDate(from?.[1] ?? from?.[2]), to: parseDate(phrases.take(TO)?.[1]) };
}

export function printedDay(day: Day): string {
  return isoDate(day).split('-').reverse().join('.');
}

/** Empty for a period without ends. */
export function printedPeriod({ from, to }: Period): string {
  const end = (word: string, day: Day): string[] => (Number.isFinite(day) ? [`${word} ${printedDay(day)}`] : []);
  return [...end('od', from), ...end('do', to)].join(' ');
}
