import { chargesIn, wordsOf, zonesIn } from '../../engine/analysis/audit/line-names';
import { fold } from '../../engine/basics/spelling';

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

/** Phrases first. A header with a word that is not here is not read: `Zużycie gazu` is not `Zużycie`. */
const TAGS: readonly (readonly [tag: string, spelling: string])[] = [
  ['gross', 'do zaplaty|brutto|gross'],
  ['capacity', 'opl\\w* mocowej|mocow\\w+|zapotrzebowania|capacity'],
  ['yearly', 'roczn\\w+|12 mies\\w*|yearly|annual'],
  ['site', 'ppe|fpp|punkt\\w*|obiekt\\w*|lokalizacj\\w+|miejsc\\w+|placowk\\w+|sklep|oddzial|budynek|zaklad|site'],
  ['number', 'nr|numer|kod|id|identyfikator|nazwa|symbol|adres|number|name'],
  ['operator', 'osd|operator\\w*|dystrybutor\\w*'],
  ['group', 'grup\\w+|gr|group'],
  ['tariff', 'taryf\\w*|tar|tariff'],
  ['from', 'od|poczat\\w+|rozpoczeci\\w+|start|from'],
  ['to', 'do|koniec|konc\\w+|zakonczeni\\w+|to|end'],
  ['period', 'okres\\w*|rozlicz\\w*|period'],
  ['month', 'miesiac|month'],
  ['date', 'dat[ay]|dnia|date|rrrr|yyyy|mm|dd'],
  ['use', 'zuzy\\w+|pob[oi]r\\w*|pobran\\w+|ilosc\\w*|wolumen\\w*|used?|usage|consumption'],
  ['energy', 'energi\\w+|en|ee|pradu?|energy'],
  ['power', 'mocy?|power'],
  ['contract', 'umown\\w+|um|zamowion\\w+|contracted'],
  ['highest', 'maks\\w*|max|najwieksz\\w+|wykonan\\w+|zmierzon\\w+'],
  ['excess', 'nadwyz\\w+|przekrocz\\w+'],
  ['reactive', 'biern\\w+|reactive'],
  ['inductive', 'ind\\w*'],
  ['capacitive', 'poj\\w*|oddan\\w+|capacitive'],
  ['hours', 'godz\\w*|h|hours'],
  ['coefficient', 'wsp\\w*|ak'],
  ['phases', 'faz\\w*|phases'],
  ['amount', 'kwot\\w+|wartosc\\w*|naleznosc\\w*|koszt\\w*|amount'],
  ['invoice', 'faktur\\w+|zafakturowan\\w+|fv|rachun\\w+|invoiced?'],
  ['net', 'netto|net'],
  ['vat', 'vat'],
  ['distribution', 'dystr\\w*|przesyl\\w*|distribution'],
  ['sale', 'sprzedaz\\w*|obrot\\w*|zakup\\w*'],
  ['price', 'cen[ay]|price'],
  ['rate', 'stawk\\w+'],
  ['fee', 'opl\\w*|skladnik\\w*|podatek'],
  [
    'charge',
    'siec\\w*|stal[aey]|zmienn\\w+|jakosc\\w+|abonament\\w*|przejsc\\w+|oze|kogener\\w+|handlow\\w+|akcyz\\w+',
  ],
  ['total', 'razem|sum[ay]|laczn\\w+|ogolem|calkowit\\w+|total'],
  [
    '',
    'w|z|za|na|wg|dla|i|o|lub|in|of|stref\\w+|czynn\\w+|el|elektr\\w+|uslug\\w+|systemu|liczba|jedn\\w*|objet\\w+|ponadumown\\w+',
  ],
];
const TAG_PATTERNS = TAGS.map(([tag, spelling]) => [tag, new RegExp(`\\b(${spelling})\\b`, 'g')] as const);

const DRAWN = 'use energy total period zone';
const PAID = 'amount invoice total zl fee';

/** The first rule that fits wins. `a|b` is either tag; the tags after the colon may be there or not. */
const RULES: readonly (readonly [names: string, tags: string])[] = [
  ['punkt', 'site: number use energy'],
  ['numer', 'number invoice:'],
  ['taryfa', 'operator: number distribution tariff'],
  ['grupa', 'group: tariff number operator distribution'],
  ['taryfa', 'tariff: distribution'],
  ['okres.daty', 'from to: period date'],
  ['od', 'from: period date use invoice'],
  ['do', 'to: period date use invoice'],
  ['okres.daty', 'period|month: period month use invoice'],
  ['zuzycie_roczne', 'yearly: use energy kwh'],
  ['wsp_mocowy', 'coefficient capacity: fee percent'],
  ['energia_mocowa', 'capacity kwh: use energy hours fee to zone'],
  ['energia_mocowa', 'capacity use|energy: use energy hours fee to zone'],
  ['indukcyjna', `inductive: reactive kvarh ${DRAWN}`],
  ['pojemnosciowa', `capacitive reactive|kvarh: reactive kvarh ${DRAWN}`],
  ['indukcyjna pojemnosciowa', `reactive|kvarh: reactive kvarh ${DRAWN}`],
  ['energia', `use|kwh|zone: kwh ${DRAWN}`],
  ['energia', 'energy: period'],
  ['moc', 'power contract: kw'],
  ['moc_maks', 'power highest|use: highest use kw'],
  ['nadwyzki_mocy', 'excess power total kw: contract'],
  ['nadwyzki_mocy moc_maks', 'excess kw: power contract'],
  ['moc', 'power: kw'],
  ['fazy', 'phases: use'],
  ['cena_energii', 'price energy|sale|zone: energy sale zone net perEnergy'],
  ['cena_energii', 'price perEnergy: net'],
  ['vat', 'vat rate|percent: rate percent'],
  ['faktura.vat', `vat: ${PAID}`],
  ['faktura.brutto', `gross: ${PAID}`],
  ['dystrybucja', `distribution: net energy ${PAID}`],
  ['sprzedaz', `sale: net energy ${PAID}`],
  ['faktura', `net: ${PAID}`],
  ['faktura faktura.brutto', `amount|invoice|zl: ${PAID}`],
];

const PARSED_RULES = RULES.map(([names, tags]) => {
  const [needed = [], optional = []] = tags.split(':').map((part) => part.split(' ').filter(Boolean));
  const choices = needed.map((tag) => tag.split('|'));
  return { names: names.split(' '), choices, allowed: new Set([...choices.flat(), ...optional]) };
});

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
