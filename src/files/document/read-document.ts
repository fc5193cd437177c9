import type { Grid } from '../../engine/basics/cell';
import type { Text } from '../../engine/basics/text';
import type { Excerpt } from './excerpt';
import { Findings } from './findings';
import { isJpeg, isPng, openImage } from './image-source';
import type { Place } from './layout/table';
import { MOST_MEGABYTES, MOST_PAGES } from './limits';
import type { ReadOptions } from './options';
import { holdsHugeImage, openPdf } from './pdf-source';
import { picturesOf } from './pictures';
import { cellsOfFile, cellsOfPasted } from './plain';
import { type Proposals, proposalsOf } from './proposals';
import { readScannedPages } from './scanned-pages';
import { Scanner } from './scanner';
import { readTextPages } from './text-pages';
import {
  damagedPdf,
  documentTooLarge,
  noRatesInScan,
  noRateTable,
  noSuchPage,
  otherFormat,
  readFromScan,
  tooManyPages,
  tooManyPixels,
  unreadPages,
} from './words';

export type { Place } from './layout/table';
export type { Progress, ReadOptions } from './options';
export type { Proposals } from './proposals';

/** What people may take for a tariff that can be read. */
const OTHER_FORMATS: readonly (readonly [signature: RegExp, name: string])[] = [
  [/^(II\*\0|MM\0\*)/, 'TIFF'],
  [/^GIF8[79]a/, 'GIF'],
  [/^RIFF.{4}WEBP/s, 'WebP'],
  [/^.{4}ftyp(hei|mif)/s, 'HEIC'],
  [/^\{\\rtf/, 'RTF'],
  [/^\xd0\xcf.\xe0/s, 'DOC, XLS'],
  [/^PK.*(word\/|opendocument\.text)/s, 'DOCX, ODT'],
];

export interface TariffDocument extends Excerpt {
  /** 0 for text and workbooks. */
  readonly pageCount: number;
  /** Some of it was recognised in a picture. */
  readonly scanned: boolean;
  readonly proposals: Proposals;
  readonly notes: readonly Text[];
  /** That piece of the page with the place framed, as a `data:` address of a PNG. */
  picture(place: Place): Promise<string | undefined>;
}

/** Call it with a file's size before loading the file. */
export function checkDocumentSize(bytes: number): void {
  if (bytes > MOST_MEGABYTES * 2 ** 20) throw documentTooLarge();
}

function withoutPages(grid: Grid, opening: string): TariffDocument {
  const proposals = proposalsOf(opening.slice(0, 6000), '');
  return {
    grid,
    places: grid.map(() => []),
    pages: [],
    pageCount: 0,
    scanned: false,
    proposals,
    notes: [],
    picture: async () => undefined,
  };
}

export function readPasted(text: string): TariffDocument {
  return withoutPages(cellsOfPasted(text), text);
}

/** The rate tables of a PDF, a picture, a text or a workbook as cells. The format is told by the content. */
export async function readDocument(bytes: Uint8Array, options: ReadOptions): Promise<TariffDocument> {
  checkDocumentSize(bytes.length);
  const { readers, signal } = options;
  const start = String.fromCharCode(...bytes.subarray(0, 4096));
  const other = OTHER_FORMATS.find(([signature]) => signature.test(start));
  if (other) throw otherFormat(other[1]);
  const opener = isPng(bytes) || isJpeg(bytes) ? openImage : start.includes('%PDF-') ? openPdf : undefined;
  if (!opener) {
    const { grid, opening } = await cellsOfFile(bytes);
    return withoutPages(grid, opening);
  }

  const source = await opener(bytes, readers);
  const scanner = new Scanner(source, readers, signal);
  try {
    const { pageCount } = source;
    const beyond = options.pages?.find((page) => page > pageCount);
    if (beyond) throw noSuchPage(beyond, pageCount);
    if (!options.pages && pageCount > MOST_PAGES) throw tooManyPages(pageCount);
    const findings = new Findings(pageCount, options);
    const pictures = await readTextPages(source, findings);
    if (pictures.length > 0 && findings.found.size === 0 && holdsHugeImage(bytes)) throw tooManyPixels();
    await readScannedPages(pictures, scanner, findings);
    const excerpt = findings.excerpt();
    const damaged = [...findings.damaged].sort((a, b) => a - b);
    if (excerpt.pages.length === 0) {
      if (damaged.length > 0) throw damagedPdf();
      throw pictures.length > pageCount / 2 && pageCount > 1 && !options.pages
        ? noRatesInScan()
        : noRateTable(options.pages);
    }
    const scanned = excerpt.pages.filter((page) => scanner.turns.has(page));
    return {
      ...excerpt,
      pageCount,
      scanned: scanned.length > 0,
      proposals: proposalsOf(findings.opening.join('\n'), excerpt.grid.map(([first]) => first).join('; ')),
      notes: [
        ...(scanned.length > 0 ? [readFromScan(scanned)] : []),
        ...(damaged.length > 0 ? [unreadPages(damaged)] : []),
      ],
      picture: picturesOf(() => opener(bytes, readers), scanner.turns, readers),
    };
  } finally {
    await Promise.all([scanner.close(), source.close()]);
  }
}
