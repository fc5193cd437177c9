import type * as Pdf from 'pdfjs-dist';
import type { Worker } from 'tesseract.js';

/** What differs between Node and a browser. Nothing is loaded until a file needs it. */
export interface Readers {
  /** @returns The library, and the folder that holds its `standard_fonts/` and `wasm/`. */
  pdf(): Promise<{ readonly library: typeof Pdf; readonly folder: string }>;
  /** With the Polish model. The caller ends it. */
  recogniser(): Promise<Worker>;
  canvas(width: number, height: number): Promise<HTMLCanvasElement>;
  image(bytes: Uint8Array): Promise<ImageBitmap>;
}

/** The folder of the site that scripts/build/reader-files.ts fills. */
export const READER_FILES = 'readers/';
