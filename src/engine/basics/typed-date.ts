import { dateOf, type Day, dayOf } from './day';
import type { Cell } from './cell';
import { fold } from './spelling';

/** A number outside these days is a reading or a year in the wrong cell, not a date. */
export const FIRST_DAY: Day = dayOf(1990, 1, 1);
export const LAST_DAY: Day = dayOf(2099, 12, 31);

const MONTH_STEMS = ['sty', 'lut', 'mar', 'kwi', 'maj', 'cze', 'lip', 'sie', 'wrz', 'paz', 'lis', 'gru'];
const AFTER_DATE = /( ?r\.?| roku)?([ t]0?0:00(:00)?)?$/;
const YEAR_FIRST = /^(\d{4}) ?[./-] ?(\d{1,2}) ?[./-] ?(\d{1,2})$/;
const DAY_FIRST = /^(\d{1,2}) ?[./-] ?(\d{1,2}) ?[./-] ?(\d{4})$/;
const MONTH_IN_WORDS = /^(\d{1,2})[ .-]([a-z]{3})[a-z]*[ .-]+(\d{4})$/;

/** A serial number, or a date typed year first or day first. The time of day of a serial is dropped. */
export function parseDate(cell: Cell): Day | undefined {
  if (typeof cell === 'number') return inRange(Math.floor(cell));
  if (typeof cell !== 'string') return undefined;
  const typed = fold(cell)
    .replace(/[\u2010-\u2015]/g, '-')
    .replace(AFTER_DATE, '');
  if (/^\d{5}$/.test(typed)) return inRange(Number(typed));
  const [, ...yearFirst] = YEAR_FIRST.exec(typed) ?? [];
  const [, ...dayFirst] = DAY_FIRST.exec(typed) ?? MONTH_IN_WORDS.exec(typed) ?? [];
  const [year, month = '', day] = yearFirst.length > 0 ? yearFirst : dayFirst.reverse();
  return validDay(Number(year), Number(month) || MONTH_STEMS.indexOf(month) + 1, Number(day));
}

/** The day, unless it does not exist (30 February) or lies outside the supported years. */
export function validDay(year: number, month: number, day: number): Day | undefined {
  const serial = inRange(dayOf(year, month, day));
  if (serial === undefined) return undefined;
  const date = dateOf(serial);
  return date.year === year && date.month === month ? serial : undefined;
}

function inRange(day: number): Day | undefined {
  return day >= FIRST_DAY && day <= LAST_DAY ? day : undefined;
}
