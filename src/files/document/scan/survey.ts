import { leastBy, median, range } from '../layout/lists';
import { type Box, centreOf, heightOf, widthOf } from '../layout/page';
import { type Bitmap, transposed } from './bitmap';
import { type Blob, blobsOf } from './blobs';
import { type Chain, chainsOf, turnedShare } from './chains';
import { inkThreshold, whiten } from './paper';
import { takeRules } from './rules';

/** A page taken apart, before any of it is recognised. In pixels. */
export interface Survey {
  /** White, and without its ruling. */
  readonly page: Bitmap;
  readonly rules: readonly Box[];
  readonly chains: readonly Chain[];
}

/** How a page lies. */
export interface Posture {
  /** In degrees clockwise, what sets its lines level. It may still be upside down. */
  readonly turn: number;
  /** The usual height of a letter, in pixels. */
  readonly letter: number;
}

/** A photograph or a halftone has more, and is no page of text. */
const MOST_BLOBS = 15_000;
const MOST_SKEW = 6;

/** The largest ones, where there are too many. */
function lettersAmong(blobs: Blob[]): Blob[] {
  return blobs.length <= MOST_BLOBS ? blobs : blobs.sort((a, b) => b.area - a.area).slice(0, MOST_BLOBS);
}

/** The angle at which the feet of the letters gather in the fewest lines. */
function skewOf(letters: readonly Box[], letter: number): number {
  const scatter = (degrees: number): number => {
    const slope = Math.tan((degrees * Math.PI) / 180);
    const counts = new Map<number, number>();
    for (const box of letters) {
      const level = ((box.bottom + slope * centreOf(box)) * 8) / letter;
      const [bin, part] = [Math.floor(level), level - Math.floor(level)];
      counts.set(bin, (counts.get(bin) ?? 0) + 1 - part).set(bin + 1, (counts.get(bin + 1) ?? 0) + part);
    }
    let sum = 0;
    for (const [bin, count] of counts) sum += count * (count + (counts.get(bin + 1) ?? 0));
    return -sum;
  };
  const best = (from: number, step: number, steps: number): number =>
    leastBy(
      range(-steps, steps).map((index) => ({ angle: from + index * step, cost: scatter(from + index * step) })),
      (each) => each.cost,
    )!.angle;
  return best(best(0, 0.25, MOST_SKEW / 0.25), 0.025, 10);
}

/** Nothing for a page without text. The bitmap is whitened. */
export function postureOf(page: Bitmap, expectedLetter: number): Posture | undefined {
  whiten(page, expectedLetter);
  const letters = lettersAmong(blobsOf(page, inkThreshold(page))).filter((blob) => {
    const extent = Math.max(widthOf(blob), heightOf(blob));
    return extent > 0.4 * expectedLetter && extent < 6 * expectedLetter && blob.area > 1.2 * extent;
  });
  if (letters.length < 15) return undefined;
  const isOnSide = turnedShare(letters) > 0.55;
  const level = isOnSide ? letters.map(transposed) : letters;
  const letter = median(level.map(heightOf));
  const skew = skewOf(level, letter);
  return { turn: isOnSide ? 90 - skew : skew, letter };
}

/** The page must be level. */
export function surveyOf(page: Bitmap, letter: number): Survey {
  whiten(page, letter);
  const threshold = inkThreshold(page);
  const rules = takeRules(page, letter);
  return { page, rules, chains: chainsOf(lettersAmong(blobsOf(page, threshold)), rules, letter) };
}
