import type DecimalJs from 'decimal.js';

/**
 * decimal.js keeps a value as its sign `s`, the power of ten `e` of its first digit, and its digits `d` in words of
 * seven, aligned on the decimal point. Its own conversions go through text; these two go straight to and from integers.
 */
interface Digits {
  s: number;
  e: number;
  d: number[];
}

const WORD = 1e7;
const WORD_DIGITS = 7;

/** Integers below this are exact in a double, and have no more digits than Excel keeps. */
export const SCALED_LIMIT = 1e15;
const MOST_PLACES = 2 * WORD_DIGITS;
export const POWERS_OF_TEN: readonly number[] = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/** The value times 10^places, or NaN if that is not below the limit. The value must have no more places than these. */
export function unitsOf({ s, e, d }: DecimalJs, places: number): number {
  if (!d || places > MOST_PLACES || e + places >= 15) return NaN;
  let units = 0;
  let power = Math.floor(e / WORD_DIGITS) * WORD_DIGITS + places;
  for (let word = 0; word < d.length; word++) {
    units += power >= 0 ? d[word]! * POWERS_OF_TEN[power]! : d[word]! / POWERS_OF_TEN[-power]!;
    power -= WORD_DIGITS;
  }
  return s * units;
}

/** Makes a new zero hold `units` over 10^places, for whole units below the limit and at most seven places. */
export function withUnits(zero: DecimalJs, units: number, places: number): DecimalJs {
  if (units === 0) return zero;
  const size = Math.abs(units);
  const whole = Math.floor(size / POWERS_OF_TEN[places]!);
  const fraction = ((size - whole * POWERS_OF_TEN[places]!) * POWERS_OF_TEN[WORD_DIGITS - places]!) | 0;
  const words = wordsOf(whole, fraction);
  while (words[words.length - 1] === 0) words.pop();
  let digits = 1;
  while (size >= POWERS_OF_TEN[digits]!) digits++;
  const value = zero as Digits;
  value.s = units < 0 ? -1 : 1;
  value.e = digits - 1 - places;
  value.d = words;
  return zero;
}

function wordsOf(whole: number, fraction: number): number[] {
  if (whole === 0) return [fraction];
  if (whole < WORD) return [whole | 0, fraction];
  return [...wordsOf(Math.floor(whole / WORD), (whole % WORD) | 0), fraction];
}
