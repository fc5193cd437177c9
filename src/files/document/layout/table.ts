import type { Line } from './lines';
import type { Box } from './page';

/** First and last, both included. */
export type Span = readonly [first: number, last: number];

/** Text that shares its borders. Without rules between them, it may be the lines of many rows. */
export interface Compartment extends Box {
  readonly columns: Span;
  /** A band lies between two level rules. */
  readonly bands: Span;
  readonly lines: readonly Line[];
  /** The columns that it covers for certain, where the rest are a guess. */
  readonly sureColumns?: Span | undefined;
}

export type Column = Pick<Box, 'left' | 'right'>;

/** A table whose columns are known, and whose rows are still to be found. */
export interface Lattice {
  readonly columns: readonly Column[];
  /** The edges of the bands, from the top. */
  readonly edges: readonly number[];
  readonly compartments: readonly Compartment[];
  readonly ruled: boolean;
}

export interface Place {
  readonly page: number;
  readonly box: Box;
}

export interface Entry extends Place {
  readonly text: string;
}

export type Row = readonly (Entry | undefined)[];

export interface Table extends Place {
  readonly columns: readonly Column[];
  readonly rows: readonly Row[];
}

export type Block = Table | Entry;

export const isTable = (block: Block): block is Table => 'rows' in block;

export const within = ([first, last]: Span, index: number): boolean => index >= first && index <= last;
