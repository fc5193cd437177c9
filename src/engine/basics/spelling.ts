import { distance } from 'fastest-levenshtein';
import { type Cell, tidy } from './cell';

const ALREADY_A_KEY = /^[a-z0-9.]*$/;
const PLAIN_CODE = /^[\w.-]*$/;

/** Lower case, without diacritics or stray spaces. */
export function fold(cell: Cell): string {
  return tidy(cell)
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/ł/g, 'l');
}

/** What two spellings of one code share: `Sieciowa stała` and `sieciowa_stala` have the same key. */
export function keyOf(cell: Cell): string {
  if (typeof cell === 'string' && ALREADY_A_KEY.test(cell)) return cell;
  const folded = typeof cell === 'string' && PLAIN_CODE.test(cell) ? cell.toLowerCase() : fold(cell);
  return folded.replace(/[ _\-\u2010-\u2015]/g, '');
}

export function findByKey<Code extends string>(codes: readonly Code[], typed: Cell): Code | undefined {
  if (codes.includes(typed as Code)) return typed as Code;
  const key = keyOf(typed);
  return codes.find((code) => keyOf(code) === key);
}

/** Two letters that have changed places are one slip. */
function slipsBetween(typed: string, meant: string): number {
  const letters = (word: string): string => [...word].sort().join('');
  const gap = distance(typed, meant);
  return gap === 2 && letters(typed) === letters(meant) ? 1 : gap;
}

/** The candidate that was most likely meant, if any is close: a slip in one letter of four, or its beginning. */
export function closest(typed: Cell, candidates: readonly string[]): string | undefined {
  const key = keyOf(typed).slice(0, 60);
  const gaps = candidates.map((candidate) => slipsBetween(key, keyOf(candidate)));
  const least = Math.min(...gaps);
  if (least <= Math.min(3, Math.round(key.length / 4))) return candidates[gaps.indexOf(least)];
  return key.length < 4 ? undefined : candidates.find((candidate) => keyOf(candidate).startsWith(key));
}

const YES = ['tak', 't', 'true', 'prawda', 'yes', '1'];
const NO = ['nie', 'n', 'false', 'falsz', 'no', '0'];

export function parseFlag(cell: Cell): boolean | undefined {
  const key = keyOf(cell);
  if (YES.includes(key)) return true;
  return NO.includes(key) ? false : undefined;
}
