import { leastBy, runsOf, sortedBy } from '../layout/lists';
import { around, type Box, heightOf, overlapAcross, widthOf } from '../layout/page';
import { type Bitmap, WHITE } from './bitmap';

/** The blobs of one sign: a letter with its accent, or a digit in pieces. */
export interface Glyph extends Box {
  readonly blobs: readonly Box[];
}

/** Where a line of type stands, and how high its digits and capitals are. In pixels. */
export interface Type {
  readonly baseline: number;
  readonly capital: number;
}

export function glyphsOf(blobs: readonly Box[]): Glyph[] {
  const stacked = runsOf(
    sortedBy(blobs, (blob) => blob.left),
    (blob, _, run) =>
      overlapAcross(blob, around(run)) > 0.6 * Math.min(widthOf(blob), widthOf(around(run))) &&
      !isTail(blob, around(run)),
  );
  return stacked.map((run) => ({ ...around(run), blobs: run }));
}

/** A comma tucked under a 7. */
const isTail = (blob: Box, before: Box): boolean =>
  blob.bottom > before.bottom + 0.08 * heightOf(before) && heightOf(blob) < 0.5 * heightOf(before);

/** The baseline is that foot of a sign under which the ink falls off most. */
export function typeOf(glyphs: readonly Glyph[], { data, width }: Bitmap): Type {
  const tallest = sortedBy(glyphs.map(heightOf), (height) => -height)[Math.floor(glyphs.length / 6)]!;
  const letters = glyphs.filter((glyph) => heightOf(glyph) > 0.55 * tallest);
  const inkAt = (y: number): number => {
    let ink = 0;
    for (const { left, top, right, bottom } of letters)
      for (let x = left; x < right && y >= top && y < bottom; x++) ink += WHITE - data[y * width + x]!;
    return ink;
  };
  const reach = Math.max(1, Math.round(0.1 * tallest));
  const baseline = leastBy(
    [...new Set(letters.map((glyph) => glyph.bottom))],
    (y) => inkAt(y + reach - 1) - inkAt(y - reach - 1),
  )!;
  const standing = letters.filter((glyph) => glyph.bottom > baseline - 0.12 * tallest);
  const heights = sortedBy(
    standing.map((glyph) => baseline - glyph.top),
    (height) => -height,
  );
  return { baseline, capital: heights[Math.floor(heights.length / 6)]! };
}

/** The signs of footnote marks: off the baseline, too tall for a hyphen or a quotation mark, and never inside a word. */
export function raisedAmong(glyphs: readonly Glyph[], { baseline, capital }: Type): Set<Glyph> {
  const raised = new Set<Glyph>();
  glyphs.forEach((glyph, index) => {
    // The bracket of a mark reaches lower than its digit.
    const closes = raised.has(glyphs[index - 1]!) && widthOf(glyph) < 0.45 * heightOf(glyph);
    const isHigh = baseline - glyph.bottom > (closes ? 0.03 : 0.17) * capital && baseline - glyph.top > 0.92 * capital;
    if (isHigh && heightOf(glyph) > 0.42 * capital) raised.add(glyph);
  });
  const marks = runsOf([...raised], (glyph, last) => glyphs.indexOf(glyph) === glyphs.indexOf(last) + 1).filter(
    (run) => {
      const after = glyphs.slice(glyphs.indexOf(run.at(-1)!) + 1);
      const isAtEdge =
        after.length < 2 ||
        after[0]!.left - run.at(-1)!.right > 0.25 * capital ||
        (run[0] === glyphs[0] && after.length > 12);
      return run.length <= 3 && isAtEdge;
    },
  );
  return new Set(marks.flat());
}

const DIGIT_WIDTH = 0.78;

/** Whether the ink has room for just these digits, with the comma where it was read. */
export function fitsInk(figure: string, glyphs: readonly Glyph[], { baseline, capital }: Type): boolean {
  const isDigit = (glyph: Box): boolean => heightOf(glyph) > 0.7 * capital;
  const count = (some: readonly Glyph[]): number =>
    some
      .filter(isDigit)
      .reduce((sum, glyph) => sum + Math.max(1, Math.round(widthOf(glyph) / capital / DIGIT_WIDTH - 0.1)), 0);
  const comma = glyphs.findIndex(
    (glyph, index) =>
      !isDigit(glyph) &&
      glyph.bottom > baseline - 0.1 * capital &&
      count(glyphs.slice(0, index)) > 0 &&
      count(glyphs.slice(index)) > 0,
  );
  const whole = figure.search(/[,.]/);
  if (whole < 0 && glyphs.slice(0, -1).some((glyph) => glyph.bottom > baseline + 0.12 * capital)) return false;
  return count(glyphs) === figure.replace(/\D/g, '').length && (comma < 0 || count(glyphs.slice(0, comma)) === whole);
}
