import { isValue } from './kinds';
import type { Line } from './lines';
import { leastBy, median, range, sortedBy } from './lists';
import { centreOf, overlapAcross, widthOf } from './page';
import type { Column, Span } from './table';

interface Stack {
  left: number;
  right: number;
  readonly phrases: Line[];
}

const isAligned = (a: Line, b: Line): boolean =>
  Math.min(Math.abs(a.left - b.left), Math.abs(a.right - b.right), Math.abs(centreOf(a) - centreOf(b))) < 0.6 * a.size;

/** Columns without walls. The fullest lines set them, so that a merged cell does not glue two together. */
export function columnsOf(header: readonly Line[][], body: readonly Line[][]): Column[] {
  const headings = new Set(header.flat());
  let stacks: Stack[] = [];
  for (const phrases of sortedBy([...body, ...header], (line) => -line.length)) {
    for (const phrase of phrases) {
      const met = stacks.filter((stack) => overlapAcross(stack, phrase) > 0);
      const [stack] = met;
      if (!stack) stacks.push({ left: phrase.left, right: phrase.right, phrases: [phrase] });
      else if (met.length === 1) {
        const isLabel = !headings.has(phrase) && !isValue(phrase.text);
        if (!isLabel && !stack.phrases.some((other) => isAligned(phrase, other) || headings.has(other))) continue;
        stack.phrases.push(phrase);
        [stack.left, stack.right] = [Math.min(stack.left, phrase.left), Math.max(stack.right, phrase.right)];
      }
    }
  }
  stacks = sortedBy(stacks, (stack) => stack.left);
  const isHeaded = (stack?: Stack): boolean =>
    !!stack &&
    header.some((line) =>
      line.some((phrase) => stacks.every((each) => overlapAcross(each, phrase) > 0 === (each === stack))),
    );
  const isFilled = (stack?: Stack): boolean => !!stack?.phrases.some((phrase) => !headings.has(phrase));
  const sharesLine = (a: Stack, b?: Stack): boolean =>
    !!b &&
    [...header, ...body].some((line) => [a, b].every((stack) => stack.phrases.some((each) => line.includes(each))));

  // A centred header may stand clear of figures that keep to one side, and a label clear of the labels around it.
  for (let index = 0; index + 1 < stacks.length; index++) {
    const [a, b] = [stacks[index]!, stacks[index + 1]!];
    const isText = (stack: Stack): boolean =>
      isFilled(stack) && !stack.phrases.some(({ text }) => /^\d/.test(text) && isValue(text));
    const halves = isFilled(a) !== isFilled(b) && isHeaded(a) !== isHeaded(b) && isHeaded(a) !== isFilled(a);
    if (sharesLine(a, b) || !(halves || (index < 2 && isText(a) && isText(b)))) continue;
    const beyond = stacks[isFilled(a) ? index - 1 : index + 2];
    const filled = isFilled(a) ? a : b;
    if (
      halves &&
      isHeaded(beyond) &&
      !sharesLine(filled, beyond) &&
      isMidway(filled, stacks[stacks.indexOf(filled) - 1]!, stacks[stacks.indexOf(filled) + 1]!) &&
      isFilled(beyond)
    )
      continue;
    stacks.splice(index--, 2, { left: a.left, right: b.right, phrases: [...a.phrases, ...b.phrases] });
  }
  // What stands between two columns, and never beside them, is merged over both.
  const isGutter = (stack: Stack, index: number): boolean => {
    const [before, after] = [stacks[index - 1], stacks[index + 1]];
    if (!before || !after || sharesLine(stack, before) || sharesLine(stack, after)) return false;
    return sharesLine(before, after) && (!isFilled(stack) || !isHeaded(stack) || isMidway(stack, before, after));
  };
  return stacks.filter((stack, index) => !isGutter(stack, index)).map(({ left, right }) => ({ left, right }));
}

function isMidway(middle: Column, before: Column, after: Column): boolean {
  return (
    Math.abs(2 * centreOf(middle) - centreOf(before) - centreOf(after)) < 0.4 * (centreOf(after) - centreOf(before))
  );
}

/** The columns that a phrase stands in or between. */
export function spanOf(phrase: Line, columns: readonly Column[]): Span {
  const met = range(0, columns.length - 1).filter((index) => overlapAcross(columns[index]!, phrase) > 0);
  if (met.length > 1) return [met[0]!, met.at(-1)!];
  const closest = met[0] ?? columns.indexOf(leastBy(columns, (column) => -overlapAcross(column, phrase))!);
  const column = columns[closest]!;
  const other = closest + (centreOf(phrase) < centreOf(column) ? -1 : 1);
  const isInside = overlapAcross(column, phrase) > 0.8 * Math.min(widthOf(phrase), widthOf(column));
  if (isInside || !columns[other]) return [closest, closest];
  const [first, last] = other < closest ? [other, closest] : [closest, other];
  return isMidway(phrase, columns[first]!, columns[last]!) || met.length === 0 ? [first, last] : [closest, closest];
}

/** Shares the columns from `first` on among phrases that are each centred on their own. */
export function centredSpans(phrases: readonly Line[], columns: readonly Column[], first: number): Span[] | undefined {
  const [phrase, ...rest] = phrases;
  if (!phrase) return first === columns.length ? [] : undefined;
  const [from, to] = spanOf(phrase, columns);
  if (from < first) return undefined;
  const pitch = median(columns.slice(1).map((column, index) => centreOf(column) - centreOf(columns[index]!)));
  const offCentre = (last: number): number =>
    Math.abs(centreOf({ left: columns[first]!.left, right: columns[last]!.right }) - centreOf(phrase));
  const last = leastBy(range(to, columns.length - 1), offCentre)!;
  const others = offCentre(last) < 0.3 * pitch ? centredSpans(rest, columns, last + 1) : undefined;
  return others && [[first, last], ...others];
}
