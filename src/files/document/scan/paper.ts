import { heightOf, widthOf } from '../layout/page';
import { type Bitmap, blank, padded, WHITE } from './bitmap';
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
function spread(source: Bitmap, sign: 1 | -1): Bitmap {
  const REACH = 3;
  const { width, height } = source;
  let { data } = source;
  for (const stride of [1, width]) {
    const result = data.slice();
    for (let shift = stride; shift <= REACH * stride; shift += stride)
      for (let at = shift; at < data.length; at++) {
        if (sign * (data[at - shift]! - result[at]!) > 0) result[at] = data[at - shift]!;
        if (sign * (data[at]! - result[at - shift]!) > 0) result[at - shift] = data[at]!;
      }
    data = result;
  }
  return { width, height, data };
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
  const panels = blobsOf(paper, DARK).filter(
    (blob) => widthOf(blob) * step > 3 * letter && heightOf(blob) * step > 0.7 * letter,
  );
  const shade = blank(small.width, small.height, WHITE);
  if (panels.length > 0) {
    const withoutLightText = spread(spread(small, -1), 1);
    for (const { left, top, right, bottom } of panels.map((panel) => padded(panel, Math.round(letter / step), small)))
      for (let y = top; y < bottom; y++)
        shade.data.set(
          withoutLightText.data.subarray(y * small.width + left, y * small.width + right),
          y * small.width + left,
        );
  }
  const inner = panels.length > 0 ? spread(shade, 1) : shade;
  for (let y = 0; y < height; y++) {
    const row = Math.floor(y / step) * small.width;
    for (let x = 0, at = y * width; x < width; x++, at++) {
      const near = row + ((x / step) | 0);
      const [value, dark] = [data[at]!, shade.data[near]!];
      if (dark >= DARK || (inner.data[near]! >= DARK && paper.data[near]! >= DARK && value > 230))
        data[at] = Math.min(WHITE, (value * WHITE) / Math.max(DARK, paper.data[near]!));
      else
        data[at] =
          value < dark - 40 ? 0 : WHITE - Math.max(0, Math.min(WHITE, ((value - dark - 20) * WHITE) / (215 - dark)));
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
