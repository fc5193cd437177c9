// Which columns a phrase covers, where no walls say so.
import type { Line } from './lines';
import { leastBy, median, range } from './lists';
import { centreOf, overlapAcross, widthOf } from './page';
import type { Column, Span } from './table';

export function isMidway(middle: Column, before: Column, after: Column): boolean {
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
