import { amountsByCode, itemised } from '../../support/chapters';
import { failure, formula } from '../../support/formula';

describe.each(['bze-2000', 'orlen-2016', 'sopla-2023', 'veolia-2023', 'pge-2026', 'energa-2026'])(
  'caps of %s',
  (tariff) => {
    test.each([
      ['bez_umowy', 'prad=16; fazy=1', 2000],
      ['bez_umowy', 'prad=16; fazy=1; bez_zabezpieczen', 3125],
      ['bez_umowy', 'prad=26; fazy=1; bez_zabezpieczen', 3250],
      ['pominiecie', 'prad=32; fazy=2', 8000],
      ['ingerencja', 'fazy=1', 3000],
      ['ingerencja', 'prad=20; fazy=3', 6000],
      ['ingerencja', 'prad=21; fazy=3', 6300],
      ['ingerencja', 'prad=100; pomiar=półpośredni', 30000],
      ['ingerencja', 'prad=40; pomiar=posredni; napiecie_kv=15', 450000],
      ['ingerencja', 'prad=40; prad_odbiornikow=20; pomiar=posredni; napiecie_kv=15', 225000],
    ])('%s, %s: %d kWh', (kind, options, energy) => {
      expect(formula('ENERGIA_RYCZALT', tariff, kind, options)).toBe(energy);
    });
  },
);

test('only in 2000 does the metering decide the cap on a bypass', () => {
  const cap = (tariff) => formula('ENERGIA_RYCZALT', tariff, 'pominiecie', 'prad=100; fazy=3; pomiar=polposredni');
  expect([cap('bze-2000'), cap('sopla-2023')]).toEqual([30000, 37500]);
});

test.each([
  ['bez_umowy', 'fazy=3', 'prad'],
  ['bez_umowy', 'prad=25', 'fazy'],
  ['ingerencja', 'prad=25', 'fazy'],
  ['ingerencja', 'prad=25; pomiar=posredni', 'napiecie_kv'],
])('the cap for %s with %s asks for %s', (kind, options, missing) => {
  expect(failure('ENERGIA_RYCZALT', 'sopla-2023', kind, options)).toMatch(new RegExp(`^#VALUE! ${missing}`));
});

const charge = (...inputs) => formula('NIELEGALNY_POBOR', ...inputs);

describe('at the market price', () => {
  test('five times without a contract', () => {
    expect(amountsByCode('NIELEGALNY_POBOR', 'veolia-2023', 'C11', 'bez_umowy', 1000, 10, 'cena=500')).toEqual([
      ['energia', 2500],
      ['sieciowa_zmienna', 1159],
      ['jakosciowa', 121],
      ['sieciowa_stala', 248],
      ['przejsciowa', 4],
    ]);
    expect(failure('NIELEGALNY_POBOR', 'pge-2026', 'C12a', 'bez_umowy', [[1, 1]], 10, 'cena=500')).toMatch(
      /jednostref/,
    );
  });

  test('twice otherwise, by zone and for each month', () => {
    // 2 × (1500 + 317.30 + 371 + 99.60 + 3 × 74.30)
    expect(charge('pge-2026', 'C12a', 'ingerencja', [[1000, 2000]], 10, 'cena=500; miesiace=3')).toBe(5021.6);
  });

  test('each case cites its clause', () => {
    const clause = (kind, options = '') =>
      itemised('NIELEGALNY_POBOR', 'sopla-2023', 'C21', kind, 1, 50, `data=2023-07-01; ${options}`)[0].podstawa;
    expect([
      clause('bez_umowy'),
      clause('pominiecie', 'udowodniony'),
      clause('pominiecie'),
      clause('ingerencja'),
    ]).toEqual(['6.2', '6.3', '6.4', '6.5']);
  });

  test('a household pays by the month, and needs no power', () => {
    // 2 × (500 + 346.90 + 33.10 + 5.50)
    expect(charge('pge-2026', 'G11', 'pominiecie', 1000, null, 'cena=500; fazy=1; data=2026-01-20')).toBe(1771);
    expect(failure('NIELEGALNY_POBOR', 'pge-2026', 'C11', 'pominiecie', 1000, null, 'cena=500')).toMatch(
      /^#VALUE! moc/,
    );
  });

  test('a scenario is multiplied too', () => {
    expect(charge('veolia-2023', 'C11', 'bez_umowy', 1000, 10, 'stawka.energia=0,6; zmiana=100%')).toBe(5939);
  });
});

describe('in 2000', () => {
  const household = (energy, options = '') =>
    charge('bze-2000', 'G11', 'pominiecie', energy, null, `fazy=1; ${options}`);

  test('the highest price and rates are multiplied, and transmission is due besides', () => {
    const lines = amountsByCode('NIELEGALNY_POBOR', 'bze-2000', 'G12', 'bez_umowy', [[1000, 1000]], null, 'fazy=1');
    expect(lines.map(([, amount]) => amount)).toEqual([1456, 1917, 14.5, 191.7, 104.8, 2.9]);
  });

  test('at least 1000 kWh are charged, unless a meter shows less', () => {
    // 2 × (136.30 + 167.10 + 1.39) + 167.10 + 1.39
    expect([999, 1000, 1001].map((energy) => household(energy))).toEqual([778.07, 778.07, 778.84]);
    expect(household(100, 'z_licznika')).toBe(81.56);
  });

  test('a repeat, or more than a year, doubles the multiple', () => {
    const energyRate = (options) =>
      itemised('NIELEGALNY_POBOR', 'bze-2000', 'G11', 'pominiecie', 1000, null, `fazy=1; ${options}`)[0].stawka;
    expect(['miesiace=12', 'miesiace=13', 'ponownie'].map(energyRate)).toEqual([0.2726, 0.5452, 0.5452]);
    expect(failure('NIELEGALNY_POBOR', 'sopla-2023', 'C21', 'pominiecie', 1, 50, 'cena=500; ponownie')).toMatch(
      /^#N\/A/,
    );
  });

  test('a meter without a power indicator takes the power of its phases', () => {
    expect(charge('bze-2000', 'C11', 'ingerencja', 3000, null, 'fazy=3')).toBe(
      charge('bze-2000', 'C11', 'ingerencja', 3000, 6),
    );
  });
});
