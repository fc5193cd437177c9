import { records } from '../../support/formula';
import { blockXml, FACTS, invoiceXml, type Line, NOVEMBER, SITE, tableXml } from '../../support/ksef';
import { rowsOf, tableOf } from './reading';

const READ = {
  numer: 'F/1/2026',
  punkt: SITE,
  grupa: 'C21',
  od: '2026-11-01',
  do: '2026-11-30',
  energia: 12000,
  moc: 60,
  energia_mocowa: 7200,
  faktura: 6260.28,
  'faktura.sieciowa_stala': 1561.8,
  'faktura.sieciowa_zmienna': 2596.8,
  'faktura.jakosciowa': 398.4,
  'faktura.oze': 87.6,
  'faktura.kogeneracyjna': 36,
  'faktura.mocowa': 1579.68,
  'faktura.energia': 7344,
  sprzedaz: 7344,
};
const OTHER_SITE = '590000000000000002';
const TOTALS: Line[] = [
  ['Razem za energię czynną', '', '', '', 7344],
  ['Razem za usługi dystrybucji', '', '', '', 6260.28],
];
const HEADER = ['Opis/Strefa', 'j. m.', 'Ilość', 'Cena jedn. netto (zł)', 'Należność netto (zł)', 'Stawka VAT(%)'];
const underHeadings = (lines) => lines.flatMap(([name, ...figures]) => [[name], ['-', ...figures, 23]]);
const polish = (cell) => (typeof cell === 'number' ? cell.toLocaleString('pl', { maximumFractionDigits: 4 }) : cell);
const withLines = (...lines: Line[]) => invoiceXml({ lines: [...NOVEMBER, ...lines] });
const replacing = (word: string, ...lines: Line[]) => [...NOVEMBER.filter(([name]) => !name.includes(word)), ...lines];

test.each([
  ['its lines', invoiceXml()],
  [
    'a prefixed namespace',
    invoiceXml()
      .replace(/<(\/?)(?=[A-Z])/g, '<$1tns:')
      .replace('xmlns', 'xmlns:tns'),
  ],
  [
    'the point and group in each name',
    invoiceXml({
      facts: { 'Moc umowna [MW]': '0,06' },
      lines: NOVEMBER.map(([name, ...rest]) => [`${SITE} ${name}; Grupa taryfowa C21`, ...rest]),
    }),
  ],
  [
    'wordy keys',
    invoiceXml({
      facts: {
        'Punkt poboru': 'Hala, ul. Polna 1',
        'PPE 1': SITE,
        'Grupa taryfowa sprzedaży': 'C11',
        'Grupa taryfowa PPE': 'C21 (całodobowa)',
        'Moc umowna:': '60,00 kW',
      },
    }),
  ],
  ['one sentence of facts', invoiceXml({ facts: { Informacje: `PPE: ${SITE}, taryfa C21, moc umowna 60 kW` } })],
  [
    'gross values only',
    invoiceXml().replace(/<P_11>(.*?)<\/P_11>/g, (_, net) => `<P_11A>${(net * 1.23).toFixed(2)}</P_11A>`),
  ],
  [
    'charges named above their rows',
    invoiceXml({
      facts: {},
      lines: TOTALS,
      blocks: [
        blockXml(
          FACTS,
          tableXml('Sprzedaż energii', [HEADER, ...underHeadings(NOVEMBER.slice(0, 1))]),
          tableXml('Usługa dystrybucji', [
            HEADER,
            ...underHeadings(NOVEMBER.slice(1)),
            ['Razem', '-', '', '', 6260.28],
          ]),
        ),
      ],
    }),
  ],
  [
    'only the distribution in the attachment, in Polish figures, with keys that end in a colon',
    invoiceXml({
      facts: {},
      period: ['2026-10-01', '2026-11-30'],
      lines: [NOVEMBER[0], TOTALS[1]],
      blocks: [
        blockXml(
          { 'Nr punktu poboru:': SITE, 'Rok umowny:': '01-01-2026 - 31-12-2026', 'Moc umowna [kW]:': '60' },
          tableXml('', [
            ['Opłaty', 'Grupa taryfowa', 'Data od', 'Data do', 'J.m.', 'Ilość', 'Cena netto', 'Wartość netto'],
            ...NOVEMBER.slice(1).map(([name, ...rest]) => [
              name,
              'C21',
              '01.11.2026',
              '30.11.2026',
              ...rest.map(polish),
            ]),
          ]),
        ),
      ],
    }),
  ],
  ['the same lines twice over', invoiceXml({ blocks: [blockXml(FACTS, tableXml('', [HEADER, ...NOVEMBER]))] })],
  [
    'a component in parts, one of them empty',
    invoiceXml({
      lines: replacing(
        'zmienna',
        ['opł.sieciowa zmienna', 'MWh', 5, 216.4, 1082],
        ['opł.sieciowa zmienna', 'kWh', 7000, 0.2164, 1514.8],
        ['opł.sieciowa zmienna', 'kWh', 0, 0.22, 0],
      ),
    }),
  ],
])('an invoice with %s reads the same', async (_, xml) => expect(await rowsOf(xml)).toEqual([READ]));

