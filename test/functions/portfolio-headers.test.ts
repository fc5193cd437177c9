import { call } from '../../src/functions/call';
import { OptionReader } from '../../src/functions/options';
import { headingOf } from '../../src/functions/portfolio/headings';
import { portfolioOptions } from '../../src/functions/portfolio/read-table';
import { columnTitle } from '../../src/functions/portfolio/titles';
import { failure, records } from '../support/formula';
import { MINIMAL } from '../support/tables';
import released from './released-audit-sheet.json';

const reader = new OptionReader(portfolioOptions);
const meaningOf = (header) => headingOf(header, reader).names.join(' ');

const HEADER = [
  'Nr PPE',
  'OSD',
  'Grupa taryfowa',
  'Okres od',
  'Okres do',
  'Zużycie [kWh]',
  'Moc umowna',
  'Energia mocowa',
  'Kwota netto',
];
const MARCH = ['Hala', 'PGE Dystrybucja S.A.', 'C21', '01.03.2026', '31.03.2026', '12 000', 60, 7000, '6 305,90 zł'];
const gaps = (table, ...rest) => records('PORTFEL', table, ...rest).map(({ roznica }) => roznica.code ?? roznica);
const swapped = (cells, changes) => cells.map((cell, index) => changes[index] ?? cell);

test.each(
  Object.entries({
    punkt: ['Kod PPE', 'Punkt poboru energii', 'Nazwa obiektu'],
    taryfa: ['Operator systemu dystrybucyjnego', 'Operator'],
    grupa: ['Gr. taryfowa', 'Tariff group'],
    od: ['Początek okresu', 'Okres rozliczeniowy od', 'Od dnia'],
    do: ['Data końca okresu', 'Koniec'],
    energia: ['Energia czynna [kWh]', 'Pobór energii elektrycznej w MWh', 'Ilość kWh', 'Zużycie całodobowe'],
    'energia.pozaszczyt': ['Strefa pozaszczytowa [kWh]', 'Zużycie poza szczytem', 'Energia (pozaszczyt)'],
    'energia.popoludnie': ['Szczyt popołudniowy'],
    'energia.2': ['Strefa II', 'T2 kWh', 'Pozaszczyt/noc'],
    moc: ['Moc zamówiona kW'],
    moc_maks: ['Moc (maksymalna)', 'Moc pobrana [kW]'],
    energia_mocowa: ['Energia w godzinach mocowych [kWh]', 'Opłata mocowa [kWh]', 'Zużycie do opłaty mocowej'],
    zuzycie_roczne: ['Roczne zużycie energii'],
    indukcyjna: ['Bierna ind. [kvarh]'],
    pojemnosciowa: ['Energia bierna oddana'],
    cena_energii: ['Cena energii netto [zł/MWh]'],
    handlowa: ['Opłata handlowa [zł/m-c]'],
    faktura: ['Wartość netto', 'Netto [PLN]', 'Razem netto'],
    dystrybucja: ['Usługi dystrybucji netto', 'Koszt dystrybucji'],
    'faktura.brutto': ['Do zapłaty'],
    'faktura.vat': ['VAT [zł]'],
    'faktura.mocowa': ['Opłata mocowa'],
    'faktura.energia': ['Energia [zł]'],
    'faktura.bierna_indukcyjna': ['Opłata za energię bierną indukcyjną', 'Energia bierna indukcyjna [zł]'],
    'faktura.sieciowa_zmienna.noc': ['Opłata sieciowa zmienna nocna'],
    'faktura faktura.brutto': ['Kwota', 'Wartość faktury [zł]'],
    'indukcyjna pojemnosciowa': ['Energia bierna [kvarh]'],
    '': [
      'Zużycie gazu',
      'Zużycie (rok poprzedni)',
      'Energia czynna oddana',
      'Moc przyłączeniowa',
      'Data faktury',
      'Stawka jakościowa',
      'Nr licznika',
    ],
  }),
)('"%s" is what %j mean', (meaning, headers) => expect(headers.map(meaningOf)).toEqual(headers.map(() => meaning)));

