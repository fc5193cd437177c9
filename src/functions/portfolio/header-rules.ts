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
  ['excess', 'nadwyz\\w+|ponadumown\\w+|przekrocz\\w+'],
  ['inductive', '(?<=biern\\w* +)ind|indukc\\w*|inductive'],
  ['reactive', 'biern\\w+|reactive'],
  ['capacitive', 'poj|pojemnosciow\\w+|oddan\\w+|capacitive'],
  ['hours', 'godz\\w*|h|hours'],
  ['coefficient', 'wsp|wspolczynnik\\w*|ak'],
  ['phases', 'fazy?|fazowosc|phases'],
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
  ['other', 'inne|dodatkowe'],
  ['total', 'razem|sum[ay]|laczn\\w+|ogolem|calkowit\\w+|total'],
  ['', 'w|z|za|na|wg|dla|i|o|lub|in|of|stref\\w+|czynn\\w+|el|elektr\\w+|uslug\\w+|systemu|liczba|jedn\\w*|objet\\w+'],
];
export const TAG_PATTERNS = TAGS.map(([tag, spelling]) => [tag, new RegExp(`\\b(${spelling})\\b`, 'g')] as const);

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
  ['ponadumowna', `inductive excess: reactive kvarh use energy total period`],
  ['pojemnosciowa', `capacitive reactive|kvarh: excess reactive kvarh ${DRAWN}`],
  ['indukcyjna pojemnosciowa', `reactive|kvarh: excess reactive kvarh ${DRAWN}`],
  ['energia', `use|kwh|zone: kwh ${DRAWN}`],
  ['energia', 'energy: period'],
  ['moc', 'power contract: kw'],
  ['moc_maks', 'power highest|use: highest use kw'],
  ['nadwyzki_mocy', 'excess power total kw: contract'],
  ['nadwyzki_mocy moc_maks', 'excess kw: power contract use'],
  ['moc', 'power: kw'],
  ['fazy', 'phases: use'],
  ['cena_energii', 'price energy|sale|zone: energy sale zone net perEnergy'],
  ['cena_energii', 'price perEnergy: net'],
  ['vat', 'vat rate|percent: rate percent'],
  ['faktura.vat', `vat: ${PAID}`],
  ['faktura.brutto', `gross: ${PAID}`],
  ['inne', `other fee|amount|zl: net ${PAID}`],
  ['dystrybucja', `distribution: net energy ${PAID}`],
  ['sprzedaz', `sale: net energy ${PAID}`],
  ['faktura', `net: ${PAID}`],
  ['faktura faktura.brutto', `amount|invoice|zl: ${PAID}`],
];

export const PARSED_RULES = RULES.map(([names, tags]) => {
  const [needed = [], optional = []] = tags.split(':').map((part) => part.split(' ').filter(Boolean));
  const choices = needed.map((tag) => tag.split('|'));
  return { names: names.split(' '), choices, allowed: new Set([...choices.flat(), ...optional]) };
});
