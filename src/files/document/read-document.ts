import type { Grid } from '../../engine/basics/cell';
import type { Text } from '../../engine/basics/text';
import type { Excerpt } from './excerpt';
import type { Place } from './layout/table';
import { MOST_MEGABYTES, MOST_PAGES } from './limits';
import { openPdf } from './pdf-source';
import { cellsOfFile, cellsOfPasted } from './plain';
import { type Proposals, proposalsOf } from './proposals';
import { type ReadOptions, readPages } from './read-pages';
import { documentTooLarge, noRateTable, noSuchPage, tooManyPages } from './words';

export type { Place } from './layout/table';
export type { Proposals } from './proposals';
export type { Progress, ReadOptions } from './read-pages';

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
  if (!String.fromCharCode(...bytes.subarray(0, 1024)).includes('%PDF-')) {
    const { grid, opening } = await cellsOfFile(bytes);
    return withoutPages(grid, opening);
  }
  const source = await openPdf(bytes, options.readers);
  try {
    const { pageCount } = source;
    const beyond = options.pages?.find((page) => page > pageCount);
    if (beyond) throw noSuchPage(beyond, pageCount);
    if (!options.pages && pageCount > MOST_PAGES) throw tooManyPages(pageCount);
    const { opening, ...read } = await readPages(source, options);
    if (read.pages.length === 0) throw noRateTable(options.pages);
    const proposals = proposalsOf(opening, read.grid.map(([first]) => first).join('; '));
    return { ...read, pageCount, proposals, picture: async () => undefined };
  } finally {
    await source.close();
  }
}
