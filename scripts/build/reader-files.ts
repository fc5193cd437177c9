import { cpSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { READER_FILES } from '../../src/files/document/readers';

const inPackage = (name: string, path: string): string => join(dirname(require.resolve(`${name}/package.json`)), path);

/** What the readers of PDFs and scans fetch from the add-in's own address, with their licences. */
export function copyReaderFiles(dist: string): void {
  const copy = (from: string, to = basename(from)): void =>
    cpSync(from, join(dist, READER_FILES, to), { recursive: true });

  // Not every host knows the type of an .mjs file.
  copy(inPackage('pdfjs-dist', 'legacy/build/pdf.worker.min.mjs'), 'pdf.worker.js');
  copy(inPackage('pdfjs-dist', 'LICENSE'), 'LICENSE-pdfjs.txt');
  copy(inPackage('pdfjs-dist', 'standard_fonts'));
  const decoders = inPackage('pdfjs-dist', 'wasm');
  for (const name of readdirSync(decoders).filter((each) => !each.endsWith('.js')))
    copy(join(decoders, name), `wasm/${name}`);

  copy(inPackage('tesseract.js', 'dist/worker.min.js'), 'ocr.worker.js');
  copy(inPackage('tesseract.js-core', 'LICENSE'), 'LICENSE-tesseract.txt');
  for (const core of ['simd-lstm', 'lstm'])
    for (const type of ['js', 'wasm']) copy(inPackage('tesseract.js-core', `tesseract-core-${core}.${type}`));
  copy(inPackage('@tesseract.js-data/pol', '4.0.0_best_int/pol.traineddata.gz'));
}