test('PORTFEL takes the table as it is, and holds distribution against distribution', async () => {
  const table = await tableOf(withLines(['Opłata abonamentowa', 'mc', 1, 9.5, 9.5]));
  const [row] = records('PORTFEL', table, null, 'pge-2026');
  expect(row).toMatchObject({ netto: 6260.28, roznica: 9.5, ocena: 'zawyzona' });
  expect(row.przyczyna).toMatch(
    /^Opłata zniesiona od 01.10.2026 \(Opłata abonamentowa\)\. Nie sprawdzono: Sprzedaż\.$/,
  );
  expect(row.uwagi).not.toContain('Pominięte');
});

test('each delivery point and period has its row, by blocks, by names or by remarks on lines', async () => {
  const block = (facts) => blockXml({ ...FACTS, ...facts }, tableXml('', [HEADER, ...NOVEMBER]));
  const doubled = TOTALS.map(([name, , , , net]): Line => [name, '', '', '', net * 2]);
  const remarks = [...NOVEMBER, ...NOVEMBER].map(
    (_, index) =>
      `<DodatkowyOpis><NrWiersza>${index + 1}</NrWiersza><Klucz>PPE</Klucz><Wartosc>${index < 7 ? SITE : OTHER_SITE}</Wartosc></DodatkowyOpis>`,
  );
  const { 'Nr PPE': _, ...shared } = FACTS;
  const named = [SITE, OTHER_SITE].flatMap((site) =>
    NOVEMBER.map(([name, ...rest]): Line => [`${site} ${name}`, ...rest]),
  );
  for (const invoice of [
    { facts: {}, lines: doubled, blocks: [block({}), block({ 'Nr PPE': OTHER_SITE })] },
    { facts: shared, lines: [...NOVEMBER, ...NOVEMBER], more: remarks.join('') },
    { facts: { ...shared, 'Poprzednia grupa taryfowa': 'C11' }, lines: named },
    {
      facts: {},
      lines: [SITE, OTHER_SITE].flatMap((site): Line[] => [
        [`PPE ${site} taryfa C21 moc umowna 60 kW`, '', '', '', 0],
        ...NOVEMBER,
      ]),
    },
  ]) {
    expect(await rowsOf(invoiceXml(invoice))).toEqual([READ, { ...READ, punkt: OTHER_SITE }]);
  }
  const months = [
    block({ Okres: '01.10.2026 - 31.10.2026' }),
    block({ 'Za okres od': '2026-11-01', 'Za okres do': '2026-11-30' }),
  ];
  expect(await rowsOf(invoiceXml({ lines: doubled, blocks: months }))).toEqual([
    { ...READ, od: '2026-10-01', do: '2026-10-31' },
    READ,
  ]);
});

