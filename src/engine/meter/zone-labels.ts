import { byLabel, wordsIn } from './vocabulary';

const ROMAN = ['i', 'ii', 'iii', 'iv'];
const NUMBERED =
  /\b(?:stref[aiy]e?|zone|taryfa|tariff) ?(?:nr )?t?([1-4]|i{1,3}|iv)\b|\b([1-4]|i{1,3}|iv)\.? stref|\b(?:t ?|s)([1-4])\b|\b[1-8]\.8\.([1-4])\b/;

/** A name that holds another comes before it. */
const NAMED: readonly (readonly [RegExp, string])[] = [
  [/przedpo.{1,2}udn/, 'szczyt przedpołudniowy'],
  [/popo.{1,2}udn/, 'szczyt popołudniowy'],
  [/poza ?szczy|off.?peak/, 'pozaszczytowa'],
  [/pozosta|\breszta/, 'pozostałe godziny'],
  [/\bdolin/, 'dolina'],
  [/szczy[tc]|\bpeak/, 'szczytowa'],
  [/\bnoc(n\w+|y)?\b|\bnight/, 'nocna'],
  [/\bdzie(n|nn\w+)?\b|\bday\b/, 'dzienna'],
];

/** From 1: `T2`, `Strefa II`, the OBIS code `1.8.2` and a bare `2` are all the second zone. */
export function zoneNumberIn(label: string): number | undefined {
  const words = wordsIn(label);
  const typed = /^([1-4]|i{1,3}|iv)$/.exec(words)?.[0] ?? NUMBERED.exec(words)?.slice(1).find(Boolean);
  return typed === undefined ? undefined : Number(typed) || ROMAN.indexOf(typed) + 1;
}

/** The zone whose energy a column holds, if its header names one. */
export const zoneOfHeader = byLabel((label: string): string | undefined => {
  const words = wordsIn(label);
  const number = NUMBERED.test(words) ? zoneNumberIn(label) : undefined;
  return number ? `T${number}` : NAMED.find(([pattern]) => pattern.test(words))?.[1];
});
