import fc from 'fast-check';
import { failure, formula, records, withCell } from '../../support/formula';

const COSTS = [
  ['pozycja', 'kwota', 'rodzaj', 'napiecie', 'klucz'],
  ['Sieć SN', 360000, 'staly', 'SN', 'moc'],
  ['Sieć nN', 120000, 'staly', 'nN', 'moc'],
  ['Straty', 520000, 'zmienny', 'SN', 'energia'],
];
const VOLUMES = [
  ['grupa', 'liczniki', 'moc', 'energia', 'energia.dzien', 'energia.noc', 'waga.dzien', 'udzial_stalych'],
  ['B21', 2, 1000, 3000000, '', '', '', ''],
  ['C22b', 5, 400, '', 1000000, 1000000, 3, ''],
  ['G11', 100, 100, 200000, '', '', '', 0.25],
];
const YEAR = 'poczatek=2027-01-01';
const ratesOf = (...inputs) =>
  records('KALKULACJA', ...inputs)
    .filter(({ kod }) => kod.startsWith('sieciowa'))
    .map(({ grupa, strefa, warunek, wartosc, jednostka }) =>
      [grupa, strefa, warunek, wartosc, jednostka].filter((cell) => cell !== '').join(' '),
    );
const step = (costs, item) =>
  records('KALKULACJA', costs, VOLUMES, 'wynik=podzial').find((row) => row.pozycja === item);

// B21 bears 240,000 + 300,000; C22b 192,000 + 200,000; G11 48,000 + 20,000, of which a quarter may be fixed.
const RATES = [
  'B21 20 zł/kW/m-c',
  'B21 100 zł/MWh',
  'C22b 40 zł/kW/m-c',
  'C22b dzien 0.15 zł/kWh',
  'C22b noc 0.05 zł/kWh',
  'G11 14.16 zł/m-c',
  'G11 0.255 zł/kWh',
];

test('costs fall on their voltage and below, and a cap rounds the fixed rate down', () =>
  expect(ratesOf(COSTS, VOLUMES)).toEqual(RATES));

test('tables as people type them', () => {
  const costs = [
    ['Plan kosztów', '', '', '', ''],
    ['Nazwa', 'Kwota [tys. zł/rok]', 'Rodzaj kosztu', 'Poziom napięcia', 'Klucz podziału'],
    ['Koszty własne', 0, 0, 0, 0],
    ['Sieć SN', '360,0', 'Stałe', 'średnie', 'Moc umowna'],
    ['Sieć nN', '120 000 zł', 'stały ', 'NN', ''],
    ['Straty', 520, 'koszt zmienny', '', 'Energia [MWh]'],
    ['Razem', 1000, '', '', ''],
  ];
  const volumes = [
    [
      'Grupa taryfowa',
      'Liczniki',
      'Moc [MW]',
      'Energia [MWh]',
      'Energia dzienna (MWh)',
      'Energia nocna [GWh]',
      'Waga dzień',
      'Udział stałych [%]',
    ],
    ['B 21', 2, 1, '3 000', 0, 0, 0, 0],
    ['C22b', 5, '0,4', 2000, 1000, 1, 3, '–'],
    [0, 0, 0, 0, 0, 0, 0, 0],
    ['G11', 100, 0.1, 200, null, null, null, 25],
    ['Suma', 107, 1.5, 5200, '', '', '', ''],
  ];
  expect(ratesOf(costs, volumes)).toEqual(RATES);
});

test('the account counts up to 2% of the costs either way', () => {
  const account = (amount) => step([...COSTS, ['Konto', amount, 'konto', '', '']], 'Saldo konta regulacyjnego');
  expect([account(15000), account(-50000)]).toMatchObject([
    { kwota: 15000, uwagi: '' },
    { kwota: -20000, uwagi: expect.stringContaining('-30000,00 zł') },
  ]);
  expect(step([...COSTS, ['Bierna', 40000, 'przychod', '', '']], 'Przychód ze stawek').kwota).toBe(960000);
});

test('a cost of named groups, shared by a column of the preparer', () => {
  const costs = [
    [...COSTS[0], 'grupy'],
    ['Odczyty', 900, 'staly', '', 'odczyty', 'B21, G11'],
    [...COSTS[3], ''],
  ];
  const volumes = VOLUMES.map((row, index) => [...row, ['Odczyty [szt.]', 1, 5, 2][index]]);
  const shares = records('KALKULACJA', costs, volumes, 'wynik=podzial').filter(({ pozycja }) => pozycja === 'Odczyty');
  expect(shares.map(({ grupa, kwota }) => [grupa, kwota])).toEqual([
    ['B21', 300],
    ['G11', 600],
  ]);
});

