import { knownZoneLabel, WHOLE_DAY, zoneCodeOf } from '../../tariff/zone-names';
import type { Phrases } from './spelling';

const ZONES: readonly (readonly [code: string, phrases: RegExp])[] = [
  [WHOLE_DAY, /calodob[a-z]*|cala dob[a-z]|jednostref[a-z]*|jednolit[a-z]*/g],
  ['przedpoludnie', /(szczy[a-z]* +)?(przed ?-? ?poludn|porann|rann)[a-z]*/g],
  ['popoludnie', /(szczy[a-z]* +)?(po ?-? ?poludn|wieczor)[a-z]*/g],
  ['pozostale', /pozostal[a-z]*\b(?! +(odbior|grup|oplat|staw))|reszt[a-z]*/g],
  ['dolina', /dolin[a-z]*/g],
  ['pozaszczyt', /po[zs]a ?-? ?szczy[a-z]*|szczytem|poza nia/g],
  ['szczyt', /szczy[tc][a-z]*/g],
  ['dzien', /\bdzien(n[a-z]*)?\b/g],
  ['noc', /\bnoc(n[a-z]*|y)?\b/g],
  ['wysoka', /\bwysok(a|iej)\b/g],
  ['niska', /\bnisk(a|iej)\b/g],
  ['robocza', /\brobocz(a|ej)\b/g],
  ['swiateczna', /\bswiateczn(a|ej)\b/g],
  ['jasna', /\bjasn(a|ej)\b/g],
  ['ciemna', /\bciemn(a|ej)\b/g],
  ['s1', /zalecan[a-z]* uzytkowani[a-z]*/g],
  ['s2', /normaln[a-z]* uzytkowani[a-z]*/g],
  ['s3', /zalecan[a-z]* oszczedzani[a-z]*/g],
  ['s4', /wymagan[a-z]* ograniczeni[a-z]*/g],
  ['zalecanypobor', /zalecan[a-z]* pobor[a-z]*/g],
  ['zalecaneograniczanie', /zalecan[a-z]* ogranicz[a-z]*/g],
];
const NUMERALS = ['i', 'ii', 'iii', 'iv', 'v', 'vi'];
const HOURS = /\b(\d\d?)[:.]00 ?(?:-|do) ?(\d\d?)[:.]00|godz[a-z.]* (?:od )?(\d\d?) ?(?:-|do) ?(\d\d?)\b/g;
const NUMBERED = /\bstref[a-z]* (?:nr )?([1-6]|iv|vi?|i{1,3})\b|\b([1-6]|iv|i{1,3})\.? stref[a-z]*|\b[st]([1-6])\b/g;

/** All that a label names: `dzienny/szczytowy` gives two, of which the group decides. A name outranks a number, and a number the hours. */
export function takeZones(phrases: Phrases): string[] {
  phrases.take(/bez (podzialu na )?stref[a-z]*/g);
  const own = phrases.takeAll(/strefa „(.+?)”/g).map(([, name]) => zoneCodeOf(name));
  const named = [...own, ...phrases.takeEach(ZONES)];
  const numbered = phrases.takeAll(NUMBERED).map((match) => {
    const number = match[1] ?? match[2] ?? match[3] ?? '';
    return `strefa${NUMERALS.indexOf(number) + 1 || number}`;
  });
  const hours = phrases
    .takeAll(HOURS)
    .map((match) => `godziny${Number(match[1] ?? match[3])}do${Number(match[2] ?? match[4])}`);
  return [...new Set([named, numbered].find(({ length }) => length > 0) ?? hours.slice(0, 1))];
}

/** Words that read back as the same zone. */
export function printedZone(code: string): string {
  return knownZoneLabel(code)?.pl ?? (/^strefa[1-6]$/.test(code) ? code.replace('a', 'a ') : `strefa „${code}”`);
}
