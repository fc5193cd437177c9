import type { Box } from '../layout/page';

/** One byte a pixel, row by row. */
export interface Bitmap {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array;
}

export const WHITE = 255;

export function blank(width: number, height: number, value = 0): Bitmap {
  return { width, height, data: new Uint8Array(width * height).fill(value) };
}

const STRIP = 256;

/** In strips, so that the colours of the whole page are never copied at once. */
export function greyOf(canvas: HTMLCanvasElement): Bitmap {
  const { width, height } = canvas;
  const grey = blank(width, height);
  const context = canvas.getContext('2d')!;
  for (let top = 0; top < height; top += STRIP) {
    const { data } = context.getImageData(0, top, width, Math.min(STRIP, height - top));
    for (let from = 0, to = top * width; from < data.length; from += 4)
      grey.data[to++] = (data[from]! * 77 + data[from + 1]! * 150 + data[from + 2]! * 29) >> 8;
  }
  return grey;
}

/** Its edges are whole pixels; the right and bottom ones lie just outside. */
export function padded(box: Box, by: number, { width, height }: Bitmap): Box {
  return {
    left: Math.max(0, box.left - by),
    top: Math.max(0, box.top - by),
    right: Math.min(width, box.right + by),
    bottom: Math.min(height, box.bottom + by),
  };
}

export const transposed = <Shape extends Box>(box: Shape): Shape => ({
  ...box,
  left: box.top,
  top: box.left,
  right: box.bottom,
  bottom: box.right,
});

/** A quarter turn clockwise, or back. */
export function turned({ width, height, data }: Bitmap, clockwise: boolean): Bitmap {
  const result = blank(height, width);
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++)
      result.data[clockwise ? x * height + height - 1 - y : (width - 1 - x) * height + y] = data[y * width + x]!;
  return result;
}

/** Bilinear, with a white margin. */
export function resized({ width, height, data }: Bitmap, across: number, down: number, margin = 0): Bitmap {
  const [wide, high] = [Math.max(1, Math.round(width * across)), Math.max(1, Math.round(height * down))];
  const result = blank(wide + 2 * margin, high + 2 * margin, WHITE);
  for (let y = 0; y < high; y++) {
    const v = Math.min(height - 1, Math.max(0, (y + 0.5) / down - 0.5));
    const [upper, lower] = [Math.floor(v) * width, Math.ceil(v) * width];
    for (let x = 0; x < wide; x++) {
      const u = Math.min(width - 1, Math.max(0, (x + 0.5) / across - 0.5));
      const [left, right] = [Math.floor(u), Math.ceil(u)];
      const above = data[upper + left]! + (data[upper + right]! - data[upper + left]!) * (u - left);
      const below = data[lower + left]! + (data[lower + right]! - data[lower + left]!) * (u - left);
      result.data[(y + margin) * result.width + x + margin] = above + (below - above) * (v % 1);
    }
  }
  return result;
}

/** As a PGM file, which the recogniser reads without unpacking. */
export function portable({ width, height, data }: Bitmap): Uint8Array {
  const header = new TextEncoder().encode(`P5\n${width} ${height}\n255\n`);
  const file = new Uint8Array(header.length + data.length);
  file.set(header);
  file.set(data, header.length);
  return file;
}