test('a rate that lies exactly on a boundary is not moved by thirds', () => {
  const costs = [
    COSTS[0],
    ...[1, 2, 3].map((part) => [`Część ${part}`, 100, 'staly', '', 'moc']),
    ['Straty', 300, 'zmienny', '', 'moc'],
  ];
  const volumes = [
    ['grupa', 'moc', 'energia', 'udzial_stalych'],
    ['C11', 1, 1000, 0.3],
    ['C21', 2, 1000, ''],
  ];
  expect(ratesOf(costs, volumes)[0]).toBe('C11 5 zł/kW/m-c');
});

test('derived groups follow the rounded rates, and G12as stays within 30%', () => {
  const volumes = withCell(VOLUMES, 0.25, 0.26);
  expect(ratesOf(COSTS, volumes, 'pochodne=em, G12as').slice(5)).toEqual([
    'G11 14.73 zł/m-c',
    'G11 0.2516 zł/kWh',
    'B21em sm<=0,1 5 zł/kW/m-c',
    'B21em sm>0,1 20 zł/kW/m-c',
    'B21em sm<=0,1 200 zł/MWh',
    'B21em sm>0,1 150 zł/MWh',
    'G12as 29.46 zł/m-c',
    'G12as dzien 0.2516 zł/kWh',
    'G12as noc 0.2516 zł/kWh',
    'G12as noc zuzycie=ponad_baze 0.0754 zł/kWh',
  ]);
});

test("a derived group's volumes count in its base group's, times their multiples", () => {
  const volumes = withCell(withCell(VOLUMES, 1000, 900), 3000000, 2800000).concat([
    ['B21em', 1, 400, 100000, '', '', '', ''],
  ]);
  expect(ratesOf(COSTS, volumes).slice(0, 7)).toEqual(RATES);
  const proof = records('PRZYCHOD', formula('KALKULACJA', COSTS, volumes, YEAR), volumes, null, COSTS);
  expect(proof[3]).toMatchObject({ grupa: 'B21em', przychod: 44000, nalezny: 44000, uwagi: '' });
});

test('the result is an ordinary tariff', () => {
  const hours = [
    ['rodzaj', 'grupa', 'strefa', 'wartosc'],
    ['strefa', 'C22b', 'dzien', '06:00-21:00'],
    ['strefa', 'C22b', 'noc', '21:00-06:00'],
  ];
  const tariff = formula('KALKULACJA', COSTS, VOLUMES, 'poczatek=2026-01-01; pochodne=em,g12as', hours);
  expect(records('SPRAWDZ', tariff).map(({ kod }) => kod)).toEqual(['ok']);
  expect(formula('OPLATA_DYSTR', tariff, 'B21', '2026-03-01', '2026-03-31', 10000, 100, 0)).toBe(3434.6);
  const next = formula('KALKULACJA', COSTS, VOLUMES, `${YEAR}; stawka.jakosciowa=40 zł/MWh`);
  expect(records('SPRAWDZ', next).filter(({ poziom }) => poziom === 'blad')).toEqual([]);
  expect(formula('OPLATA_DYSTR', next, 'B21', '2027-12-01', '2027-12-31', 10000, 100, 0, null, 'skladniki=ud')).toBe(
    3400,
  );
});

test.each([
  [COSTS, VOLUMES.slice(0, 2), /koszty, wiersz 3 \(Sieć nN\): żadna grupa/],
  [withCell(COSTS, 'energia', 'długość'), VOLUMES, /wiersz 4 \(Straty\): nieznany klucz/],
  [withCell(COSTS, 520000, -520000), VOLUMES, /suma kosztów/],
  [withCell(COSTS, 520000, -20000), VOLUMES, /wolumeny, wiersz 2 \(B21\): składnik zmienny wychodzi ujemny/],
  [withCell(COSTS, 520000, 'dużo'), VOLUMES, /wiersz 4 \(Straty\): kwota/],
  [withCell(COSTS, 'zmienny', ''), VOLUMES, /wiersz 4.*podaj rodzaj/],
  [COSTS, withCell(VOLUMES, 400, ''), /wolumeny, wiersz 3 \(C22b\): kolumna „moc”/],
  [COSTS, withCell(VOLUMES, 'B21', 'X1'), /wiersz 2.*napięcie/],
  [COSTS, withCell(VOLUMES, 'B21', 'B21em'), /wiersz 2.*grupy B21/],
  [COSTS, withCell(VOLUMES, 0.25, 25), /wiersz 4.*poza zakresem/],
  [COSTS.slice(1), VOLUMES, /brak nagłówka/],
])('error %#', (costs, volumes, message) => expect(failure('KALKULACJA', costs, volumes)).toMatch(message));

