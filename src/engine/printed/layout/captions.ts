import { combined, type Meaning, meaningOf, NO_MEANING } from '../labels/meaning';
import { plainWords } from '../labels/spelling';
import type { Line } from './line';

/** What a heading says of every table down to the next such heading. */
export interface TableSet {
  readonly meaning: Meaning;
  readonly frozen: boolean;
}

const FROZEN = /uprawnion|zamroz|do wysokosci limit|poprzedni[a-z]* (rok|taryf)|dotychczasow|ubieg[a-z]* rok/;
const CAPTION_LINES = 4;
const SET_LINES = 10;
const LONGEST_CAPTION = 250;
/** A line with more strange words than this is running text. */
const TERSE = 2;

/** Running text above a table says little that is safe to apply to its figures. */
export function captionOf(above: readonly Line[]): Meaning {
  const meanings = above
    .slice(-CAPTION_LINES)
    .filter(({ words }) => words.length < LONGEST_CAPTION && !/\d,\d+\W{0,6}z/.test(words))
    .map(({ words }) => {
      const { codes, groups, units, gross, foreign, conditions, strange, from, to, everyGroup } = meaningOf(words);
      const terse = strange.length <= TERSE;
      // A caption that joins two cases, as `dla odbiorców specjalnych oraz …` does, settles neither.
      const settles = (fact: string): boolean =>
        fact === 'odbiorca' ? !/ oraz | i /.test(words) : conditions.filter((each) => each.fact === fact).length === 1;
      const own = conditions.filter(
        ({ fact }) => terse && ['sezon', 'fazy', 'sm', 'odbiorca'].includes(fact) && settles(fact),
      );
      const dates = terse && /staw/i.test(words) ? { from, to } : {};
      const area = /(?:dla|[–-]|^) ?(?:obszar|oddzia)\p{L}*:? (?:w )?(.+?)(?: dla grup.*|\W*)$/iu.exec(words)?.[1];
      const prices = /stronie|www/.test(words) ? undefined : gross;
      return {
        ...NO_MEANING,
        ...dates,
        codes,
        groups,
        units,
        area,
        gross: prices,
        foreign,
        everyGroup,
        conditions: own,
      };
    });
  return { ...combined(...meanings), foreign: meanings.at(-1)?.foreign };
}

/** The nearest heading that names a year or dates, or the rates that an earlier year left for protected customers. */
export function headingOfSet(above: readonly Line[], header: readonly Line[]): TableSet | undefined {
  // A header with a year for each column says nothing of the table as a whole.
  const single = header.filter(
    ({ labels }) => new Set(labels.flatMap(({ meaning }) => meaning.year ?? meaning.from ?? [])).size < 2,
  );
  const lines = [...above.slice(-SET_LINES), ...single];
  for (let index = lines.length - 1; index >= 0; index--) {
    const { words } = lines[index]!;
    if (!/staw(ki|ek)|tabel/i.test(words) || /\d,\d/.test(words)) continue;
    const { codes, year, from, to, strange } = meaningOf(words);
    const frozen = FROZEN.test(plainWords(`${words} ${lines[index + 1]?.words ?? ''}`));
    const dated = (year ?? from ?? to) !== undefined && codes.length !== 1 && strange.length <= 2 * TERSE;
    const near = index >= lines.length - single.length - CAPTION_LINES;
    if (dated || (frozen && near)) return { meaning: { ...NO_MEANING, year, from, to }, frozen };
  }
  return undefined;
}
