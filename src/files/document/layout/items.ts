import { hasMark, isGroup, isUnit, isValue, readsOn, startsItem } from './kinds';
import { type Line, SAME_LINE } from './lines';
import { runsOf } from './lists';
import { middleOf, widthOf } from './page';
import type { Compartment } from './table';

/** One label, on as many lines as it was wrapped to. */
export type Item = readonly Line[];

export function holdsValues({ lines }: Compartment): boolean {
  return 2 * lines.filter((line) => isValue(line.text) || /^\d+\.$/.test(line.text)).length > lines.length;
}

/** How far a line stands above or below an item. */
export function distance(line: Line, item: Item): number {
  const y = middleOf(line);
  return Math.max(0, middleOf(item[0]!) - y, y - middleOf(item.at(-1)!)) / line.size;
}

export const isBeside = (line: Line, item: Item): boolean => distance(line, item) <= SAME_LINE;

/** Tells a list of labels from one wrapped label, by the figures beside them, their words, and the room on each line. */
export function itemsOf(cell: Compartment, values: readonly Line[]): Item[] {
  // Figures with footnote marks come in pairs that share a label.
  const single = values.filter((value) => !hasMark(value.text));
  const isPriced = (item: Item): boolean => single.some((value) => isBeside(value, item));
  const steps = cell.lines.slice(1).map((line, index) => middleOf(line) - middleOf(cell.lines[index]!));
  const leading = Math.max(1.1 * cell.lines[0]!.size, Math.min(...steps));
  return runsOf(cell.lines, (line, last, item) => {
    if (startsItem(line.text) || last.text.endsWith(':')) return false;
    if (isUnit(line.text) && isUnit(last.text)) return false;
    if (middleOf(line) - middleOf(last) > Math.min(1.75 * line.size, 1.25 * leading)) return false;
    const arePriced = isPriced([line]) && isPriced(item);
    if (readsOn(last.text, line.text)) return !(arePriced && /[,/-]$/.test(last.text));
    const next = cell.lines[cell.lines.indexOf(line) + 1];
    if (arePriced || (next && isPriced(item) && !isPriced([next]) && isPriced([line, next]))) return false;
    if (!isPriced(item) && !isPriced([line]) && isPriced([last, line])) return true;
    if (isGroup(line.words[0]!.text) || /^\p{Lu}\p{Ll}/u.test(line.text)) return false;
    return widthOf(last) + widthOf(line.words[0]!) + 1.5 * line.size > widthOf(cell);
  });
}
