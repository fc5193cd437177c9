import { chargesIn, wordsOf, zonesIn } from '../../engine/analysis/audit/line-names';
import { knownZoneLabel, zoneCodeOf } from '../../engine/tariff/zone-names';
import { agreed, type Facts, factsInPair, factsInText, withoutFacts } from './facts';
import { type Item, itemOf, type Side, unitIn } from './item';
import { childAt, childrenOf, type Element, textAt } from './xml-tree';

export interface Attachment {
  /** Rows of the tables that have amounts. */
  readonly charges: Item[];
  /** Rows of the others, such as meter readings. */
  readonly readings: Item[];
  /** What each block says of its delivery point. */
  readonly blocks: Facts[];
}

/** A column has the first role that its header fits. */
const ROLES = [
  ['vatRate', /\bvat\b.*%|stawka (podatku|vat)|^vat$/],
  [
    'unused',
    /^lp$|wskazani|mnozna|akcyz|konwersji|cena.*brutto|stawka.*brutto|^straty|(ilosc|liczba) (m ?cy?|mies|dni)|^miesiace/,
  ],
  ['gross', /brutto/],
  ['vat', /\bvat\b/],
  ['price', /\b(cena|stawka)\b/],
  ['net', /netto|wartosc|naleznosc|kwota|^oplata (zl|pln)$/],
  ['unit', /^j ?m$|^jedn(ostka)?( miary)?$|^miara/],
  ['coefficient', /^wsp/],
  ['total', /^razem/],
  ['quantity', /^(ilosc|zuzycie|wolumen|liczba)/],
  ['zone', /^strefa/],
  ['name', /^(opis|nazwa|oplat|skladnik|pozycj|rodzaj (opl|usl|ener)|uslug|wyszczegol|tytul|licznik|okreslenie)/],
] as const;
type Role = (typeof ROLES)[number][0];

const TOTAL_ROW = /^(razem|ogolem|suma|lacznie|podsumowanie|do zaplaty)\b/;
const ONLY_DETAIL = /^( |\d|\b(stref\w*|od|do|r|okres|za|kwh|ukl\w*|faz\w*|ponizej|powyzej|k\d)\b)*$/;

function sideOf(title: string): Side | undefined {
  const [distribution, seller] = [/\b(dystr|przesyl)/, /\b(sprzeda|obrot)/].map((side) => side.test(wordsOf(title)));
  return distribution === seller ? undefined : distribution ? 'distribution' : 'seller';
}

function statedIn(parent: Element, title: string, prefix: 'Z' | 'T'): Facts {
  const pairs = childrenOf(parent, prefix === 'Z' ? 'MetaDane' : 'TMetaDane');
  const stated = pairs.map((pair) => factsInPair(textAt(pair, `${prefix}Klucz`), textAt(pair, `${prefix}Wartosc`)));
  const sentences = childrenOf(childAt(parent, 'Tekst'), 'Akapit').map((words) => factsInPair('', textAt(words)));
  return { ...agreed(sentences).facts, ...factsInText(title), ...agreed(stated).facts };
}

/** A zone, a band or dates: the rest of the name stands in a row above. */
function isDetail(name: string): boolean {
  const words = wordsOf(withoutFacts(name));
  return (
    ONLY_DETAIL.test(zonesIn(words).rest) ||
    /^strefa \w+$/.test(words) ||
    knownZoneLabel(zoneCodeOf(name)) !== undefined
  );
}

function readTable(table: Element, block: Facts, into: Attachment): void {
  const title = textAt(table, 'Opis');
  const headers = childrenOf(childAt(table, 'TNaglowek'), 'Kol').map((column) => textAt(column, 'NKom'));
  const roles = headers.map((header) => ROLES.find(([, spelling]) => spelling.test(wordsOf(header)))?.[0]);
  const stated = (header: string, column: number): boolean =>
    roles[column] === undefined && Object.keys(factsInPair(header, '1')).length === 0;
  if (!roles.includes('name')) roles[roles.includes('zone') ? -1 : headers.findIndex(stated)] = 'name';
  const priced = roles.includes('net') || roles.includes('gross');
  const counted: Role = !priced && roles.includes('total') ? 'total' : 'quantity';
  const unitHeader = headers[roles.indexOf(counted)] ?? '';
  let around = { ...block, ...statedIn(table, title, 'T') };
  let [heading, under] = [roles.includes('name') && priced ? '' : title, sideOf(title)];
  for (const row of childrenOf(table, 'Wiersz')) {
    const cells = childrenOf(row, 'WKom').map((cell) => textAt(cell));
    const cell = (role: Role): string => cells[roles.indexOf(role)] ?? '';
    const [only = '', another] = cells.filter((words) => words !== '');
    if (another === undefined && cell('net') === '') {
      const facts = factsInText(only);
      if (facts.site) around = { ...block, ...facts };
      if (!isDetail(only)) heading = only;
      if (chargesIn(wordsOf(only)).length === 0) under = sideOf(only) ?? under;
      continue;
    }
    const own = cell('name');
    if (TOTAL_ROW.test(wordsOf(own || only))) continue;
    const detail = isDetail(own);
    // Readings name their kind of energy once, above the meters.
    const name = detail || (!priced && chargesIn(wordsOf(own)).length === 0) ? `${heading} ${own}`.trim() : own;
    if (!detail && priced && (heading === '' || chargesIn(wordsOf(own)).length > 0)) heading = own;
    const facts = agreed(
      headers.map((header, column) => (roles[column] ? {} : factsInPair(header, cells[column] ?? ''))),
    ).facts;
    const written = {
      name,
      zone: cell('zone') || (detail ? own : ''),
      unit: cell('unit') || (unitIn(unitHeader) ?? ''),
      quantity: cell(counted) || cell('quantity'),
      price: priced ? cell('price') : '',
      net: cell('net'),
      gross: cell('gross'),
      vat: cell('vat'),
      vatRate: cell('vatRate'),
      coefficient: cell('coefficient'),
      under: priced ? under : undefined,
    };
    (priced ? into.charges : into.readings).push(itemOf(written, facts, around));
  }
}

export function readAttachment(attachment: Element | undefined): Attachment {
  const read: Attachment = { charges: [], readings: [], blocks: [] };
  for (const [index, block] of childrenOf(attachment, 'BlokDanych').entries()) {
    const facts = statedIn(block, textAt(block, 'ZNaglowek'), 'Z');
    const first = read.charges.length;
    read.blocks.push(facts);
    for (const table of childrenOf(block, 'Tabela')) readTable(table, facts, read);
    const charges = read.charges.slice(first);
    if (facts.site || !charges.some(({ code }) => code === 'sieciowa_stala')) continue;
    facts.block = index;
    for (const { around } of charges) around.block = index;
  }
  return read;
}
