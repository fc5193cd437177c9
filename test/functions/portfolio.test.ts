import { billOf, everyGroup } from '../support/bills';
import { failure, formula, records } from '../support/formula';
import { MINIMAL } from '../support/tables';

const HEADER = ['taryfa', 'grupa', 'od', 'do', 'energia', 'moc', 'energia_mocowa'];
const JULY = ['sopla-2023', 'C21', '2023-07-01', '2023-07-31', 12000, 60, 7000];
const one = (columns, cells, ...rest) =>
  records(
    'PORTFEL',
    [
      [...HEADER, ...columns],
      [...JULY, ...cells],
    ],
    ...rest,
  )[0];

test('every bundled group in one table bills as it does alone', () => {
  const zones = [...new Set(everyGroup.flatMap(({ group }) => group.zones.map(({ code }) => code)))];
  const header = [
    'taryfa',
    'grupa',
    'od',
    'do',
    ...zones.map((zone) => `energia.${zone}`),
    'moc',
    'energia_mocowa',
    'zuzycie_roczne',
    'opcje',
  ];
  const rows = everyGroup.map((entry) => {
    const [id, name, from, to, [energies], ...rest] = billOf(entry);
    const byZone = zones.map((zone) => energies[entry.group.zones.findIndex(({ code }) => code === zone)] ?? 0);
    return [id, name, from, to, ...byZone, ...rest];
  });
  const alone = everyGroup.map((entry) => formula('OPLATA_DYSTR', ...billOf(entry, { options: 'kwota=netto' })));
  expect(records('PORTFEL', [header, ...rows]).map((row) => row.netto)).toEqual(alone);
});

test('an invoice shows by how much and on which line it differs', () => {
  const row = one(
    ['faktura', 'faktura.mocowa', 'Faktura.Sieciowa stała', 'faktura.vat'],
    ['4 861,72 zł', 816.8, 1052.4, 1095.19],
  );
  expect(row).toMatchObject({ netto: 4761.72, vat: 1095.2, brutto: 5856.92, roznica: 100 });
  expect(row.uwagi).toBe(
    'Opłata mocowa: na fakturze 816,80 zł, według taryfy 716,80 zł (+100,00 zł). VAT: na fakturze 1095,19 zł, według taryfy 1095,20 zł (-0,01 zł).',
  );
});

test('without a total the difference is that of the lines, and a blank invoice has none', () => {
  expect(one(['faktura.mocowa', 'faktura.abonamentowa'], [700, 6]).roznica).toBe(-15.8);
  expect([0, '', null].map((blank) => one(['faktura', 'faktura.mocowa'], [blank, blank]).roznica)).toEqual([
    '',
    '',
    '',
  ]);
});

test('a bad or blank row keeps its place and spoils no other', () => {
  const rows = records('PORTFEL', [
    HEADER,
    JULY.map((cell) => (cell === 60 ? 'dużo' : cell)),
    HEADER.map(() => 0),
    JULY,
  ]);
  expect(rows.map((row) => row.netto.code ?? row.netto)).toEqual(['#VALUE!', '', 4761.72]);
  expect(rows[0].uwagi).toMatch(/^moc: „dużo”/);
});

test("a row's options outrank the formula's, and unused cells do not count", () => {
  expect(one(['liczniki'], [3], 'liczniki=2; zmiana.mocowa=-100%').netto).toBe(4054.92);
  expect(one(['liczniki', 'stawka.mocowa', 'vat', 'opcje'], [0, 0, 0, 0], 'liczniki=2')).toMatchObject({
    netto: 4766.72,
    vat: 1096.35,
  });
  expect(one(['stawka.mocowa', 'opcje'], ['0', 'stawka.abonamentowa=1']).netto).toBe(4040.92);
});

test('a header may carry units and everyday names, under a title', () => {
  const header = [
    'Taryfa',
    'Grupa taryfowa',
    'Data od',
    'Data do',
    'Energia [MWh]',
    'Moc umowna (MW)',
    'energia mocowa [kWh]',
    'PPE',
  ];
  const [row] = records('PORTFEL', [
    header.map((_, index) => (index === 0 ? 'Lipiec' : '')),
    header,
    [...JULY.slice(0, 4), 12, '0,06', '7 MWh', 'A-1'],
  ]);
  expect(row).toMatchObject({ netto: 4761.72, uwagi: 'Odczytano kolumny: „PPE” jako Punkt poboru.' });
});

