import { dateOf, type Day } from '../basics/day';
import { invalid, type TaryfaError } from '../basics/errors';
import { closest, fold } from '../basics/spelling';
import { shorten } from '../basics/text';
import { parseDate } from '../basics/typed-date';
import { listRows } from '../tariff/lookup';
import type { Row, Tariff } from '../tariff/model';
import { chapterMessages } from './words';

/** The rows of a list that share a code. */
export interface ListItem {
  readonly code: string;
  readonly steps: readonly string[];
  readonly rows: readonly Row[];
}

/** `5.1.2b`, `5.1.2.b` and `pkt 5.1 lp. 2 b)` have the same steps. Polish Excel reads a typed 5.1.8 as a date. */
function stepsOf(code: string): string[] {
  const serial = /^\d{5}$/.test(code) ? parseDate(code) : undefined;
  if (serial !== undefined) {
    const { day, month, year } = dateOf(serial);
    return [day, month, year % 100].map(String);
  }
  return (fold(code).match(/\d+|[a-z]+/g) ?? []).filter((step) => !['pkt', 'ppkt', 'lp', 'lit'].includes(step));
}

/** One key for every spelling of a code. */
export function codeKey(code: string): string {
  return stepsOf(code).join('.');
}

export function listItems(tariff: Tariff, kinds: readonly string[], day?: Day): ListItem[] {
  const items = new Map<string, ListItem & { rows: Row[] }>();
  for (const row of kinds.flatMap((kind) => listRows(tariff, kind))) {
    if (day !== undefined && (day < row.from || day > row.to)) continue;
    const steps = stepsOf(row.code);
    const item = items.get(steps.join()) ?? { code: row.code, steps, rows: [] };
    item.rows.push(row);
    items.set(steps.join(), item);
  }
  return [...items.values()];
}

/** By its whole code, or without the clause that the whole list shares: `11` finds 3.4.5.11. */
export function itemCoded(items: readonly ListItem[], typed: string): ListItem | undefined {
  const key = stepsOf(typed).join();
  const first = items[0]?.steps ?? [];
  for (let skipped = 0; skipped < first.length; skipped++) {
    const found = items.find(({ steps }) => steps.slice(skipped).join() === key);
    if (found || items.some(({ steps }) => steps[skipped] !== first[skipped])) return found;
  }
  return undefined;
}

/** The items one step below a code: 5.1.2a to 5.1.2c for 5.1.2. */
export function itemsUnder(items: readonly ListItem[], typed: string): ListItem[] {
  const key = stepsOf(typed).join();
  return items.filter(({ steps }) => steps.length > 1 && steps.slice(0, -1).join() === key);
}

export function unknownCode(items: readonly ListItem[], typed: string, argument: string): TaryfaError {
  const under = itemsUnder(items, typed);
  const above = itemCoded(items, stepsOf(typed).slice(0, -1).join('.'));
  const codes = (under.length > 0 ? under : above ? [above] : items).map(({ code }) => code);
  const few = codes.length > 15 ? (closest(typed, codes) ?? codes.slice(0, 3).join(', ')) : undefined;
  const hint = few === undefined ? shorten(codes.join(', '), 140) : `${few}, … (CENNIK, TABELA)`;
  return invalid(chapterMessages.unknownCode(argument, typed, hint), argument);
}

export function requireItem(items: readonly ListItem[], typed: string, argument: string): ListItem {
  const item = itemCoded(items, typed);
  if (!item) throw unknownCode(items, typed, argument);
  return item;
}