test('blocks that give only an address, or nothing, are not added together', async () => {
  const blocks = [{ 'Adres punktu poboru': 'Polna 1' }, {}].map((facts) =>
    blockXml(facts, tableXml('', [HEADER, ...NOVEMBER])),
  );
  const rows = await rowsOf(invoiceXml({ facts: {}, lines: [...TOTALS, ...TOTALS], blocks }));
  expect(rows.map(({ punkt, faktura }) => [punkt, faktura])).toEqual([
    ['Polna 1', 6260.28],
    [undefined, 6260.28],
  ]);
});

test("one line's dates are not the period, and a charge billed ahead is told", async () => {
  const [row] = await rowsOf(
    withLines(
      ['Opłata sieciowa zmienna 01.11.2026-10.11.2026', 'kWh', 0, 1, 0],
      ['Opłata handlowa 01.12.2026-31.12.2026', 'mc', 1, 5, 5],
    ),
  );
  expect([row.od, row.do, row.uwagi]).toEqual([
    '2026-11-01',
    '2026-11-30',
    expect.stringContaining('wykracza poza okres'),
  ]);
});

test.each([1, 2])('line %i, printed twice, is an overcharge and not a greater quantity', async (line) => {
  const table = await tableOf(invoiceXml({ facts: { 'Grupa taryfowa': 'C21' }, lines: [...NOVEMBER, NOVEMBER[line]] }));
  expect(records('PORTFEL', table, null, 'pge-2026')[0]).toMatchObject({
    roznica: NOVEMBER[line][4],
    przyczyna: expect.stringMatching(/dwa razy.*Zobacz uwagi/),
  });
});

test('off-peak is not peak, and zones keep their own columns', async () => {
  const zones: Line[] = [
    ['Składnik zmienny stawki sieciowej pozaszczytowa', 'kWh', 9000, 0.1, 900],
    ['Składnik zmienny stawki sieciowej szczytowa', 'kWh', 3000, 0.3, 900],
  ];
  const [row] = await rowsOf(invoiceXml({ lines: replacing('zmienna', ...zones) }));
  expect([row.energia, row['energia.szczyt'], row['energia.pozaszczyt']]).toEqual([undefined, 3000, 9000]);
});

test.each<[string, Line, [string, string], number | undefined]>([
  ['kW for a month', ['Opłata stała sieciowa', 'kW', 60, 26.03, 1561.8], ['2026-11-01', '2026-11-30'], 60],
  ['kW times months', ['Opłata stała sieciowa', 'kW', 120, 26.03, 3123.6], ['2026-10-01', '2026-11-30'], 60],
  ['kW, charged for two months', ['Opłata stała sieciowa', 'kW', 60, 26.03, 3123.6], ['2026-10-01', '2026-11-30'], 60],
  [
    'either, for half a month',
    ['Opłata stała sieciowa', 'kW', 30, 26.03, 780.9],
    ['2026-11-01', '2026-11-15'],
    undefined,
  ],
  ['months', ['Opłata stała sieciowa', 'mc', 1, 1561.8, 1561.8], ['2026-11-01', '2026-11-30'], undefined],
])('a fixed charge on %s gives the power only where it is sure', async (_, line, period, power) => {
  const [row] = await rowsOf(invoiceXml({ facts: {}, period, lines: replacing('stała', line) }));
  expect(row.moc).toBe(power);
});

test('reactive energy, exceeded power and the capacity coefficient come from their lines', async () => {
  const lines = replacing(
    'mocowa',
    ['Opłata mocowa', 'kWh', 7200, 0.2194, 1311.13],
    ['Opłata za energię bierną pojemnościową', 'Mvarh', 0.15, 1500, 225],
    ['Opłata za ponadumowny pobór energii biernej indukcyjnej', 'kWh', 12000, 0.1242, 1490.05],
    ['Opłata za przekroczenie mocy', 'kW', 4, 26.03, 1041.2],
  );
  const xml = invoiceXml({ lines });
  const [row] = await rowsOf(xml);
  expect([row.wsp_mocowy, row.pojemnosciowa, row.indukcyjna, row.nadwyzki_mocy]).toEqual([0.83, 150, undefined, 40]);
  const [audit] = records('PORTFEL', await tableOf(xml), 'crk=500', 'pge-2026');
  expect([audit.roznica, audit.uwagi]).toEqual([
    0,
    expect.stringContaining('Nie sprawdzono: Energia bierna indukcyjna, 1490,05 zł'),
  ]);
  const meter = [
    ['Licznik/Strefa', 'Wskazanie', 'Ilość'],
    ['Licznik energii biernej indukcyjnej nr 7'],
    ['całodobowa', 9200, 7200],
  ];
  const metered = await tableOf(invoiceXml({ lines, blocks: [blockXml(FACTS, tableXml('Odczyty', meter))] }));
  expect(records('PORTFEL', metered, 'crk=500', 'pge-2026')[0]).toMatchObject({
    roznica: 0,
    przyczyna: expect.not.stringContaining('bierna'),
  });
});

