import { isFigure, isGroup, isNoRate, isUnit } from './kinds';
import { type Line, lineOf } from './lines';
import { runsOf } from './lists';
import type { Word } from './page';

const WIDEST_SPACE = 0.75;

export const gapBefore = (word: Pick<Word, 'left' | 'size'>, last: Pick<Word, 'right'>): number =>
  (word.left - last.right) / word.size;

/** The stretches of a line that may each be a cell. Tight columns leave no more than a space between two figures. */
export function phrasesOf(line: Line, widest = WIDEST_SPACE): Line[] {
  const standsAlone = ({ text }: Word): boolean => isFigure(text) || /^[xX]$/.test(text);
  return runsOf(line.words, (word, last) => {
    if (gapBefore(word, last) > (/^\d{1,3}$/.test(last.text) ? WIDEST_SPACE : widest)) return false;
    if (standsAlone(last)) return !/^\d/.test(word.text) && !isNoRate(word.text);
    if (isUnit(last.text)) return !/^\d/.test(word.text) && !isNoRate(word.text) && !isUnit(word.text);
    return !(isGroup(last.text) && isGroup(word.text) && !/[,;]$/.test(last.text));
  }).map(lineOf);
}
