import { READER_FILES, type Readers } from './readers';
import { readerMissing } from './words';

/** A module of 31 bytes that is valid only where WebAssembly has vector instructions: Safari before 16.4 has none. */
const VECTOR_PROBE = [
  0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 10, 1, 8, 0, 65, 0, 253, 15, 253, 98, 11,
];

const missing = (): never => {
  throw readerMissing();
};

/** Every file comes from the page's own address. */
export function browserReaders(): Readers {
  const folder = new URL(READER_FILES, document.baseURI).href;
  return {
    async pdf() {
      const library = await import('pdfjs-dist/legacy/build/pdf.mjs').catch(missing);
      library.GlobalWorkerOptions.workerSrc = `${folder}pdf.worker.js?${library.version}`;
      return { library, folder };
    },
    async recogniser() {
      const { default: tesseract } = await import('tesseract.js').catch(missing);
      const core = WebAssembly.validate(new Uint8Array(VECTOR_PROBE)) ? 'simd-lstm' : 'lstm';
      const paths = {
        workerPath: `${folder}ocr.worker.js`,
        corePath: `${folder}tesseract-core-${core}.js`,
        langPath: folder,
      };
      // The library reports a model that it could not fetch only to `errorHandler`.
      return new Promise<Tesseract.Worker>((resolve, errorHandler) => {
        const options = { ...paths, workerBlobURL: false, cacheMethod: 'none', errorHandler };
        tesseract.createWorker('pol', tesseract.OEM.LSTM_ONLY, options).then(resolve, errorHandler);
      }).catch(missing);
    },
    canvas: async (width, height) => Object.assign(document.createElement('canvas'), { width, height }),
    image: (bytes) => createImageBitmap(new Blob([bytes as BlobPart])),
  };
}
