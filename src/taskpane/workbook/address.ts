import type { Area, Block, Position } from './workbook';

export function toArea(target: Position | Area): Area {
  const { rows, columns } = 'rows' in target ? target : { rows: 1, columns: 1 };
  return { sheet: target.sheet, row: target.row, column: target.column, rows, columns };
}

/** The cells that writing the block may touch. */
export function blockArea({ at, cells }: Block): Area {
  const columns = cells.reduce((widest, row) => Math.max(widest, row.length), 0);
  return { sheet: at.sheet, row: at.row, column: at.column, rows: cells.length, columns };
}

export function columnLetters(column: number): string {
  const letter = String.fromCharCode(65 + (column % 26));
  return column < 26 ? letter : columnLetters(Math.floor(column / 26) - 1) + letter;
}

/** `B2` or `B2:D9`; `$B$2` if absolute. */
export function a1(target: Position | Area, absolute = false): string {
  const { row, column, rows, columns } = toArea(target);
  const mark = absolute ? '$' : '';
  const corner = (down: number, across: number): string => `${mark}${columnLetters(across)}${mark}${down + 1}`;
  const first = corner(row, column);
  return rows === 1 && columns === 1 ? first : `${first}:${corner(row + rows - 1, column + columns - 1)}`;
}

/** `'My sheet'!$B$2:$D$9`, for a formula on any sheet. */
export function reference(target: Position | Area): string {
  return `'${target.sheet.replaceAll("'", "''")}'!${a1(target, true)}`;
}

const REFERENCE =
  /^=?(?:(?:'((?:[^']|'')+)'|([^'!]+))!)?\$?([A-Z]{1,3})\$?([1-9]\d*)(?::\$?([A-Z]{1,3})\$?([1-9]\d*))?$/i;

function columnIndex(letters: string): number {
  return [...letters.toUpperCase()].reduce((index, letter) => index * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

/** Reads `B2`, `$B$2:$D$9` or `'My sheet'!B2`. A reference that names no sheet is on `sheet`. */
export function parseReference(typed: string, sheet: string): Area | undefined {
  const [, quoted, bare, left, top, right = left, bottom = top] = REFERENCE.exec(typed.trim()) ?? [];
  if (!left || !right) return undefined;
  return {
    sheet: quoted?.replaceAll("''", "'") ?? bare ?? sheet,
    row: Math.min(Number(top), Number(bottom)) - 1,
    column: Math.min(columnIndex(left), columnIndex(right)),
    rows: Math.abs(Number(bottom) - Number(top)) + 1,
    columns: Math.abs(columnIndex(right) - columnIndex(left)) + 1,
  };
}
