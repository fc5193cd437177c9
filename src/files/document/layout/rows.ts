import { rowsOfBand, type Share, valuesIn, whole } from './band';
import { holdsValues, type Item, itemsOf } from './items';
import { doubted } from './doubts';
import { hasFigure, hasMark, isUnit, startsItem } from './kinds';
import { textOf } from './lines';
import { groupsOf, range, sortedBy } from './lists';
import { around, middleOf } from './page';
import { type Compartment, type Entry, type Lattice, type Row, within } from './table';

const isMerged = ({ bands }: Compartment): boolean => bands[0] < bands[1];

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
  // Figures beside a list in one band belong to its items, however far their cell reaches.
  const isBesideList = beside.some(
    ({ bands, lines }) => bands[0] === bandOf(items[0]!) && lines.filter((line) => startsItem(line.text)).length > 1,
  );
  const keepsToBand = holdsValues(cell) && (isBesideList || (items.length > 1 && isAstray(cell, edges, -1)));
  if (!isList || (groups.length < 2 && !keepsToBand)) return [cell];
  return groups.map((group) => ({ ...cell, bands: [bandOf(group[0]!), bandOf(group[0]!)], lines: group.flat() }));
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
