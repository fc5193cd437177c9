import { allNotes, column } from '../../support/chapters';
import { failure, formula } from '../../support/formula';
import { heading, MINIMAL, MINIMAL_ROWS, tableOf } from '../../support/tables';

const hourly = (...inputs) => formula('PRZEKROCZENIE', ...inputs);
const indicated = (...inputs) => formula('PRZEKROCZENIE_MAKS', ...inputs);
const rising = (count) => [Array.from({ length: count }, (_, hour) => 61 + hour)];

test('only the ten largest excesses count', () => {
  // 1 + … + 10 = 55 kW, and 2 + … + 11 = 65 kW, at 17.54 zł.
  expect([10, 11].map((count) => hourly('sopla-2023', 'C21', 60, rising(count)))).toEqual([964.7, 1140.1]);
});

test('the contracted power itself is no excess', () => {
  expect(hourly('sopla-2023', 'C21', 60, column(60, '', 12))).toBe(0);
  expect(hourly('sopla-2023', 'C21', 60, column(60.1, '', 12))).toBe(1.75);
});

test.each([
  ['orlen-2016', 'B23', 88.7],
  ['wagon-2022', 'C21', 207.5],
  ['veolia-2023', 'B21', 140.8],
  ['pge-2026', 'B23', 203.9],
  ['energa-2026', 'C21', 348.4],
])('an indicator of %s %s charges a kW ten times', (tariff, group, amount) => {
  expect(indicated(tariff, group, 100, 101)).toBe(amount);
});

test('in 2000 the one largest excess, in whole kW, is charged five times', () => {
  expect(hourly('bze-2000', 'C21', 50, [[57.4, 55, 53]])).toBe(158.68);
  expect([50.4, 50.5].map((peak) => indicated('bze-2000', 'C21', 50, peak))).toEqual([0, 22.67]);
  expect(indicated('bze-2000', 'C21', 100, 100, 'transformator=dodaj')).toBe(68);
});

test('a charging station pays at the rate for its use of power', () => {
  expect(indicated('sopla-2023', 'C21em', 60, 61, 'sm=0,1')).toBe(43.9);
  expect(indicated('sopla-2023', 'C21em', 60, 61, 'sm=0,101')).toBe(175.4);
});

test('a group whose power is not always controlled gets a note', () => {
  const notes = [15, 16].map((power) => allNotes('PRZEKROCZENIE_MAKS', 'pge-2026', 'C11', power, 20, ''));
  expect(notes.map((note) => note.includes('kontroluje'))).toEqual([true, false]);
});

test('households have no rate per kW', () => {
  expect(failure('PRZEKROCZENIE_MAKS', 'pge-2026', 'G11', 10, 12)).toMatch(/^#N\/A .*za kW/);
});

test('an excess on the order of the operator is free in 2026', () => {
  expect(indicated('energa-2026', 'B21', 100, 150, 'na_polecenie=tak')).toBe(0);
  expect(allNotes('PRZEKROCZENIE_MAKS', 'energa-2026', 'B21', 100, 150, 'na_polecenie')).toContain('4.2.20');
});

test('the charge follows the fixed rate, or its own, in a scenario', () => {
  const under = (options) => indicated(MINIMAL, 'C21', 60, 61, options);
  expect(['', 'zmiana=10%', 'stawka.sieciowa_stala=20', 'stawka.przekroczenie=30'].map(under)).toEqual([
    175.4, 192.94, 200, 300,
  ]);
});

test('the day picks the version, inside the period of the tariff', () => {
  const later = MINIMAL_ROWS.map((row) => ({ ...row, wartosc: 20 }));
  const table = tableOf(
    heading('poczatek', '2023-01-01'),
    ...MINIMAL_ROWS,
    heading('poczatek', '2024-01-01'),
    ...later,
  );
  expect(['2023-12-31', '2024-01-01'].map((day) => indicated(table, 'C21', 60, 61, `data=${day}`))).toEqual([
    175.4, 200,
  ]);
  expect(failure('PRZEKROCZENIE_MAKS', table, 'C21', 60, 61, 'data=2022-12-31')).toMatch(/poza_okresem/);
});

test('more than a month of hours, or their stamps, are refused', () => {
  const flat = (count) => column(...Array(count).fill(61));
  expect(hourly('sopla-2023', 'C21', 60, flat(745))).toBe(175.4);
  expect(failure('PRZEKROCZENIE', 'sopla-2023', 'C21', 60, flat(746))).toMatch(/^#VALUE! moce_godzinowe/);
  const stamped = [45108, 45108.0417].map((stamp) => [stamp, 61]);
  expect(failure('PRZEKROCZENIE', 'sopla-2023', 'C21', 60, stamped)).toMatch(/daty/);
});

test.each([
  ['a dated rate', (fixed) => [...MINIMAL_ROWS, { ...fixed, od: '2023-10-01' }]],
  ['two versions', (fixed) => [...MINIMAL_ROWS, heading('poczatek', '2023-10-01'), fixed, ...MINIMAL_ROWS.slice(1)]],
])('a table with %s needs the date', (_, rows) => {
  const table = tableOf(heading('poczatek', '2023-01-01'), ...rows({ ...MINIMAL_ROWS[0], wartosc: 20 }));
  expect(failure('PRZEKROCZENIE_MAKS', table, 'C21', 60, 61)).toMatch(/^#VALUE! data/);
  expect(indicated(table, 'C21', 60, 61, 'data=2023-07-31')).toBe(175.4);
  expect(indicated(table, 'C21', 60, 61, 'data=2023-10-31')).toBe(200);
});
