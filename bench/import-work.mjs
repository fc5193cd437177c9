// The jobs of suites/import.mjs, each of which runs in a process of its own.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PDFDocument } from 'pdf-lib';
import { nodeReaders as readers } from '../src/cli/import-readers';
import { readDocument } from '../src/files/document/read-document';
import { inventedTariff, randomOf } from '../test/files/document/invented';
import { pdfOfPictures, picturesOf } from '../test/files/document/scanned';
import { styleOf, typeset } from '../test/files/document/typeset';

const CLAUSE =
  'Odbiorca rozlicza się z Operatorem na podstawie wskazań układu pomiarowego, w okresach ustalonych w umowie.';
const FLAWS = { dpi: 200, degrees: 0.8, blur: 0.5, noise: 10, paper: 1, blackAndWhite: false, quality: 60 };

async function make(folder) {
  const random = randomOf(9);
  const { parts } = inventedTariff(random);
  const style = {
    ...styleOf(random),
    size: 10,
    ruling: 'full',
    turn: 'none',
    glyphByGlyph: false,
    breaksTables: false,
  };
  const clauses = Array.from({ length: 16 }, (_, index) => `3.1.${index + 1}. ${CLAUSE} ${CLAUSE}`);
  const [prose, rates] = [await typeset(clauses, style), await typeset(parts, style)];
  const pagesOf = (count, plain, rated) =>
    Array.from({ length: count }, (_, index) => (index === count - 3 ? rated : plain));

  const text = await PDFDocument.load(prose);
  for (const page of await text.copyPages(text, Array(58).fill(0))) text.addPage(page);
  text.insertPage(57, (await text.copyPages(await PDFDocument.load(rates), [0]))[0]);
  writeFileSync(join(folder, 'text.pdf'), await text.save());
  const [[plain], [rated]] = [
    await picturesOf(prose, FLAWS, random, readers),
    await picturesOf(rates, FLAWS, random, readers),
  ];
  for (const count of [15, 60])
    writeFileSync(
      join(folder, `scan-${count}.pdf`),
      await (await pdfOfPictures(pagesOf(count, plain, rated), FLAWS.dpi)).save(),
    );
}

async function text(path) {
  const { library, folder } = await readers.pdf();
  const data = new Uint8Array(readFileSync(path));
  const pdf = await library.getDocument({ data, standardFontDataUrl: `${folder}standard_fonts/` }).promise;
  for (let page = 1; page <= pdf.numPages; page++) await (await pdf.getPage(page)).getTextContent();
}

async function read(path) {
  const scanned = new Set();
  const onProgress = ({ step, page }) => step === 'scan' && scanned.add(page);
  const { pages } = await readDocument(readFileSync(path), { readers, onProgress });
  return { pages, read: scanned.size };
}

async function main(job, path) {
  await readers.pdf();
  const [processor, wall] = [process.cpuUsage(), performance.now()];
  const result = await { make, text, read }[job](path);
  const { user, system } = process.cpuUsage(processor);
  const milliseconds = Math.min(performance.now() - wall, (user + system) / 1000);
  console.log(JSON.stringify({ ...result, milliseconds, peak: process.resourceUsage().maxRSS }));
}

void main(...process.argv.slice(2));
