import { failure, formula, linesOf, notesOf } from '../../support/formula';
import { MINIMAL_ROWS, tableOf } from '../../support/tables';

const MARCH = ['2026-03-01', '2026-03-31'];
const byEnergy = (options) => ['pge-2026', 'C21', ...MARCH, 12000, 60, 7000, null, options];
const byBand = (options) => ['pge-2026', 'C11', ...MARCH, 1000, 10, 600, 9000, options];

describe('a replaced rate', () => {
  test.each(['0,25', '0,25 zł/kWh', '250 zł/MWh', '250PLN/MWh', '0.25 zł'])('is read from %s', (typed) => {
    expect(linesOf('mocowa', ...byEnergy(`stawka.mocowa=${typed}`))).toEqual([[7000, 0.25, 1750]]);
  });

  test('of the capacity charge, with a unit, reaches only the customers who pay on that basis', () => {
    expect(linesOf('mocowa', ...byBand('stawka.mocowa=0,25 zł/kWh'))).toEqual([[1, 24.05, 24.05]]);
    expect(notesOf('netto', ...byBand('stawka.mocowa=0,25 zł/kWh'))).toContain(
      'bez wpływu na ten wynik: stawka.mocowa',
    );
    expect(linesOf('mocowa', ...byBand('stawka.mocowa=30 zł/miesiąc'))).toEqual([[1, 30, 30]]);
    expect(linesOf('mocowa', ...byEnergy('stawka.mocowa=30 zł/m-c'))).toEqual([[7000, 0.2194, 1535.8]]);
  });

  test('with a unit that the line does not have is refused', () => {
    expect(failure('OPLATA_DYSTR', ...byEnergy('stawka.sieciowa_stala=20 zł/m-c'))).toMatch(/^#VALUE!.*zł\/kW\/m-c/);
    expect(
      failure('PRZYLACZENIE', 'veolia-2023', 'V', 14, 'przylacze=kablowe; stawka.przylaczenie_stawka=70 zł/MWh'),
    ).toMatch(/^#VALUE!.*samą liczbę/);
    expect(failure('OPLATA_DYSTR', ...byEnergy('stawka.sieciowa_stala=20 zł/kWh'))).toMatch(/^#VALUE!.*zł\/kW\/m-c/);
    expect(failure('PRZEKROCZENIE_MAKS', 'pge-2026', 'C21', 60, 61, 'stawka.przekroczenie=20 zł/MWh')).toMatch(
      /^#VALUE!/,
    );
  });

  test.each([
    ['OZE as published', byEnergy('stawka.oze=7,30')],
    ['quality as published', byEnergy('stawka.jakosciowa=33,16')],
    ['a fixed rate per MW', byEnergy('stawka.sieciowa_stala=18430')],
    ['a band for a customer who pays on energy', byEnergy('stawka.mocowa=4,29')],
    ['a rate per kWh for a customer on a band', byBand('stawka.mocowa=0,25')],
  ])('without a unit is refused if it looks like %s', (_, inputs) => {
    expect(failure('OPLATA_DYSTR', ...inputs)).toMatch(/^#VALUE!.*Dopisz jednostkę/);
  });

  test('is checked alike in the other chapters', () => {
    const excess = (rate) => ['PRZEKROCZENIE', 'pge-2026', 'B21', 100, 110, `stawka.przekroczenie=${rate}`] as const;
    expect(failure(...excess('18430'))).toMatch(/Dopisz jednostkę/);
    expect(formula(...excess('18430 zł/MW/m-c'))).toBe(184.3);
    const reactive = (rate) =>
      ['OPLATA_BIERNA', 'pge-2026', 'C21', 1000, 0, 100, `stawka.bierna_pojemnosciowa=${rate}`] as const;
    expect(failure(...reactive('500'))).toMatch(/Dopisz jednostkę/);
    expect(formula(...reactive('500 zł/Mvarh'))).toBe(50);
  });

  test("takes the basis of the customer's own row", () => {
    const [fixed, ...others] = MINIMAL_ROWS;
    const table = tableOf(
      { ...fixed, warunek: 'moc<=5', jednostka: 'zł/m-c' },
      { ...fixed, warunek: 'moc>5' },
      ...others,
    );
    const at = (power) =>
      formula(
        'OPLATA_DYSTR',
        table,
        'C21',
        ...MARCH,
        100,
        power,
        0,
        null,
        'skladniki=sieciowa_stala; stawka.sieciowa_stala=7',
      );
    expect([at(5), at(20)]).toEqual([7, 140]);
  });

  test('is taken at any size with its unit, and at zero without', () => {
    expect(formula('OPLATA_DYSTR', ...byEnergy('skladniki=oze; stawka.oze=7,30 zł/kWh'))).toBe(87600);
    expect(formula('OPLATA_DYSTR', ...byBand('skladniki=mocowa; stawka.mocowa=0'))).toBe(0);
  });
});

test('messages spell a code as users do', () => {
  expect(notesOf('netto', ...byEnergy('stawka.sieciowa_zmienna.noc=0,1'))).toContain('stawka.sieciowa_zmienna.noc');
  expect(failure('OPLATA_DYSTR', ...byEnergy('stawka.jakosciowa.calodobowa=0,1'))).toMatch(/o stawka\.jakosciowa\?$/);
});
