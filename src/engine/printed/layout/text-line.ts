import { tidy } from '../../basics/cell';
import { STATUTORY_CODES } from '../../tariff/vocabulary';
import { meaningOf } from '../labels/meaning';
import { plainWords } from '../labels/spelling';
import { type Token, tokensOf } from './figures';
import { type Label, type Line, NO_RATE, type Slot } from './line';

/** Words that are one space apart. */
const PHRASE = /[^\s|]+(?: [^\s|]+)*/g;
const SAYS_A_RATE = /wysokosci|wynos/;
/** Specks of OCR, and footnote marks that have drifted from their figure. */
const SPECK = /^([^\p{L}\d]+|[1-9]\)?|z[łlt]|w|PLN)$/u;
const LONGEST_ROW = 400;

/** A line of text is a table's row when it ends in figures; a sentence keeps its figures among its words. */
export function textLine(text: string, row: number, column: number): Line {
  const spacing = /\S {3}|^ {8}/.test(text.trimEnd()) ? 'aligned' : 'plain';
  const line = { row, column, spacing, words: tidy(text) } as const;
  const tokens = text.length > LONGEST_ROW ? [] : ratesIn(text);
  const slots = tokens.length > 0 ? slotsOf(text, tokens, row, column) : undefined;
  const rest = (slots ?? []).reduce(
    (words, { from, to }) => words.slice(0, from) + '|'.repeat(to - from) + words.slice(to),
    text,
  );
  return { ...line, labels: labelsOf(rest), slots: slots ?? [] };
}

/** A whole number of three digits or more may be a rate that has lost its comma. */
function ratesIn(text: string): Token[] {
  const start = text.search(/\S/);
  const tokens = tokensOf(text).filter(({ free, places, printed, from, to }) => {
    const follows =
      /^[.,]?\s+\p{L}{3}/u.test(text.slice(to)) || (printed.includes('.') && /^[.,]?\s*$/.test(text.slice(to)));
    const numbersClause = from === start && /^\d+[.,]\d\d?$/.test(printed) && follows;
    return (
      free &&
      !numbersClause &&
      !/^\d+\.\d$/.test(printed) &&
      (places || (printed.length > 2 && !/^(19|20)\d\d$/.test(printed)))
    );
  });
  if (tokens.some(({ places }) => places)) return tokens;
  const { codes, zones } = tokens.length > 0 ? meaningOf(text) : { codes: [], zones: [] };
  return codes.length + zones.length > 0 && !/[.,;]\s*$|\d ?[-–+÷] ?\d/.test(text) ? tokens : [];
}

function labelsOf(text: string): Label[] {
  return [...text.matchAll(PHRASE)]
    .filter(([words]) => /\p{L}|\d{4}|^\d+ ?-$/u.test(words))
    .map(({ 0: words, index }) => ({ from: index, to: index + words.length, words, meaning: meaningOf(words) }));
}

function slotsOf(text: string, tokens: readonly Token[], row: number, column: number): Slot[] | undefined {
  const lead = text.slice(0, tokens[0]!.from);
  const [head, tail] = [meaningOf(lead), meaningOf(text.slice(lead.length))];
  const endsInUnit = meaningOf(text.slice(tokens.at(-1)!.to)).units.length > 0;
  const pricesGroup =
    head.codes.some((code) => !STATUTORY_CODES.includes(code)) || head.zones.length + head.groups.length > 0;
  const hasVariant = head.conditions.some(({ fact }) => fact !== 'zuzycie_roczne');
  if (SAYS_A_RATE.test(plainWords(lead)) || tail.codes.length > 0 || tail.strange.length > 1) return undefined;
  if (tail.zones.length + tail.conditions.length > 0 || (endsInUnit && !pricesGroup && !hasVariant)) return undefined;
  const slots: Slot[] = tokens.map((token) => ({
    from: token.from,
    to: token.to,
    figures: [{ ...token, row, column }],
  }));
  // A dash that opens the line is a bullet.
  const crosses = /(\s+[-–—xX×])+\s+$/.exec(lead);
  const start = /\p{L}/u.test(lead.slice(0, crosses?.index)) ? (crosses?.index ?? lead.length) : lead.length;
  for (const { 0: word, index } of text.matchAll(/[^\s|]+/g)) {
    const extent = { from: index, to: index + word.length };
    if (index < start || slots.some(({ from, to }) => from < extent.to && to > index)) continue;
    if (NO_RATE.test(word) || (word.length <= 3 && !SPECK.test(word) && !endsInUnit))
      slots.push({ ...extent, figures: [] });
  }
  return slots.sort((left, right) => left.from - right.from);
}
