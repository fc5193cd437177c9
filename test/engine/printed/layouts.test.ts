import { dayOf } from '../../../src/engine/basics/day';
import { findingsOf, ratesOf, read } from './reading';

const C11 = ['C11 stala 5.11 zł/kW/m-c', 'C11 zmienna 0.2111 zł/kWh'];
const C21 = ['C21 stala 15.21 zł/kW/m-c', 'C21 zmienna 0.1921 zł/kWh'];

test.each([
  [
    'a row for each rate',
    `Grupa|Składnik|Jednostka|Stawka
    C11|Opłata sieciowa stała|zł/kW/m-c|5,11
    |Opłata sieciowa zmienna|zł/kWh|0,2111
    C21|Opłata sieciowa stała|zł/kW/m-c|15,21
    |Opłata sieciowa zmienna|zł/kWh|0,1921`,
  ],
  [
    'groups as headings, and units after the figures',
    `Wyszczególnienie|Stawka|Jednostka
    Grupa taryfowa C11
    Składnik stały|5,11|zł/kW/m-c
    Składnik zmienny|0,2111|zł/kWh
    Grupa taryfowa C21
    Składnik stały|15,21|zł/kW/m-c
    Składnik zmienny|0,1921|zł/kWh`,
  ],
  [
    'lists in running text',
    `Grupa taryfowa C11:
    - składnik stały stawki sieciowej: 5,11 zł/kW/m-c,
    - składnik zmienny stawki sieciowej: 0,2111 zł/kWh.
    Grupa taryfowa C21:
    - składnik stały stawki sieciowej – 15,21 zł/kW/m-c,
    - składnik zmienny stawki sieciowej – 0,1921 zł/kWh.`,
  ],
  [
    'gross figures in brackets',
    `Stawki netto (w nawiasie brutto)|C11|C21
    Składnik stały [zł/kW/m-c]|5,11 (6,29)|15,21 (18,71)
    Składnik zmienny [zł/kWh]|0,2111 (0,2597)|0,1921 (0,2363)`,
  ],
  [
    'gross figures in rows of their own',
    `Stawka||C11|C21
    Składnik stały [zł/kW/m-c]|netto|5,11|15,21
    |brutto|6,29|18,71
    Składnik zmienny [zł/kWh]|netto|0,2111|0,1921
    |brutto|0,2597|0,2363`,
  ],
  [
    'last year beside this year',
    `Składnik|C11|C11|C21|C21
    |2026|2027|2026|2027
    Składnik stały [zł/kW/m-c]|4,90|5,11|14,00|15,21
    Składnik zmienny [zł/kWh]|0,2000|0,2111|0,1800|0,1921`,
  ],
  [
    'columns that are empty all the way down',
    `Grupa|Składnik zmienny [zł/kWh]|||Składnik stały [zł/kW/m-c]
    |szczytowy|pozaszczytowy|całodobowy|
    C11|||0,2111|5,11

    Stawka|C22a|C21
    Składnik stały [zł/kW/m-c]||15,21
    Składnik zmienny [zł/kWh]||0,1921`,
  ],
  [
    'two tables side by side',
    `Stawka|C11||Stawka|C21
    Składnik stały [zł/kW/m-c]|5,11||Składnik zmienny [zł/kWh]|0,1921
    Składnik zmienny [zł/kWh]|0,2111||Składnik stały [zł/kW/m-c]|15,21`,
  ],
  [
    'a table for each component',
    `Tabela 1. Składnik stały stawki sieciowej w zł/kW/m-c
    Grupa taryfowa|C11|C21
    Stawka|5,11|15,21

    Tabela 2. Składnik zmienny stawki sieciowej [zł/kWh]
    C11|0,2111
    C21|0,1921`,
  ],
  [
    'a table that goes on over a page break',
    `strona 3
    Grupa|Składnik stały [zł/kW/m-c]|Składnik zmienny [zł/kWh]
    C11|5,11|0,2111

    strona 4
    C21|15,21|0,1921`,
  ],
  [
    'a web page with one value to a line',
    `Grupa taryfowa C11
    Składnik zmienny stawki sieciowej [zł/kWh]
    jednostrefowy
    0,2111
    Składnik stały stawki sieciowej [zł/kW/m-c]
    5,11
    Grupa taryfowa C21
    Składnik zmienny stawki sieciowej [zł/kWh]
    0,1921
    Składnik stały stawki sieciowej [zł/kW/m-c]
    15,21`,
  ],
  [
    'rough text with a wrapped header',
    `Grupa Skiadnik zmienny
    taryfowa stawki sieciowej Skladnik staty
    [zt/kWh] [z}/kW /m-c].
    Cll 0,2111 5,11
    c21 0,1921 15,21`,
  ],
  [
    "protected customers' rates after the ordinary ones",
    `Stawka|C11|C21
    Składnik stały [zł/kW/m-c]|5,11|15,21
    Składnik zmienny [zł/kWh]|0,2111|0,1921
    8. Tabele stawek opłat do stosowania w rozliczeniach z odbiorcami uprawnionymi
    Stawka|C11|C22a
    Składnik stały [zł/kW/m-c]|3,11|9,21`,
  ],
])('%s', (_, printed) => {
  expect(ratesOf(printed).sort()).toEqual([...C11, ...C21].sort());
});

