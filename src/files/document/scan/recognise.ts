import type { ImageLike, PSM, Worker } from 'tesseract.js';
import { around, type Box, heightOf, widthOf } from '../layout/page';
import { type Bitmap, blank, padded, portable, resized, WHITE } from './bitmap';

/** A word that was recognised, and where it starts and ends in the cutting. */
export interface Reading {
  readonly text: string;
  readonly left: number;
  readonly right: number;
  /** Of its least certain sign, from 0 to 100. */
  readonly confidence: number;
}

export interface Manner {
  /** The height in pixels that the line is brought to. */
  readonly height: number;
  /** Widens the letters. */
  readonly stretch?: number;
  /** The only signs to expect. */
  readonly signs?: string;
}

export type Recognise = (cutting: Bitmap, manner: Manner) => Promise<Reading[]>;

const FRINGE = 2;
const MARGIN = 10;
const RAW_LINE = '13' as PSM;

/** The blobs alone, without what reaches in from the lines around them. It starts at their left edge. */
export function cuttingOf(page: Bitmap, blobs: readonly Box[]): Bitmap {
  const whole = padded(around(blobs), FRINGE, page);
  const cutting = blank(widthOf(whole), heightOf(whole), WHITE);
  for (const { left, top, right, bottom } of blobs.map((blob) => padded(blob, FRINGE, page)))
    for (let y = top; y < bottom; y++)
      cutting.data.set(
        page.data.subarray(y * page.width + left, y * page.width + right),
        (y - whole.top) * cutting.width + left - whole.left,
      );
  return cutting;
}

/** With room between the signs, where a recogniser would take two narrow ones for one. */
export function spacedCuttingOf(page: Bitmap, glyphs: readonly (readonly Box[])[]): Bitmap {
  const whole = around(glyphs.flat());
  const room = Math.max(0, Math.round(0.16 * heightOf(whole)) - 2 * FRINGE);
  const pieces = glyphs.map((glyph) => cuttingOf(page, glyph));
  const cutting = blank(
    pieces.reduce((width, piece) => width + piece.width + room, 0),
    heightOf(whole) + 2 * FRINGE,
    WHITE,
  );
  let left = 0;
  pieces.forEach(({ width, height, data }, index) => {
    const top = around(glyphs[index]!).top - whole.top;
    for (let y = 0; y < height; y++)
      cutting.data.set(data.subarray(y * width, (y + 1) * width), (top + y) * cutting.width + left);
    left += width + room;
  });
  return cutting;
}

export function recogniserOn(worker: Worker): Recognise {
  return async (cutting, { height, stretch = 1, signs = '' }) => {
    const scale = height / cutting.height;
    const image = portable(resized(cutting, scale * stretch, scale, MARGIN)) as unknown as ImageLike;
    const settings = {
      tessedit_pageseg_mode: RAW_LINE,
      tessedit_char_whitelist: signs,
      tessedit_do_invert: '0',
      user_defined_dpi: '300',
      debug_file: '/dev/null',
    };
    const { data } = await worker.recognize(image, settings as object, { text: false, blocks: true });
    const words = (data.blocks ?? [])
      .flatMap((block) => block.paragraphs)
      .flatMap((paragraph) => paragraph.lines)
      .flatMap((line) => line.words);
    const across = (x: number): number => (x - MARGIN) / (scale * stretch) - FRINGE;
    return words
      .filter((word) => word.text.trim() !== '')
      .map(({ text, bbox, symbols }) => ({
        text,
        left: across(bbox.x0),
        right: across(bbox.x1),
        confidence: Math.min(...symbols.map((symbol) => symbol.confidence)),
      }));
  };
}
