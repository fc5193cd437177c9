import { DOUBT, hasFigure, isGroup, isValue } from './kinds';
import type { Entry, Row } from './table';

export function doubted(text: string): string {
  return isValue(text) && hasFigure(text)
    ? text.replace(/(\d[,.]\d+[⁰¹²³⁴-⁹⁽⁾*]*)(?![\d⁰¹²³⁴-⁹⁽⁾*]| \(\?\))/g, `$1${DOUBT}`)
    : text;
}

const isUnsureHeading = (entry?: Entry): boolean =>
  !!entry && entry.text.includes(DOUBT) && !hasFigure(entry.text) && /\p{L}/u.test(entry.text);
const namesGroup = (entry?: Entry): boolean => !!entry && isGroup(entry.text.split(' ')[0]!);

/** Short, among the names of groups, and no name itself. */
const isGarbled = (entry: Entry | undefined, line: Row): boolean =>
  !!entry &&
  /^(?!Lp|Jedn|J\.m|zł|\[)\S{1,7}$/i.test(entry.text) &&
  /\p{L}/u.test(entry.text) &&
  !namesGroup(entry) &&
  line.some(namesGroup);

/** A heading that was hard to read casts doubt on its figures: those beside it, or else those below. */
export function withHeadingDoubts(rows: readonly Row[]): Row[] {
  const columns = new Set<number>();
  return rows.map((row) => {
    const isPriced = row.some((entry) => entry && hasFigure(entry.text));
    if (!isPriced)
      row.forEach(
        (entry, column) => column > 0 && (isUnsureHeading(entry) || isGarbled(entry, row)) && columns.add(column),
      );
    const isUnsure =
      row.some(isUnsureHeading) ||
      isGarbled(
        row[0],
        rows.map(([first]) => first),
      );
    return row.map((entry, column) => {
      if (!entry) return entry;
      if (isUnsureHeading(entry)) return { ...entry, text: entry.text.replaceAll(DOUBT, '') };
      return isUnsure || columns.has(column) ? { ...entry, text: doubted(entry.text) } : entry;
    });
  });
}
