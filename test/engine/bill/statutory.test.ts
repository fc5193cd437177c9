import { failure, formula, linesOf, notesOf, records } from '../../support/formula';
import { ROWS_2027, tableOf } from '../../support/tables';
import { heading, MINIMAL_ROWS, tableOf } from '../../support/tables';

const AUGUST = ['2023-08-01', '2023-08-31'];
const MAY = ['2026-05-01', '2026-05-31'];
const ANY_DATE = 'poza_okresem=tak';

test.each([
  [499.9, 0.02, 2.38],
  [500, 0.1, 5.72],
  [1200, 0.1, 5.72],
  [1200.1, 0.33, 9.54],
  [2800, 0.33, 9.54],
  [2800.1, 0.33, 13.35],
])('a household of %d kWh a year', (yearly, transitional, capacity) => {
  const bill = ['veolia-2023', 'G11', ...AUGUST, 100, null, null, yearly];
  expect(['przejsciowa', 'mocowa'].map((code) => linesOf(code, ...bill)[0][2])).toEqual([transitional, capacity]);
});

describe('the capacity charge', () => {
  const small = (power, from = AUGUST[0], to = AUGUST[1]) =>
    linesOf('mocowa', 'veolia-2023', 'C11', from, to, 1000, power, 600, 9000, ANY_DATE);

  test('is a band up to 16 kW at low voltage, from 2022', () => {
    expect(small(16)).toEqual([[1, 13.35, 13.35]]);
    expect(small(16.1)).toEqual([[600, 0.1024, 61.44]]);
    expect(small(16, '2021-12-01', '2021-12-31')).toEqual([[600, 0.0762, 45.72]]);
    expect(small(16, '2022-01-01', '2022-01-31')).toEqual([[1, 13.25, 13.25]]);
    expect(linesOf('mocowa', 'pge-2026', 'B11', ...MAY, 1000, 10, 600, 9000)).toEqual([[600, 0.2194, 131.64]]);
  });

  test('was nil for households, and for them alone, from July 2024 to June 2025', () => {
    const household = (from, to) => linesOf('mocowa', 'veolia-2023', 'G11', from, to, 100, null, null, 3000, ANY_DATE);
    expect(household('2024-06-01', '2025-07-31')).toEqual([
      [1, 14.9, 14.9],
      [12, 0, 0],
      [1, 16.01, 16.01],
    ]);
    expect(small(16, '2024-07-01', '2024-07-31')).toEqual([[1, 14.9, 14.9]]);
  });

  test.each([
    ['B21', '2021-12-01', '2021-12-31', 600],
    ['B21', '2022-01-01', '2022-01-31', 300],
    ['C21', '2024-12-01', '2024-12-31', 600],
    ['C21', '2025-01-01', '2025-01-31', 300],
  ])('takes the art. 70a coefficient for %s from %s only where the act does', (group, from, to, quantity) => {
    const bill = ['veolia-2023', group, from, to, 1000, 100, 600, null, `wsp_mocowy=0,5; ${ANY_DATE}`];
    expect(linesOf('mocowa', ...bill)[0][0]).toBe(quantity);
    expect(notesOf('mocowa', ...bill).includes('Pominięto podany współczynnik')).toBe(quantity === 600);
  });

  test('starts the coefficient inside a stretch of one rate', () => {
    const options = `wsp_mocowy=0,5; stawka.mocowa=0,1; ${ANY_DATE}`;
    expect(linesOf('mocowa', 'veolia-2023', 'C21', '2024-12-01', '2025-01-31', 1000, 100, 600, null, options)).toEqual([
      [450, 0.1, 45],
    ]);
  });

  test('asks for what it lacks, and says when it took a zero', () => {
    const bill = (power, capacity, yearly) => ['veolia-2023', 'C11', ...AUGUST, 1000, power, capacity, yearly];
    expect(failure('OPLATA_DYSTR', ...bill(16, 600, null))).toMatch(/^#VALUE! zuzycie_roczne/);
    expect(failure('OPLATA_DYSTR', ...bill(17, '', 9000))).toMatch(/^#VALUE! energia_mocowa/);
    expect(failure('OPLATA_DYSTR', ...bill(17, 1000, null))).toMatch(/^no error/);
    expect(failure('OPLATA_DYSTR', ...bill(17, 1000.1, null))).toMatch(/^#VALUE! energia_mocowa/);
    expect(notesOf('mocowa', ...bill(17, 0, null))).toContain('opłaty mocowej wynosi 0');
    expect(notesOf('mocowa', ...bill(16, null, 0))).toContain('Zużycie roczne wynosi 0');
  });
});

test.each([
  [0.0299, 1000],
  [0.03, 800],
  [0.2, 800],
  [0.2001, 600],
  [0.4, 600],
  [0.4001, 150],
])('an intensity of %d leaves %d of 1000 kWh under OZE and cogeneration', (intensity, charged) => {
  const bill = ['sopla-2023', 'C21', ...AUGUST, 1000, 100, 500, null, [['intensywnosc', intensity]]];
  expect(['oze', 'kogeneracyjna', 'jakosciowa'].map((code) => linesOf(code, ...bill)[0][0])).toEqual([
    charged,
    charged,
    1000,
  ]);
});

test('relief in 2026 goes by line of business', () => {
  const bill = (options) => ['pge-2026', 'B21', ...MAY, 1000, 100, 500, null, options];
  expect(['15%', '25%', '100%'].map((share) => linesOf('oze', ...bill(`udzial_oze=${share}`))[0][0])).toEqual([
    150, 250, 1000,
  ]);
  expect(failure('OPLATA_DYSTR', ...bill('udzial_oze=60%'))).toMatch(/^#VALUE! udzial_oze.*15%, 25%/);
  expect(failure('OPLATA_DYSTR', ...bill('intensywnosc=30%'))).toMatch(/^#VALUE! udzial_oze/);
});

test('a tariff bears only the statutory charges that its formula names, from their first day', () => {
  const bill = (from, to) => ['orlen-2016', 'B21', from, to, 2000, 100, null, null, ANY_DATE];
  expect(linesOf('oze', ...bill('2016-06-30', '2016-07-01'))).toEqual([[1000, 0.00251, 2.51]]);
  expect(
    ['kogeneracyjna', 'mocowa'].flatMap((code) => linesOf(code, ...bill(...(AUGUST as [string, string])))),
  ).toEqual([]);
  expect(notesOf('oze', ...bill('2017-01-01', '2017-01-31'))).toContain('jedną publikacją');
  expect(linesOf('przejsciowa', 'pge-2026', 'B21', ...MAY, 1000, 100, 500)).toEqual([]);
});

test('2027 needs each national rate from the user, and says who publishes it', () => {
  const bill = (options) => [
    'pge-2026',
    'C21',
    '2027-01-01',
    '2027-01-31',
    1000,
    50,
    500,
    null,
    `${ANY_DATE}; ${options}`,
  ];
  expect(failure('OPLATA_DYSTR', ...bill(''))).toMatch(
    /^#N\/A.*2027-01-01.*Prezes URE.*stawka\.oze, stawka\.kogeneracyjna, stawka\.mocowa.*stan_na/,
  );
  expect(failure('OPLATA_DYSTR', ...bill('stawka.oze=0,01'))).toMatch(/^#N\/A.*minister.*stawka\.kogeneracyjna/);
  expect(
    formula('OPLATA_DYSTR', ...bill('stawka.oze=10 zł/MWh; stawka.kogeneracyjna=0; stawka.mocowa=0,2; skladniki=oi')),
  ).toBe(110);
});

test('VAT is taken once, and 2022 says that it is unsure', () => {
  const bill = (options) => ['wagon-2022', 'C11', '2022-04-01', '2022-04-30', 100, 10, null, 1000, options];
  expect(
    ['', 'kwota=brutto', 'kwota=brutto; vat=5%'].map((options) => formula('OPLATA_DYSTR', ...bill(options))),
  ).toEqual([72.71, 89.43, 76.35]);
  expect(notesOf('vat', ...bill(''))).toContain('vat=5%');
  expect(notesOf('vat', 'sopla-2023', 'C21', ...AUGUST, 1, 50, 1)).toBe('');
});

test('a tariff of gross prices takes the net national rates with VAT', () => {
  const gross = tableOf(heading('ceny', 'brutto'), heading('poczatek', '2023-01-01'), ...MINIMAL_ROWS);
  const bill = [gross, 'C21', ...AUGUST, 12000, 60, 7000, null];
  expect(formula('OPLATA_DYSTR', ...bill, 'skladniki=mocowa; kwota=netto')).toBe(716.8);
  expect(formula('OPLATA_DYSTR', ...bill, 'skladniki=mocowa')).toBe(881.66);
  expect(formula('BONIFIKATA_PRZERWA', gross, 'nN', 100, 'data=2023-08-01; kwota=netto')).toBe(523.71);
  const changes = records('ROZNICE', gross, 'sopla-2023').filter(
    ({ grupa, kod }) => grupa === 'C21' && kod === 'kogeneracyjna',
  );
  expect(changes.map(({ zmiana }) => zmiana)).toEqual([0]);
});

test('the capacity bands stop at 1 kV, and end when art. 70a covers everyone', () => {
  const rows = ROWS_2027.slice(2).filter((row) => !row.strefa && row.grupa !== 'B22');
  const table = tableOf(...rows, { grupa: 'G11', kod: 'sieciowa_zmienna', wartosc: 0.3, jednostka: 'zł/kWh' });
  const capacity = (group, from, to, options = '') =>
    linesOf('mocowa', table, group, from, to, 1000, 12, 620, 9000, `skladniki=mocowa; wsp_mocowy=0,5; ${options}`);
  expect(capacity('G11', '2027-01-01', '2027-01-31')).toEqual([[1, 25, 25]]);
  expect(capacity('G11', '2027-01-01', '2027-01-31', 'napiecie=SN')).toEqual([[310, 0.3, 93]]);
  expect(capacity('C11', '2027-12-01', '2028-01-31')).toEqual([
    [1, 25, 25],
    [155, 0.3, 46.5],
  ]);
  expect(capacity('G11', '2027-12-01', '2028-01-31', 'napiecie=SN')).toEqual([[310, 0.3, 93]]);
});
