import { DOUBT, hasFigure, isValue } from './kinds';
import type { Entry, Row } from './table';

export function doubted(text: string): string {
  return isValue(text) && hasFigure(text)
    ? text.replace(/(\d[,.]\d+[⁰¹²³⁴-⁹⁽⁾*]*)(?![\d⁰¹²³⁴-⁹⁽⁾*]| \(\?\))/g, `$1${DOUBT}`)
    : text;
}

const isUnsureHeading = (entry?: Entry): boolean =>
  !!entry && entry.text.includes(DOUBT) && !hasFigure(entry.text) && /^\p{L}/u.test(entry.text);

/** A group whose name was hard to read casts doubt on its figures: those to the right of it, or else those below. */
export function withHeadingDoubts(rows: readonly Row[]): Row[] {
  const columns = new Set<number>();
  return rows.map((row) => {
    const isPriced = row.some((entry) => entry && hasFigure(entry.text));
    if (!isPriced) row.forEach((entry, column) => isUnsureHeading(entry) && columns.add(column));
    return row.map((entry, column) => {
      if (!entry) return entry;
      if (isUnsureHeading(entry)) return { ...entry, text: entry.text.replaceAll(DOUBT, '') };
      return columns.has(column) || row.some(isUnsureHeading) ? { ...entry, text: doubted(entry.text) } : entry;
    });
  });
}
