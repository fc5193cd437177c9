import { parseNumber, unitFactors } from '../engine/basics/typed-number';

const PERCENT = unitFactors({ '%': 0.01 });
const STRING_OR_SHEET = /("(?:[^"]|"")*"|'(?:[^']|'')*')/;
const ENGLISH_NAMES: Readonly<Record<string, string>> = { 'DATA(': 'DATE(', 'SUMA(': 'SUM(' };

/** A number as the functions would read it from text. */
export function typedNumber(typed: string): number | undefined {
  return parseNumber(typed, PERCENT)?.toNumber();
}

/** The number in the one spelling that the Polish grid reads correctly: it takes `12.5` for 125 and `12 000` for text. */
export function respellNumber(typed: string): string {
  const [, digits = '', percent = ''] = /^([^%]*)(%?)\s*$/.exec(typed) ?? [];
  return /[.\s]/.test(digits) ? (parseNumber(digits)?.toFixed().replace('.', ',').concat(percent) ?? typed) : typed;
}

/** A formula that separates its arguments with `;` is in Polish syntax; any other is returned as it is. */
export function englishFormula(typed: string): string {
  const parts = typed.split(STRING_OR_SHEET);
  const bare = parts.filter((_, index) => index % 2 === 0).join('');
  if (!bare.replace(/\{[^}]*\}/g, '').includes(';')) return typed;
  let inArray = false;
  const translate = (token: string): string => {
    if (token === '{' || token === '}') inArray = token === '{';
    if (token === ';') return inArray ? ';' : ',';
    return { ',': '.', '\\': ',' }[token] ?? ENGLISH_NAMES[token.toUpperCase()] ?? token;
  };
  return parts.map((part, index) => (index % 2 === 0 ? part.replace(/[{};,\\]|[\w.]+\(/g, translate) : part)).join('');
}
