import { keyOf } from '../basics/spelling';

/** Words that say by themselves what they test. */
const PLAIN_WORDS: readonly (readonly [spelling: RegExp, fact: string, value: string])[] = [
  [/^(lato|(sezon|okres)?letni|latem)$/, 'sezon', 'lato'],
  [/^(zima|(sezon|okres)?zimowy)$/, 'sezon', 'zima'],
  [/^(dni|dzien)?robocz[ey]$/, 'dzien', 'roboczy'],
  [/^(dni|dzien)?woln[ey](odpracy)?$/, 'dzien', 'wolny'],
  [/^(pnpt|ponpt|poniedzialekpiatek)$/, 'dzien', 'pn-pt'],
  [/^sobot[ay]$/, 'dzien', 'sobota'],
  [/^niedziel[ae]$/, 'dzien', 'niedziela'],
  [/^swiet[ao]$/, 'dzien', 'swieto'],
  [/^weekendy?$/, 'dzien', 'sobota/niedziela'],
  [/^(1|jedno)f(az[a-z]*)?$/, 'fazy', '1'],
  [/^(3|troj)f(az[a-z]*)?$/, 'fazy', '3'],
  [/^nn$/, 'napiecie', 'nN'],
  [/^sn$/, 'napiecie', 'SN'],
  [/^wn$/, 'napiecie', 'WN'],
];

/** `lato, soboty i niedziele` as `sezon=lato` and `dzien=sobota/niedziela`. Anything else stays as it is. */
export function spelledOut(clause: string): string[] {
  if (/[<>=]/.test(clause)) return [clause];
  const values = new Map<string, string[]>();
  for (const word of clause.split(/[,/]| i | lub /)) {
    const [, fact, value] = PLAIN_WORDS.find(([spelling]) => spelling.test(keyOf(word))) ?? [];
    if (fact === undefined || value === undefined) return [clause];
    values.set(fact, [...(values.get(fact) ?? []), value]);
  }
  return [...values].map(([fact, alternatives]) => `${fact}=${alternatives.join('/')}`);
}
