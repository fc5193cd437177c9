import Papa from 'papaparse';
import { textFile } from './words';
import { tooManyCells, tooWide } from '../engine/meter/fault-words';
import { MOST_CELLS } from '../engine/meter/limits';
import { splitLine } from '../engine/meter/table';
import { decode } from './decode';
import { findSeparator, splitAtSpaces } from './separator';
import { breathe, type OnProgress, type Sheet, squared } from './sheet';

const PIECE = 1_000_000;
const DECLARED_SEPARATOR = /^"?sep=(.)"?.*/i;
const ESCAPED_TEXT = /^'\s*[=+\-@]/;

/** Reads CSV or TXT. */
export async function readText(bytes: Uint8Array, onProgress?: OnProgress): Promise<Sheet> {
  const { content, encoding } = decode(bytes);
  // The `sep=` line stays as an empty one, so that rows keep their numbers.
  const body = content.replace(DECLARED_SEPARATOR, '').trimEnd();
  checkLineLengths(body);
  const found = findSeparator(body);
  const mark = DECLARED_SEPARATOR.exec(content)?.[1] ?? found.mark;
  if (count(body, '\n') * Math.max(1, found.width - 1) > MOST_CELLS || count(body, mark) > 2 * MOST_CELLS)
    throw tooManyCells();

  const rows: string[][] = [];
  for (let from = 0; from < body.length;) {
    if (from > 0) await breathe(onProgress, from / body.length);
    const to = endOfPiece(body, from);
    for (const row of parse(body.slice(from, to), mark))
      rows.push(row.map((cell) => (ESCAPED_TEXT.test(cell) ? cell.slice(1) : cell)));
    from = to + 1;
  }
  return { name: '', grid: squared(rows), description: textFile(encoding, mark) };
}

function checkLineLengths(body: string): void {
  for (let start = 0; start + PIECE < body.length;) {
    const next = body.lastIndexOf('\n', start + PIECE) + 1;
    if (next <= start) throw tooWide();
    start = next;
  }
}

/** Stops counting well past any limit. */
function count(content: string, mark: string): number {
  let found = 0;
  for (let at = content.indexOf(mark); at >= 0 && found <= 2 * MOST_CELLS; at = content.indexOf(mark, at + 1)) found++;
  return found;
}

/** The first line end past the size of a piece that is not inside quotes. */
function endOfPiece(body: string, from: number): number {
  let quotes = 0;
  for (let start = from, end = body.indexOf('\n', from + PIECE); end >= 0; end = body.indexOf('\n', start + 1)) {
    quotes += count(body.slice(start, end), '"');
    if (quotes % 2 === 0) return end;
    start = end;
  }
  return body.length;
}

function parse(piece: string, mark: string): string[][] {
  if (mark === ' ') return piece.split('\n').map(splitAtSpaces);
  const { data, errors } = Papa.parse<string[]>(piece, { delimiter: mark, newline: '\n' });
  // After a stray quote the parser would swallow the following lines into one cell.
  return errors.length === 0 ? data : piece.split('\n').map((line) => splitLine(line, mark));
}