test('other wordings of the headers, and subtotals', () => {
  const costs = [
    ['Lp.', 'Pozycja', 'Kwota w zł', 'Rodzaj', 'Napięcie sieci', 'Klucz alokacji', 'Konto księgowe'],
    ...COSTS.slice(1, 3).map((row, index) => [index + 1, ...row, '401']),
    ['', 'Razem koszty stałe', 480000, 'staly', '', '', ''],
    ['', 'Koszty zmienne ogółem', 520000, 'zmienny', '', '', ''],
    [3, ...COSTS[3], '402'],
  ];
  const header = [
    'grupa',
    'liczniki',
    'moc',
    'energia',
    'Energia w strefie dziennej MWh',
    'Energia noc, MWh',
    'Waga strefy dziennej',
    'Limit opłat stałych',
  ];
  const volumes = [header, ...withCell(VOLUMES, 1000000, 1000).slice(1)];
  expect(ratesOf(costs, volumes)).toEqual(RATES);
  expect(records('KALKULACJA', costs, volumes)[0].opis).toBe('Nieużyte kolumny: Konto księgowe.');
});

test.each([
  [COSTS, withCell(VOLUMES, 'udzial_stalych', 'udzial_staly'), /„udzial_staly”.*udzial_stalych/],
  [withCell(COSTS, 'napiecie', 'napicie'), VOLUMES, /„napicie”.*napiecie/],
  [COSTS, withCell(VOLUMES, 'energia.noc', 'Energia bierna'), /wiersz 3|Energia bierna/],
  [COSTS, withCell(VOLUMES, 'waga.dzien', 'waga.szczyt'), /wiersz 3.*innych stref/],
  [[...COSTS, ['Razem', 7, 'staly', '', '']], VOLUMES, /wiersz 5.*wygląda na sumę/],
])('what would silently change the rates is refused: %#', (costs, volumes, message) =>
  expect(failure('KALKULACJA', costs, volumes)).toMatch(message),
);

describe('PRZYCHOD', () => {
  test('judges a cap on a group together with those that follow it', () => {
    const volumes = [
      ['grupa', 'moc', 'energia', 'udzial_stalych'],
      ['C21', 500, 600000, 0.4],
      ['C21em', 800, 400000, ''],
    ];
    const tariff = formula('KALKULACJA', COSTS, volumes, YEAR);
    expect(records('PRZYCHOD', tariff, volumes)[0]).toMatchObject({ uwagi: '' });
    expect(records('PRZYCHOD', tariff, withCell(volumes, 0.4, 0.35))[0].uwagi).toContain('limit 35%');
  });

  test('takes the rates of the day asked for', () => {
    const fixed = (options) =>
      records(
        'PRZYCHOD',
        'pge-2026',
        [
          ['grupa', 'liczniki', 'moc', 'energia'],
          ['C21', 1, 60, 1],
        ],
        null,
        null,
        options,
      )[0].stala;
    expect(fixed('stan_na=2026-03-01') - fixed(null)).toBeCloseTo(12 * 9.5, 2);
  });

  const C21 = [
    ['grupa', 'liczniki', 'moc', 'energia'],
    ['C21', 10, 1000, 2000000],
  ];

  test('counts the subscription only where it was still due', () => {
    expect(records('PRZYCHOD', 'sopla-2023', C21)[0]).toMatchObject({ stala: 210480 + 600, zmienna: 438800 });
    const rate = formula('STAWKA', 'pge-2026', 'C21', 'sieciowa_stala');
    expect(records('PRZYCHOD', 'pge-2026', C21)[0].stala).toBeCloseTo(rate * 12000, 2);
  });

  test('names a cross-subsidy, and a group that the previous tariff lacks', () => {
    const tariff = withCell(formula('KALKULACJA', COSTS, VOLUMES, YEAR), 100, 101);
    const [b21, c22b, , total] = records('PRZYCHOD', tariff, VOLUMES, 'veolia-2023', COSTS);
    expect(b21).toMatchObject({ roznica: 3000, uwagi: expect.stringContaining('płaci więcej') });
    expect(c22b).toMatchObject({ roznica: 0, poprzednio: '', uwagi: expect.stringContaining('Brak porównania') });
    expect(total.uwagi).toContain('nie obejmują grup: C22b');
  });

  test('rows of one group may differ in what their rates depend on', () => {
    const homes = [
      ['grupa', 'liczniki', 'energia', 'fazy'],
      ['G11', 10, 20000, 1],
      ['G11', 1, 4000, 3],
    ];
    expect(records('PRZYCHOD', 'pge-2026', homes)).toMatchObject([
      { grupa: 'G11', stala: 660 + 119.76 },
      { grupa: 'razem' },
    ]);
    expect(
      failure(
        'PRZYCHOD',
        'pge-2026',
        homes.map((row) => row.slice(0, 3)),
      ),
    ).toMatch(/wiersz 2.*fazy/);
  });
});

