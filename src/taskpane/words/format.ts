import { type Day, dottedDate as dottedDay, isoDate, type Period } from '../../engine/basics/day';
import { type Language, type Text, text } from '../../engine/basics/text';

const LOCALES: Readonly<Record<Language, string>> = { pl: 'pl-PL', en: 'en-GB' };

function inBoth(say: (locale: string) => string): Text {
  return text(say(LOCALES.pl), say(LOCALES.en));
}

export function figure(value: number, leastPlaces = 0, mostPlaces = 6): Text {
  const style = { minimumFractionDigits: leastPlaces, maximumFractionDigits: mostPlaces, useGrouping: true };
  return inBoth((locale) => value.toLocaleString(locale, style));
}

export function zloty(amount: number, places = 2): Text {
  const { pl, en } = figure(amount, places, places);
  return text(`${pl}\u00a0zł`, `${en}\u00a0zł`);
}

/** A difference, with its sign. */
export function signedZloty(amount: number): Text {
  const { pl, en } = zloty(Math.abs(amount));
  const sign = ['−', '', '+'][Math.sign(amount) + 1];
  return text(`${sign}${pl}`, `${sign}${en}`);
}

/** A number with its noun: in Polish for 1, for 2-4 and for 5 or more; in English for 1 and for more. */
export function counted(count: number, pl: readonly [string, string, string], en: readonly [string, string]): Text {
  const form = ['one', 'few', 'many'].indexOf(new Intl.PluralRules('pl').select(count));
  const shown = figure(count);
  return text(`${shown.pl} ${pl[form] ?? pl[1]}`, `${shown.en} ${en[count === 1 ? 0 : 1]}`);
}

export function dottedDate(day: Day | string): string {
  return typeof day === 'string' ? day.split('-').reverse().join('.') : dottedDay(day);
}

export function dottedPeriod({ from, to }: Period): string {
  return [from, to].map((day) => (Number.isFinite(day) ? dottedDate(day) : '…')).join(' – ');
}

function named(day: Day, style: Intl.DateTimeFormatOptions): Text {
  return inBoth((locale) => new Date(isoDate(day)).toLocaleDateString(locale, { ...style, timeZone: 'UTC' }));
}

export const monthName = (day: Day): Text => named(day, { month: 'long', year: 'numeric' });
export const shortMonth = (day: Day): Text => named(day, { month: 'short', year: '2-digit' });
export const shortWeekday = (day: Day): Text => named(day, { weekday: 'short' });
