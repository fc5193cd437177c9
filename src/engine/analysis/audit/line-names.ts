import type { Cell } from '../../basics/cell';
import { fold } from '../../basics/spelling';

/** What the seller charges. Every other charge is the operator's. */
export const SELLER_CODES: readonly string[] = ['energia', 'handlowa', 'akcyza'];

/** An invoiced amount for reactive energy that does not say of which kind. */
export const REACTIVE = 'bierna';

/** Folded words with one space between them, so that `opł.moc.` and `Opł. moc.` read alike. */
export function wordsOf(name: Cell): string {
  return fold(name)
    .replace(/[^a-z0-9%]+/g, ' ')
    .trim();
}

/** `pozaszczytowa` holds `szczytowa`, and `szczyt popołudniowy` holds `szczyt`: each match is cut out in turn. */
const ZONES: readonly (readonly [code: string, spelling: RegExp])[] = [
  ['calodobowa', /\bcalodob\w*|\bcala doba\b|\ball day\b/],
  ['przedpoludnie', /\b(szczyt\w* )?(przed ?pol\w*|porann\w*)( szczyt\w*)?|\bmorning peak\b/],
  ['popoludnie', /\b(szczyt\w* )?(po ?pol\w*|wieczorn\w*)( szczyt\w*)?|\bafternoon peak\b/],
  ['pozostale', /\bpozostal\w* godz\w*( doby)?|\breszta (doby|dnia)\b|\b(pozostal[ea]|reszta)\b|\bother hours\b/],
  ['dolina', /\bdolin\w*( obciazenia)?/],
  ['pozaszczyt', /\bpoza ?szcz\w*|\boff ?peak\b/],
  ['szczyt', /\bszczyt\w*|\bpeak\b/],
  ['dzien', /\bdzien(n\w+)?\b|\bday\b/],
  ['noc', /\bnoc(n\w+|y)?\b|\bnight\b/],
  ['1', /\b(stref\w* (nr )?(1|i|t1)|(1|i) stref\w*|t1|zone 1)\b/],
  ['2', /\b(stref\w* (nr )?(2|ii|t2)|(2|ii) stref\w*|t2|zone 2)\b/],
  ['3', /\b(stref\w* (nr )?(3|iii|t3)|(3|iii) stref\w*|t3|zone 3)\b/],
  ['4', /\b(stref\w* (nr )?(4|iv|t4)|(4|iv) stref\w*|t4|zone 4)\b/],
  ['s1', /\bzalecan\w* uzytkowani\w*|\bs1\b/],
  ['s2', /\bnormaln\w* uzytkowani\w*|\bs2\b/],
  ['s3', /\bzalecan\w* oszczedzani\w*|\bs3\b/],
  ['s4', /\bwymagan\w* ograniczeni\w*|\bs4\b/],
];

/** The zones that some words name, by code or else by number, and the words that are left. */
export function zonesIn(words: string): { zones: string[]; rest: string } {
  const zones: string[] = [];
  let rest = words;
  for (const [code, spelling] of ZONES) {
    if (!spelling.test(rest)) continue;
    zones.push(code);
    rest = rest.replace(spelling, ' ');
  }
  const named = zones.filter((zone) => !/^\d$/.test(zone));
  return { zones: named.length === 1 ? named : zones, rest };
}

const NETWORK = '(siec|przesyl|dystr|skladnik)';
const both = (first: string, second: string): RegExp => new RegExp(`^(?=.*\\b${first})(?=.*\\b${second})`);

const CHARGES: readonly (readonly [code: string, spelling: RegExp])[] = [
  ['sieciowa_stala', both('stal[aey]', `(${NETWORK}|moc\\w* umown)`)],
  ['sieciowa_zmienna', both('(zmien|zm\\b)', `(${NETWORK}|opl)`)],
  ['jakosciowa', /\bjakos/],
  ['abonamentowa', /\babon/],
  ['przejsciowa', /\bprzejsc/],
  ['oze', /^oze\b|\b(opl\w*|stawka|skladnik) (za )?oze\b/],
  ['kogeneracyjna', /\bkogen|\bopl\w* kog\b/],
  ['mocowa', /\bmocow|\bopl\w* moc\b(?! umown)/],
  ['przekroczenie', both('(przekr|nadwyzk|ponadumown)', 'mocy?\\b')],
  ['bierna_indukcyjna', /\bindukc|\bbiern\w* (ind\b|pobran\w*$)/],
  ['bierna_pojemnosciowa', /\bpojemn|\bbiern\w* (poj\b|oddan\w*$)/],
  ['handlowa', /\bhandl/],
  ['akcyza', /^(podatek )?akcyz|^opl\w* akcyz/],
];

/** These may name a charge, or energy, without being it. */
const SOMETHING_ELSE =
  /\b(odset|bonifikat|upust|rabat|znizk|depozyt|korekt|zwrot|rekompens|kar[ay]\b|wznowi|wstrzym|przylacz|nielegal|nadplat|niedoplat|zaleg|gwarancj|certyfikat|swiadectw|praw\w* majatk|bilansowani)/;
const NOT_DRAWN = /\b(oddan|wprowadzon|wytworzon|ciepl|magazyn|stra[tc])/;
const ENERGY = /\ben(erg\w*)?\b/;
const DISTRIBUTION = /\b(dystr|przesyl|siec)/;

/** Every charge of a bill that the words name. More than one makes the line a sum of them. */
export function chargesIn(words: string): string[] {
  if (SOMETHING_ELSE.test(words)) return [];
  const codes = CHARGES.filter(([, spelling]) => spelling.test(words)).map(([code]) => code);
  if (codes.length > 0) return codes;
  if (/\bbiern/.test(words)) return [REACTIVE];
  const { zones, rest } = zonesIn(words);
  if (DISTRIBUTION.test(words)) return zones.length > 0 && /\bsiec/.test(words) ? ['sieciowa_zmienna'] : [];
  const sold = /\b(czynn|elektr|el\b|sprzeda)/.test(words) || zones.length > 0 || /^(opl\w* za )?energi\w*$/.test(rest);
  return ENERGY.test(words) && sold && !NOT_DRAWN.test(words) ? ['energia'] : [];
}

/** A line that stands for a whole side of the invoice, or for both. */
export function sumIn(words: string): 'distribution' | 'seller' | 'both' | undefined {
  if (SOMETHING_ELSE.test(words)) return undefined;
  if (
    /\bkompleksow|\b(energ\w*( elektr\w*)?|sprzedaz\w*) (i|oraz|wraz z) .*dystr|dystr.* (i|oraz) (sprzeda|energ)/.test(
      words,
    )
  )
    return 'both';
  if (/\b(dystrybucj|(uslug|oplat)[aiy] dystr|uslug\w* przesyl)/.test(words)) return 'distribution';
  return /^(razem|ogolem|suma|lacznie)\b/.test(words) && /\b(energ|sprzeda|obrot)/.test(words) ? 'seller' : undefined;
}
