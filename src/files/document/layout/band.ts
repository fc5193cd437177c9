// Between two level rules there is one row, or a list of rows that only their labels tell apart.
import { distance, holdsValues, isBeside, type Item, itemsOf } from './items';
import { hasMark, isUnit, startsItem } from './kinds';
import type { Line } from './lines';
import { leastBy, range, runsOf, sortedBy } from './lists';
import { around, middleOf } from './page';
import { type Compartment, within } from './table';

/** Lines of a compartment that go to one row. */
export interface Share {
  readonly cell: Compartment;
  readonly lines: readonly Line[];
  readonly unsure?: boolean;
}

interface List {
  readonly cell: Compartment;
  readonly items: readonly Item[];
}

/** A share, and the index of its row. */
type Placed = [row: number, share: Share];

const APART = 0.9;

export const whole = (cell: Compartment): Share => ({ cell, lines: cell.lines });

export function valuesIn(cells: readonly Compartment[]): Line[] {
  return cells.flatMap((cell) => (holdsValues(cell) && cell.columns[0] > 0 ? cell.lines : []));
}

/** As if it were one line, in the middle of its place. */
const middleLine = (lines: readonly Line[]): Line => ({ ...lines[0]!, ...around(lines) });
const fromTop = (levels: readonly Item[]): Item[] => sortedBy(levels, (level) => level[0]!.top);
const nearest = (line: Line, levels: readonly Item[]): number =>
  levels.indexOf(leastBy(levels, (level) => distance(line, level))!);

export function rowsOfBand(cells: readonly Compartment[], ruled: boolean): Share[][] {
  const values = valuesIn(cells);
  const lists = cells.filter((cell) => !holdsValues(cell)).map((cell) => ({ cell, items: itemsOf(cell, values) }));
  const single = values.filter((line) => !hasMark(line.text));
  const bullets = Math.max(0, ...lists.map(({ cell }) => cell.lines.filter((line) => startsItem(line.text)).length));
  const pairs = Math.max(0, ...cells.map((cell) => valuesIn([cell]).length));
  const isOneLevel = single.every((line) => isBeside(line, [single[0]!])) && pairs <= 2;
  const hasList = lists.some(({ items }) => items.length > 1) || areStacked(lists);
  if (values.length === 0 || (isOneLevel && bullets < 2) || (!hasList && pairs <= 2)) return [cells.map(whole)];

  const levels = levelsOf(lists, values);
  const placed = cells.flatMap((cell) => {
    const items = lists.find((list) => list.cell === cell)?.items;
    return items ? placeTexts({ cell, items }, levels) : placeValues(cell, levels);
  });
  const lone = ruled ? lists.filter(({ items }) => items.length === 1).map(({ cell }) => cell) : [];
  const all = [
    ...placed.filter(([, { cell }]) => !lone.includes(cell)),
    ...lone.flatMap((cell) => stretched(cell, placed, levels)),
  ];
  return levels.map((_, row) => all.filter(([at]) => at === row).map(([, share]) => share));
}

/** Labels one under another, in compartments of different widths. */
const areStacked = (lists: readonly List[]): boolean =>
  lists.some((a) => lists.some((b) => a !== b && within(a.cell.columns, b.cell.columns[0])));

/** The finest labels, which stand furthest to the right, set the rows. Others add the rows that those leave out. */
function levelsOf(lists: readonly List[], values: readonly Line[]): Item[] {
  const isUnits = ({ items }: List): boolean => items.every(([line]) => isUnit(line!.text));
  const many = lists.filter(({ items }) => items.length > 1 || areStacked(lists));
  const [finest, ...others] = sortedBy(many, (list) => (isUnits(list) ? 1000 : 0) - list.cell.columns[0]);
  const levels = [...(finest?.items ?? [])];
  const isFree = (line: Line, gap: number): boolean => levels.every((level) => distance(line, level) > gap);
  for (const { items } of others)
    levels.push(
      ...items.filter(
        (item) =>
          isFree(middleLine(item), APART) &&
          values.some((value) => distance(value, item) < APART && isFree(value, 0.35)),
      ),
    );
  for (const line of values) if (!hasMark(line.text) && isFree(line, APART)) levels.push([line]);
  for (const { items } of others.filter((list) => !isUnits(list)))
    if (!centredRuns(items, fromTop(levels))) levels.push(...items.filter((item) => isFree(middleLine(item), 1.1)));
  return fromTop(levels.length > 0 ? levels : [values]);
}

function placeValues(cell: Compartment, levels: readonly Item[]): Placed[] {
  const priced = levels.filter((level) => !level.at(-1)!.text.endsWith(':'));
  const isLevel = (line: Line): boolean => priced.some((level) => isBeside(line, level));
  // Two figures with different footnote marks share a label, unless each has its own.
  const markOf = ({ text }: Line): string => text.replace(/[^⁰¹²³⁴-⁹*]/g, '');
  const groups = runsOf(
    cell.lines,
    (line, last, run) =>
      run.length === 1 &&
      hasMark(line.text) &&
      hasMark(last.text) &&
      markOf(line) !== markOf(last) &&
      middleOf(line) - middleOf(last) < 1.7 * line.size &&
      !(isLevel(line) && isLevel(last)),
  );
  const anchors = groups.map((lines) => lines.find(isLevel) ?? middleLine(lines));
  // As many figures as labels follow their order, even when blank lines have shifted them.
  const inOrder = cell.columns[0] > 0 && groups.length === priced.length && !anchors.every(isLevel);
  return groups.map((lines, index) => {
    const anchor = anchors[index]!;
    const [closest = 0, next = Infinity] = levels.map((level) => distance(anchor, level)).sort((a, b) => a - b);
    const row = inOrder ? levels.indexOf(priced[index]!) : nearest(anchor, levels);
    return [row, { cell, lines, unsure: !inOrder && next - closest < 0.4 }];
  });
}

function placeTexts({ cell, items }: List, levels: readonly Item[]): Placed[] {
  const runs = items.every((item) => levels.includes(item)) ? undefined : centredRuns(items, levels);
  return items.flatMap((lines, index) =>
    (runs?.[index] ?? [nearest(middleLine(lines), levels)]).map((row): Placed => [row, { cell, lines }]),
  );
}

/** The only text of a ruled cell covers the rows around it, up to those where its column holds something else. */
function stretched(cell: Compartment, placed: readonly Placed[], levels: readonly Item[]): Placed[] {
  const isOpen = (row: number): boolean =>
    row >= 0 &&
    row < levels.length &&
    !placed.some(
      ([at, other]) =>
        at === row &&
        other.cell !== cell &&
        (within(other.cell.columns, cell.columns[0]) || within(cell.columns, other.cell.columns[0])),
    );
  let first = nearest(middleLine(cell.lines), levels);
  let last = first;
  while (isOpen(first - 1)) first--;
  while (isOpen(last + 1)) last++;
  return range(first, last).map((row) => [row, whole(cell)]);
}

/** The rows of each item, if the items are centred on runs of rows that take up the band. */
function centredRuns(items: readonly Item[], levels: readonly Item[]): number[][] | undefined {
  const runs: number[][] = [];
  let first = 0;
  for (const item of items) {
    const offCentre = (last: number): number =>
      Math.abs(middleOf(around([...levels[first]!, ...levels[last]!])) - middleOf(around(item)));
    const last = leastBy(range(first, levels.length - 1), offCentre);
    if (last === undefined || offCentre(last) > 0.65 * item[0]!.size) return undefined;
    runs.push(range(first, last));
    first = last + 1;
  }
  return first === levels.length ? runs : undefined;
}