test.each([
  'Bonifikata za przerwę w dostarczaniu energii elektrycznej',
  'Rabat na opłatę handlową',
  'Energia czynna oddana',
  'Pakiet Serwis 24',
])('"%s" is listed with its amount, and counts on neither side', async (name) => {
  expect(await rowsOf(withLines([name, '', '', '', -50]))).toEqual([
    { ...READ, inne: -50, uwagi: `Nierozpoznana pozycja „${name}”: -50,00 zł.` },
  ]);
});

test.each([
  ['lines that miss the total', invoiceXml({ net: 13700 }), 'niejasna', /13604,28 zł.*13700,00 zł/],
  [
    'an attachment that misses it',
    invoiceXml({ lines: TOTALS, blocks: [blockXml({}, tableXml('', [HEADER, ...NOVEMBER.slice(0, -1)]))] }),
    'niejasna',
    /12024,60 zł/,
  ],
  [
    'two points and lines of neither',
    invoiceXml({ facts: { ...FACTS, 'Kod PPE': OTHER_SITE } }),
    'niejasna',
    /kilka punktów/,
  ],
  ['gas beside it', withLines(['Paliwo gazowe', 'kWh', 100, 0.2, 20]), 'niejasna', /inne media/],
  [
    'more energy under the variable charge alone',
    withLines(['Opłata sieciowa zmienna', 'kWh', 900, 0.2, 180]),
    'niejasna',
    /12900 kWh/,
  ],
  ['euros', invoiceXml().replace('PLN', 'EUR'), 'niejasna', /EUR/],
  ['a correction', invoiceXml({ type: 'KOR', net: -10 }), 'korekta', /korygująca na -10,00 zł/],
  ['a forecast', invoiceXml({ facts: { ...FACTS, 'Typ faktury': 'PROGNOZA' } }), 'prognoza', /13604,28 zł/],
  [
    'the supply alone',
    invoiceXml({ lines: [NOVEMBER[0], ['Opłata abonamentowa', 'mc', 1, 39, 39]] }),
    'sprzedaz',
    /^$/,
  ],
])('an invoice with %s is flagged and not audited', async (_, xml, kind, remark) => {
  const [{ rodzaj, uwagi = '' }] = await rowsOf(xml);
  expect([rodzaj, uwagi]).toEqual([kind, expect.stringMatching(remark)]);
  expect(records('PORTFEL', await tableOf(xml), null, 'pge-2026')[0]).toMatchObject({
    netto: '',
    uwagi: expect.stringMatching(/\.$/),
  });
});

test("a seller's own invoice is checked against the contract's price", async () => {
  const table = await tableOf(invoiceXml({ lines: [NOVEMBER[0]] }));
  expect(records('PORTFEL', table, 'cena_energii=0,6; akcyza=w_cenie', 'pge-2026')[0]).toMatchObject({
    netto: 7200,
    roznica: 144,
  });
});

test('quantities that differ between components are told', async () => {
  const [row] = await rowsOf(invoiceXml({ lines: replacing('Energia', ['Energia czynna', 'kWh', 11000, 0.6, 6600]) }));
  expect([row.energia, row.uwagi]).toEqual([12000, expect.stringContaining('11000 kWh (sprzedaż)')]);
});
