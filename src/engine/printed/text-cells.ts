import { linesOf } from './layout/lines';
import { readRates, type RateSetting } from './rates/read-rates';

/** Rows kept above the first rate of a stretch, for its headings and header, and below its last, for footnotes. */
const ABOVE = 30;
const BELOW = 6;
const ON_PRICES = /podatk?[ue]k? od|\bVAT\b|brutto/;
/** A text this short was chosen by the user, and is kept whole. */
const SHORT = 150;

/** Pasted text, or a whole tariff, as cells: a line to a row, split at tabs. Of a long text only the rate chapters stay. */
export function cellsOfText(text: string, setting: Pick<RateSetting, 'law'>): string[][] {
  const lines = text
    .replace(/^\ufeff/, '')
    .split(/\r\n|[\r\n\f]/)
    .map((line) => line.trimEnd());
  const grid = lines.filter((line, index) => line !== '' || lines[index - 1]).map((line) => line.split('\t'));
  if (grid.length <= SHORT) return grid;
  const { shown, omitted } = readRates(grid, linesOf(grid), setting);
  const rows = [...shown, ...omitted.filter(({ why }) => why !== 'otherFees')].map(({ figure }) => figure.row);
  const near = new Set(
    rows.flatMap((row) => Array.from({ length: ABOVE + BELOW + 1 }, (_, step) => row - ABOVE + step)),
  );
  const kept = (row: number): boolean =>
    near.has(row) || ON_PRICES.test(`${grid[row]?.join(' ')} ${grid[row + 1]?.join(' ')}`);
  return grid.flatMap((cells, row) => (kept(row) ? [cells] : kept(row - 1) ? [['']] : []));
}
