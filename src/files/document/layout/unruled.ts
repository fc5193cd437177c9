import { columnsOf } from './columns';
import { centredSpans, spanOf } from './spans';
import { hasFigure, isGroup, isUnit, isValue, startsItem } from './kinds';
import { type Line, linesOf } from './lines';
import { groupsOf, runsOf } from './lists';
import { around, middleOf } from './page';
import { phrasesOf } from './phrases';
import { isPriced, valuesOf } from './regions';
import type { Stroke } from './ruling';
import type { Column, Compartment, Lattice, Span } from './table';

interface Placed {
  readonly phrase: Line;
  readonly columns: Span;
  readonly sureColumns?: Span;
}

/** Cells are not justified, so their spaces are narrower than those of prose. */
const WIDEST_IN_CELL = 0.55;

/** Rates that tariffs print once for several groups. A zone's rate beside blanks is one group's alone. */
const SHARED_RATE = /jako[sś]ciow|abonament|przej[sś]ciow|sta[lł][ya]|OZE|kogenerac|mocow/i;
const RATE_OF_ALL = /jako[sś]ciow|OZE|kogenerac/i;
const SHARED_HEADING = /sk[lł]adnik|stawk[ai] \S+ \S|grup[ay] taryf|^[[(]?z[łl]/i;

/** A table whose columns show only in how its text is aligned. */
export function unruledLattice(lines: readonly Line[], floors: readonly Stroke[]): Lattice {
  const firstValue = Math.min(...lines.flatMap(valuesOf).map((value) => value.left));
  const isHeading = (line: Line): boolean =>
    !isPriced(line) && phrasesOf(line).at(-1)!.left > firstValue - 3 * line.size;
  let depth = lines.findIndex(isPriced);
  while (depth > 0 && !isHeading(lines[depth - 1]!) && !/^(symbol|grupa|taryfowa)/i.test(lines[depth - 1]!.text))
    depth--;
  const phrases = lines.map(cellPhrases);
  const isHeader = (index: number): boolean => index < depth || isHeading(lines[index]!);
  const columns = columnsOf({
    header: phrases.filter((_, index) => isHeader(index)),
    body: phrases.filter((_, index) => !isHeader(index)),
  });
  const firstPriced = Math.min(...lines.flatMap(valuesOf).map((value) => spanOf(value, columns)[0]));
  const placed = phrases.map((line, index) => ({
    line: lines[index]!,
    isHeader: isHeader(index),
    phrases: place(line, columns, firstPriced, isHeader(index)),
  }));

  const isSpanning = (each: (typeof placed)[number]): boolean =>
    each.phrases.some(({ columns: [first, last] }) => first < last);
  const bands = runsOf(placed, (each, last) => {
    const isRuled = floors.some(({ at }) => at > middleOf(last.line) && at < middleOf(each.line));
    return !isRuled && each.isHeader === last.isHeader && !(each.isHeader && (isSpanning(each) || isSpanning(last)));
  });
  const boxes = bands.map((band) => around(band.map((each) => each.line)));
  const compartments = bands.flatMap((band, index) =>
    groupsOf(
      band.flatMap((each) => each.phrases),
      (each) => `${each.columns}/${each.sureColumns}`,
    ).map((group): Compartment => ({
      ...group[0]!,
      ...boxes[index]!,
      left: columns[group[0]!.columns[0]]!.left,
      right: columns[group[0]!.columns[1]]!.right,
      bands: [index, index],
      lines: linesOf(group.flatMap((each) => each.phrase.words)),
    })),
  );
  return { columns, edges: [...boxes.map((box) => box.top), boxes.at(-1)!.bottom], compartments, ruled: false };
}

/** A bullet set off by a tab belongs to its label. */
function cellPhrases(line: Line): Line[] {
  const phrases = phrasesOf(line, WIDEST_IN_CELL);
  const [first, second, ...rest] = phrases;
  const isBullet =
    second &&
    !isValue(second.text) &&
    !/^\d/.test(first!.text) &&
    first!.text.length < 3 &&
    startsItem(`${first!.text} x`);
  return isBullet ? [...linesOf([...first!.words, ...second.words]), ...rest] : phrases;
}

function place(phrases: readonly Line[], columns: readonly Column[], firstPriced: number, isHeader: boolean): Placed[] {
  const placed = phrases.map((phrase): Placed => {
    const span = spanOf(phrase, columns);
    const isLabel = !isValue(phrase.text) && !isGroup(phrase.text) && span[0] < firstPriced && !isHeader;
    return { phrase, columns: isLabel ? [span[0], span[0]] : span };
  });
  const [labels, rest] = [true, false].map((side) =>
    placed.filter((each) => each.columns[1] < firstPriced === side),
  ) as [Placed[], Placed[]];
  const spans = centredSpans(
    rest.map((each) => each.phrase),
    columns,
    firstPriced,
  );
  if (!spans) return placed;
  const isWide = ({ columns: [first, last] }: Placed): boolean => first < last;
  if (isHeader) {
    const widens = (each: Placed): boolean =>
      isWide(each) || isUnit(each.phrase.text) || SHARED_HEADING.test(each.phrase.text);
    return [...labels, ...rest.map((each, index) => (widens(each) ? { ...each, columns: spans[index]! } : each))];
  }
  const isShared = rest.some(isWide) || labels.some(({ phrase }) => SHARED_RATE.test(phrase.text));
  if (!isShared || !rest.some(({ phrase }) => hasFigure(phrase.text))) return placed;
  const isForAll =
    rest.length === 1 && labels.some(({ phrase }) => (isWide(rest[0]!) ? SHARED_RATE : RATE_OF_ALL).test(phrase.text));
  return [
    ...labels,
    ...rest.map((each, index) => ({
      ...each,
      columns: spans[index]!,
      sureColumns: isForAll ? undefined : each.columns,
    })),
  ];
}
