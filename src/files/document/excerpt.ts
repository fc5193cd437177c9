import type { Grid } from '../../engine/basics/cell';
import { compact } from './layout/blocks';
import { hasFigure, isGroup, isValue, startsFootnote, startsItem } from './layout/kinds';
import { centreOf } from './layout/page';
import { type Block, type Entry, isTable, type Place, type Row, type Table } from './layout/table';
import { hasAmount, hasHours, namesComponent, namesNationalRate, statesVat } from './topics';

export interface LaidOutPage {
  readonly number: number;
  readonly height: number;
  readonly blocks: readonly Block[];
}

export interface Excerpt {
  /** Rectangular. */
  readonly grid: Grid;
  /** Where each cell of the grid is printed. */
  readonly places: readonly (readonly (Place | undefined)[])[];
  /** The pages with rates. */
  readonly pages: readonly number[];
}

const MOST_HEADINGS = 6;
const MARGIN = 0.1;

const textIn = (block: Block): string =>
  isTable(block) ? block.rows.flatMap((row) => row.map((entry) => entry?.text ?? '')).join(' ') : block.text;
const isPriced = (row: Row): boolean => row.some((entry) => entry && isValue(entry.text) && hasFigure(entry.text));

/** Other fees mention the rates too, but in long descriptions. */
const namesRate = (entry?: Entry): boolean =>
  !!entry && (isGroup(entry.text) || namesComponent(entry.text.slice(0, 100)));

/** Without page numbers, and the lines that run along the top or foot of several pages. */
function bodyOf(pages: readonly LaidOutPage[]): Block[] {
  const shapeOf = (block: Block): string => textIn(block).replace(/[\d\s]/g, '');
  const marginal = pages.flatMap(({ blocks, height }) =>
    blocks.filter(
      (block) => !isTable(block) && (block.box.bottom < MARGIN * height || block.box.top > (1 - MARGIN) * height),
    ),
  );
  const isRunning = (block: Block): boolean =>
    /^\W*(str(ona|\.)? ?)?\d+( ?(z|\/) ?\d+)?\W*$|strona \d+( z \d+)?$/i.test(textIn(block)) ||
    (!/^\d+\.|tabel|grup/i.test(textIn(block)) &&
      !startsFootnote(textIn(block)) &&
      !hasAmount(textIn(block)) &&
      marginal.some(
        (other) =>
          other.page !== block.page && Math.abs(other.box.top - block.box.top) < 6 && shapeOf(other) === shapeOf(block),
      ));
  const running = new Set(marginal.filter(isRunning));
  return pages.flatMap((page) => page.blocks).filter((block) => !running.has(block));
}

/** A table that runs over a page break without repeating its header. */
function continued(table: Table, next: Table): Table | undefined {
  const lastPage = table.rows.at(-1)?.find(Boolean)?.page ?? table.page;
  const header = next.rows.slice(0, Math.max(0, next.rows.findIndex(isPriced)));
  const isHeaded = header.some((row) =>
    row.some(
      (entry, column) =>
        entry &&
        column > 0 &&
        (isGroup(entry.text) ||
          (column === row.length - 1 && /\p{L}{4}/u.test(entry.text) && entry.text !== row[1]?.text)),
    ),
  );
  if (next.page !== lastPage + 1 || isHeaded) return undefined;
  const sources = table.columns.map((column, index) =>
    next.columns.length === table.columns.length
      ? index
      : next.columns.findIndex(
          (other) =>
            (centreOf(column) > other.left && centreOf(column) < other.right) ||
            (centreOf(other) > column.left && centreOf(other) < column.right),
        ),
  );
  if (next.rows.some((row) => row.some((entry, index) => entry && !sources.includes(index)))) return undefined;
  return { ...table, rows: [...table.rows, ...next.rows.map((row) => sources.map((index) => row[index]))] };
}

function withWholeTables(blocks: readonly Block[]): Block[] {
  const whole: Block[] = [];
  for (const block of blocks) {
    const last = whole.at(-1);
    const joined = last && isTable(last) && isTable(block) && continued(last, block);
    if (joined) whole[whole.length - 1] = joined;
    else whole.push(block);
  }
  return whole.map((block) => (isTable(block) ? compact(block) : block));
}

