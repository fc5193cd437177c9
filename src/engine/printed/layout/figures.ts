import { Decimal } from '../../basics/decimal';
import { markOf } from '../labels/meaning';

/** Where a figure stands in the grid, counted from 0. `place` tells the numbers of one cell apart. */
export interface Source {
  readonly row: number;
  readonly column: number;
  readonly place: number;
}

export interface Figure extends Source {
  readonly printed: string;
  /** Undefined where a word stands in place of the figure. */
  readonly value: Decimal | undefined;
  /** The decimal places printed; undefined for a true number, which has lost its trailing zeros. */
  readonly places: number | undefined;
  readonly mark?: string;
  /** Marked by OCR as uncertain, or with a letter among its digits. */
  readonly unsure?: boolean;
  readonly confirmed?: boolean;
}

/** A number in a cell's text, with the marks that follow it. */
export interface Token extends Omit<Figure, 'row' | 'column'> {
  readonly from: number;
  readonly to: number;
  /** Whether it may be a rate, rather than a clause, a date, an hour or a threshold. */
  readonly free: boolean;
}

export const UNSURE = ' (?)';
export const CONFIRMED = ' ✓';

const THOUSANDS =
  '[\\dl][\\dOl]{0,2}(?:[ .\\u00a0\\u202f\\u2009][\\dOl]{3})+,[\\dOl]+|\\d{1,3}(?:[ \\u00a0\\u202f]\\d{3})+(?:\\.\\d+|(?![\\d,]))';
const DIGITS = `${THOUSANDS}|[\\dOlI][\\dOl]*,[OolISB]*\\d[\\dOolISB]*|\\d+(?:[.:]\\d+)*`;
const FOOTNOTE = ' ?[⁰¹²³⁴-⁹]+[⁾)]?| ?\\*{1,4}\\)?| [1-9]\\)|\\)';
const VERDICT = ' ?(?:\\(\\?\\)|[✓✔]|\\([oO][kK]\\))';
/** Words are matched too, so that the digits inside them are passed over. */
const TOKEN = new RegExp(`(${DIGITS})((?:${VERDICT})*)(${FOOTNOTE})?((?:${VERDICT})*)|\\p{L}[\\p{L}\\d]*`, 'gu');
const BOUND_BEFORE =
  /(\b(p?pkt|art|ust|nr|poz|punk[a-z]+|tabel[a-z]|stref[a-z]+|strona)\.?|[<>≤≥§]=?|\bS ?m\b[^\d]{0,30}|wykorzystani[^\d]{0,50})\s*$/i;
const BOUND_AFTER =
  /^(\s?(%|[kM]+[WV]|r\.|rok|-\s?\p{L}|[-–]\s?(mies|faz|dni)|mies|faz|dni|(do|[-–]) ?\d[\d ]+k)|[a-y]|\.\d)/iu;
/** `1.04-30.09` and `7.00-22.00`. */
const DOTTED_RANGE = /\b\d\d?\.\d\d\.? ?(?:[-–]|do) ?\d\d?\.\d\d\b/g;
const DIGIT_OF: Readonly<Record<string, string>> = { O: '0', o: '0', l: '1', I: '1', S: '5', B: '8' };

export function tokensOf(words: string): Token[] {
  const matches = [...words.matchAll(TOKEN)].filter((match) => match[1]);
  const ranges = [...words.matchAll(DOTTED_RANGE)];
  return matches.map((match, place) => {
    const inRange = ranges.some(({ 0: range, index }) => index <= match.index && match.index < index + range.length);
    const [whole, digits = '', early = '', footnote = '', late = ''] = match;
    const before = words.slice(Math.max(0, match.index - 70), match.index);
    // `0,34691)` is 0,3469 with note 1, unless the bracket closes `(0,3469)`.
    const glued = footnote === ')' && /[.,]\d{2,}/.test(digits) && !/\([^)]*$/.test(before);
    const printed = glued ? digits.slice(0, -1) : digits;
    const plain = printed
      .replace(/[OolISB]/g, (letter) => DIGIT_OF[letter]!)
      .replace(/\s|\.(?=.*,)/g, '')
      .replace(',', '.');
    const isNumber = /^\d{1,9}(\.\d{1,12})?$/.test(plain);
    const to = match.index + whole.length;
    return {
      place,
      printed,
      value: isNumber ? new Decimal(plain) : undefined,
      places: plain.split('.')[1]?.length ?? 0,
      mark: glued ? digits.slice(-1) : markOf(footnote),
      unsure: /\?/.test(early + late) || /[a-z]/i.test(printed) || /^[-−]$/.test(before),
      confirmed: /[✓✔k]/i.test(early + late),
      from: match.index,
      to,
      free:
        isNumber &&
        !inRange &&
        (plain.includes('.') || !/^[/?\\!}]/.test(words.slice(to))) &&
        !BOUND_BEFORE.test(before) &&
        !BOUND_AFTER.test(words.slice(to, to + 16)),
    };
  });
}
