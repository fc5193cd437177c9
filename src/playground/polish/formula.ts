// The grid keeps formulas in English syntax. Polish users type and read them with `;`, a decimal comma and Polish names.
import { invalid } from '../../engine/basics/errors';
import { POLISH_ERRORS } from '../../taskpane/workbook/excel-cells';
import { englishName, POLISH_NAMES } from './function-names';
import { englishText, polishText } from './texts';
import { refusals } from './words';

const QUOTED = String.raw`"(?:[^"]|"")*"|'(?:[^']|'')*'|\[(?:[^[\]]|\[[^[\]]*\])*\]`;
const WORD = String.raw`#[\p{L}/0]+[!?]?|[\p{L}_$][\p{L}\d_.$]*`;
const tokens = (digit: string): RegExp =>
  new RegExp(String.raw`${QUOTED}|${WORD}|${digit}+(?:e[+-]?\d+)?|\s+|[^]`, 'giu');
const POLISH_TOKEN = tokens(String.raw`[\d.,]`);
const ENGLISH_TOKEN = tokens(String.raw`[\d.]`);

const POLISH_NUMBER = /^(\d+|\d*,\d+)(e[+-]?\d+)?$/i;
const NUMERIC = /^[\d.,]/;
const NAME = /^[\p{L}_$]/u;
const OPERAND = /^([\p{L}\d_$.,]|["'#].)/su;
const OPERATOR = /^[-+*/^&=<>%:!@#]$/;
const REFERENCE = /^\$?[a-z]{1,3}\$?\d+$/i;
const FLAGS = ['TRUE', 'FALSE'];

const isSpace = (token: string): boolean => token.trim() === '';
const endsOperand = (token: string): boolean => OPERAND.test(token) || /^[)}%\]]$|^\[./.test(token);

function englishNumber(token: string): string {
  if (POLISH_NUMBER.test(token)) return token.replace(/^,/, '0,').replace(',', '.');
  throw invalid(/^\d*\.\d+$/.test(token) ? refusals.point(token) : refusals.comma);
}

function englishWord(word: string, next: string): string {
  if (next === '!') return word;
  const english = englishName(word) ?? word.toUpperCase();
  return next === '(' || FLAGS.includes(english) || REFERENCE.test(english) ? english : word;
}

/** For each token, the English name of the innermost function around it; empty where there is none. */
function callsAround(all: readonly string[]): string[] {
  const open: string[] = [];
  return all.map((token, at) => {
    const before = all[at - 1] ?? '';
    if (token === '(') open.push(NAME.test(before) ? englishWord(before, token) : (open.at(-1) ?? ''));
    if (token === ')') open.pop();
    return open.at(-1) ?? '';
  });
}

/** `SUM(1,5)` is 6 to someone who writes in English, and 1.5 in Polish. */
function refuseIfEnglish(all: readonly string[]): void {
  const english = all.find((token, at) => all[at + 1] === '(' && POLISH_NAMES.has(token.toUpperCase()));
  if (english && !all.includes(';') && all.some((token) => NUMERIC.test(token) && token.includes(',')))
    throw invalid(refusals.english(english.toUpperCase(), POLISH_NAMES.get(english.toUpperCase()) ?? ''));
}

/** Throws a TaryfaError for whatever could be read in two ways, or in none. Brackets left open are closed. */
export function englishFormula(typed: string): string {
  const all = (typed.match(POLISH_TOKEN) ?? []).filter((token) => !isSpace(token));
  refuseIfEnglish(all);
  const calls = callsAround(all);
  const open: ('call' | 'group' | 'array')[] = [];

  function translated(token: string, at: number): string {
    const [before = '', inside] = [all[at - 1], open.at(-1)];
    if ((OPERAND.test(token) || token === '{') && endsOperand(before))
      throw invalid(token.startsWith(',') ? refusals.comma : refusals.noOperator(before, token));
    if (NUMERIC.test(token)) return englishNumber(token);
    if (/^"./s.test(token)) return englishText(token, calls[at] ?? '', [before, all[at + 1] ?? '']);
    if (NAME.test(token)) return englishWord(token, all[at + 1] ?? '');
    if (token === '(' && NUMERIC.test(before)) throw invalid(refusals.noOperator(before, token));
    if (token === '(') open.push(NAME.test(before) || before === ')' ? 'call' : 'group');
    else if (token === '{') open.push('array');
    else if (inside && token === (inside === 'array' ? '}' : ')')) open.pop();
    else if (token === (inside === 'array' ? '\\' : inside === 'call' && ';')) return ',';
    else if (token.startsWith('#')) return POLISH_ERRORS[token.toUpperCase()] ?? token;
    else if (!OPERATOR.test(token) && !/^['[]./s.test(token) && !(token === ';' && inside === 'array'))
      throw invalid(refusals.stray(token));
    return token;
  }

  const english = all.map(translated).join('');
  if (open.includes('array')) throw invalid(refusals.stray('{'));
  return english + ')'.repeat(open.length);
}

export function polishFormula(english: string): string {
  const all = english.match(ENGLISH_TOKEN) ?? [];
  const calls = callsAround(all);
  let inArray = false;
  const translated = (token: string, at: number): string => {
    if (token === '{' || token === '}') inArray = token === '{';
    if (token === ',') return inArray ? '\\' : ';';
    if (NUMERIC.test(token)) return token.replace(/\.$/, '').replace('.', ',');
    if (token.startsWith('"')) return polishText(token, calls[at] ?? '');
    const [name, next] = [token.toUpperCase(), all[at + 1]];
    return next === '(' || (next !== '!' && FLAGS.includes(name)) ? (POLISH_NAMES.get(name) ?? token) : token;
  };
  return all.map(translated).join('');
}

/** For a formula still being typed: English separators, each character in its place. Without a `;` it stays as it is. */
export function withEnglishSeparators(typed: string): string {
  const all = typed.match(POLISH_TOKEN) ?? [];
  let inArray = false;
  const separators = all.map((token) => {
    if (token === '{' || token === '}') inArray = token === '{';
    return token === ';' && !inArray;
  });
  if (!separators.includes(true)) return typed;
  return all
    .map((token, at) => (separators[at] ? ',' : NUMERIC.test(token) ? token.replace(',', '.') : token))
    .join('');
}
