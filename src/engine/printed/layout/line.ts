import type { Meaning } from '../labels/meaning';
import type { Figure } from './figures';

/** In columns of cells, or in characters of a line of text; `to` is not included. */
export interface Extent {
  readonly from: number;
  readonly to: number;
}

export interface Label extends Extent {
  readonly words: string;
  readonly meaning: Meaning;
}

/** The figures of one cell, each with the words beside it; none under an `X` or a dash. */
export interface Slot extends Extent {
  readonly figures: readonly (Figure & { readonly meaning?: Meaning })[];
}

/** One row of the grid, as labels and figures. */
export interface Line {
  readonly row: number;
  /** What its extents are worth: true columns, text aligned with spaces, or nothing but an order. */
  readonly spacing: 'cells' | 'aligned' | 'plain';
  readonly words: string;
  readonly labels: readonly Label[];
  readonly slots: readonly Slot[];
  /** The column of a row that has one filled cell. */
  readonly column?: number;
}

export const NO_RATE = /^([xX×]{1,3}|[-–—−_]+|n\/?d\.?|nie dotyczy)$/;

export function hasFigures(line: Line): boolean {
  return line.slots.some((slot) => slot.figures.length > 0);
}

export function middleOf({ from, to }: Extent): number {
  return (from + to) / 2;
}

/** Negative where the two lie apart. */
export function overlapOf(first: Extent, second: Extent): number {
  return Math.min(first.to, second.to) - Math.max(first.from, second.from);
}
