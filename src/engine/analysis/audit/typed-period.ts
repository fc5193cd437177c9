import type { Cell } from '../../basics/cell';
import { dateOf, monthAround, type Period } from '../../basics/day';
import { fold } from '../../basics/spelling';
import { parseDate } from '../../basics/typed-date';

const DATE = String.raw`\d{4}[./-]\d\d?[./-]\d\d?|\d\d?[./-]\d\d?[./-]\d{4}`;
const TWO_DATES = new RegExp(
  String.raw`^(?:od )?(${DATE})(?: ?r\.?)? ?(?:[-\u2010-\u2015]|do|to) ?(${DATE})(?: ?r\.?)?$`,
);

/** Two dates, or a month: `03.2026`, `2026-03`, `marzec 2026`, or its first day, which is what Excel makes of those. */
export function parsePeriod(cell: Cell): Period | undefined {
  const typed = fold(cell);
  const [, first, last] = TWO_DATES.exec(typed) ?? [];
  const [from, to] = [parseDate(first), parseDate(last)];
  if (from !== undefined && to !== undefined) return { from, to };
  const day = parseDate(cell) ?? parseDate(/^\d{4}[./-]\d\d?$/.test(typed) ? `${typed}-1` : `1.${typed}`);
  return day !== undefined && dateOf(day).day === 1 ? monthAround(day) : undefined;
}
