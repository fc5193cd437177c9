import { clustersOf, median, range } from '../layout/lists';
import { around, type Box, overlapAcross, overlapDown, widthOf } from '../layout/page';
import { type Bitmap, blank, WHITE } from './bitmap';
import { blobsOf } from './blobs';

/** Shading darker than this has light text on it. */
const DARK = 140;

function shrunk({ width, height, data }: Bitmap, step: number): Bitmap {
  const small = blank(Math.ceil(width / step), Math.ceil(height / step));
  const sums = new Uint32Array(small.data.length);
  for (let y = 0; y < small.height * step; y++) {
    const [from, to] = [Math.min(y, height - 1) * width, Math.floor(y / step) * small.width];
    for (let x = 0; x < small.width * step; x++) sums[to + ((x / step) | 0)]! += data[from + Math.min(x, width - 1)]!;
  }
  for (let at = 0; at < sums.length; at++) small.data[at] = sums[at]! / (step * step);
  return small;
}

/** Each pixel becomes the lightest (1) or darkest (-1) of the square around it. */
function spread(source: Bitmap, sign: 1 | -1, reach = 3): Bitmap {
  const { width, height } = source;
  let { data } = source;
  for (const stride of [1, width]) {
    const result = data.slice();
    for (let shift = stride; shift <= reach * stride; shift += stride)
      for (let at = shift; at < data.length; at++) {
        if (sign * (data[at - shift]! - result[at]!) > 0) result[at] = data[at - shift]!;
        if (sign * (data[at]! - result[at - shift]!) > 0) result[at - shift] = data[at]!;
      }
    data = result;
  }
  return { width, height, data };
}

/** The tone of each dark cell, and white elsewhere. It overlaps the paper by a little, which then shows as a rule. */
function darkCells(small: Bitmap, paper: Bitmap, letter: number): Bitmap {
  const { width, height } = small;
  const shade = blank(width, height, WHITE);
  const patches = blobsOf(paper, DARK).filter((blob) => widthOf(blob) > 3 * letter && blob.area > 2 * letter ** 2);
  if (patches.length === 0) return shade;
  const withoutLightText = spread(spread(small, -1), 1);
  const areNear = (a: Box, b: Box): boolean => overlapAcross(a, b) > -letter && overlapDown(a, b) > -2 * letter;
  for (const { left, top, right, bottom } of clustersOf(patches, areNear).map(around)) {
    const pixels = range(top, bottom - 1).flatMap((y) => range(y * width + left, y * width + right - 1));
    const tone = median(
      pixels.filter((at, index) => index % 7 === 0 && paper.data[at]! < DARK).map((at) => small.data[at]!),
    );
    for (const at of pixels) if (withoutLightText.data[at]! < DARK + 25) shade.data[at] = Math.min(tone, DARK - 1);
  }
  return spread(shade, -1, 1);
}

/**
 * Makes the page dark ink on white, in place, whatever the tint of its paper and the shading of its cells.
 * @param letter The height of a letter in pixels.
 */
export function whiten(page: Bitmap, letter: number): void {
  const { width, height, data } = page;
  const step = Math.max(2, Math.round(letter / 8));
  const small = shrunk(page, step);
  const paper = spread(spread(small, 1), -1);
  const shade = darkCells(small, paper, letter / step);
  for (let y = 0; y < height; y++) {
    const row = Math.floor(y / step) * small.width;
    for (let x = 0, at = y * width; x < width; x++, at++) {
      const near = row + ((x / step) | 0);
      const value = data[at]!;
      const tone = shade.data[near]!;
      if (tone === WHITE) data[at] = Math.min(WHITE, (value * WHITE) / Math.max(DARK, paper.data[near]!));
      else if (value < tone - 25) data[at] = 0;
      else data[at] = WHITE - Math.max(0, Math.min(WHITE, ((value - tone - 20) * WHITE) / (220 - tone)));
    }
  }
}

/** Otsu's threshold between ink and paper, kept within what suits print. */
export function inkThreshold({ data }: Bitmap): number {
  const counts = new Float64Array(256);
  for (let at = 0; at < data.length; at += 3) counts[data[at]!]!++;
  const total = counts.reduce((sum, count) => sum + count);
  const weight = counts.reduce((sum, count, value) => sum + count * value, 0);
  let [best, widest, below, belowWeight] = [160, 0, 0, 0];
  counts.forEach((count, value) => {
    below += count;
    belowWeight += count * value;
    const apart = below * (total - below) * (belowWeight / below - (weight - belowWeight) / (total - below)) ** 2;
    if (apart > widest) [best, widest] = [value, apart];
  });
  return Math.min(200, Math.max(130, best));
}