/** The paragraphs above a block, back to the heading of its chapter. */
function headingsOf(blocks: readonly Block[], index: number, most: number): Entry[] {
  const headings: Entry[] = [];
  for (let at = index - 1; at >= 0 && headings.length < most; at--) {
    const block = blocks[at]!;
    if (isTable(block) || block.page < blocks[index]!.page - 1) break;
    headings.push(block);
    if (/^(\d+|[IVX]+)\.? \p{Lu}/u.test(block.text)) break;
  }
  return headings;
}

/** The blocks that give rates, and those that are needed to understand them. */
function choose(blocks: readonly Block[]): { rates: Block[]; kept: Set<Block> } {
  const [rates, kept] = [[] as Block[], new Set<Block>()];
  blocks.forEach((block, index) => {
    const text = textIn(block);
    const headings = headingsOf(blocks, index, MOST_HEADINGS);
    const near = (count: number): string => [text, ...headings.slice(0, count).map(textIn)].join(' ');
    let context: readonly Block[] = [];
    if (
      isTable(block) &&
      block.rows.some(isPriced) &&
      [...block.rows.flat(), ...headings.slice(0, 2)].some(namesRate)
    ) {
      const after = blocks.slice(index + 1);
      const end = after.findIndex(
        (each) => isTable(each) || !(startsFootnote(each.text) || /^(gdzie|uwag|obja)/i.test(each.text)),
      );
      context = [...headings, ...after.slice(0, end < 0 ? undefined : end)];
      rates.push(block);
    } else if (!isTable(block) && hasAmount(text)) {
      // An item of a list takes its subject from the sentence that opens the list.
      const opening = headings.findIndex((each) => !startsItem(each.text) || /^\d+\.\d/.test(each.text));
      const lead =
        startsItem(text) && !/^\d+\.\d/.test(text) ? headings.slice(0, opening < 0 ? undefined : opening + 1) : [];
      const title = headings
        .slice(lead.length, lead.length + 1)
        .filter((each) => each.text.length < 80 && namesComponent(each.text));
      context = [...lead, ...title];
      if (![block, ...context].some((each) => namesComponent(textIn(each)))) return;
      rates.push(block);
    } else if (hasHours(text) && namesNationalRate(near(isTable(block) ? 1 : 0)))
      context = isTable(block) ? headings.slice(0, 1) : [];
    else if (isTable(block) || !statesVat(text)) return;
    for (const each of [block, ...context]) kept.add(each);
  });
  return { rates, kept };
}

/** The rate tables of a document with their headings and footnotes, and its sentences on rates, as one grid. */
export function excerptOf(pages: readonly LaidOutPage[]): Excerpt {
  const blocks = withWholeTables(bodyOf(pages));
  const { rates, kept } = choose(blocks);
  const rows: (readonly (Entry | string | undefined)[])[] = [];
  let [page, afterTable] = [0, false];
  for (const block of blocks.filter((each) => kept.has(each))) {
    const isFootnote: boolean = afterTable && !isTable(block) && startsFootnote(block.text);
    if (!isFootnote && rows.length > 0 && (afterTable || block.page !== page)) rows.push([]);
    if (!isFootnote && block.page !== page) rows.push([`strona ${(page = block.page)}`]);
    rows.push(...(isTable(block) ? block.rows : [[block]]));
    afterTable = isFootnote || isTable(block);
  }
  const width = Math.max(0, ...rows.map((row) => row.length));
  const cells = rows.map((row) => Array.from({ length: width }, (_, column) => row[column]));
  const pagesOf = (block: Block): number[] =>
    isTable(block) ? block.rows.flat().flatMap((entry) => entry?.page ?? []) : [block.page];
  return {
    grid: cells.map((row) => row.map((cell) => (typeof cell === 'object' ? cell.text : (cell ?? '')))),
    places: cells.map((row) =>
      row.map((cell) => (typeof cell === 'object' ? { page: cell.page, box: cell.box } : undefined)),
    ),
    pages: [...new Set(rates.flatMap(pagesOf))].sort((a, b) => a - b),
  };
}
