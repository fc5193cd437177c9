import Papa from 'papaparse';
import { Decimal } from '../engine/basics/decimal';
import type { Language } from '../engine/basics/text';
import type { Cell, Grid } from '../engine/basics/cell';

/** Put it before CSV that is saved to a file: without it Excel does not read UTF-8. */
export const BYTE_ORDER_MARK = '\ufeff';

const LOOKS_LIKE_FORMULA = /^(\s*[=+\-@]|[\t\r])/;

/** Without an exponent or grouping, and with a decimal comma in Polish. */
export function formatNumber(value: number, language: Language): string {
  const plain = new Decimal(value).toFixed();
  return language === 'pl' ? plain.replace('.', ',') : plain;
}

/** CSV as Excel in that language opens it. Text that would become a formula gets an apostrophe. */
export function writeCsv(grid: Grid, language: Language = 'pl'): string {
  const written = (cell: Cell): string => {
    if (typeof cell === 'number') return formatNumber(cell, language);
    const words = String(cell ?? '');
    return LOOKS_LIKE_FORMULA.test(words) ? `'${words}` : words;
  };
  const rows = grid.map((row) => row.map(written));
  return `${Papa.unparse(rows, { delimiter: language === 'pl' ? ';' : ',', newline: '\n' })}\n`;
}
