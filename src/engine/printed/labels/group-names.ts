import { WHOLE_DAY } from '../../tariff/zone-names';

/** A letter, two digits and a suffix, as OCR may spell them: `Cc21`, `Cllem`, `C12 a`. */
const NAME =
  /(^|[^\p{L}\d.])(?:([ABCGDNOS])(?:c| (?=[12][1-4]\b))?([12lIi][1-4lIi])(\p{L}*| (?:[abknors]|em|as|w(?!\s+\p{L}))(?![\p{L}\d)]))\d?(?![\p{L}\d])|([abcg])([12][1-4])([a-z]*)\b|(R)(?=dla |[^\p{L}\d.]|$)|grupa „(.+?)”)/gu;
const SUFFIX_AFTER_LETTERS = /^(l?em|as|[abnorsw])?$/;

/** OCR takes the two strokes of `11` for one letter. */
export const SMUDGED_NAME = /^([BCG])[HUNM]( \(\?\))?$/i;

export interface NamedGroup {
  readonly name: string;
  readonly from: number;
  readonly to: number;
}

export function groupsIn(printed: string): NamedGroup[] {
  return [...printed.replace(/(\d) (?=(?:[abknorw]|em|as)$)/, '$1').matchAll(NAME)].flatMap((match) => {
    const [whole, before = '', , , , , , , unmetered, own] = match;
    const [letter, digits = '', suffix = ''] = match[2] ? match.slice(2, 5) : match.slice(5, 8);
    // `Ali` or `Biletyn` is a word; only B, C and G with a usual suffix are taken without any digit.
    if (letter && !/\d/.test(digits) && !('BCG'.includes(letter) && SUFFIX_AFTER_LETTERS.test(suffix))) return [];
    const ending = suffix.trim().replace(/^[lI1i](?=em$)/, '');
    const spelt = `${letter?.toUpperCase()}${digits.replace(/\D/g, '1')}${ending.length > 2 ? ending : ending.toLowerCase()}`;
    return [{ name: own ?? unmetered ?? spelt, from: match.index + before.length, to: match.index + whole.length }];
  });
}

/** The name as a header cell that reads back as the same group. */
export function printedGroup(name: string): string {
  return groupsIn(name)[0]?.name === name ? name : `grupa „${name}”`;
}

/** The number of zones that the regulation's naming gives the group; undefined for a name of another kind. */
export function zoneCount(group: string): number | undefined {
  return group === 'R' ? 1 : Number(/^[A-Z][12]([1-4])/.exec(group)?.[1]) || undefined;
}

/** The zones that go together, each with its other name, in the order in which tariffs print them. */
const ZONES_BY_COUNT = [
  '',
  WHOLE_DAY,
  'dzien/szczyt noc/pozaszczyt',
  'przedpoludnie popoludnie pozostale',
  'przedpoludnie/s1 popoludnie/s2 pozostale/s3 dolina/s4',
].map((zones) => zones.split(' ').map((names) => names.split('/')));

export function usualZones(group: string): readonly (readonly string[])[] {
  return ZONES_BY_COUNT[zoneCount(group) ?? 1]!;
}

/** Whether a group of this name can have the zone. Names and zones of other kinds fit anything. */
export function zoneFits(group: string, zone: string): boolean {
  const count = zoneCount(group);
  if (count === undefined) return true;
  if (count === 1 || zone === WHOLE_DAY) return count === 1 && zone === WHOLE_DAY;
  return count > 2 || !['przedpoludnie', 'popoludnie', 'dolina'].includes(zone);
}

export function isHousehold(group: string): boolean {
  return /^G\d/.test(group);
}

export function isCharging(group: string): boolean {
  return /\dem$/.test(group);
}

/** G12as and its like have a lower rate for what exceeds last year's use. */
export function hasBaseUse(group: string): boolean {
  return /\das$/.test(group);
}
