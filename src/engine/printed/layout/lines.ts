import { type Cell, type Grid, isEmpty, tidy } from '../../basics/cell';
import { cellLine, type Part } from './cell-line';
import { tokensOf } from './figures';
import type { Line } from './line';
import { textLine } from './text-line';

const MARKDOWN_RULE = /^\s*\|[-:| ]+$/;

/** One line for each row of the grid, be it cells, text with tabs or bars, or text alone. */
export function linesOf(grid: Grid): Line[] {
  const zeroCounts = hasTrueZeros(grid);
  return grid.flatMap((given, row) => {
    const cells = given.map((cell) => (cell === 0 && !zeroCounts ? '' : cell));
    const filled = cells.flatMap((cell, column) => (isEmpty(cell) ? [] : column));
    const [column = 0] = filled;
    const text = cells[column];
    const whole = cells.map((cell, index) => ({ cell, column: index, skipped: 0 }));
    if (typeof text !== 'string' || filled.some((index) => cells[index] !== text)) return cellLine(whole, row);
    if (MARKDOWN_RULE.test(text)) return [];
    if (filled.length === 1 && /\t|^\s*\|.*\|\s*$/.test(text)) return cellLine(partsOf(text, column), row);
    const asCells = cellLine(whole, row);
    const asText = textLine(text.replace(/[\r\n]/g, ' '), row, column);
    // A lone cell keeps its column, unless it is a whole row of a table or stands in a column of text lines.
    const isCell =
      cells.length > 1 &&
      (asCells.slots.length > 0 ? column > 0 : asText.slots.length === 0 && !/\S {3}/.test(text.trim()));
    return isCell ? { ...asCells, column: asCells.slots.length > 0 ? undefined : column } : asText;
  });
}

/** Some platforms pass every blank cell as 0, so zeros count only where blanks plainly arrive as blanks. */
function hasTrueZeros(grid: Grid): boolean {
  const count = (test: (cell: Cell) => boolean): number =>
    grid.reduce((sum, cells) => sum + cells.filter(test).length, 0);
  return (
    count(isEmpty) > count((cell) => cell === 0) &&
    !grid.some((cells) => cells[0] === 0 || cells.every((cell) => tidy(cell) === '0'))
  );
}

function partsOf(text: string, column: number): Part[] {
  let skipped = 0;
  return text.split(text.includes('\t') ? '\t' : '|').map((cell) => {
    const part = { cell, column, skipped };
    skipped += tokensOf(cell).length;
    return part;
  });
}
