import { type Unzipped, unzipSync } from 'fflate';
import { TaryfaError } from '../../engine/basics/errors';
import { brokenWorkbook, FORMATS, workbookSheet, workbookTooLarge, wrongFormat } from '../words';
import { MOST_CELLS } from '../../engine/meter/limits';
import { type OnProgress, type Sheet, squared } from '../sheet';
import { type Book, WorksheetVisitor } from './worksheet';
import { elementsIn, unescaped, visitXml } from './xml';

const MOST_UNPACKED_BYTES = 200 * 2 ** 20;
const WORKBOOK = 'xl/workbook.xml';
const PARTS_READ = /^xl\/(?!drawings|charts|pivot|calcchain|theme|externallinks).*\.(xml|rels)$/;
const BUILT_IN_DATE_FORMATS = ['14', '15', '16', '17', '22'];

/**
 * Reads the values of an XLSX file. It stands on a zip and an XML library rather than a ready reader,
 * because it has to stop at the limit of cells, tell its progress, and keep dates as serials and errors as text.
 */
export async function readWorkbook(bytes: Uint8Array, onProgress?: OnProgress): Promise<Sheet[]> {
  try {
    return await readParts(unpack(bytes), onProgress);
  } catch (error) {
    throw error instanceof TaryfaError ? error : brokenWorkbook();
  }
}

/** The names of parts know no letter case, and some programs write them with backslashes, escapes or dots. */
function partName(typed: string): string {
  const steps: string[] = [];
  for (const step of typed.replaceAll('%20', ' ').toLowerCase().split(/[\\/]/)) {
    if (step === '..') steps.pop();
    else if (step !== '' && step !== '.') steps.push(step);
  }
  return steps.join('/');
}

/** The sizes are added up from the archive's directory first, and no part is unpacked past its stated size. */
function unpack(bytes: Uint8Array): Unzipped {
  let total = 0;
  let isWorkbook = false;
  unzipSync(bytes, {
    filter: ({ name, originalSize, size }) => {
      if (PARTS_READ.test(partName(name))) total += Math.max(originalSize, size);
      isWorkbook ||= partName(name) === WORKBOOK;
      return false;
    },
  });
  if (!isWorkbook) throw wrongFormat(FORMATS.archive);
  if (total > MOST_UNPACKED_BYTES) throw workbookTooLarge();
  const parts = unzipSync(bytes, { filter: ({ name }) => PARTS_READ.test(partName(name)) });
  return Object.fromEntries(Object.entries(parts).map(([name, part]) => [partName(name), part]));
}

async function readParts(parts: Unzipped, onProgress: OnProgress | undefined): Promise<Sheet[]> {
  const relations = await elementsIn(parts['xl/_rels/workbook.xml.rels'], 'Relationship');
  const partAt = (target = ''): Uint8Array | undefined =>
    parts[partName(/^[\\/]/.test(target) ? target : `xl/${target}`)] ?? parts[partName(target)];
  const partOfType = (type: string): Uint8Array | undefined =>
    partAt(relations.find(({ Type }) => Type?.endsWith(type))?.Target);
  const total = Object.values(parts).reduce((sum, part) => sum + part.length, 0);
  let passed = 0;
  const progressIn = (part: Uint8Array | undefined): OnProgress => {
    const [before, length] = [passed, part?.length ?? 0];
    passed += length;
    return (done) => onProgress?.(Math.min(1, (before + done * length) / total));
  };

  const [properties] = await elementsIn(parts[WORKBOOK], 'workbookPr');
  const from1904 = ['1', 'true'].includes(properties?.date1904 ?? '');
  const strings = partOfType('/sharedStrings');
  const book: Book = {
    strings: await readStrings(strings, progressIn(strings)),
    dateStyles: await readDateStyles(from1904 ? partOfType('/styles') : undefined),
    cellsLeft: MOST_CELLS,
  };

  const sheets: Sheet[] = [];
  for (const { name = '', ...attributes } of await elementsIn(parts[WORKBOOK], 'sheet')) {
    const [, id] = Object.entries(attributes).find(([key]) => key.endsWith(':id')) ?? [];
    const relation = relations.find(({ Id }) => Id === id);
    const part = partAt(relation?.Target);
    if (!part && !relation?.Type?.endsWith('/chartsheet')) throw brokenWorkbook();
    const visitor = new WorksheetVisitor(book);
    await visitXml(part, visitor, progressIn(part));
    book.cellsLeft -= visitor.area;
    sheets.push({ name, grid: squared(visitor.rows), description: workbookSheet(name) });
  }
  return sheets;
}

async function readStrings(part: Uint8Array | undefined, onProgress: OnProgress): Promise<string[]> {
  const strings: string[] = [];
  let runs = '';
  const close = (tag: string, content: string): void => {
    if (tag === 't') runs += content;
    if (tag !== 'si') return;
    strings.push(unescaped(runs));
    runs = '';
  };
  await visitXml(part, { close }, onProgress);
  return strings;
}

async function readDateStyles(part: Uint8Array | undefined): Promise<Set<number>> {
  const showsDate = (code = ''): boolean => /[dy]/i.test(code.replace(/".*?"|\[.*?\]|\\./g, ''));
  const custom = (await elementsIn(part, 'numFmt')).filter((format) => showsDate(format.formatCode));
  const formats = new Set([...BUILT_IN_DATE_FORMATS, ...custom.map((format) => format.numFmtId)]);
  const styles = new Set<number>();
  // Cells refer to the styles under `cellXfs` by their place.
  let place = NaN;
  await visitXml(part, {
    open(tag, { numFmtId }) {
      if (tag === 'cellXfs') place = -1;
      if (tag === 'xf' && ++place >= 0 && formats.has(numFmtId)) styles.add(place);
    },
  });
  return styles;
}
