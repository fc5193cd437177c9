import { distance } from 'fastest-levenshtein';
import { fold } from '../../basics/spelling';

/** The words that decide what a figure means, without their endings. */
const STEMS = (
  'skladnik zmienn sieciow jakosciow abonamentow przejsciow kogeneracyjn calodobow szczytow pozaszczytow ' +
  'przedpoludniow popoludniow pozostal dzienn miesieczn jednomiesieczn dwumiesieczn szesciomiesieczn ' +
  'ponizej powyzej taryfow wysokosci przewyzszajac nieprzewyzszajac odbiorcow jednostrefow specjaln'
).split(' ');
const ENDING = /(ych|ego|ej|ymi?|[aeyq])$/;
/** A stem, or a word one letter from a stem that means something else. */
const SOUND = new RegExp(`^(${STEMS.join('|')}|poludni|zmieni|dzieln|dzieni|dzien$)`);
const MOST_REMEMBERED = 20_000;

const mended = new Map<string, string>();

/** Lower case without diacritics, with the deciding words restored where OCR has changed a letter or two. */
export function plainWords(printed: string): string {
  return fold(printed)
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(/[$§](?=[a-z])/g, 's')
    .replace(/[_*]+/g, ' ')
    .replace(/([a-z])([012])(?=[a-z])/g, (_, letter: string, digit: string) => letter + 'olz'[Number(digit)]!)
    .replace(/[a-z][a-z01]{4,}/g, mend);
}

function mend(word: string): string {
  let known = mended.get(word);
  if (known === undefined) {
    if (mended.size > MOST_REMEMBERED) mended.clear();
    known = SOUND.test(word) ? word : nearestStem(word);
    mended.set(word, known);
  }
  return known;
}

function nearestStem(word: string): string {
  const bare = word.replace(ENDING, '');
  const gaps = STEMS.map((stem) => Math.min(distance(bare, stem), distance(word, stem)));
  const gap = Math.min(...gaps);
  const stem = STEMS[gaps.indexOf(gap)]!;
  return gap <= (stem.length >= 8 ? 2 : 1) && gaps.lastIndexOf(gap) === gaps.indexOf(gap) ? `${stem}y` : word;
}

/** Words from which phrases are struck out as they are understood, so that the rest can be judged. */
export class Phrases {
  constructor(public rest: string) {}

  /** The first match. All are struck out, so the pattern is a global one. */
  take(pattern: RegExp): RegExpMatchArray | undefined {
    return this.takeAll(pattern)[0];
  }

  takeAll(pattern: RegExp): RegExpMatchArray[] {
    if (this.rest.search(pattern) < 0) return [];
    const matches = [...this.rest.matchAll(pattern)];
    this.rest = this.rest.replace(pattern, (phrase) => ' '.repeat(phrase.length));
    return matches;
  }

  /** What the phrases that are found stand for, in the order of the words. */
  takeEach<Value>(phrases: readonly (readonly [Value, RegExp, ...unknown[]])[]): Value[] {
    return phrases
      .flatMap(([value, pattern]) => this.takeAll(pattern).map(({ index = 0 }) => ({ value, index })))
      .sort((earlier, later) => earlier.index - later.index)
      .map(({ value }) => value);
  }
}
