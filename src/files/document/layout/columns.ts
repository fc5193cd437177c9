// Columns without walls, from the way that phrases stand above each other.
import { isValue } from './kinds';
import type { Line } from './lines';
import { sortedBy } from './lists';
import { around, centreOf, middleOf, overlapAcross } from './page';
import { isMidway } from './spans';
import type { Column } from './table';

interface Stack extends Column {
  readonly phrases: readonly Line[];
}

/** The phrases of each line of a table. */
export interface Phrases {
  readonly header: readonly (readonly Line[])[];
  readonly body: readonly (readonly Line[])[];
}

const stackOf = (phrases: readonly Line[]): Stack => ({ ...around(phrases), phrases });

const isAligned = (a: Line, b: Line): boolean =>
  Math.min(Math.abs(a.left - b.left), Math.abs(a.right - b.right), Math.abs(centreOf(a) - centreOf(b))) < 0.6 * a.size;

/** The fullest lines come first, so that a merged cell does not glue two columns together. */
function stacksOf({ header, body }: Phrases): Stack[] {
  const headings = new Set(header.flat());
  const stacks: Stack[] = [];
  for (const phrase of sortedBy([...body, ...header], (line) => -line.length).flat()) {
    const [stack, another] = stacks.filter((each) => overlapAcross(each, phrase) > 0);
    const isLabel = !headings.has(phrase) && !isValue(phrase.text);
    if (!stack) stacks.push(stackOf([phrase]));
    else if (!another && (isLabel || stack.phrases.some((other) => isAligned(phrase, other) || headings.has(other))))
      stacks[stacks.indexOf(stack)] = stackOf([...stack.phrases, phrase]);
  }
  return sortedBy(stacks, (stack) => stack.left);
}

export function columnsOf(table: Phrases): Column[] {
  const stacks = stacksOf(table);
  const headings = new Set(table.header.flat());
  const cellsOf = (stack?: Stack): Line[] => stack?.phrases.filter((phrase) => !headings.has(phrase)) ?? [];
  const isFilled = (stack?: Stack): boolean => cellsOf(stack).length > 0;
  const isText = (stack: Stack): boolean =>
    isFilled(stack) && cellsOf(stack).every(({ text }) => /\p{L}{2}/u.test(text));
  const isHeaded = (stack?: Stack): boolean =>
    [...headings].some((phrase) => stacks.every((each) => overlapAcross(each, phrase) > 0 === (each === stack)));
  const sharesLine = (a: Stack, b: Stack): boolean =>
    [...table.header, ...table.body].some((line) =>
      [a, b].every((stack) => stack.phrases.some((each) => line.includes(each))),
    );
  // What stands between two columns, and never beside them, is merged over both.
  const isGutter = (stack: Stack): boolean => {
    const [before, after] = [stacks[stacks.indexOf(stack) - 1], stacks[stacks.indexOf(stack) + 1]];
    if (!before || !after || sharesLine(stack, before) || sharesLine(stack, after) || isText(stack)) return false;
    return (
      sharesLine(before, after) &&
      isFilled(before) &&
      isFilled(after) &&
      (!isFilled(stack) || !isHeaded(stack) || isMidway(stack, before, after))
    );
  };

  // A centred header may stand clear of figures that keep to one side, and a label clear of the labels around it.
  for (let index = 0; index + 1 < stacks.length; index++) {
    const [a, b] = [stacks[index]!, stacks[index + 1]!];
    const areHalves = isFilled(a) !== isFilled(b) && [a, b].every((stack) => isHeaded(stack) !== isFilled(stack));
    if (!sharesLine(a, b) && ((areHalves && !isGutter(a) && !isGutter(b)) || (index < 2 && isText(a) && isText(b))))
      stacks.splice(index--, 2, stackOf([...a.phrases, ...b.phrases]));
  }
  return stacks
    .filter((stack) => !isGutter(stack))
    .flatMap((stack) => (isText(stack) ? labelColumns(stack, cellsOf(stack)) : [stack]))
    .map(({ left, right }) => ({ left, right }));
}

/** A component may stand to the left of its zones, under longer labels that cover both. */
function labelColumns(stack: Stack, labels: readonly Line[]): Column[] {
  for (const label of labels.filter(({ left, size }) => left > stack.left + 4 * size)) {
    const inner = labels.filter(({ left }) => Math.abs(left - label.left) < 0.2 * label.size);
    const { top, bottom } = around(inner);
    const beside = labels.filter(
      (other) => other.right < label.left && middleOf(other) > top && middleOf(other) < bottom,
    );
    if (inner.length > 1 && beside.length > 0)
      return [
        { left: stack.left, right: around(beside).right },
        { left: label.left, right: stack.right },
      ];
  }
  return [stack];
}