describe('for any plan', () => {
  const whole = (min, max) => fc.integer({ min, max });
  const cost = fc.tuple(
    whole(1e6, 1e8),
    fc.constantFrom('staly', 'zmienny'),
    fc.constantFrom('nN', 'SN', 'WN'),
    fc.constantFrom('moc', 'energia', 'liczniki'),
  );
  const size = fc.tuple(whole(1, 50), whole(50, 900), whole(2e3, 9e4), whole(2e3, 9e4), fc.constantFrom('', 0.3, 0.55));
  const plan = fc
    .tuple(fc.array(cost, { maxLength: 6 }), size, size, size, whole(-9e4, 9e4))
    .map(([items, b, c, g, account]) => ({
      costs: [
        ...COSTS,
        ...items.map(([grosze, ...terms], index) => [`Koszt ${index}`, grosze / 100, ...terms]),
        ['Konto', account, 'konto', '', ''],
      ],
      volumes: [
        VOLUMES[0],
        ['B21', b[0], b[1], 12 * b[2], '', '', '', b[4]],
        ['C22b', c[0], c[1], '', 12 * c[2], 12 * c[3], 1.7, c[4]],
        ['G11', g[0], g[1], 12 * g[2], '', '', '', g[4]],
      ] as (string | number)[][],
    }));
  const always = (check) => fc.assert(fc.property(plan, check), { seed: 15, numRuns: 25 });
  const total = (values) => values.reduce((sum, value) => sum + value, 0);

  test('each cost is shared out in full', () =>
    always(({ costs, volumes }) => {
      const steps = records('KALKULACJA', costs, volumes, 'wynik=podzial');
      for (const [name, amount] of costs.slice(1, -1))
        expect(total(steps.filter(({ pozycja }) => pozycja === name).map(({ kwota }) => kwota))).toBeCloseTo(amount, 6);
      expect(steps.every(({ podstawa }) => podstawa.startsWith('§'))).toBe(true);
    }));

  test('revenue differs from what is due only by the rounding of the variable rates', () =>
    always(({ costs, volumes }) => {
      const proof = records('PRZYCHOD', formula('KALKULACJA', costs, volumes, YEAR), volumes, null, costs);
      for (const { grupa, roznica, energia, uwagi } of proof.slice(0, -1)) {
        expect(Math.abs(roznica)).toBeLessThanOrEqual(energia * (grupa === 'B21' ? 5e-6 : 5e-5) + 0.02);
        expect(uwagi).toBe('');
      }
      const all = total(costs.slice(1, -1).map(([, amount]) => amount));
      const account = Math.max(-all / 50, Math.min(all / 50, costs.at(-1)[1]));
      expect(Math.abs(proof.at(-1).nalezny - all - account)).toBeLessThan(0.016);
    }));

  test('PRZYCHOD agrees with twelve bills, but for the rounding of their lines', () =>
    always(({ costs, volumes }) => {
      const tariff = formula('KALKULACJA', costs, volumes, YEAR);
      const proof = records('PRZYCHOD', tariff, volumes);
      for (const [index, [group, meters, power, energy, day, night]] of volumes.slice(1).entries()) {
        const monthly = energy ? energy / 12 : [[day / 12, night / 12]];
        const options = `liczniki=${meters}; skladniki=sieciowa_stala,sieciowa_zmienna,abonamentowa`;
        const bills = Array.from({ length: 12 }, (_, month) => {
          const [from, to] = [Date.UTC(2027, month, 1), Date.UTC(2027, month + 1, 0)].map(
            (time) => time / 864e5 + 25569,
          );
          return formula('OPLATA_DYSTR', tariff, group, from, to, monthly, power, null, null, options);
        });
        expect(Math.abs(total(bills) - proof[index].przychod)).toBeLessThanOrEqual(26 * 0.005);
      }
    }));
});