test("the pane's titles read back in both languages", () => {
  const names =
    'energia.1 energia.4 energia.pozaszczyt energia.pozostale energia.s3 indukcyjna.noc energia_jakosciowa.szczyt crk faktura.handlowa dystrybucja uwagi'.split(
      ' ',
    );
  for (const language of ['pl', 'en'])
    expect(names.map((name) => meaningOf(columnTitle(name)[language]))).toEqual(names);
});

test('it says how it took each plain header, and which it left', () => {
  const [{ roznica, uwagi }] = records('PORTFEL', [
    [...HEADER, 'Nr licznika'],
    [...MARCH, '#N/A'],
  ]);
  expect(roznica).toBe(80);
  expect(uwagi).toMatch(
    /„OSD” jako Operator lub taryfa; „Kwota netto” jako Kwota netto z faktury\. Pominięte kolumny: Nr licznika\.$/,
  );
});

test('a header that could mean two things is refused, but for a table in the released names', () => {
  expect(failure('PORTFEL', [swapped(HEADER, { 8: 'Kwota' }), MARCH])).toMatch(/„Kwota” jest niejednoznaczny/);
  expect(
    failure('PORTFEL', [
      [...HEADER, 'Wartość netto'],
      [...MARCH, 1],
    ]),
  ).toMatch(/dwa razy/);
  const named = [
    'punkt',
    'taryfa',
    'grupa',
    'od',
    'do',
    'energia',
    'moc',
    'energia_mocowa',
    'Kwota',
    'Zużycie kWh',
    'Inne',
  ];
  expect(records('PORTFEL', [named, [...MARCH, 1, 'po remoncie']])[0]).toMatchObject({
    netto: 6225.9,
    uwagi: expect.stringContaining('niejednoznaczny'),
  });
});

test('units count from their own row; that row, totals and a repeated header stay blank', () => {
  const header = swapped(HEADER, { 5: 'Zużycie' });
  const [units, row] = [['', '', '', 'dd.mm.rrrr', '-', 'MWh', 'kW', 'kWh', 'zł'], swapped(MARCH, { 5: 12 })];
  const total = (label) => [label, '', '', '', '', 24, '', '', ''];
  expect(gaps([header, units, row, header, row, total('Hala Suma')])).toEqual(['', 80, '', 80, '']);
  expect(gaps([header, units, row, row, total('')])).toEqual(['', 80, 80, '']);
  expect(gaps([header, units, row, total('')])).toEqual(['', 80, '#VALUE!']);
});

test('a header of two rows is read whole', () => {
  const table = [
    ['OSD', 'Grupa', 'Okres', '', 'Zużycie [kWh]', '', 'Moc', 'Netto'],
    ['', '', 'od', 'do', 'dzień', 'noc', '', ''],
    ['orlen-2016', 'C12a', '1.11.2016', '30.11.2016', 410, 1330, 20, 432.11],
  ];
  expect(records('PORTFEL', table)).toMatchObject([
    { roznica: 0, uwagi: expect.stringContaining('„nocna” przyjęto jako „pozaszczytowa”') },
  ]);
});

test.each(['03.2026', 'marzec 2026', '2026-03', 46082, '1.03.2026 – 31.03.2026'])(
  'the cells tell what a homonym is: %s',
  (period) => {
    const header = ['Faktura', 'Taryfa', 'Okres', 'Zużycie', 'Moc', 'Energia mocowa', 'Netto', 'VAT'];
    const [row] = records(
      'PORTFEL',
      [header, ['FV/3/2026', 'C21', period, 12000, 60, 7000, 6225.9, 1431.96]],
      null,
      'pge-2026',
    );
    expect(row).toMatchObject({ roznica: 0, ocena: 'zgodna' });
  },
);

