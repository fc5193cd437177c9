import { parseNumber, unitFactors } from '../../engine/basics/typed-number';

const PERCENT = unitFactors({ '%': 0.01 });

/** A number as the functions would read it from text. */
export function typedNumber(typed: string): number | undefined {
  return parseNumber(typed, PERCENT)?.toNumber();
}

/** The number in the one spelling that the Polish grid reads correctly: it takes `12.5` for 125 and `12 000` for text. */
export function respellNumber(typed: string): string {
  const [, digits = '', percent = ''] = /^([^%]*)(%?)\s*$/.exec(typed) ?? [];
  return /[.\s]/.test(digits) ? (parseNumber(digits)?.toFixed().replace('.', ',').concat(percent) ?? typed) : typed;
}