test('a zone in the row is the variable rate’s alone', () => {
  const printed = `Grupa|Strefa|Składnik zmienny [zł/kWh]|Składnik stały [zł/kW/m-c]|Stawka jakościowa [zł/kWh]
    C12a|szczytowa|0,3122|6,12|0,0333
    |pozaszczytowa|0,1122||`;
  expect(ratesOf(printed)).toEqual([
    'C12a zmienna szczyt 0.3122 zł/kWh',
    'C12a stala 6.12 zł/kW/m-c',
    'C12a jakosciowa 0.0333 zł/kWh',
    'C12a zmienna pozaszczyt 0.1122 zł/kWh',
  ]);
});

test('units change midway, and a column with two zone names takes the group’s own', () => {
  const printed = `Grupa|Składnik zmienny||Składnik stały|
    |dzienny/szczytowy|nocny/pozaszczytowy||
    |[zł/MWh]||[zł/kW/m-c]|
    B22|150,90|76,34|23,80|
    |[zł/kWh]||1-fazowa [zł/m-c]|3-fazowa [zł/m-c]
    G12|0,3844|0,0827|14,35|20,17`;
  expect(ratesOf(printed)).toEqual([
    'B22 zmienna szczyt 150.9 zł/MWh',
    'B22 zmienna pozaszczyt 76.34 zł/MWh',
    'B22 stala 23.8 zł/kW/m-c',
    'G12 zmienna dzien 0.3844 zł/kWh',
    'G12 zmienna noc 0.0827 zł/kWh',
    'G12 stala fazy=1 14.35 zł/m-c',
    'G12 stala fazy=3 20.17 zł/m-c',
  ]);
});

test('text copied from a PDF breaks a row at its stacked figures', () => {
  const printed = `Lp. Stawki Jednostka C21 C21em
    1. Składnik stały stawki sieciowej zł/kW/m-c 26,04
    6,511)
    26,042)`;
  expect(ratesOf(printed)).toEqual([
    'C21 stala 26.04 zł/kW/m-c',
    'C21em stala sm<=0,1 6.51 zł/kW/m-c',
    'C21em stala sm>0,1 26.04 zł/kW/m-c',
  ]);
});

test('the quality rate may have zones of any name, and seasons given by their dates', () => {
  const printed = `7.5. Stawki jakościowe [zł/MWh]
    Strefa|Lato (1.05 - 31.08)|od 1 września do 30 kwietnia
    Strefa szczytowa (7:00–22:00)|61,10|71,50
    Strefa południowa|10,10|
    Odbiorcy, o których mowa w art. 89a ust. 1 pkt 1 ustawy|39,80|`;
  expect(ratesOf(printed)).toEqual([
    'jakosciowa szczyt miesiac=5/6/7/8 61.1 zł/MWh',
    'jakosciowa szczyt miesiac=9/10/11/12/1/2/3/4 71.5 zł/MWh',
    'jakosciowa poludniowa miesiac=5/6/7/8 10.1 zł/MWh',
    'jakosciowa miesiac=5/6/7/8 39.8 zł/MWh',
  ]);
});

