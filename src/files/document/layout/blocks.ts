import { withHeadingDoubts } from './doubts';
import { hasFigure, startsFootnote, startsItem } from './kinds';
import { type Line, linesOf, textOf } from './lines';
import { range, runsOf, sortedBy } from './lists';
import { around, type Box, heightOf, holds, middleOf, overlapAcross, type Page, widthOf, type Word } from './page';
import { isPriced, regionsOf } from './regions';
import { rowsOf } from './rows';
import { ruledLattice } from './ruled';
import { floorsOf, framesOf } from './ruling';
import type { Block, Entry, Lattice, Table } from './table';
import { unruledLattice } from './unruled';
import { wholeWords } from './whole-words';

/** The tables and paragraphs of a page, from the top. */
export function blocksOf(page: Page): Block[] {
  let words: Word[] = wholeWords(page.words, page.rules);
  const tables: Table[] = [];
  const add = (lattice: Lattice, box: Box): void =>
    void tables.push({
      page: page.number,
      box,
      columns: lattice.columns,
      rows: page.scanned ? withHeadingDoubts(rowsOf(lattice, page.number)) : rowsOf(lattice, page.number),
    });

  for (const frame of sortedBy(framesOf(page.rules), (each) => widthOf(each) * heightOf(each))) {
    const lattice = ruledLattice(
      frame,
      words.filter((word) => holds(frame, word)),
      page.scanned,
    );
    if (!lattice || isHeaderOnly(frame, words)) continue;
    add(lattice, around([frame]));
    words = words.filter((word) => !holds(frame, word));
  }

  const floors = floorsOf(page.rules);
  const stretches = runsOf(linesOf(words), (line, last) => !tables.some(({ box }) => isBetween(box, last, line)));
  const paragraphs = stretches.flatMap((lines) => {
    const regions = regionsOf(lines);
    for (const region of regions) {
      const box = around(region);
      const across = floors.filter(
        ({ from, to }) => overlapAcross({ left: from, right: to }, box) > 0.8 * widthOf(box),
      );
      add(unruledLattice(region, across), box);
    }
    const tabular = new Set(regions.flat());
    return paragraphsOf(
      lines.filter((line) => !tabular.has(line)),
      page.number,
    );
  });
  // Tables side by side are read from the left.
  return [...tables, ...paragraphs].sort((a, b) =>
    Math.abs(a.box.top - b.box.top) < 3 ? a.box.left - b.box.left : a.box.top - b.box.top,
  );
}

/** Some tables rule or shade their header alone. */
function isHeaderOnly(frame: Box, words: readonly Word[]): boolean {
  const below = linesOf(
    words.filter((word) => middleOf(word) > frame.bottom && word.top < frame.bottom + 3 * word.size),
  );
  return below.some(isPriced) && !words.some((word) => holds(frame, word) && hasFigure(word.text));
}

const isBetween = (box: Box, above: Box, below: Box): boolean =>
  middleOf(box) > middleOf(above) && middleOf(box) < middleOf(below);

function paragraphsOf(lines: readonly Line[], page: number): Entry[] {
  const text = around(lines);
  const paragraphs = runsOf(lines, (line, last) => {
    if (middleOf(line) - middleOf(last) > 1.9 * line.size || Math.abs(line.size - last.size) > 0.2 * line.size)
      return false;
    if (startsItem(line.text) || startsFootnote(line.text) || last.text.endsWith(':')) return false;
    if (/^(\p{Ll}|\d+,\d)/u.test(line.text) || / (w|z|i|od|do|wynosi|wysokości)$/.test(last.text)) return true;
    const isFull =
      last.right + widthOf(line.words[0]!) + line.size > text.right &&
      widthOf(last) > Math.max(25 * last.size, 0.6 * widthOf(text));
    return isFull && !/[.;]$/.test(last.text.replace(/\b(art|ust|pkt|poz|nr)\.$/, ''));
  });
  return paragraphs.map((paragraph) => ({
    text: textOf(paragraph).replace(/(\p{L}\S*) \(\?\)/gu, (all, word: string) => (/\d,\d/.test(all) ? all : word)),
    page,
    box: around(paragraph),
  }));
}

/** Without the columns that are empty, or that only repeat the one before. */
export function compact(table: Table): Table {
  const { rows, columns } = table;
  const kept = range(0, columns.length - 1).filter((index) =>
    rows.some(
      (row) =>
        row[index] && (row[index].text !== row[index - 1]?.text || row[index].box.left !== row[index - 1]?.box.left),
    ),
  );
  return {
    ...table,
    columns: kept.map((index) => columns[index]!),
    rows: rows.map((row) => kept.map((index) => row[index])),
  };
}
