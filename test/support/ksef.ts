/** Invented FA(3) invoices in the three layouts that sellers use. */

type Pairs = Record<string, string>;
export type Line = readonly [name: string, unit?: string, quantity?: number | '', price?: number | '', net?: number];

const escaped = (value: unknown): string => String(value).replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const tag = (name: string, value: unknown): string =>
  value === undefined || value === '' ? '' : `<${name}>${escaped(value)}</${name}>`;
const pairs = (name: string, key: string, value: string, given: Pairs): string =>
  Object.entries(given)
    .map((pair) => `<${name}>${tag(key, pair[0])}${tag(value, pair[1])}</${name}>`)
    .join('');

export const SITE = '590000000000000001';
export const FACTS = { 'Nr PPE': SITE, 'Grupa taryfowa': 'C21', 'Moc umowna': '60 kW' };

/** A right invoice of pge-2026's C21 for November 2026: 6,260.28 zł of distribution, and 7,344 zł of energy. */
export const NOVEMBER: readonly Line[] = [
  ['Energia czynna całodobowa', 'kWh', 12000, 0.612, 7344],
  ['Opłata sieciowa stała', 'kW', 60, 26.03, 1561.8],
  ['Opłata sieciowa zmienna całodobowa', 'kWh', 12000, 0.2164, 2596.8],
  ['Opłata jakościowa', 'kWh', 12000, 0.0332, 398.4],
  ['Opłata OZE', 'MWh', 12, 7.3, 87.6],
  ['Opłata kogeneracyjna', 'MWh', 12, 3, 36],
  ['Opłata mocowa', 'kWh', 7200, 0.2194, 1579.68],
];

export interface Invoice {
  readonly number?: string;
  readonly type?: string;
  readonly period?: readonly [string, string];
  readonly facts?: Pairs;
  readonly lines?: readonly Line[];
  readonly net?: number;
  /** More XML inside `Fa`. */
  readonly more?: string;
  readonly blocks?: readonly string[];
}

export function invoiceXml(invoice: Invoice = {}): string {
  const { number = 'F/1/2026', type = 'VAT', period = ['2026-11-01', '2026-11-30'] } = invoice;
  const { facts = FACTS, lines = NOVEMBER, more = '', blocks = [] } = invoice;
  const net = invoice.net ?? lines.reduce((total, line) => total + (line[4] ?? 0), 0);
  const rows = lines.map(
    (line, index) =>
      `<FaWiersz>${tag('NrWierszaFa', index + 1)}${['P_7', 'P_8A', 'P_8B', 'P_9A', 'P_11'].map((name, place) => tag(name, line[place])).join('')}<P_12>23</P_12></FaWiersz>`,
  );
  return `<?xml version="1.0" encoding="UTF-8"?>
<Faktura xmlns="http://crd.gov.pl/wzor/2025/06/25/13775/">
<Podmiot1><DaneIdentyfikacyjne><NIP>9999999999</NIP><Nazwa>Sprzedawca S.A.</Nazwa></DaneIdentyfikacyjne></Podmiot1>
<Fa><KodWaluty>PLN</KodWaluty>${tag('P_2', number)}
<OkresFa>${tag('P_6_Od', period[0])}${tag('P_6_Do', period[1])}</OkresFa>
${tag('P_13_1', net.toFixed(2))}${tag('RodzajFaktury', type)}
${pairs('DodatkowyOpis', 'Klucz', 'Wartosc', facts)}${more}
${rows.join('\n')}</Fa>${blocks.length > 0 ? `<Zalacznik>${blocks.join('')}</Zalacznik>` : ''}
</Faktura>`;
}

export function tableXml(title: string, [header = [], ...rows]: readonly (readonly unknown[])[]): string {
  const columns = header.map((name) => `<Kol Typ="txt">${tag('NKom', name)}</Kol>`).join('');
  const body = rows.map((cells) => `<Wiersz>${cells.map((cell) => `<WKom>${escaped(cell)}</WKom>`).join('')}</Wiersz>`);
  return `<Tabela>${tag('Opis', title)}<TNaglowek>${columns}</TNaglowek>${body.join('')}</Tabela>`;
}

export function blockXml(facts: Pairs, ...tables: string[]): string {
  return `<BlokDanych>${pairs('MetaDane', 'ZKlucz', 'ZWartosc', facts)}${tables.join('')}</BlokDanych>`;
}
