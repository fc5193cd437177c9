import { DOUBT } from './kinds';
import { median, runsOf, sortedBy } from './lists';
import { around, type Box, middleOf, type Word } from './page';

export interface Line extends Box {
  readonly words: readonly Word[];
  readonly text: string;
  readonly size: number;
}

/** In shares of the type's size, as are the other distances of the layout. */
export const SAME_LINE = 0.35;

/** The end of a word that a narrow cell broke off. */
const ENDING = /^(y|a|e|m|ej|[wnt]y|[wnt]a|ym|[ot]owy|owy|owa|[nw]ym|[nw]ej)(?!\p{L})/u;

export function lineOf(words: readonly Word[]): Line {
  const text = words.map((word) => word.text + (word.unsure ? DOUBT : '')).join(' ');
  return { ...around(words), words, text, size: median(words.map((word) => word.size)) };
}

/** The words of each line from left to right, and the lines from the top. */
export function levelsOf(words: readonly Word[]): Word[][] {
  const levels = runsOf(
    sortedBy(words, middleOf),
    (word, _, [first]) => middleOf(word) - middleOf(first!) <= SAME_LINE * Math.max(word.size, first!.size),
  );
  return levels.map((level) => sortedBy(level, (word) => word.left));
}

export function linesOf(words: readonly Word[]): Line[] {
  return levelsOf(words).map(lineOf);
}

/** Wrapped lines as one text. */
export function textOf(lines: readonly Line[]): string {
  return lines.reduce((text, { text: next }) => {
    if (text === '') return next;
    if (/\p{L}{3}(?<!owo)-$/u.test(text) && /^\p{Ll}/u.test(next)) return text.slice(0, -1) + next;
    const isBroken = /\S[-/]$/.test(text) || (/\p{L}{8}$/u.test(text) && ENDING.test(next) && !next.includes(' '));
    return isBroken ? text + next : `${text} ${next}`;
  }, '');
}
