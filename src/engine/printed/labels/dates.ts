import { type Day, dottedDate, type Period } from '../../basics/day';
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

const MONTHS = 'stycz lut mar[cz] kwie[ct] maj czerw lip sierp wrze pazdz listop grud'.split(' ');
const NUMERALS = 'i ii iii iv v vi vii viii ix x xi xii'.split(' ');
const MONTH = `(?:(\\d\\d?)\\.(\\d\\d)\\.?|(?:(\\d\\d?)[ .]|konca )?((?:${MONTHS.join('|')})[a-z]*|[ivx]{1,4}\\b))`;
const MONTH_RANGE = new RegExp(`\\b${MONTH} ?(?:-|do) ?${MONTH}`, 'g');

/** `od 1 kwietnia do 30 września`, `1.10-31.03` and `XI-II`, without a year, as a season or a list of months. */
export function takeMonths(phrases: Phrases): string[] {
  const whole =
    !/stref[a-z]* [iv]+ ?-/.test(phrases.rest) &&
    [...phrases.rest.matchAll(MONTH_RANGE)].every(
      (range) => Number(range[1] ?? range[3] ?? 1) === 1 && Number(range[5] ?? range[7] ?? 31) >= 28,
    );
  const months = (whole ? phrases.takeAll(MONTH_RANGE) : []).flatMap((range) => {
    const [first, last] = [2, 6].map(
      (at) =>
        Number(range[at]) ||
        NUMERALS.indexOf(range[at + 2] ?? '') + 1 ||
        MONTHS.findIndex((stem) => RegExp(`^${stem}`).test(range[at + 2] ?? '')) + 1,
    ) as [number, number];
    return Array.from({ length: ((last - first + 12) % 12) + 1 }, (_, step) => ((first - 1 + step) % 12) + 1);
  });
  const listed = months.join('/');
  const season = { '4/5/6/7/8/9': 'lato', '10/11/12/1/2/3': 'zima' }[listed];
  return listed === '' || months.length >= 12 ? [] : [season ? `sezon=${season}` : `miesiac=${listed}`];
}

/** Empty for a period without ends. */
export function printedPeriod({ from, to }: Period): string {
  const end = (word: string, day: Day): string[] => (Number.isFinite(day) ? [`${word} ${dottedDate(day)}`] : []);
  return [...end('od', from), ...end('do', to)].join(' ');
}
