import { range } from './layout/lists';
import { MOST_PAGES } from './limits';
import { badPages } from './words';

/** Pages as people type them: `39-42, 45`. */
export function parsePages(typed: string): number[] {
  const parts = typed
    .replace(/^\s*(stron[ay]|str|s)\.?/i, '')
    .replace(/\s*([-–—]|\bdo\b)\s*/g, '-')
    .split(/[\s,;]+|\bi\b/)
    .filter(Boolean);
  const pages = parts.flatMap((part) => {
    const [, first = 0, last = first] = /^(\d{1,5})(?:-(\d{1,5}))?$/.exec(part) ?? [];
    if (+first < 1 || +last < +first) throw badPages(typed);
    return range(+first, +last);
  });
  if (pages.length === 0 || pages.length > MOST_PAGES) throw badPages(typed);
  return [...new Set(pages)].sort((a, b) => a - b);
}