test('a unit that is not understood is an error, and a gross invoice is not taken for a net one', () => {
  const withHeader = (old, fresh) => records('PORTFEL', [HEADER.map((name) => (name === old ? fresh : name)), JULY])[0];
  expect(withHeader('energia', 'energia [tys. kWh]').uwagi).toMatch(/^energia: „12000 tys. kWh”/);
  expect(withHeader('od', 'od (rrrr/mm/dd)').netto).toBe(4761.72);
  expect(one(['Faktura (brutto)'], [5856.93])).toMatchObject({
    roznica: '',
    uwagi: expect.stringMatching(/^Razem brutto.*\+0,01/),
  });
  expect(one(['Faktura netto [zł]'], [4761.73]).roznica).toBe(0.01);
});

test.each([
  ['7,000', '4861.72', '#VALUE!'],
  ['7.000', '4.861,72', '#VALUE!'],
  ['7,000', '4861,72', 4045.64],
  ['7000', '4,861.72', 4761.72],
])('%s kWh beside an invoice of %s gives %s', (capacity, invoice, expected) => {
  const [{ netto }] = records('PORTFEL', [
    [...HEADER, 'faktura'],
    [...JULY.slice(0, -1), capacity, invoice],
  ]);
  expect(netto.code ?? netto).toBe(expected);
});

test('zones and a total must agree', () => {
  const table = (total) => [
    ['taryfa', 'grupa', 'od', 'do', 'moc', 'energia', 'energia.szczyt', 'energia.pozaszczyt'],
    ['orlen-2016', 'C12a', '2016-11-01', '2016-11-30', 20, total, 410, 1330],
  ];
  expect([1740, 0, ''].map((total) => records('PORTFEL', table(total))[0].netto)).toEqual([432.11, 432.11, 432.11]);
  expect(records('PORTFEL', table(1700))[0].uwagi).toMatch(/sumą stref/);
});

test("a preparer's own table serves the rows that name no tariff", () => {
  expect(records('PORTFEL', [HEADER.slice(1), JULY.slice(1)], 'zmiana=10%', MINIMAL)[0].netto).toBe(5130.74);
});

test.each([
  [[JULY], /nagłówka/],
  [[HEADER.slice(1), JULY.slice(1)], /kolumny taryfa/],
  [
    [
      [...HEADER, 'Moc'],
      [...JULY, 1],
    ],
    /dwa razy/,
  ],
  [
    [
      [...HEADER, 'faktura.mocwa'],
      [...JULY, 1],
    ],
    /faktura\.mocowa\?/,
  ],
])('a faulty header is refused: %#', (table, message) => expect(failure('PORTFEL', table)).toMatch(message));

test('a column of energy that is no zone is not added to a one-zone group', () => {
  const row = (...cells) =>
    records('PORTFEL', [
      [...HEADER.map((name) => (name === 'energia' ? 'energia.dzien' : name)), 'energia.bierna'],
      [...JULY, ...cells],
    ])[0];
  expect(row(5000).uwagi).toContain('nie ma strefy „bierna”');
  expect(row(0).netto).toBe(4761.72);
});

test("a 0 that may be a blank cell does not outrank the formula's option", () => {
  const station = (sm) =>
    records(
      'PORTFEL',
      [
        [...HEADER, 'sm'],
        [...JULY.map((cell) => (cell === 'C21' ? 'C21em' : cell)), sm],
      ],
      'sm=0,3',
    )[0].netto;
  expect([station(0), station(''), station('0')]).toEqual([6078.12, 6078.12, 6605.52]);
});

test('under a header in per cent, a fraction is not taken for a percentage', () => {
  expect(one(['VAT [%]'], [8]).vat).toBe(380.94);
  expect(one(['VAT [%]'], [0.08]).uwagi).toContain('Usuń % z nagłówka');
});

test('a row says when the scenario does not reach it', () => {
  expect(one([], [], 'stawka.mocowa=13,35 zł/m-c')).toMatchObject({
    netto: 4761.72,
    uwagi: expect.stringContaining('bez wpływu'),
  });
});