test('an error cell spoils its row only, and what a row lacks is named together', () => {
  const table = [
    HEADER,
    swapped(MARCH, { 8: '#REF!' }),
    MARCH,
    swapped(MARCH, { 2: '', 4: '' }),
    swapped(MARCH, { 6: '', 7: '' }),
  ];
  expect(gaps(table)).toEqual(['#VALUE!', 80, '#VALUE!', '#VALUE!']);
  expect(records('PORTFEL', table).map(({ uwagi }) => uwagi)).toMatchObject(
    [/^Kwota netto.*#REF!/, /^/, /grupa, do/, /moc.*energia_mocowa/].map(expect.stringMatching),
  );
});

test('American dates are refused, and a mark that nothing explains is told', () => {
  expect(
    gaps([HEADER, swapped(MARCH, { 3: '3/1/2026', 4: '3/31/2026' }), swapped(MARCH, { 3: '3/4/2026', 4: '4/5/2026' })]),
  ).toEqual(['#VALUE!', '#VALUE!']);
  expect(records('PORTFEL', [HEADER, swapped(MARCH, { 5: '12.000', 7: '7.000', 8: 6305.9 })])[0].uwagi).toContain(
    '„12.000” odczytano jako ułamki',
  );
});

test('an own tariff serves the rows that name it, and never those of the bundled one that it copies', () => {
  const copy = (call('TABELA', ['pge-2026']) as unknown[][]).map((row) =>
    row.map((cell) => (cell === 26.03 ? 27.03 : cell)),
  );
  const table = [
    HEADER,
    MARCH,
    swapped(MARCH, { 1: 'pge-2026' }),
    swapped(MARCH, { 1: 'własna 2' }),
    swapped(MARCH, { 1: '' }),
  ];
  expect(gaps(table, null, null, MINIMAL, copy)).toEqual([80, 80, 20, '#VALUE!']);
});

test.each(['', 0, null])('an audit sheet of the first release gives its results, with %j for a blank', (blank) => {
  const table = released.table.map((row) => row.map((cell) => (cell === '' ? blank : cell)));
  const result = call('PORTFEL', [table, null, 'pge-2026']) as unknown[][];
  expect(result.map((row) => row.slice(0, 4))).toEqual(released.result);
  expect(result.map((row) => row[4]).slice(0, 2)).toEqual(['uwagi', expect.not.stringContaining('punkt')]);
});

const UNRELATED =
  `Indeks,Ind,Dzień,Noc,Szczyt,Pojemność [kWh],Lp.,Nr,ID,Kod,Nazwa,Adres,Miasto,Region,Oddział,Dział,MPK,Konto,Rok,Miesiąc,Kwartał,Data,
Data faktury,Termin,Start,Koniec,Okres umowy,Umowa,Status,Typ,Rodzaj,Uwagi,Opis,Inne,Sprzedaż,Sprzedawca,Obrót,Zakup,Operator,Klient,NIP,Licznik,
Nr licznika,Mnożna,Stan,Ilość,Liczba dni,Pobór,Zużycie,Zużycie gazu,Wolumen,Cena,Stawka VAT,VAT %,Kwota,Wartość,Koszt,Netto,Brutto,Razem,Suma,Saldo,
Do zapłaty,Odsetki,Rabat,Budżet,Plan,Różnica,Akcyza,Opłata,Opłata stała,Waluta,Kurs,Faza,Współczynnik,Wspólnota,Pojazd,Powierzchnia,Moc przyłączeniowa,
Moc zainstalowana,Moc PV,Produkcja,Energia oddana,Energia bierna,Transformator,Kontrola,Nadwyżka,K,Strefa,Strefa 1,T2,Godziny pracy,Punkt,Obiekt,Grupa kosztów,
Zakład,Emisja CO2,Przesył gazu,Rachunek,Dodatkowe`.split(/,\s*/);

test.each([123456, 31, 23, 'ABC 7'])(
  'a table in the released names is not upset by another column that holds %j',
  (cell) => {
    const billed = (header) => {
      const names = ['grupa', 'od', 'do', 'energia', 'moc', 'energia_mocowa', 'faktura', header];
      const [{ netto, vat, roznica }] = records('PORTFEL', [names, [...MARCH.slice(2), cell]], null, 'pge-2026');
      return `${netto} ${vat} ${roznica}`;
    };
    expect(UNRELATED.filter((header) => billed(header) !== '6225.9 1431.96 80')).toEqual([]);
  },
);

test('a period that is invoiced twice for one point is not called right', () => {
  const right = swapped(MARCH, { 8: 6225.9 });
  const rows = records('PORTFEL', [HEADER, right, swapped(right, { 0: 'Biuro' }), right], 'wynik=ocena');
  expect(rows.map(({ nadplata }) => nadplata)).toEqual([0, 0, '']);
  expect(rows[2].przyczyna).toMatch(/^Podwójne naliczenie.*03\.2026/);
});
