import { type Cell, tidy } from '../../basics/cell';
import { decimalOf } from '../../basics/decimal';
import { findByKey } from '../../basics/spelling';
import { withComma } from '../../basics/text';
import { NONE, UNKNOWN } from '../../tariff/vocabulary';
import { meaningOf, qualifies } from '../labels/meaning';
import { type Token, tokensOf } from './figures';
import { type Label, type Line, NO_RATE, type Slot } from './line';

/** A cell of the grid, or a part of one between tabs or bars. */
export interface Part {
  readonly cell: Cell;
  readonly column: number;
  /** How many numbers of its cell come before it. */
  readonly skipped: number;
}

const ORDINAL = /^(\d{1,2}([.,]\d{1,2})?[.,)]?|[a-z]\)|[IVX]+\.)$/;
const MOST_SPECKS = 4;
const YEAR = /^20[0-4]\d$/;

export function cellLine(parts: readonly Part[], row: number): Line {
  const texts = parts.map(({ cell }) => tidy(cell).replace(/<br>/g, ' '));
  const labels: Label[] = [];
  let slots: Slot[] = [];
  for (const [from, part] of parts.entries()) {
    const words = texts[from]!;
    if (words === '') continue;
    const figures = figuresOf(part, row);
    const last = labels.at(-1);
    if (figures) slots.push({ from, to: from + 1, figures });
    else if (last?.to === from && last.words === words) labels[labels.length - 1] = { ...last, to: from + 1 };
    else if (!ORDINAL.test(words)) labels.push({ from, to: from + 1, words, meaning: meaningOf(words) });
  }
  const named = labels.find(({ meaning }) => meaning.units.length === 0 || meaning.codes.length > 0);
  slots = slots.filter(
    ({ from }) => from > (named?.from ?? -1) || !(ORDINAL.test(texts[from]!) || NO_RATE.test(texts[from]!)),
  );
  const filled = texts.filter(Boolean);
  const numbersColumns =
    filled.length > 2 && filled.every((words) => /^\(?\d\d?[.)]?$/.test(words)) && /^\(?[01]\b/.test(filled[0]!);
  return { row, spacing: 'cells', words: [...new Set(filled)].join(' '), labels, slots: numbersColumns ? [] : slots };
}

/** Undefined for a cell that is a label. */
function figuresOf({ cell, column, skipped }: Part, row: number): Slot['figures'] | undefined {
  const words = tidy(cell);
  const source = { row, column, place: skipped, places: undefined };
  if (YEAR.test(words)) return undefined;
  if (typeof cell === 'number' && Number.isFinite(cell)) {
    const value = decimalOf(Math.abs(cell));
    return [{ ...source, printed: withComma(cell), value, unsure: cell < 0 }];
  }
  if (NO_RATE.test(words.replace(' (?)', ''))) return [];
  const word = words.length < 10 && findByKey([NONE, UNKNOWN], words);
  if (word) return [{ ...source, printed: word, value: undefined }];
  const text = String(cell);
  const all = tokensOf(text).filter(({ free }) => free);
  const hasDecimals = all.some(({ places }) => places);
  const tokens = all.filter(({ places, printed }) => places || !hasDecimals || printed.length > 2);
  const [first] = tokens;
  if (!first || /^\d+\.\d+\.?\s+\p{L}{3}/u.test(words)) return undefined;
  // The words of a figure stand on one side of it throughout the cell: `lato 0,21 zima 0,25`, or `0,21 lato`.
  const wordsLead = /\p{L}/u.test(text.slice(0, first.from));
  const beside = (token: Token, index: number): string =>
    wordsLead ? text.slice(tokens[index - 1]?.to ?? 0, token.from) : text.slice(token.to, tokens[index + 1]?.from);
  const rest = tokens.reduceRight((left, { from, to }) => `${left.slice(0, from)} ${left.slice(to)}`, text);
  const around = meaningOf(rest);
  const bare =
    rest.replace(/\s|z[łl]|PLN/g, '').length <= (hasDecimals ? MOST_SPECKS : 1) ||
    around.units.length > 0 ||
    qualifies(around);
  if (!bare || around.codes.length + around.groups.length > 0 || around.strange.length > 1) return undefined;
  if (!hasDecimals && (wordsLead || qualifies(around) || /\d\s?[-–]\s?\d/.test(words))) return undefined;
  return tokens.map((token, index) => ({
    ...token,
    row,
    column,
    place: skipped + token.place,
    unsure: token.unsure || (index === 0 && /\d/.test(text.slice(0, token.from)) && !qualifies(around)),
    meaning: { ...meaningOf(beside(token, index)), units: around.units.length === 1 ? around.units : [] },
  }));
}
