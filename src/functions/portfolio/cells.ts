import { invalid } from '../../engine/basics/errors';
import { portfolioMessages } from './words';
import { inputMessages } from '../words';
import { type Cell, type Grid, isBlank, isErrorCell } from '../../engine/basics/cell';
import type { Text } from '../../engine/basics/text';
import { MAYBE_THOUSANDS } from '../../engine/basics/typed-number';
import type { Column, Columns } from './columns';

/** The cell of one row in a column, if the table has that column. */
export type CellIn = (column: Column | undefined) => Cell;

const DATES = ['od', 'do'];
const SLASHED = /^\s*\d\d?\/(\d\d?)\//;
const LAST_MARK = /([.,])\d+\D*$/;
const DASH = /^\s*[-–—]\s*(zł)?\s*$/;

/** Reads the rows of a table, giving a bare number the unit that its header names. */
export function rowReader(rows: Grid, columns: Columns): (cells: readonly Cell[]) => CellIn {
  const marks = decimalMarks(
    rows,
    columns.all.filter(({ numeric }) => numeric),
  );
  const monthFirst = hasMonthFirst(rows, columns);
  return (cells) => (column) => {
    const cell = column && cells[column.position];
    if (column && isErrorCell(cell as Cell))
      throw invalid(inputMessages.errorCell(column.header, String(cell)), column.name);
    if (monthFirst && column && DATES.includes(column.name) && SLASHED.test(String(cell))) {
      throw invalid(portfolioMessages.monthFirst(column.header, cell), column.name);
    }
    if (!column?.numeric || isBlank(cell)) return cell;
    if (typeof cell === 'string' && DASH.test(cell)) return '';
    if (typeof cell === 'string' && marks.size === 1 && MAYBE_THOUSANDS.test(cell) && !marks.has(markIn(cell))) {
      throw invalid(portfolioMessages.thousandsOrDecimal(column.header, cell), column.name);
    }
    // A cell that shows 8% holds 0.08.
    if (column.unit === '%' && typeof cell === 'number' && Math.abs(cell) < 1) {
      throw invalid(portfolioMessages.percentOrShare(column.header, cell), column.name);
    }
    return column.unit !== '' && /\d\s*$/.test(String(cell)) ? `${cell} ${column.unit}` : cell;
  };
}

/** Beside `3/31/2026`, `3/1/2026` is not in January. */
function hasMonthFirst(rows: Grid, { named }: Columns): boolean {
  const positions = DATES.flatMap((name) => named[name]?.position ?? []);
  const isMonthFirst = (cell: Cell): boolean => typeof cell === 'string' && Number(SLASHED.exec(cell)?.[1]) > 12;
  return rows.some((cells) => positions.some((position) => isMonthFirst(cells[position])));
}

/** With no other mark in the table, `7.000` is seven, which the user should hear of. */
export function markRemarks(rows: Grid, { all }: Columns): Text[] {
  const numeric = all.filter((column) => column.numeric);
  const inDoubt = (cell: Cell): boolean => typeof cell === 'string' && MAYBE_THOUSANDS.test(cell);
  const cells = rows.find((row) => numeric.some(({ position }) => inDoubt(row[position])));
  const column = cells && numeric.find(({ position }) => inDoubt(cells[position]));
  return column && decimalMarks(rows, numeric).size !== 1
    ? [portfolioMessages.takenAsFraction(cells[column.position])]
    : [];
}

function markIn(cell: string): string {
  return LAST_MARK.exec(cell)?.[1] ?? '';
}

/** The marks seen where they cannot set off thousands. Beside `4861.72`, `7,000` is unlikely to be seven. */
function decimalMarks(rows: Grid, numeric: readonly Column[]): Set<string> {
  const marks = new Set<string>();
  for (const cells of rows) {
    for (const { position } of numeric) {
      const cell = cells[position];
      if (typeof cell === 'string' && !MAYBE_THOUSANDS.test(cell)) marks.add(markIn(cell));
    }
  }
  marks.delete('');
  return marks;
}
