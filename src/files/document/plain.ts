import type { Cell, Grid } from '../../engine/basics/cell';
import { cellsOfText } from '../../engine/printed/text-cells';
import { bundledLaw } from '../../tariffs/bundled';
import { decode } from '../decode';
import { readSheets } from '../read-file';
import { squared } from '../sheet';
import { emptyFile } from '../words';
import { mayHoldRates } from './topics';

export function cellsOfPasted(text: string): Grid {
  return squared(cellsOfText(text, { law: bundledLaw() }));
}

const textOf = (grid: Grid): string =>
  grid
    .slice(0, 2000)
    .map((row) => row.join(' '))
    .join('\n');

/** Prose has semicolons and commas too, but not on most of its lines. */
function isCsv(content: string): boolean {
  const lines = content
    .slice(0, 20_000)
    .split('\n')
    .filter((line) => line.trim() !== '');
  const share = (pattern: RegExp): number => lines.filter((line) => pattern.test(line)).length / lines.length;
  return /^"?sep=/i.test(content) || share(/;[^ ]|;.*;|; *[\dxX]|\|.*\|/) > 0.4 || share(/,["\p{L},]|",/u) > 0.5;
}

/** A text, a CSV file, or those sheets of a workbook that speak of rates. */
export async function cellsOfFile(bytes: Uint8Array): Promise<{ grid: Grid; opening: string }> {
  if (bytes[0] !== 0x50 || bytes[1] !== 0x4b || bytes[2]! > 8) {
    const { content } = decode(bytes);
    if (content.trim() === '') throw emptyFile();
    if (!isCsv(content)) return { grid: cellsOfPasted(content), opening: content };
  }
  const sheets = (await readSheets(bytes)).map((sheet) => sheet.grid).filter((grid) => grid.length > 0);
  if (sheets.length === 0) throw emptyFile();
  const rated = sheets.filter((grid) => mayHoldRates(`${textOf(grid)} 0,00`));
  const rows = (rated.length > 0 ? rated : sheets).flatMap((grid): Cell[][] => [...grid.map((row) => [...row]), []]);
  return { grid: squared(rows), opening: textOf(sheets[0]!) };
}
