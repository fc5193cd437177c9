import { isErrorCell } from '../basics/cell';
import { type Text, text } from '../basics/text';
import type { Source } from './layout/figures';
import type { Line } from './layout/line';
import { type Claim, gathered, isSure } from './rates/claim';
import { suggestionFor } from './rates/figure-doubts';
import type { ReadRates } from './rates/read-rates';
import { findingWords, meaningWords } from './words';

export interface ReadRate extends Source {
  readonly printed: string;
  readonly meaning: Text;
  /** Empty for a figure that is sure, or confirmed. */
  readonly doubts: readonly Text[];
  /** What a doubtful figure probably should be. */
  readonly suggested?: string;
}

export interface PrintedFinding {
  readonly kind: 'unread' | 'doubt' | 'missing' | 'skipped' | 'pattern' | 'note';
  /** Counted from 0. */
  readonly row?: number;
  readonly text: Text;
}

const MOST_OF_A_KIND = 200;
/** Rows as far apart as this are reported as one stretch. */
const STRETCH = 12;

export function joined(texts: readonly Text[]): Text {
  return text(texts.map(({ pl }) => pl).join(' '), texts.map(({ en }) => en).join(' '));
}

export function reasonsOf(claim: Claim): Text[] {
  return isSure(claim) ? [] : gathered(claim.doubts, ({ pl }) => pl).map(([reason]) => reason!);
}

/** One for each figure, in the order of the sheet. */
export function listedRates(claims: readonly Claim[]): ReadRate[] {
  return gathered(claims, ({ figure }) => `${figure.row} ${figure.column} ${figure.place}`)
    .map((alike) => {
      const claim = alike.find((each) => !isSure(each)) ?? alike[0]!;
      const { row, column, place, printed } = claim.figure;
      const meaning = meaningWords(
        claim,
        alike.map(({ group }) => group),
      );
      return {
        row,
        column,
        place,
        printed,
        meaning,
        doubts: reasonsOf(claim),
        suggested: isSure(claim) ? undefined : suggestionFor(claim),
      };
    })
    .sort((first, second) => first.row - second.row || first.column - second.column || first.place - second.place);
}

export function doubtFindings(rates: readonly ReadRate[]): PrintedFinding[] {
  return capped(
    rates
      .filter(({ doubts }) => doubts.length > 0)
      .map(({ row, printed, meaning, doubts }) => ({
        kind: 'doubt',
        row,
        text: findingWords.doubt(row, printed, meaning, joined(doubts)),
      })),
  );
}

/** @param unreadRows Rows without figures that were not understood either. */
export function omissionFindings(
  { omitted, shown, gross }: ReadRates,
  lines: readonly Line[],
  unreadRows: readonly Pick<Line, 'row' | 'words'>[],
): PrintedFinding[] {
  const rowsOf = (why: string): number[] =>
    [...new Set(omitted.flatMap((each) => (each.why === why ? each.figure.row : [])))].sort(
      (first, second) => first - second,
    );
  const unread = new Set(rowsOf('unread'));
  // A figure that OCR has garbled, or a formula's error, reads as a label to the right of the true ones.
  const isSpoilt = ({ labels, spacing }: Line): boolean =>
    spacing === 'cells' &&
    labels.some(({ words }) => isErrorCell(words) || /^\S{0,6}\d[,.][^\s%]{1,6}( \(\?\))?$/.test(words));
  const skipped = (['otherFees', 'otherYear', 'otherPrices'] as const).flatMap((why) => {
    const rows = rowsOf(why);
    const starts = rows.filter((row, index) => !(row - rows[index - 1]! <= STRETCH));
    return starts.map((row, index): PrintedFinding => {
      const last = rows.filter((each) => !(each >= starts[index + 1]!)).at(-1)!;
      return { kind: 'skipped', row, text: findingWords[why](row, last, gross) };
    });
  });
  const met = new Set([...omitted, ...shown].map(({ figure }) => figure.row));
  const isPassedOver = ({ row, words, labels, slots }: Line): boolean =>
    slots.length === 0 &&
    !met.has(row) &&
    /\d,(\d\d){1,2}\b/.test(words) &&
    labels.some(({ meaning }) => meaning.codes[0] ?? meaning.zones[0] ?? meaning.groups[0] ?? meaning.units[0]);
  const listed = [
    ...lines.filter((line) => unread.has(line.row) || isSpoilt(line) || isPassedOver(line)),
    ...unreadRows,
  ];
  return [
    ...capped(listed.map(({ row, words }) => ({ kind: 'unread', row, text: findingWords.unread(row, words) }))),
    ...capped(skipped),
  ];
}

function capped(findings: PrintedFinding[]): PrintedFinding[] {
  const beyond = findings[MOST_OF_A_KIND];
  return beyond
    ? [
        ...findings.slice(0, MOST_OF_A_KIND),
        { kind: beyond.kind, text: findingWords.more(findings.length - MOST_OF_A_KIND) },
      ]
    : findings;
}
