import { failure, formula, linesOf, notesOf } from '../../support/formula';

const AUGUST = ['2023-08-01', '2023-08-31'];
const household = (limit, period = AUGUST, energy = 200) => [
  'veolia-2023',
  'G11',
  ...period,
  energy,
  null,
  null,
  2400,
  `limit_pozostaly=${limit}`,
];

test.each([
  [0, [[200, 0.2631, 52.62]]],
  [
    1,
    [
      [1, 0.1694, 0.17],
      [199, 0.2631, 52.36],
    ],
  ],
  [
    199,
    [
      [199, 0.1694, 33.71],
      [1, 0.2631, 0.26],
    ],
  ],
  [200, [[200, 0.1694, 33.88]]],
])('with %d kWh of the limit left', (limit, lines) =>
  expect(linesOf('sieciowa_zmienna', ...household(limit))).toEqual(lines),
);

test('the fixed charge takes the same share, and an unchanged rate stays one line', () => {
  expect(linesOf('sieciowa_stala', ...household(50))).toEqual([
    [0.25, 9.11, 2.28],
    [0.75, 12.71, 9.53],
  ]);
  expect(linesOf('abonamentowa', ...household(50))).toEqual([[1, 4.78, 4.78]]);
  expect(linesOf('sieciowa_stala', ...household(50, AUGUST, 0))).toEqual([[1, 9.11, 9.11]]);
});

test('the limit ends with 2023', () => {
  expect(linesOf('sieciowa_zmienna', ...household(1000, ['2023-12-01', '2024-01-31']))).toEqual([
    [100, 0.1694, 16.94],
    [100, 0.2631, 26.31],
  ]);
  expect(notesOf('netto', ...household(1000, ['2024-01-01', '2024-01-31']))).toContain('Pominięto podany limit');
});

test('G12as and C11s have frozen rates too', () => {
  const night = linesOf(
    'sieciowa_zmienna',
    'veolia-2023',
    'G12as',
    ...AUGUST,
    [[0, 400]],
    null,
    null,
    5000,
    'zuzycie_bazowe=100; limit_pozostaly=200',
  );
  expect(night.filter(([quantity]) => quantity > 0).map(([quantity, rate]) => [quantity, rate])).toEqual([
    [50, 0.1694],
    [50, 0.2631],
    [150, 0.0491],
    [150, 0.0763],
  ]);
  const fireStation = (tariff) =>
    linesOf('sieciowa_zmienna', tariff, 'C11s', ...AUGUST, 100, 10, null, 900, 'limit_pozostaly=500')[0][1];
  expect(['veolia-2023', 'sopla-2023'].map(fireStation)).toEqual([0.12696, 0.09344]);
});

describe('the energy itself', () => {
  const energy = (from, to, options = '') => ['veolia-2023', 'G11', from, to, 200, options];

  test('costs the frozen price, then the cap, and in 2024 the tariff price', () => {
    expect(
      [200, 0].map((limit) => formula('OPLATA_ENERGIA', ...energy(AUGUST[0], AUGUST[1], `limit_pozostaly=${limit}`))),
    ).toEqual([101.02, 138.6]);
    expect(formula('OPLATA_ENERGIA', ...energy('2024-01-01', '2024-01-31'))).toBe(206.34);
  });

  test('needs the limit in 2023', () => {
    expect(failure('OPLATA_ENERGIA', ...energy('2023-12-31', '2024-01-31'))).toMatch(/^#VALUE!.*limit_pozostaly/);
  });

  test("is not priced by most tariffs, but takes the seller's price", () => {
    const bill = (options) => ['pge-2026', 'G12', '2026-05-01', '2026-05-31', [[100, 200]], options];
    expect(failure('OPLATA_ENERGIA', ...bill(''))).toMatch(/^#N\/A.*stawka\.energia/);
    expect(formula('OPLATA_ENERGIA', ...bill('stawka.energia=0,6; stawka.energia.nocna=0,4'))).toBe(140);
  });
});

test('a household bill without the limit says that it is taken as used up', () => {
  const notes = (...period) => notesOf('netto', 'veolia-2023', 'G11', ...period, 200, null, null, 2400);
  expect(notes(...AUGUST)).toContain('limit_pozostaly');
  expect(notes('2024-01-01', '2024-01-31')).not.toContain('limit_pozostaly');
});

test('a fire station has no frozen rate after 2023', () => {
  expect(
    formula('STAWKA', 'veolia-2023', 'C11s', 'sieciowa_zmienna', null, '2024-01-01', 'moc=20; ceny=zamrozone'),
  ).toBe(0.1855);
});
