import type { Page } from './layout/page';

/** A page as a picture. */
export interface Rendering {
  readonly canvas: HTMLCanvasElement;
  /** Pixels to a point. */
  readonly scale: number;
}

/** A PDF or a picture, open for reading page by page. */
export interface Source {
  readonly pageCount: number;
  /** What the file says that the page holds; empty for a plain scan. */
  text(page: number): Promise<string>;
  /** Nothing where the text is missing or not to be trusted. `pictured`: a table may be a picture on it. */
  content(page: number): Promise<(Page & { readonly pictured: boolean }) | undefined>;
  render(page: number, dotsPerInch: number): Promise<Rendering>;
  close(): Promise<void>;
}

/** Safari draws nothing on a canvas of over 16 megapixels. */
const MOST_RENDERED = 12e6;

export function scaleFor(width: number, height: number, dotsPerInch: number): number {
  return Math.min(dotsPerInch / 72, Math.sqrt(MOST_RENDERED / (width * height)));
}

/** A canvas keeps its memory until it is collected, which may be many pages later. */
export function release(canvas: HTMLCanvasElement): void {
  canvas.width = canvas.height = 1;
}
