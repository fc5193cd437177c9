import { dayOf } from '../../../src/engine/basics/day';
import { failure, formula, records } from '../../support/formula';
import { inCapacityHours, profileOf } from '../../support/profiles';
import { MINIMAL_ROWS, tableOf } from '../../support/tables';

const stepped = (inside, outside) => (interval) => (inCapacityHours(interval) ? inside : outside);
const capacityOf = (...inputs) =>
  records('RACHUNEK_PROFIL', ...inputs)
    .filter(({ kod }) => kod === 'mocowa')
    .map(({ ilosc }) => ilosc);

describe('WSP_MOCOWY', () => {
  test.each([
    [0.1, 0.3, 0.17],
    [0.314999, 0.3, 0.17],
    [0.315, 0.3, 0.5],
    [0.329999, 0.3, 0.5],
    [0.33, 0.3, 0.83],
    [0.344999, 0.3, 0.83],
    [0.345, 0.3, 1],
    [1.04999999999999, 1, 0.17],
    [115, 100, 1],
    [1, 0, 1],
    [0, 1, 0.17],
    [0, 0, 1],
  ])('%d in capacity hours against %d outside gives %d', (inside, outside, expected) => {
    expect(formula('WSP_MOCOWY', profileOf('2026-01-07', '2026-01-08', stepped(inside, outside)))).toBe(expected);
  });

  test('leaves free days out', () => {
    const load = (interval) => (interval.day === dayOf(2026, 1, 7) ? 1 : stepped(9, 1)(interval));
    expect(formula('WSP_MOCOWY', profileOf('2026-01-06', '2026-01-07', load))).toBe(0.17);
    expect(failure('WSP_MOCOWY', profileOf('2026-01-10', '2026-01-11', 1))).toMatch(/^#N\/A.*dni roboczych/);
  });

  // A flat March, but for 2 kWh in each capacity hour of its last Wednesday.
  test.each([
    [2022, 30, 0.17],
    [2023, 29, (14 * 0.17 + 10 * 0.83) / 24],
    [2025, 26, (20 * 0.17 + 2) / 22],
  ])('%d is judged by its own period', (year, wednesday, expected) => {
    const load = (interval) => (interval.day === dayOf(year, 3, wednesday) && inCapacityHours(interval) ? 2 : 1);
    expect(formula('WSP_MOCOWY', profileOf(`${year}-03-01`, `${year}-03-31`, load))).toBeCloseTo(expected, 12);
  });

  test('a part of an hour counts as that part', () => {
    const [header, ...rows] = profileOf('2026-01-07', '2026-01-07', 1, 15);
    expect(formula('WSP_MOCOWY', [header, ...rows.slice(27, 89)])).toBe(0.17);
  });

  test('is 1 for those whom the article does not cover', () => {
    const profile = profileOf('2024-12-31', '2025-01-02', 1);
    const of = (options) => formula('WSP_MOCOWY', profile, options);
    expect([of('napiecie=SN'), of('napiecie=nN; moc=17'), of('napiecie=nN; moc=16')]).toEqual([0.17, 0.585, 1]);
  });

  test('asks for the hours of a year that it does not know', () => {
    const profile = profileOf('2021-11-04', '2021-11-04', 1);
    expect(failure('WSP_MOCOWY', profile)).toMatch(/^#N\/A.*2021.*godziny_mocowe/);
    expect(formula('WSP_MOCOWY', profile, 'stan_na=2026-12-31')).toBe(0.17);
    expect(formula('WSP_MOCOWY', profile, 'godziny_mocowe=7:00–21:59')).toBe(0.17);
    expect(failure('WSP_MOCOWY', profile, 'godziny_mocowe=rano')).toMatch(/^#VALUE! godziny_mocowe/);
  });
});

describe('the capacity charge of a profile', () => {
  test('follows civil time in summer', () => {
    const profile = profileOf('2026-07-01', '2026-07-01', ({ hour }) => ({ 6: 1, 7: 2, 21: 4, 22: 8 })[hour] ?? 0);
    expect(capacityOf('pge-2026', 'B21', profile, 50, 'wsp_mocowy=1')).toEqual([6]);
  });

  test('takes the coefficient only where the article applies', () => {
    const profile = profileOf('2023-08-01', '2023-08-01', 10);
    expect(capacityOf('veolia-2023', 'B21', profile, 50)).toEqual([25.5]);
    expect(capacityOf('veolia-2023', 'C21', profile, 50)).toEqual([150]);
  });

  test('needs hours only where it is charged on energy', () => {
    const profile = profileOf('2021-12-01', '2021-12-01', 10);
    const options = 'poza_okresem; fazy=1; zuzycie_roczne=900';
    expect(failure('OPLATA_PROFIL', 'veolia-2023', 'C21', profile, 50, options)).toMatch(
      /^#N\/A.*2021.*godziny_mocowe/,
    );
    expect(capacityOf('veolia-2023', 'C21', profile, 50, `${options}; godziny_mocowe=08:00-10:00`)).toEqual([20]);
    expect(capacityOf('veolia-2023', 'G11', profile, null, options)).toEqual([1 / 31]);
  });

  test("takes the hours from a user's table, also when they change inside a month", () => {
    const hours = (wartosc, od) => ({ rodzaj: 'regula', kod: 'godziny_mocowe', wartosc, od });
    const table = tableOf(...MINIMAL_ROWS, hours('08:00-10:00', '2023-08-02'));
    expect(capacityOf(table, 'C21', profileOf('2023-08-01', '2023-08-02', 1), 50)).toEqual([17]);
  });
});
