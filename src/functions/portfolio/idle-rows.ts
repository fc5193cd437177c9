import { type Cell, type Grid, isBlank, tidy } from '../../engine/basics/cell';
import { fold } from '../../engine/basics/spelling';
import { parseDate } from '../../engine/basics/typed-date';
import { parseNumber } from '../../engine/basics/typed-number';
import type { Columns } from './columns';

const TOTAL = /\b(razem|suma|ogolem|lacznie|podsumowanie|srednia|total|subtotal)\b/;

/** Tells the rows that hold no invoice: blank ones, totals, and the header said again. */
export function idleRows(rows: Grid, { named, all }: Columns): (cells: readonly Cell[], index: number) => boolean {
  const dates = [named.od, named.do, named['okres.daty']].flatMap((column) => column?.position ?? []);
  const identity = all.filter(({ numeric }) => !numeric).map(({ position }) => position);
  const sumsColumn = (cells: readonly Cell[]): boolean =>
    all.some(({ position, numeric }) => {
      const figure = (row: readonly Cell[]): number => parseNumber(row[position])?.toNumber() ?? 0;
      const above = rows.reduce((total, row) => total + figure(row), -figure(cells));
      return numeric && above > 0 && Math.abs(above - figure(cells)) < 0.005;
    });
  let last = rows.length - 1;
  while (last > 0 && rows[last]?.every(isBlank)) last--;
  return (cells, index) => {
    if (dates.some((position) => typeof cells[position] === 'number' && cells[position] !== 0)) return false;
    if (cells.every(isBlank) || tidy(cells[named.grupa?.position ?? 0]) === named.grupa?.header) return true;
    if (dates.some((position) => parseDate(cells[position]) !== undefined)) return false;
    const group = cells[named.grupa?.position ?? 0];
    if (!isBlank(group) && /^[a-z] ?\d\d\w*$/i.test(tidy(group))) return false;
    if (cells.some((cell) => typeof cell === 'string' && TOTAL.test(fold(cell)))) return true;
    return index === last && identity.every((position) => isBlank(cells[position])) && sumsColumn(cells);
  };
}
