import type { Language } from '../engine/basics/text';
import { formatNumber } from '../files/write-csv';
import { printable } from './terminal';

export type PrintedRow = readonly (string | number)[];

/** Columns as wide as their cells; those that hold numbers are aligned to the right. */
export function formatTable(rows: readonly PrintedRow[], language: Language): string {
  const widths: number[] = [];
  const numeric: boolean[] = [];
  const written = rows.map((row) =>
    row.map((cell, column) => {
      const words = typeof cell === 'number' ? formatNumber(cell, language) : printable(cell);
      widths[column] = Math.max(widths[column] ?? 0, words.length);
      numeric[column] ||= typeof cell === 'number';
      return words;
    }),
  );
  const padded = (words: string, column: number): string =>
    numeric[column] ? words.padStart(widths[column]!) : words.padEnd(widths[column]!);
  return written.map((row) => `${row.map(padded).join('  ').trimEnd()}\n`).join('');
}
