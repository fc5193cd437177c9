import type { Cell } from '../basics/cell';
import { keyOf } from '../basics/spelling';
import { type Text, text } from '../basics/text';

export const WHOLE_DAY = 'calodobowa';

/** In the order in which tariffs print them, so that sorting a table cannot reorder the values of `energia`. */
const KNOWN_ZONES: readonly (readonly [code: string, label: Text, spelling: RegExp])[] = [
  [WHOLE_DAY, text('całodobowa', 'all day'), /^cal(odobow[aye]|adoba)$/],
  ['przedpoludnie', text('szczyt przedpołudniowy', 'morning peak'), /^(szczyt)?przedpoludni(e|ow[aye])$/],
  ['popoludnie', text('szczyt popołudniowy', 'afternoon peak'), /^(szczyt)?popoludni(e|ow[aye])$/],
  ['pozostale', text('pozostałe godziny', 'other hours'), /^(pozostale(godziny(doby)?)?|reszta(dnia|doby)?)$/],
  ['dolina', text('dolina obciążenia', 'load valley'), /^dolina(obciazenia)?$/],
  ['szczyt', text('szczytowa', 'peak'), /^szczyt(ow[aye])?$/],
  ['pozaszczyt', text('pozaszczytowa', 'off-peak'), /^pozaszczyt(ow[aye]|em)?$/],
  ['dzien', text('dzienna', 'day'), /^dzien(n[aye])?$/],
  ['wysoka', text('wysoka', 'high'), /^wysoka$/],
  ['niska', text('niska', 'low'), /^niska$/],
  ['robocza', text('robocza', 'working'), /^(robocza|dniroboczych)$/],
  ['wolna', text('dni wolnych', 'free time'), /^(wolna|dniwolnych)$/],
  ['swiateczna', text('świąteczna', 'weekend and holiday'), /^swiateczna$/],
  ['jasna', text('jasna', 'light'), /^jasna$/],
  ['ciemna', text('ciemna', 'dark'), /^ciemna$/],
  ['pozaszczyt_roboczy', text('dzienna pozaszczytowa, dni robocze', 'daytime off-peak, working days'), /^$/],
  ['szczyt_roboczy', text('dzienna szczytowa, dni robocze', 'daytime peak, working days'), /^$/],
  ['pozaszczyt_wolny', text('dzienna pozaszczytowa, dni wolne', 'daytime off-peak, free days'), /^$/],
  ['szczyt_wolny', text('dzienna szczytowa, dni wolne', 'daytime peak, free days'), /^$/],
  ['noc', text('nocna', 'night'), /^noc(n[aye])?$/],
  ['s1', text('zalecane użytkowanie', 'use encouraged'), /^zalecaneuzytkowanie$/],
  ['s2', text('normalne użytkowanie', 'normal use'), /^normalneuzytkowanie$/],
  ['s3', text('zalecane oszczędzanie', 'saving advised'), /^zalecaneoszczedzanie$/],
  ['s4', text('wymagane ograniczenie', 'reduction required'), /^wymaganeograniczenie$/],
];

const CODES = KNOWN_ZONES.map(([code]) => code);
const BY_KEY = new Map(CODES.map((code) => [keyOf(code), code]));

/** The code of a zone however it is spelt (`Strefa szczytowa` is `szczyt`); an unknown name gives its key. */
export function zoneCodeOf(typed: Cell): string {
  const key = keyOf(typed).replace(/^strefa(?=...)/, '');
  if (key === '') return key;
  return BY_KEY.get(key) ?? KNOWN_ZONES.find(([, , spelling]) => spelling.test(key))?.[0] ?? key;
}

export function knownZoneLabel(code: string): Text | undefined {
  return KNOWN_ZONES[CODES.indexOf(code)]?.[1];
}

/** Zones with names of the table's own keep the table's order. */
export function inPrintedOrder(codes: readonly string[]): readonly string[] {
  return codes.every((code) => CODES.includes(code)) ? CODES.filter((code) => codes.includes(code)) : codes;
}
