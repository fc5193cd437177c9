import { dayOf } from '../../../src/engine/basics/day';
import { Decimal } from '../../../src/engine/basics/decimal';
import { billInputs } from '../../../src/engine/bill/inputs';
import { findGroup } from '../../../src/engine/tariff/groups';
import { tariff } from '../../../src/functions/values/tariffs';
import { failure, formula, linesOf, notesOf, records } from '../../support/formula';
import { heading, MINIMAL_ROWS, ROWS_2027, tableOf } from '../../support/tables';

const TABLE = tableOf(...ROWS_2027);
const JANUARY = ['2027-01-01', '2027-01-31'];
const SPLIT = 'energia_jakosciowa.szczyt=2000; energia_jakosciowa.pozaszczyt=8000';
const bill = (options, table = TABLE) => [table, 'C21', ...JANUARY, 10000, 60, 6000, null, options];
const quality = (...inputs) => linesOf('jakosciowa', ...inputs);

describe('the quality rate by zones', () => {
  test('has a line for each, in a bill with no subscription', () => {
    expect(quality(...bill(SPLIT))).toEqual([
      [2000, 0.08, 160],
      [8000, 0.02, 160],
    ]);
    expect(formula('OPLATA_DYSTR', ...bill(SPLIT))).toBe(1800 + 2000 + 320 + 90 + 50 + 1800);
  });

  test.each([
    ['', /^#VALUE!.*energia_jakosciowa\.szczyt, energia_jakosciowa\.pozaszczyt/],
    ['energia_jakosciowa.szczyt=2000', /opcjach: energia_jakosciowa\.pozaszczyt\.$/],
    ['energia_jakosciowa.szczyt=200; energia_jakosciowa.pozaszczyt=8000', /razem 8200 kWh.*10000 kWh/],
    [`${SPLIT}; energia_jakosciowa.noc=1`, /nie ma strefy „noc”/],
  ])('refuses the split "%s"', (options, message) => {
    expect(failure('OPLATA_DYSTR', ...bill(options))).toMatch(message);
  });

  test('takes a split of the energy used, and gives it its part of losses', () => {
    const used = 'energia_jakosciowa=500; energia_jakosciowa.szczyt=0; energia_jakosciowa.pozaszczyt=500';
    expect(quality(...bill(used)).map(([, , amount]) => amount)).toEqual([0, 10]);
    expect(quality(...bill(`${SPLIT}; straty=3%`)).map(([energy]) => energy)).toEqual([2060, 8240]);
  });

  test('is one rate on the capacity bands', () => {
    const small = (power, options = '') => [TABLE, 'C11', ...JANUARY, 10000, power, 6000, 9000, options];
    expect(quality(...small(16))).toEqual([[10000, 0.04, 400]]);
    expect(notesOf('netto', ...small(16, SPLIT))).toContain('płaci w tym okresie jedną stawkę');
    expect(quality(...small(17, SPLIT))).toHaveLength(2);
  });

  test("never prices a zone at the other customers' rate", () => {
    const table = tableOf(...ROWS_2027.filter((row) => row.wartosc !== 80));
    expect(failure('OPLATA_DYSTR', ...bill(SPLIT, table))).toMatch(/^#N\/A.*stawka\.jakosciowa\.szczyt/);
  });

  test('follows a scenario, by zone or as one rate', () => {
    const changed = `${SPLIT}; stawka.jakosciowa.Szczytowa=100 zł/MWh; zmiana.jakosciowa.pozaszczyt=50%`;
    expect(quality(...bill(changed)).map(([, , amount]) => amount)).toEqual([200, 240]);
    expect(quality(...bill('stawka.jakosciowa=0,05'))).toEqual([[10000, 0.05, 500]]);
  });

  test('begins with the version that has them', () => {
    const table = tableOf(heading('poczatek', '2026-01-01'), ...MINIMAL_ROWS, ...ROWS_2027);
    const winter = (options) => quality(table, 'C21', '2026-12-01', '2027-01-31', 22000, 60, 0, null, options);
    expect(winter(SPLIT).map(([energy]) => energy)).toEqual([12000, 2000, 8000]);
    const ofBoth = 'energia_jakosciowa.szczyt=2000; energia_jakosciowa.pozaszczyt=20000';
    expect(winter(ofBoth).map(([energy]) => energy)).toEqual([11000, 1000, 10000]);
    expect(quality(table, 'C21', '2026-12-01', '2026-12-31', 1000, 60, 0)).toEqual([[1000, 0.0242, 24.2]]);
  });

  test('may have a zone in one season only', () => {
    const summer = { kod: 'jakosciowa', strefa: 'dolina', warunek: 'lato' };
    const table = tableOf(
      ...ROWS_2027,
      { ...summer, rodzaj: 'strefa', wartosc: '11-15' },
      { ...summer, wartosc: 5, jednostka: 'zł/MWh' },
    );
    expect(quality(...bill(SPLIT, table))).toEqual(quality(...bill(SPLIT)));
    const spring = (options) => [table, 'C21', '2027-03-01', '2027-04-30', 11000, 60, 0, null, options];
    expect(failure('RACHUNEK', ...spring(SPLIT))).toContain('energia_jakosciowa.dolina');
    const energies = quality(...spring(`${SPLIT}; energia_jakosciowa.dolina=1000`)).map(([energy]) => energy);
    expect(energies).toContain(1000);
    expect(energies.reduce((total, energy) => total + energy)).toBeCloseTo(11000, 3);
  });

  test('prices a direct line and illegal consumption too', () => {
    expect(formula('OPLATA_SOLIDARNOSCIOWA', TABLE, 'C21', ...JANUARY, 10000, SPLIT)).toBe(1000 + 320);
    const theft = (options) => [TABLE, 'C21', 'ingerencja', 10000, 60, `cena=500; ${options}`];
    const lines = records('NIELEGALNY_POBOR', ...theft(`${SPLIT}; wynik=tabela`));
    expect(lines.filter(({ kod }) => kod === 'jakosciowa').map(({ kwota }) => kwota)).toEqual([320, 320]);
    expect(failure('NIELEGALNY_POBOR', ...theft(''))).toContain('energia_jakosciowa.szczyt');
  });

  test('is quoted for a zone', () => {
    expect(formula('STAWKA', TABLE, 'C21', 'jakosciowa', 'szczyt')).toBe(0.08);
    expect(failure('STAWKA', TABLE, 'C21', 'jakosciowa')).toMatch(/strefa.*szczyt, pozaszczyt/);
    expect(formula('STAWKA', TABLE, 'C11', 'jakosciowa')).toBe(0.04);
    expect(formula('STAWKA', TABLE, 'C11', 'jakosciowa', 'szczyt', null, 'moc=12')).toBe(0.04);
  });

  test('is asked for by a form, and survives TABELA', () => {
    const read = tariff.read(TABLE, 'taryfa');
    const period = { from: dayOf(2027, 1, 1), to: dayOf(2027, 1, 31) };
    expect(billInputs(read, findGroup(read, 'C21'), period)).toContain('energia_jakosciowa.szczyt');
    expect(billInputs(read, findGroup(read, 'C11'), period, new Decimal(12))).toEqual(['moc', 'zuzycie_roczne']);
    expect(quality(...bill(SPLIT, formula('TABELA', TABLE)))).toEqual(quality(...bill(SPLIT)));
  });
});

describe('rules that a table can choose', () => {
  const rule = (grupa, kod, wartosc, warunek = '') => ({ rodzaj: 'regula', grupa, kod, wartosc, warunek });

  test("a special customer's share of a one-zone rate", () => {
    expect(failure('OPLATA_DYSTR', ...bill('odbiorca=specjalny'))).toMatch(/^#N\/A.*specjalnego/);
    const table = tableOf(...ROWS_2027, rule('', 'udzial_jakosciowej', 0.1));
    expect(quality(...bill('odbiorca=specjalny', table))).toEqual([[10000, 0.004, 40]]);
    expect(quality(...bill(SPLIT, table))).toEqual(quality(...bill(SPLIT)));
    expect(formula('STAWKA', table, 'C21', 'jakosciowa', null, null, 'odbiorca=specjalny')).toBe(0.004);
  });

  test("an industrial group on shares of another's rates, in its zones", () => {
    const table = tableOf(
      ...ROWS_2027,
      { rodzaj: 'grupa', grupa: 'B22p', warunek: 'cel=przemysl' },
      rule('B22p', 'grupa_bazowa', 'B22'),
      rule('B22p', 'udzial_zmiennej', 0.5),
      rule('B22p', 'udzial_stalej', 0.9),
    );
    const inputs = [table, 'B22p', ...JANUARY, [[6000, 4000]], 100, 0, null, SPLIT];
    expect(linesOf('sieciowa_stala', ...inputs)).toEqual([[100, 18, 1800]]);
    expect(linesOf('sieciowa_zmienna', ...inputs).map(([, , amount]) => amount)).toEqual([300, 80]);
  });
});
