import { type Cell, type Grid, isEmpty, isTableRow } from '../../../engine/basics/cell';
import type { PrintedReading } from '../../../engine/printed/read-printed';
import type { NewCell } from '../../workbook/workbook';
import { doubtfulRates } from './printed-draft';

/** By row and column of the grid. */
export type Styles = NewCell['style'][][];

const [NARROWEST, WIDEST] = [11, 46];
const MOST_LINES = 3;

/** What stands in a column of figures, beside them. */
const GROUP_OR_GAP = /^([A-GN]\d\d\w*|[RXx–-])$/;

export const isFigureStyle = (style: NewCell['style']): boolean => style === 'input' || style === 'doubtful';

/** As text, so that a figure keeps its zeros and Excel does not take the hours 7-13 for a date. */
export function printedCell(cell: Cell, style?: NewCell['style']): NewCell {
  const isShort = String(cell ?? '').length <= 2 * NARROWEST;
  const align = isShort && (isFigureStyle(style) || GROUP_OR_GAP.test(String(cell))) ? 'right' : undefined;
  return { value: cell ?? '', format: typeof cell === 'number' ? undefined : '@', style, align };
}

/** In an empty grid each table starts with its header, and the blanks right of a unit are its rates. */
export function blankStyles(grid: Grid): Styles {
  let header: readonly Cell[] | undefined;
  return grid.map((cells) => {
    header = cells.every(isEmpty) ? undefined : (header ?? cells);
    const unit = cells.findIndex((cell) => String(cell).startsWith('zł'));
    return cells.map((cell, column) => {
      if (isEmpty(header?.[column])) return undefined;
      if (header === cells) return 'header';
      return unit >= 0 && column > unit && isEmpty(cell) ? 'input' : undefined;
    });
  });
}

export function readStyles(grid: Grid, reading: PrintedReading): Styles {
  const styles = grid.map(([first, ...rest]): Styles[number] =>
    /^strona \d+$/.test(String(first)) && rest.every(isEmpty) ? ['section'] : [],
  );
  for (const { row, column } of reading.rates) styles[row]![column] = 'input';
  for (const { row, column } of doubtfulRates(reading)) styles[row]![column] = 'doubtful';
  return styles;
}

/** Each column is as wide as most of its cells in the rows of rates. */
export function widthsOf(grid: Grid, styles: Styles, columns: number): number[] {
  const rows = grid.filter((cells, row) => isTableRow(cells) && styles[row]?.some(isFigureStyle));
  return Array.from({ length: columns }, (_, column) => {
    const lengths = rows.map((cells) => String(cells[column] ?? '').length).sort((shorter, longer) => shorter - longer);
    return Math.min(WIDEST, Math.max(NARROWEST, (lengths[Math.floor(lengths.length * 0.95)] ?? 0) + 1));
  });
}

/** A sentence runs on over its blank neighbours, and a very long cell is cut off rather than making a tall row. */
export function wraps(cells: readonly Cell[], column: number, width: number): boolean {
  const { length } = String(cells[column] ?? '');
  return length > width && length <= width * MOST_LINES && isTableRow(cells);
}
