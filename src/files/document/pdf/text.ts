import type { PDFPageProxy } from 'pdfjs-dist';
import type { TextItem } from 'pdfjs-dist/types/src/display/api';
import { around, type Word } from '../layout/page';
import { apply, type Matrix, multiply } from './matrix';

export interface PageText {
  /** In degrees, what sets most of the text upright. */
  readonly rotation: number;
  readonly items: readonly TextItem[];
  /** In the file's order, for a quick look at what the page is about. */
  readonly plain: string;
}

const ASCENT = 0.8;

export async function textOfPage(page: PDFPageProxy): Promise<PageText> {
  const items: TextItem[] = [];
  // Safari cannot iterate over a stream, as getTextContent does.
  const reader = (page.streamTextContent() as ReadableStream<{ items: TextItem[] }>).getReader();
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) items.push(...chunk.value.items);
  const letters = [0, 0, 0, 0];
  for (const { transform, str } of items) letters[quarterOf(transform as Matrix)]! += str.length;
  const most = Math.max(...letters);
  // Turned headers may outweigh the figures under them.
  const rotation = 2 * letters[(page.rotate / 90) % 4]! >= most ? page.rotate : 90 * letters.indexOf(most);
  return { rotation, items, plain: items.map((item) => item.str + (item.hasEOL ? '\n' : '')).join('') };
}

function quarterOf([a, b]: Matrix): number {
  return (Math.round(Math.atan2(b, a) / (Math.PI / 2)) + 4) % 4;
}

/** A run of text comes with its whole width only, so its words are placed by the usual widths of letters. */
function usualWidth(text: string): number {
  let width = 0;
  for (const sign of text)
    width += /[ .,:;iljłtfrI()[\]/-]/.test(sign)
      ? 0.3
      : /[mwMW]/.test(sign)
        ? 0.85
        : /\p{Lu}/u.test(sign)
          ? 0.68
          : 0.55;
  return width;
}

/** @param view From the file's coordinates to the upright page's. */
export function wordsOf(items: readonly TextItem[], view: Matrix): Word[] {
  return items.flatMap(({ str, transform, width }) => {
    const matrix = multiply(view, transform as Matrix);
    const [a, b, c, d] = matrix;
    const quarter = quarterOf(matrix);
    const [advance, size] = [Math.hypot(a, b), Math.abs(a * d - b * c) / Math.hypot(a, b)];
    // A watermark runs aslant.
    if (quarter === 2 || !(size > 1) || Math.min(Math.abs(a), Math.abs(b)) > 0.1 * advance) return [];
    const scale = (width * Math.hypot(view[0], view[1])) / advance / usualWidth(str);
    return [...str.matchAll(/[^\s\p{Cc}]+/gu)].map(({ 0: text, index }): Word => {
      const start = usualWidth(str.slice(0, index)) * scale;
      const box = around([apply(matrix, start, ASCENT - 1), apply(matrix, start + usualWidth(text) * scale, ASCENT)]);
      const turned = quarter === 0 ? undefined : quarter === 1 ? 'down' : 'up';
      return { ...box, text: text.normalize('NFC').replace(/[\uf000-\uf0ff\u00ad]/g, '-'), size, turned };
    });
  });
}
