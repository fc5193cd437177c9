import type { PDFPageProxy } from 'pdfjs-dist';
import { heightOf, widthOf } from './layout/page';
import { MOST_MEGAPIXELS, MOST_WORDS_ON_PAGE } from './limits';
import { drawingOf } from './pdf/drawing';
import type { Matrix } from './pdf/matrix';
import { type PageText, textOfPage, wordsOf } from './pdf/text';
import type { Readers } from './readers';
import { scaleFor, type Source } from './source';
import { isLegible, mayHoldRates } from './topics';
import { damagedPdf, lockedPdf, tooManyWords } from './words';

/** The share of a page that a picture of a table covers at the least. */
const PICTURED = 0.06;

export async function openPdf(bytes: Uint8Array, readers: Readers): Promise<Source> {
  const { library, folder } = await readers.pdf();
  const task = library.getDocument({
    // The library takes the bytes over.
    data: new Uint8Array(bytes),
    isEvalSupported: false,
    verbosity: library.VerbosityLevel.ERRORS,
    maxImageSize: MOST_MEGAPIXELS * 1e6,
    standardFontDataUrl: `${folder}standard_fonts/`,
    wasmUrl: `${folder}wasm/`,
  });
  const pdf = await task.promise.catch(async (error: Error) => {
    await task.destroy();
    throw error.name === 'PasswordException' ? lockedPdf() : damagedPdf();
  });

  const kept = new Map<number, PageText>();
  async function onPage<Value>(
    number: number,
    work: (page: PDFPageProxy, text: PageText) => Promise<Value> | Value,
  ): Promise<Value> {
    const page = await pdf.getPage(number);
    try {
      const text = kept.get(number) ?? (await textOfPage(page));
      if (mayHoldRates(text.plain)) kept.set(number, text);
      return await work(page, text);
    } finally {
      page.cleanup();
    }
  }

  return {
    pageCount: pdf.numPages,
    text: (number) => onPage(number, (_, text) => text.plain),
    content: (number) =>
      onPage(number, async (page, { rotation, items, plain }) => {
        if (!isLegible(plain)) return undefined;
        const { transform, width, height } = page.getViewport({ scale: 1, rotation });
        const words = wordsOf(items, transform as Matrix);
        if (words.length > MOST_WORDS_ON_PAGE) throw tooManyWords(number);
        const { rules, pictures, hiddenText } = drawingOf(
          await page.getOperatorList({ annotationMode: library.AnnotationMode.DISABLE }),
          library.OPS,
          transform as Matrix,
        );
        const covered = pictures.reduce((area, box) => area + widthOf(box) * heightOf(box), 0) / (width * height);
        if (hiddenText && covered > PICTURED) return undefined;
        return { number, height, words, rules, scanned: false, pictured: covered > PICTURED };
      }),
    render: (number, dotsPerInch) =>
      onPage(number, async (page, { rotation }) => {
        const { width, height } = page.getViewport({ scale: 1, rotation });
        const scale = scaleFor(width, height, dotsPerInch);
        const canvas = await readers.canvas(Math.ceil(width * scale), Math.ceil(height * scale));
        // For display the library waits for animation frames, which a hidden pane does not get.
        await page.render({ canvas, viewport: page.getViewport({ scale, rotation }), intent: 'print' }).promise;
        return { canvas, scale };
      }),
    close: () => task.destroy(),
  };
}

/** The library leaves a picture past the limit out without a word. Its size is never in a compressed part of the file. */
export function holdsHugeImage(bytes: Uint8Array): boolean {
  const slash = '/'.charCodeAt(0);
  for (let at = bytes.indexOf(slash); at >= 0; at = bytes.indexOf(slash, at + 1)) {
    if (bytes[at + 1] !== 0x57 || bytes[at + 2] !== 0x69) continue;
    const near = String.fromCharCode(...bytes.subarray(Math.max(0, at - 200), at + 200));
    const [width, height] = [/\/Width\s+(\d+)/, /\/Height\s+(\d+)/].map((side) => Number(side.exec(near)?.[1]));
    if (width! * height! > MOST_MEGAPIXELS * 1e6) return true;
  }
  return false;
}
