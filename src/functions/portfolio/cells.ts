import { invalid } from '../../engine/basics/errors';
import { portfolioMessages } from './words';
import { inputMessages } from '../words';
import { type Cell, type Grid, isBlank, isErrorCell } from '../../engine/basics/cell';
import { MAYBE_THOUSANDS } from '../../engine/basics/typed-number';
import type { Column, Columns } from './columns';

/** The cell of one row in a column, if the table has that column. */
export type CellIn = (column: Column | undefined) => Cell;

const LAST_MARK = /([.,])\d+\D*$/;
const DASH = /^\s*[-–—]\s*(zł)?\s*$/;

/** Reads the rows of a table, giving a bare number the unit that its header names. */
export function rowReader(rows: Grid, columns: Columns): (cells: readonly Cell[]) => CellIn {
  const marks = decimalMarks(
    rows,
    columns.all.filter(({ numeric }) => numeric),
  );
  return (cells) => (column) => {
    const cell = column && cells[column.position];
    if (column && isErrorCell(cell as Cell))
      throw invalid(inputMessages.errorCell(column.header, String(cell)), column.name);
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
