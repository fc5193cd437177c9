import { chargesIn, wordsOf, zonesIn } from '../../engine/analysis/audit/line-names';
import { fold } from '../../engine/basics/spelling';
import { PARSED_RULES, TAG_PATTERNS } from './header-rules';

/** What a header in plain words may mean, by the names of columns. More than one makes it ambiguous. */
export interface Wording {
  readonly names: readonly string[];
  readonly unit: string;
}

const UNITS: readonly (readonly [tag: string, spelling: RegExp])[] = [
  ['perEnergy', /\b(zl|pln|gr) ?(\/|za) ?[km]wh\b/],
  ['perMonth', /\b(zl|pln) ?(\/|za) ?(m-?c|mies\w*|month)\b/],
  ['kvarh', /\b[km]?varh\b/],
  ['kwh', /\b[kmg]?wh\b/],
  ['kw', /\b[km]w\b/],
  ['zl', /\b(zl|pln)\b/],
  ['percent', /%/],
];

const ZONED = ['energia', 'indukcyjna', 'pojemnosciowa', 'cena_energii'];
const NOT_AN_AMOUNT = [
  'gross',
  'vat',
  'price',
  'kwh',
  'kvarh',
  'kw',
  'percent',
  'perEnergy',
  'perMonth',
  'coefficient',
];

/** `Szczyt/dzień` heads the first zone of either kind of group. */
function zoneOf(zones: readonly string[]): string | undefined {
  if (zones.length < 2) return zones[0] ?? '';
  if (zones.every((zone) => ['szczyt', 'dzien', 'przedpoludnie', '1'].includes(zone))) return '1';
  return zones.every((zone) => ['pozaszczyt', 'noc', 'popoludnie', '2'].includes(zone)) ? '2' : undefined;
}

export function isUnit(typed: string): boolean {
  const words = fold(typed).replace(/^[[(]|[\])]$/g, '');
  return UNITS.some(([, spelling]) => spelling.test(words) && words.replace(spelling, '').trim() === '');
}

export function wordingOf(header: string): Wording | undefined {
  const folded = fold(header).replace(/_/g, ' ');
  const [unitTag, unitSpelling = /^/] = UNITS.find(([, spelling]) => spelling.test(folded)) ?? [];
  const unit = unitSpelling.exec(folded)?.[0].replace(/ ?(\/|za) ?/, '/') ?? '';
  const words = wordsOf(folded.replace(unitSpelling, ' '));
  const { zones, rest } = zonesIn(words);
  const zone = zoneOf(zones);
  const tags = new Set([...(unitTag ? [unitTag] : []), ...(zone ? ['zone'] : [])]);
  let unknown = rest;
  for (const [tag, pattern] of TAG_PATTERNS) {
    const shorter = unknown.replace(pattern, ' ');
    if (shorter !== unknown && tag !== '') tags.add(tag);
    unknown = shorter;
  }
  if (zone === undefined || unknown.trim() !== '') return undefined;
  const inZone = (name: string): string => (zone && zone !== 'calodobowa' ? `${name}.${zone}` : name);
  const rule = PARSED_RULES.find(
    ({ choices, allowed }) =>
      choices.every((either) => either.some((tag) => tags.has(tag))) && [...tags].every((tag) => allowed.has(tag)),
  );
  if (rule) return { names: rule.names.map((name) => (ZONED.includes(name) ? inZone(name) : name)), unit };
  const code = chargeOf(words, tags);
  if (code === 'handlowa' && tags.has('perMonth')) return { names: [code], unit: '' };
  // `Stawka jakościowa` heads a rate as often as an amount.
  const isAmount =
    !NOT_AN_AMOUNT.some((tag) => tags.has(tag)) && (!tags.has('rate') || tags.has('zl') || tags.has('fee'));
  return code && isAmount ? { names: [inZone(`faktura.${code}`)], unit } : undefined;
}

function chargeOf(words: string, tags: ReadonlySet<string>): string | undefined {
  const [code, another] = chargesIn(words);
  if (code) return another ? undefined : code;
  const paid = ['zl', 'amount', 'net'].some((tag) => tags.has(tag));
  return paid && tags.has('energy') && !tags.has('reactive') && !tags.has('distribution') ? 'energia' : undefined;
}
