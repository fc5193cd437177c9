import { dirname, join } from 'node:path';
import type { Readers } from '../files/document/readers';

const folderOf = (name: string): string => dirname(require.resolve(`${name}/package.json`));

/** Every file comes from the installed packages, and none is written. */
export const nodeReaders: Readers = {
  pdf: async () => ({ library: await import('pdfjs-dist/legacy/build/pdf.mjs'), folder: `${folderOf('pdfjs-dist')}/` }),
  async recogniser() {
    const { default: tesseract } = await import('tesseract.js');
    const langPath = join(folderOf('@tesseract.js-data/pol'), '4.0.0_best_int');
    // Without a handler the library throws where nothing can catch it; the failed call rejects all the same.
    return tesseract.createWorker('pol', tesseract.OEM.LSTM_ONLY, { langPath, cacheMethod: 'none', errorHandler() {} });
  },
  canvas: async (width, height) =>
    (await import('@napi-rs/canvas')).createCanvas(width, height) as unknown as HTMLCanvasElement,
  image: async (bytes) =>
    (await (await import('@napi-rs/canvas')).loadImage(Buffer.from(bytes))) as unknown as ImageBitmap,
};
