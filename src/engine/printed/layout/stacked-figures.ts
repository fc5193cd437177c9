import { hasFigures, type Label, type Line, type Slot } from './line';

/** Whether a line has figures and no words but a unit. */
export function isBare(line: Line | undefined): boolean {
  return !!line && hasFigures(line) && line.labels.every(isUnitAlone);
}

export function isUnitAlone({ meaning, words }: Label): boolean {
  return meaning.units.length > 0 && meaning.codes.length === 0 && words.length < 20 && meaning.zones.length === 0;
}

/** Text copied from a PDF breaks a row's line at each cell that holds two figures. Their footnote marks show it. */
export function rejoined(lines: readonly Line[]): Line[] {
  const rows: Line[] = [];
  let broken = false;
  for (const [index, line] of lines.entries()) {
    const last = rows.at(-1);
    const follows = last?.spacing === 'plain' && line.spacing === 'plain' && lines[index - 1]!.row === line.row - 1;
    broken =
      follows &&
      isBare(line) &&
      ((broken && last.slots.at(-1)!.figures.length > 1) ||
        (markOf(line.slots[0]) > 0 && (broken || line.slots.length === 1)));
    if (!broken || !last) rows.push(line.spacing === 'cells' ? line : paired(line));
    else rows[rows.length - 1] = paired(appended(last, line));
  }
  return rows;
}

function markOf(slot: Slot | undefined): number {
  const [figure, second] = slot?.figures ?? [];
  // Rates have two or four decimal places, so an odd one is a mark that has been glued on.
  const mark =
    figure && !second ? (figure.mark ?? ((figure.places ?? 0) % 2 === 1 ? figure.printed.slice(-1) : '')) : '';
  return Number(mark) || mark.replace('0', '').length;
}

function appended(line: Line, rest: Line): Line {
  const end =
    Math.max(...[...line.labels, ...line.slots].map(({ to }) => to), 0) +
    1 -
    Math.min(rest.slots[0]!.from, rest.labels[0]?.from ?? Infinity);
  const shifted = <Part extends Label | Slot>(part: Part): Part => ({
    ...part,
    from: part.from + end,
    to: part.to + end,
  });
  return {
    ...line,
    labels: [...line.labels, ...rest.labels.map(shifted)],
    slots: [...line.slots, ...rest.slots.map(shifted)],
  };
}

/** Two figures side by side with successive marks are one cell. */
function paired(line: Line): Line {
  const slots: Slot[] = [];
  for (const slot of line.slots) {
    const last = slots.at(-1);
    if (!last || slot.from - last.to > 1 || markOf(last) === 0 || markOf(slot) !== markOf(last) + 1) slots.push(slot);
    else slots[slots.length - 1] = { from: last.from, to: slot.to, figures: [...last.figures, ...slot.figures] };
  }
  return { ...line, slots };
}

/** Whether bare figures follow a label that has none, and no other label waits for its own. */
export function adjoinsLabel(lines: readonly Line[], index: number, oneColumn: boolean): boolean {
  const [before, label] = [lines[index - 2], lines[index - 1]];
  if (label?.slots.length !== 0 || isBare(lines[index + 1])) return false;
  const waits = ({ labels }: Line): boolean =>
    labels.some(
      ({ meaning }) =>
        meaning.zones[0] ?? meaning.conditions[0] ?? (label.labels[0]?.meaning.codes[0] && meaning.codes[0]),
    );
  // Among rows that hold their own figures, a label without any has lost them.
  if (!label.labels[0]?.meaning.groups[0] && lines.some((line) => hasFigures(line) && !isBare(line))) return false;
  return !before || hasFigures(before) || (oneColumn && !waits(before));
}

/** For each line of bare figures in text, the line that holds its label: the one between two such lines, or the one above. */
export function lendersOf(lines: readonly Line[]): Map<Line, Line> {
  const lenders = new Map<Line, Line>();
  let labelled: Line | undefined;
  for (const [index, line] of lines.entries()) {
    if (line.spacing === 'cells' || lenders.has(line)) continue;
    const [next, after] = [lines[index + 1], lines[index + 2]];
    if (!isBare(line)) labelled = line.labels.every(isUnitAlone) ? labelled : line;
    else if (next && !isBare(next) && isBare(after) && (line.spacing === 'aligned' || hasFigures(next)))
      lenders.set(line, next).set(after!, next);
    else if (labelled) lenders.set(line, labelled);
  }
  return lenders;
}
