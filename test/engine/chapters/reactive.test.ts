import { allNotes, amountsByCode, itemised } from '../../support/chapters';
import { failure, formula } from '../../support/formula';
import { heading, MINIMAL, MINIMAL_ROWS, tableOf } from '../../support/tables';

const charge = (...inputs) => formula('OPLATA_BIERNA', ...inputs);
const refusal = (...inputs) => failure('OPLATA_BIERNA', ...inputs);

/** O_b of the clause, in floating point, at 500 zł/MWh. */
const byClause = (k, active, tangent, agreed = 0.4) =>
  Number((k * 0.5 * (Math.sqrt((1 + tangent ** 2) / (1 + agreed ** 2)) - 1) * active).toFixed(2));

describe('by the formula', () => {
  test.each([
    ['orlen-2016', 'B21', 1],
    ['orlen-2016', 'C21', 3],
    ['sopla-2023', 'C21', 3],
    ['veolia-2023', 'B21', 1],
    ['veolia-2023', 'G11', 3],
    ['pge-2026', 'A23', 0.5],
    ['pge-2026', 'B24', 1],
    ['pge-2026', 'C11', 3],
    ['energa-2026', 'A23', 0.5],
    ['energa-2026', 'B11', 1],
    ['energa-2026', 'C23', 3],
  ])('%s %s takes k = %d', (tariff, group, k) => {
    expect(amountsByCode('OPLATA_BIERNA', tariff, group, 10000, 7500, 100, 'crk=500')).toEqual([
      ['bierna_indukcyjna', byClause(k, 10000, 0.75)],
      ['bierna_pojemnosciowa', 50 * k],
    ]);
  });

  test('nothing is due at tg φ₀, and then no price is needed', () => {
    expect(charge('pge-2026', 'C21', 10000, 4000)).toBe(0);
    expect(charge('pge-2026', 'C21', 10000, 4001, 0, 'crk=500')).toBe(0.52);
  });

  test('tg φ₀ may be as low as 0.2', () => {
    expect(charge('sopla-2023', 'C21', 10000, 4000, 0, 'crk=500; tgfi0=0,2')).toBe(byClause(3, 10000, 0.4, 0.2));
    expect(refusal('sopla-2023', 'C21', 10000, 4000, 0, 'tgfi0=0,19')).toMatch(/^#VALUE! tgfi0/);
  });

  test('without active energy every kvarh is charged', () => {
    expect(charge('sopla-2023', 'C21', 0, 300, 20, 'crk=500')).toBe(480);
  });

  test('a measured excess is added to tg φ₀', () => {
    expect(charge('sopla-2023', 'C21', 10000, 1000, 0, 'crk=500; nadwyzka')).toBe(byClause(3, 10000, 0.5));
  });

  test('a good zone offsets a bad one only over the whole day', () => {
    const inputs = ['orlen-2016', 'B22', [[1000, 3000]], [[800, 600]], null];
    expect(charge(...inputs, 'crk=500')).toBe(0);
    expect(charge(...inputs, 'crk=500; kontrola=strefy')).toBe(byClause(1, 1000, 0.8));
    expect(refusal('orlen-2016', 'B22', 4000, 1400, 0, 'kontrola=strefy')).toMatch(/czynna.*stref/);
  });

  test('tg φ is rounded only on request', () => {
    expect(charge('sopla-2023', 'C21', 10000, 4549, 0, 'crk=500')).toBe(byClause(3, 10000, 0.4549));
    expect(charge('sopla-2023', 'C21', 10000, 4549, 0, 'crk=500; tgfi_miejsca=2')).toBe(byClause(3, 10000, 0.45));
  });

  test('the price is that of the day of approval, with its evidence', () => {
    expect(charge('orlen-2016', 'B21', 0, 1000, 0, 'data=2017-06-01')).toBe(169.99);
    expect(allNotes('OPLATA_BIERNA', 'sopla-2023', 'C21', 0, 1, 0, '')).toMatch(
      /523,71.*dwiema niezależnymi publikacjami/,
    );
  });

  test('an unknown price is asked for, and a price in zł/kWh needs its unit', () => {
    expect(refusal('energa-2026', 'C21', 0, 100)).toMatch(/^#N\/A .*2024.*Prezes URE.*crk/);
    expect(() => charge('energa-2026', 'C21', 0, 100)).toThrow(expect.objectContaining({ needs: 'crk' }));
    expect(refusal('energa-2026', 'C21', 0, 100, 0, 'crk=0,5')).toMatch(/^#VALUE! crk/);
    expect(charge('energa-2026', 'C21', 0, 100, 0, 'crk=0,5 zł/kWh')).toBe(150);
  });

  test('a group open at any voltage needs it', () => {
    expect(refusal('pge-2026', 'R', 0, 100, 0, 'crk=500')).toMatch(/^#VALUE! napiecie/);
    expect(refusal('sopla-2023', 'C11s', 0, 100, 0, 'napiecie=SN')).toMatch(/^#N\/A .*opcję k/);
  });

  test('an order of the operator exempts only where the tariff says so', () => {
    expect(charge('pge-2026', 'B21', 100, 900, 5, 'na_polecenie')).toBe(0);
    expect(refusal('veolia-2023', 'B21', 100, 900, 5, 'na_polecenie')).toMatch(/^#N\/A/);
  });

  test('a scenario replaces or scales the price', () => {
    expect(charge('pge-2026', 'C21', 0, 100, 0, 'stawka.bierna_indukcyjna=2')).toBe(200);
    expect(charge('pge-2026', 'C21', 0, 0, 100, 'crk=500; zmiana.bierna_pojemnosciowa=10%')).toBe(165);
  });

  test('an own table takes k and the price from options or from its rows', () => {
    expect(charge(MINIMAL, 'C21', 10000, 7500, 0, 'k=3; crk=500')).toBe(byClause(3, 10000, 0.75));
    const rules = [
      { rodzaj: 'regula', kod: 'bierna_krotnosc', wartosc: 2 },
      { rodzaj: 'regula', kod: 'crk', wartosc: 0.4, jednostka: 'zł/kWh' },
    ];
    expect(charge(tableOf(...MINIMAL_ROWS, ...rules), 'C21', 0, 100)).toBe(80);
  });

  test('each version has the price of its own approval', () => {
    const version = (approved, start) => [
      heading('zatwierdzono', approved),
      heading('poczatek', start),
      ...MINIMAL_ROWS,
    ];
    const table = tableOf(...version('2022-05-01', '2022-06-01'), ...version('2023-05-01', '2023-06-01'));
    const on = (day) => charge(table, 'C21', 0, 1000, 0, `k=1; data=${day}`);
    expect([on('2023-05-31'), on('2023-06-01')]).toEqual([278.08, 523.71]);
  });
});

describe('by the table of 2000', () => {
  // 10 MWh of C21 at 275.74 + 56.46 zł/MWh are worth 3322 zł.
  test.each([
    [4049, 0],
    [4050, 21.59],
    [4549, 21.59],
    [4550, 63.12],
    [9000, 681.01],
    [9100, 790.64],
    [13049, 1687.58],
    [13050, 1692.89],
  ])('%d kvarh cost %d zł', (inductive, amount) => {
    expect(charge('bze-2000', 'C21', 10000, inductive)).toBe(amount);
  });

  test('the percentages rise with every band', () => {
    const amounts = Array.from({ length: 19 }, (_, band) => charge('bze-2000', 'C21', 10000, 4100 + band * 500));
    expect(amounts).toEqual([...new Set(amounts)].sort((first, second) => first - second));
  });

  test('zones are charged apart at their own prices, or together at the mean', () => {
    const inputs = ['bze-2000', 'C22a', [[1000, 3000]], [[1000, 1000]], null];
    // 27.2% of 1 MWh at 329.02 + 56.46; then 1.9% of 385.48 + 3 × 246.32.
    expect(itemised('OPLATA_BIERNA', ...inputs, '').map(({ strefa, kwota }) => [strefa, kwota])).toEqual([
      ['szczyt', 104.85],
    ]);
    expect(charge(...inputs, 'kontrola=doba')).toBe(21.36);
  });

  test('one reading for all zones is settled at the mean price, unless zones are asked for', () => {
    const active = [[4000, 6000]];
    // 5.2% of 4 MWh at 385.48 zł and 6 MWh at 246.32 zł.
    expect(charge('bze-2000', 'C22a', active, 6000)).toBe(157.03);
    expect(allNotes('OPLATA_BIERNA', 'bze-2000', 'C22a', active, 6000, 0, '')).toContain('tg φ z całej doby');
    expect(refusal('bze-2000', 'C22a', active, 6000, 0, 'kontrola=strefy')).toMatch(/^#VALUE! indukcyjna/);
    expect(refusal('bze-2000', 'C22a', active, [[6000, '']])).toMatch(/^#VALUE! indukcyjna/);
    expect(charge('bze-2000', 'C22a', active, 0, 100, 'kontrola=strefy')).toBe(30.2);
  });

  test('idle energy takes the lowest price, capacitive energy the mean', () => {
    expect(charge('bze-2000', 'C22a', [[0, 0]], [[1000, 0]])).toBe(246.32);
    expect(charge('bze-2000', 'C22a', [[1000, 3000]], [[0, 0]], 1000)).toBe(281.11);
  });

  test('transformer losses are 3% and 10% of the active energy', () => {
    // 5000 kvarh on 10300 kWh, then 3600 on 9700.
    expect(charge('bze-2000', 'C21', 10000, 4000, 0, 'transformator=dodaj')).toBe(65.01);
    expect(charge('bze-2000', 'C21', 10000, 4600, 0, 'transformator=odejmij')).toBe(0);
    expect(charge('bze-2000', 'C21', 10000, 4000, 0, 'straty_bierne=10%')).toBe(63.12);
    expect(refusal('sopla-2023', 'C21', 10000, 4000, 0, 'transformator=dodaj')).toMatch(/^#N\/A .*straty/);
  });
});

test('a partial text says so', () => {
  expect(refusal('wagon-2022', 'C21', 100, 90)).toMatch(/^#N\/A .*zmiana taryfy/);
  expect(refusal('tauron-2026', 'G11', 100, 90)).toMatch(/^#N\/A .*wyciąg/);
});

test('a fire station is said to be taken at low voltage', () => {
  const notes = (options) => allNotes('OPLATA_BIERNA', 'pge-2026', 'C11s', 12000, 7200, 0, options);
  expect(notes('crk=500')).toContain('niskiego napięcia');
  expect(notes('crk=500; napiecie=SN')).not.toContain('niskiego napięcia');
});
