import { amountsByCode, column } from '../../support/chapters';
import { failure, formula, records } from '../../support/formula';

const AUGUST = ['veolia-2023', 'B21', '2023-08-01', '2023-08-31', 1000];

test.each([
  [1000, 865, 0.14],
  [1000, 865.1, 0.13],
  [1000, 0, 1],
  [1000, 1200, 0],
  [0, 0, 0],
])('K of %d drawn and %d fed is %d', (drawn, fed, coefficient) => {
  expect(formula('WSP_K', drawn, fed)).toBe(coefficient);
});

describe('O_mee', () => {
  test('is the fixed rate on K × power and the variable rate on the lost energy', () => {
    expect(amountsByCode('OPLATA_MAGAZYN', ...AUGUST, 50000, 40000, '')).toEqual([
      ['sieciowa_stala', 2816],
      ['sieciowa_zmienna', 966.1],
    ]);
  });

  test('is nothing when all is fed back, or nothing drawn', () => {
    expect(formula('OPLATA_MAGAZYN', ...AUGUST, 50000, 50001)).toBe(0);
    expect(formula('OPLATA_MAGAZYN', ...AUGUST, 0, 0)).toBe(0);
  });

  test('shares the lost energy among the zones as it was drawn', () => {
    const inputs = ['pge-2026', 'B22', '2026-04-01', '2026-04-15', 100, [[10000, 30000]], 30000, ''];
    expect(amountsByCode('OPLATA_MAGAZYN', ...inputs).map(([, amount]) => amount)).toEqual([242.63, 212.8, 335.03]);
  });

  test('leaves out the other load of the site', () => {
    expect(formula('OPLATA_MAGAZYN', ...AUGUST, 70000, 40000, 'inny_pobor=20 MWh')).toBe(3782.1);
    expect(failure('OPLATA_MAGAZYN', ...AUGUST, 100, 0, 'inny_pobor=101')).toMatch(/^#VALUE! inny_pobor/);
  });

  test('follows a scenario', () => {
    expect(formula('OPLATA_MAGAZYN', ...AUGUST, 50000, 40000, 'zmiana=100%')).toBe(7564.2);
  });

  test('is not in the older tariffs, nor for households', () => {
    expect(failure('OPLATA_MAGAZYN', 'orlen-2016', 'B21', '2016-08-01', '2016-08-31', 1, 1, 1)).toMatch(
      /^#N\/A .*magazyn/,
    );
    expect(failure('OPLATA_MAGAZYN', 'pge-2026', 'G11', '2026-08-01', '2026-08-31', 5, 9, 1)).toMatch(/^#N\/A .*za kW/);
  });
});

test('pumped storage feeds the share of the water that it pumped', () => {
  expect(formula('ENERGIA_ESP', 1000, '250 m3', 1000)).toBe(250);
  expect(failure('ENERGIA_ESP', 1000, 250, 0)).toMatch(/^#VALUE! calkowita/);
});

describe('storage beside a generator', () => {
  const site = [column(100, 50, ''), column(0, 0, 60), column(40, 80, 0), column(0, 0, 80), column(60, 0, 40)];

  test('counts only what came from the network and its share of what went there', () => {
    expect(records('ENERGIA_MAGAZYNU', ...site)).toEqual([{ pobrana: 90, wprowadzona: 48 }]);
    expect(records('ENERGIA_MAGAZYNU', ...site, column(45, 35, 0))).toEqual([{ pobrana: 45, wprowadzona: 48 }]);
  });

  test('needs series of one length', () => {
    expect(failure('ENERGIA_MAGAZYNU', ...site, column(1, 2))).toMatch(/^#VALUE! inny_pobor/);
  });
});

describe('a direct line', () => {
  const amounts = (...inputs) => amountsByCode('OPLATA_SOLIDARNOSCIOWA', ...inputs);
  const MARCH = ['energa-2026', 'B22', '2026-03-01', '2026-03-31', [[10000, 20000]]];

  test('bears half the variable rate of each zone and the whole quality rate', () => {
    expect(amounts(...MARCH, '')).toEqual([
      ['solidarnosciowa', 754.5],
      ['solidarnosciowa', 763.4],
      ['jakosciowa', 994.8],
    ]);
  });

  test('bears the quality rate only on what an end customer uses', () => {
    const quality = (used) => amounts(...MARCH, `energia_jakosciowa=${used}`).at(-1);
    expect([10000, 0].map(quality)).toEqual([
      ['jakosciowa', 331.6],
      ['jakosciowa', 0],
    ]);
  });

  test('follows a scenario', () => {
    expect(formula('OPLATA_SOLIDARNOSCIOWA', ...MARCH, 'stawka.solidarnosciowa=0,1')).toBe(3994.8);
    expect(formula('OPLATA_SOLIDARNOSCIOWA', ...MARCH, 'zmiana=100%')).toBe(4030.6);
  });

  test('is new in 2026', () => {
    expect(failure('OPLATA_SOLIDARNOSCIOWA', ...AUGUST)).toMatch(/^#N\/A .*solidarno/);
  });
});
