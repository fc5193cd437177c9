import { hasFigure, hasMark, isValue } from './kinds';
import { type Line, linesOf } from './lines';
import { groupsOf, median, range } from './lists';
import { centreOf, middleOf, overlapAcross, widthOf, type Word } from './page';
import { gapBefore, phrasesOf } from './phrases';
import { edgesOf, type Frame, reaches, type Stroke } from './ruling';
import type { Column, Compartment, Lattice, Span } from './table';

/** Between which edges a point lies, counting only the rules that pass it. */
function spanAt(edges: readonly number[], strokes: readonly Stroke[], at: number, along: number): Span {
  const isRuled = (edge: number): boolean => strokes.some((rule) => rule.at === edge && reaches(rule, along, 1));
  let first = Math.max(0, edges.findIndex((edge) => edge > at) - 1);
  let last = first;
  while (first > 0 && !isRuled(edges[first]!)) first--;
  while (last < edges.length - 2 && !isRuled(edges[last + 1]!)) last++;
  return [first, last];
}

/** Figures side by side with no wall between them: the ruling does not give the columns. */
function isCrowded(line: Line): boolean {
  const phrases = phrasesOf(line);
  return phrases.some(
    (phrase, index) =>
      index > 0 && isValue(phrase.text) && !hasMark(phrase.text) && gapBefore(phrase, phrases[index - 1]!) > 0.75,
  );
}

/** Each word belongs to the cell that the nearest rules on its four sides enclose. */
export function ruledLattice(frame: Frame, words: readonly Word[], scanned: boolean): Lattice | undefined {
  const xs = edgesOf(frame.walls, frame.left, frame.right);
  const edges = edgesOf(frame.floors, frame.top, frame.bottom);
  if (xs.length < 3 || words.length === 0) return undefined;
  const columns = xs.slice(1).map((right, index) => ({ left: xs[index]!, right }));
  const placed = words.map((word) => ({
    word,
    columns: spanAt(xs, frame.walls, centreOf(word), middleOf(word)),
    bands: spanAt(edges, frame.floors, middleOf(word), centreOf(word)),
  }));
  const compartments = groupsOf(placed, (each) => `${each.columns}/${each.bands}`).map((group): Compartment => {
    const { columns: across, bands } = group[0]!;
    const box = {
      left: xs[across[0]]!,
      right: xs[across[1] + 1]!,
      top: edges[bands[0]]!,
      bottom: edges[bands[1] + 1]!,
    };
    return { ...box, columns: across, bands, lines: linesOf(group.map((each) => each.word)) };
  });
  const priced = compartments.flatMap((each) => each.lines).filter((line) => hasFigure(line.text));
  const narrow = compartments.filter((each) => each.columns[0] === each.columns[1]).flatMap((each) => each.lines);
  if (
    priced.filter(isCrowded).length > 0.3 * priced.length ||
    narrow.filter((line) => hasFigure(line.text) && isCrowded(line) && isValue(line.text)).length > 1
  )
    return undefined;
  const size = median(words.map((word) => word.size));
  const lacksWalls = scanned || priced.some(isCrowded);
  const checked = compartments.flatMap((each) => withinOwnColumns(each, columns, lacksWalls));
  return withoutSlivers({ columns, edges, compartments: checked, ruled: true }, size);
}

/** A wall that is missing need not mean a merged cell. What stands off the centre is certain only where it stands. */
function withinOwnColumns(cell: Compartment, columns: readonly Column[], lacksWalls: boolean): Compartment[] {
  if (cell.columns[0] === cell.columns[1]) return [cell];
  const under = (line: Line): Span => {
    const covered = range(...cell.columns).filter((index) => overlapAcross(columns[index]!, line) > 0);
    return [covered[0] ?? cell.columns[0], covered.at(-1) ?? cell.columns[1]];
  };
  const phrases = cell.lines.flatMap((line) => phrasesOf(line));
  const isOwn = (phrase: Line): boolean => under(phrase)[0] === under(phrase)[1];
  const sideBySide = cell.lines.some((line) => new Set(phrasesOf(line).map((each) => under(each)[0])).size > 1);
  if (sideBySide && phrases.every(isOwn) && !phrases.some((phrase) => hasMark(phrase.text)))
    return groupsOf(phrases, (phrase) => under(phrase)[0]).map((group) => ({
      ...cell,
      ...columns[under(group[0]!)[0]]!,
      columns: under(group[0]!),
      lines: linesOf(group.flatMap((phrase) => phrase.words)),
    }));
  const astray = cell.lines.find(
    (line) => isValue(line.text) && Math.abs(centreOf(line) - centreOf(cell)) > 1.2 * line.size,
  );
  return [astray && lacksWalls ? { ...cell, sureColumns: under(astray) } : cell];
}

/** Walls that miss each other by a little leave a strip that would pair a header with its neighbour's figure. */
function withoutSlivers(lattice: Lattice, size: number): Lattice {
  const { columns, compartments } = lattice;
  const kept = range(0, columns.length - 1).filter(
    (index) =>
      widthOf(columns[index]!) > 2 * size ||
      compartments.some((cell) => cell.columns[0] === index && cell.columns[1] === index),
  );
  const narrowed = ([first, last]: Span): Span => {
    const start = kept.filter((index) => index < first).length;
    return [Math.min(start, kept.length - 1), Math.max(start, kept.filter((index) => index <= last).length - 1)];
  };
  return {
    ...lattice,
    columns: kept.map((index) => columns[index]!),
    compartments: compartments.map((cell) => ({
      ...cell,
      columns: narrowed(cell.columns),
      sureColumns: cell.sureColumns && narrowed(cell.sureColumns),
    })),
  };
}
