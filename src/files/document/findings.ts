import { TaryfaError } from '../../engine/basics/errors';
import { type Excerpt, excerptOf, type LaidOutPage } from './excerpt';
import { blocksOf } from './layout/blocks';
import { linesOf } from './layout/lines';
import { sortedBy } from './layout/lists';
import type { Page } from './layout/page';
import type { Progress, ReadOptions } from './options';

/** What has been read of a document so far. Only text is kept, so memory does not grow with the pages' pictures. */
export class Findings {
  readonly pages = new Map<number, LaidOutPage>();
  readonly damaged = new Set<number>();
  readonly found = new Set<number>();
  /** The text of the first pages, by their number. */
  readonly opening: string[] = [];

  constructor(
    readonly pageCount: number,
    readonly options: ReadOptions,
  ) {}

  add(page: Page): void {
    const { number, height } = page;
    this.pages.set(number, { number, height, blocks: blocksOf(page) });
    if (page.scanned && number <= 2)
      this.opening[number] = linesOf(page.words)
        .map((line) => line.text)
        .join('\n');
  }

  excerpt(): Excerpt {
    return excerptOf(sortedBy([...this.pages.values()], (page) => page.number));
  }

  report(step: Progress['step'], page: number, done: number): void {
    this.options.signal?.throwIfAborted();
    this.options.onProgress?.({
      step,
      page,
      pages: this.pageCount,
      done,
      found: sortedBy([...this.found], (each) => each),
    });
  }

  /** One damaged page does not stop the others, and is named in a note. */
  async tried<Value>(page: number, work: Promise<Value>): Promise<Value | undefined> {
    try {
      return await work;
    } catch (error) {
      this.options.signal?.throwIfAborted();
      if (error instanceof TaryfaError) throw error;
      this.damaged.add(page);
      return undefined;
    }
  }
}
