// A check that owes nothing to the recogniser: on one page, every 6 looks more like the other sixes than like the eights.
import { hasFigure } from '../layout/kinds';
import { groupsOf, median } from '../layout/lists';
import { type Box, heightOf } from '../layout/page';
import { type Bitmap, WHITE } from './bitmap';
import type { InkedWord } from './read-chain';

interface Digit {
  readonly word: InkedWord;
  readonly value: string;
  readonly height: number;
  readonly shape: Float32Array;
}

const [ACROSS, DOWN] = [12, 16];
const FEWEST_EXAMPLES = 2;

/** How much nearer to its own kind than to any other a digit must be. */
const MARGIN = 1.25;

/** The ink around the glyph's centre of gravity, brought to one size and one weight. */
function shapeOf({ data, width }: Bitmap, glyph: Box, height: number): Float32Array {
  const inkAt = (x: number, y: number): number =>
    x < glyph.left - 1 || x > glyph.right || y < glyph.top - 1 || y > glyph.bottom
      ? 0
      : WHITE - (data[y * width + x] ?? WHITE);
  let [mass, centre, middle] = [0, 0, 0];
  for (let y = glyph.top; y < glyph.bottom; y++)
    for (let x = glyph.left; x < glyph.right; x++) {
      const ink = inkAt(x, y);
      mass += ink;
      centre += ink * x;
      middle += ink * y;
    }
  const step = (1.15 * height) / DOWN;
  const shape = new Float32Array(ACROSS * DOWN).map((_, at) => {
    const x = centre / mass + ((at % ACROSS) - (ACROSS - 1) / 2) * step;
    const y = middle / mass + (Math.floor(at / ACROSS) - (DOWN - 1) / 2) * step;
    const [left, top] = [Math.floor(x), Math.floor(y)];
    const along = (row: number): number => inkAt(left, row) * (1 - x + left) + inkAt(left + 1, row) * (x - left);
    return along(top) * (1 - y + top) + along(top + 1) * (y - top);
  });
  const length = Math.hypot(...shape);
  return shape.map((ink) => ink / length);
}

function digitsOf(word: InkedWord, page: Bitmap): Digit[] {
  const values = /^\d+[,.]\d+/.exec(word.text)?.[0].replace(/\D/, '') ?? '';
  const tallest = Math.max(...word.glyphs.map(heightOf));
  const glyphs = word.glyphs.filter((glyph) => heightOf(glyph) > 0.7 * tallest);
  const height = median(glyphs.map(heightOf));
  if (glyphs.length !== values.length) return [];
  return glyphs.map((glyph, at) => ({ word, value: values[at]!, height, shape: shapeOf(page, glyph, height) }));
}

function gapTo(digit: Digit, examples: readonly Digit[]): number {
  let gap = 0;
  digit.shape.forEach((ink, at) => {
    let sum = 0;
    for (const example of examples) sum += example.shape[at]!;
    gap += (ink - sum / examples.length) ** 2;
  });
  return gap;
}

/** Where a third of the figures were hard to read, two readings that agree prove little for the rest. */
export function withPoorPageDoubted(words: readonly InkedWord[]): InkedWord[] {
  const figures = words.filter(({ text }) => hasFigure(text));
  const unsure = figures.filter((figure) => figure.unsure).length;
  const isPoor = unsure >= 4 && 3 * unsure > figures.length;
  return words.map((word) => (isPoor && figures.includes(word) ? { ...word, unsure: true } : word));
}

/** Marks the figures in which a digit looks as much like another. */
export function withShapesCompared(words: readonly InkedWord[], page: Bitmap): InkedWord[] {
  const digits = words.flatMap((word) => digitsOf(word, page));
  const kinds = groupsOf(
    digits.filter(({ word }) => !word.unsure),
    (digit) => digit.value,
  );
  const odd = digits.filter((digit) => {
    const gaps = kinds
      .map((kind) =>
        kind
          .filter((other) => other.word !== digit.word && Math.abs(other.height / digit.height - 1) < 0.12)
          .slice(0, 25),
      )
      .filter((examples) => examples.length >= FEWEST_EXAMPLES)
      .map((examples) => ({ isOwn: examples[0]!.value === digit.value, gap: gapTo(digit, examples) }));
    const own = gaps.find(({ isOwn }) => isOwn)?.gap ?? 0;
    return gaps.some(({ isOwn, gap }) => !isOwn && gap < MARGIN * own);
  });
  return words.map((word) => (odd.some((digit) => digit.word === word) ? { ...word, unsure: true } : word));
}
