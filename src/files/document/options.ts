import type { Readers } from './readers';

export interface Progress {
  /** Reading text, searching a scan for rates, or reading a scan's page. */
  readonly step: 'text' | 'search' | 'scan';
  readonly page: number;
  readonly pages: number;
  /** Of this step, from 0 to 1. */
  readonly done: number;
  /** The pages that seem to hold rates, so far. */
  readonly found: readonly number[];
}

export interface ReadOptions {
  readonly readers: Readers;
  /** Counted from 1. Without them the rates are searched for. */
  readonly pages?: readonly number[] | undefined;
  readonly signal?: AbortSignal | undefined;
  readonly onProgress?: ((progress: Progress) => void) | undefined;
}