test.each([
  ['zima (XI-II)|51,10', ''],
  ['zima|51,10', 'Sezon zimowy trwa od 1 listopada do końca lutego.'],
])('a season takes the months that are given for it: %s %s', (row, note) => {
  expect(ratesOf(`Stawka jakościowa|zł/MWh\n${row}\n\n${note}`)).toEqual(['jakosciowa miesiac=11/12/1/2 51.1 zł/MWh']);
});

test('quality zones may be named by their hours alone', () => {
  expect(ratesOf('Stawka jakościowa|zł/MWh\n7:00-22:00|51,10\n22:00-7:00|21,10')).toEqual([
    'jakosciowa godziny7do22 51.1 zł/MWh',
    'jakosciowa godziny22do7 21.1 zł/MWh',
  ]);
});

test('national rates are read from sentences, and hold for the first calendar year only', () => {
  const printed = `Stawki opłaty OZE i opłaty kogeneracyjnej wynoszą odpowiednio 8,10 zł/MWh i 4,20
    zł/MWh. Opłata mocowa: 0,2471 zł/kWh; do 500 kWh – 4,85 zł/m-c; ponad 2800 kWh – 27,16 zł na miesiąc.
    Cena energii do obliczenia opłaty za energię bierną wynosi 518,81 zł/MWh.`;
  expect(ratesOf(printed)).toEqual([
    'oze 8.1 zł/MWh',
    'kogeneracyjna 4.2 zł/MWh',
    'mocowa 0.2471 zł/kWh',
    'mocowa zuzycie_roczne<500 4.85 zł/m-c',
    'mocowa zuzycie_roczne>2800 27.16 zł/m-c',
  ]);
  const { table } = read(printed, { from: dayOf(2027, 6, 1), to: dayOf(2028, 5, 31) });
  expect(table.find((row) => row[2] === 'oze').slice(7, 9)).toEqual(['2027-01-01', '2027-12-31']);
});

test.each([
  ['Stawki opłat (z VAT)', {}, true],
  ['Podane stawki zawierają podatek od towarów i usług.', {}, true],
  ['Stawki opłat mie zawierają podatku od towarów i usług.', {}, false],
  ['Stawki opłat', { gross: true }, true],
  ['Stawki nie zawierają VAT. Stawki brutto podano na stronie internetowej.', {}, false],
  ['Podane stawki zawierają 23% podatku od towarów i usług.', {}, true],
])('“%s” with %j is gross: %s', (words, options, gross) => {
  expect(read(`${words}\nStawka|G11\nSkładnik zmienny [zł/kWh]|0,3458`, options).tariff.gross).toBe(gross);
});

test('other fees are left out, and what was not understood is listed', () => {
  const printed = `Stawka|Jedn.|C11|C21
    Składnik stały|zł/kW/m-c|5,11|15,21
    – dla liczników przedpłatowych|zł/kW/m-c|2,25|4,75
    Opłata za przekroczenie mocy umownej|zł/kW|10,22|30,42
    Składnik zmienny|zł/kWh|0,2111|#N/A
    Stawka systemowa|zł/kWh|0,0444|0,0444`;
  expect(ratesOf(printed).sort()).toEqual([...C11, C21[0]].sort());
  expect(findingsOf('unread', printed).map((words) => words.slice(0, 8))).toEqual(['Wiersz 3', 'Wiersz 5', 'Wiersz 6']);
  expect(findingsOf('skipped', printed)).toEqual([expect.stringContaining('Wiersz 4')]);
  expect(findingsOf('missing', printed)).toContain('Opłata sieciowa zmienna: brak stawki dla C21.');
});
