import type { Text } from '../../engine/basics/text';
import { type Excerpt, excerptOf, type LaidOutPage } from './excerpt';
import { blocksOf } from './layout/blocks';
import { range } from './layout/lists';
import type { Readers } from './readers';
import type { Source } from './source';
import { countFigures, mayHoldRates, statesVat } from './topics';

export interface Progress {
  /** Reading text, searching a scan for rates, or reading a scan's page. */
  readonly step: 'text' | 'search' | 'scan';
  readonly page: number;
  readonly pages: number;
  /** Of all the work, from 0 to 1. */
  readonly done: number;
  /** The pages that seem to hold rates, so far. */
  readonly found: readonly number[];
}

export interface ReadOptions {
  readonly readers: Readers;
  readonly pages?: readonly number[] | undefined;
  readonly signal?: AbortSignal | undefined;
  readonly onProgress?: ((progress: Progress) => void) | undefined;
}

export async function readPages(
  source: Source,
  options: ReadOptions,
): Promise<Excerpt & { opening: string; notes: Text[]; scanned: boolean }> {
  const numbers = options.pages ?? range(1, source.pageCount);
  const pages: LaidOutPage[] = [];
  let opening = '';
  for (const number of numbers) {
    options.signal?.throwIfAborted();
    const text = await source.text(number);
    if (number <= 2) opening += `${text}\n`;
    const follows = pages.at(-1)?.number === number - 1 && countFigures(text) > 0;
    const page = (mayHoldRates(text) || follows || statesVat(text)) && (await source.content(number));
    if (page) pages.push({ ...page, blocks: blocksOf(page) });
    options.onProgress?.({
      step: 'text',
      page: number,
      pages: source.pageCount,
      done: number / source.pageCount,
      found: [],
    });
  }
  return { ...excerptOf(pages), opening, notes: [], scanned: false };
}
