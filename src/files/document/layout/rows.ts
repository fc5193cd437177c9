import { distance, holdsValues, isBeside, type Item, itemsOf } from './items';
import { doubted } from './doubts';
import { hasFigure, hasMark, isUnit, startsItem } from './kinds';
import { type Line, textOf } from './lines';
import { groupsOf, leastBy, range, sortedBy } from './lists';
import { around, middleOf } from './page';
import { type Compartment, type Entry, type Lattice, type Row, within } from './table';

/** Lines of a compartment that go to one row. */
interface Share {
  readonly cell: Compartment;
  readonly lines: readonly Line[];
  readonly unsure?: boolean;
}

const whole = (cell: Compartment): Share => ({ cell, lines: cell.lines });
const isMerged = ({ bands }: Compartment): boolean => bands[0] < bands[1];
const valuesIn = (cells: readonly Compartment[]): Line[] =>
  cells.flatMap((cell) => (holdsValues(cell) && cell.columns[0] > 0 ? cell.lines : []));

/** A merged cell's text is repeated in each cell that it covers. */
export function rowsOf(lattice: Lattice, page: number): Row[] {
  const { edges, columns, ruled } = lattice;
  const cells = lattice.compartments.flatMap((cell) => (isMerged(cell) ? spread(cell, lattice) : [cell]));
  return range(0, edges.length - 2).flatMap((band) => {
    const here = cells.filter((cell) => within(cell.bands, band));
    const own = here.filter((cell) => !isMerged(cell));
    const merged = here.filter(isMerged).map((cell) => ({ ...whole(cell), unsure: isAstray(cell, edges, band) }));
    if (own.length === 0 && !merged.some(({ cell }) => cell.bands[0] === band)) return [];
    return rowsOfBand(own, ruled).map((shares) => rowOf([...merged, ...shares], columns.length, page));
  });
}

/** A figure off the middle of its cell may belong to one row, with the rule under it left out. */
function isAstray(cell: Compartment, edges: readonly number[], band: number): boolean {
  const y = middleOf(around(cell.lines));
  return Math.abs(y - middleOf(cell)) > 0.5 * cell.lines[0]!.size && !(y > edges[band]! && y < edges[band + 1]!);
}

/** A list whose neighbours are ruled into rows is no merged cell: each of its items goes to its own band. */
function spread(cell: Compartment, { compartments, edges }: Lattice): Compartment[] {
  const beside = compartments.filter((other) => !isMerged(other) && within(cell.bands, other.bands[0]));
  const values = valuesIn(beside);
  const bandOf = (item: Item): number => edges.findIndex((edge) => edge > middleOf(around(item))) - 1;
  const items = holdsValues(cell) ? cell.lines.map((line) => [line]) : itemsOf(cell, values);
  const groups = groupsOf(items, bandOf);
  const isLabelled = beside.some((other) => !holdsValues(other) && !isUnit(textOf(other.lines)));
  const isList = holdsValues(cell)
    ? !cell.lines.every((line) => hasMark(line.text))
    : values.some((line) => hasFigure(line.text)) && (!isLabelled || cell.lines.some((line) => startsItem(line.text)));
  if (!isList || (groups.length < 2 && !(holdsValues(cell) && items.length > 1 && isAstray(cell, edges, -1))))
    return [cell];
  return groups.map((group) => ({ ...cell, bands: [bandOf(group[0]!), bandOf(group[0]!)], lines: group.flat() }));
}

/** A band is one row, unless a list of labels runs down it. */
function rowsOfBand(cells: readonly Compartment[], ruled: boolean): Share[][] {
  const values = valuesIn(cells);
  const lists = cells.filter((cell) => !holdsValues(cell)).map((cell) => ({ cell, items: itemsOf(cell, values) }));
  const labels = leastBy(lists, ({ items }) => -items.length + (isUnit(textOf(items[0]!)) ? 0.5 : 0));
  if (!labels || labels.items.length < 2 || values.length === 0) return [cells.map(whole)];
  const single = values.filter((line) => !hasMark(line.text));
  const isOneLevel = single.every((line) => isBeside(line, [single[0]!]));
  if (ruled && isOneLevel && !labels.cell.lines.slice(1).some((line) => startsItem(line.text)))
    return [cells.map(whole)];

  const heads = [...labels.items];
  for (const line of single) if (heads.every((head) => distance(line, head) > 0.9)) heads.push([line]);
  const levels = sortedBy(heads, (head) => head[0]!.top);
  const rows = levels.map((): Share[] => []);
  for (const cell of cells) {
    const items = lists.find((list) => list.cell === cell)?.items;
    const placed = items ? placeTexts(cell, items, levels, ruled) : placeValues(cell, levels);
    for (const [row, share] of placed) rows[row]!.push(share);
  }
  return rows;
}

const nearest = (line: Line, levels: readonly Item[]): number =>
  levels.indexOf(leastBy(levels, (level) => distance(line, level))!);

function placeValues(cell: Compartment, levels: readonly Item[]): [number, Share][] {
  const priced = levels.filter((level) => !level.at(-1)!.text.endsWith(':'));
  const isLevel = (line: Line): boolean => hasMark(line.text) || priced.some((level) => isBeside(line, level));
  // As many figures as labels follow their order, even when blank lines have shifted them.
  const inOrder = cell.columns[0] > 0 && cell.lines.length === priced.length && !cell.lines.every(isLevel);
  return cell.lines.map((line, index) => {
    const row = inOrder ? levels.indexOf(priced[index]!) : nearest(line, levels);
    const gaps = sortedBy(levels, (level) => distance(line, level)).map((level) => distance(line, level));
    return [row, { cell, lines: [line], unsure: !inOrder && gaps[1]! - gaps[0]! < 0.4 }];
  });
}

function placeTexts(
  cell: Compartment,
  items: readonly Item[],
  levels: readonly Item[],
  ruled: boolean,
): [number, Share][] {
  if (items.every((item) => levels.includes(item)))
    return items.map((lines) => [levels.indexOf(lines), { cell, lines }]);
  if (ruled && items.length === 1) return levels.map((_, row) => [row, whole(cell)]);
  const runs = centredRuns(items, levels);
  return items.flatMap((lines, index) => {
    const rows = runs?.[index] ?? [nearest({ ...lines[0]!, ...around(lines) }, levels)];
    return rows.map((row): [number, Share] => [row, { cell, lines }]);
  });
}

/** The rows of each item, if the items are centred on runs of rows that take up the band. */
function centredRuns(items: readonly Item[], levels: readonly Item[]): number[][] | undefined {
  const runs: number[][] = [];
  let first = 0;
  for (const item of items) {
    const offCentre = (last: number): number =>
      Math.abs(middleOf(around([...levels[first]!, ...levels[last]!])) - middleOf(around(item)));
    const last = leastBy(range(first, levels.length - 1), offCentre);
    if (last === undefined || offCentre(last) > 0.4 * item[0]!.size) return undefined;
    runs.push(range(first, last));
    first = last + 1;
  }
  return first === levels.length ? runs : undefined;
}

function rowOf(shares: readonly Share[], width: number, page: number): Row {
  return range(0, width - 1).map((column): Entry | undefined => {
    const here = shares.filter(({ cell }) => within(cell.columns, column));
    const lines = here.flatMap(({ cell, lines: own, unsure }) => {
      const isGuess = unsure || (cell.sureColumns && !within(cell.sureColumns, column));
      return own.map((line) => (isGuess ? { ...line, text: doubted(line.text) } : line));
    });
    if (lines.length === 0) return undefined;
    return { text: textOf(sortedBy(lines, middleOf)), page, box: around(lines) };
  });
}
