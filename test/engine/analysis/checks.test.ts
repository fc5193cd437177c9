import { bundledIds } from '../../../src/tariffs/bundled';
import { failure, formula, records, withCell } from '../../support/formula';
import { heading, MINIMAL, MINIMAL_ROWS, tableOf } from '../../support/tables';

const found = (tariff) =>
  records('SPRAWDZ', tariff).map(({ poziom, kod, grupa }) => `${poziom} ${kod} ${grupa}`.trim());
const edited = (id, old, fresh) => withCell(formula('TABELA', id), old, fresh);
const DATES = [heading('poczatek', '2023-01-01'), heading('koniec', '2023-12-31')];
const own = (...rows) => tableOf(...DATES, ...MINIMAL_ROWS, ...rows);

// docs/guides/checks.md lists the same findings.
const BUNDLED = {
  'bze-2000': ['info ok'],
  'orlen-2016': ['ostrzezenie watpliwa B11', 'ostrzezenie odstajaca B11'],
  'wagon-2022': ['info ok'],
  'sopla-2023': ['info ok'],
  'veolia-2023': ['ostrzezenie wynagrodzenie'],
  'pge-2026': ['info nieznana A23', 'info nieznana A24'],
  'energa-2026': ['blad c11s C11s', 'ostrzezenie odstajaca C11f', 'ostrzezenie odstajaca G11f', 'info nieznana A23'],
  'tauron-2026': ['ostrzezenie odstajaca G14dynamic'],
  'enea-2026': ['info ok'],
  'stoen-2026': ['info ok'],
};

test.each(bundledIds())('%s', (id) => {
  expect(found(id)).toEqual(BUNDLED[id]);
  expect(formula('SPRAWDZ', formula('TABELA', id))).toEqual(formula('SPRAWDZ', id));
});

test('a finding points at its cell', () => {
  const table = edited('sopla-2023', 0.4388, 0.4588);
  const [{ wiersz, kolumna }] = records('SPRAWDZ', table);
  expect(table[wiersz - 1][table[0].indexOf(kolumna)]).toBe(0.4588);
});

test.each([
  [0.4388, 0.4389, 'info ok'],
  [0.4388, 0.439, 'blad em C21em'],
  [0.4388, 0.4387, 'info ok'],
  [0.4388, 0.4386, 'blad em C21em'],
  [4.39, 4.38, 'info ok'],
  [4.39, 4.4, 'blad em C21em'],
  [0.1752, 0.18, 'blad em C21em'],
])('a derived rate of %d changed to %d: %s', (old, fresh, finding) =>
  expect(found(edited('sopla-2023', old, fresh))).toEqual([finding]),
);

test('C11s is four fifths of C11', () => {
  expect(found(edited('pge-2026', 0.2054, 0.2055))).not.toContain('blad c11s C11s');
  expect(found(edited('pge-2026', 0.2054, 0.2056))).toContain('blad c11s C11s');
});

test.each([
  [96.61, 0.09661, 'blad jednostka B21'],
  [0.2696, 269.6, 'blad jednostka C21'],
  [0.2696, 2.696, 'ostrzezenie odstajaca C21'],
  [12.49, 124.9, 'ostrzezenie odstajaca C21'],
  [0.2318, 0.02318, 'ostrzezenie odstajaca C11'],
  [9.9, 0, 'ostrzezenie brak C21'],
  [0.1024, 0.1124, 'blad krajowa'],
  [13.35, 13.53, 'blad krajowa'],
])('veolia with %d as %d: %s', (old, fresh, finding) =>
  expect(found(edited('veolia-2023', old, fresh))).toContain(finding),
);

test('a slipped comma in a table of one group is judged against other tariffs', () => {
  expect(found(own())).toEqual(['info ok']);
  expect(found(withCell(own(), 0.2194, 2.194))).toEqual(['ostrzezenie odstajaca C21']);
});

test('the wage must be that of the year before approval', () => {
  expect(found(edited('sopla-2023', 6346.15, 5662.53))).toEqual(['ostrzezenie wynagrodzenie']);
  expect(found(edited('veolia-2023', 5662.53, 6346.15))).toEqual(['info ok']);
});

test('a quality rate that misses the change of February 2026', () => {
  const rows = (...more) =>
    tableOf(
      heading('poczatek', '2026-01-01'),
      heading('koniec', '2026-12-31'),
      ...MINIMAL_ROWS.filter(({ kod }) => !['jakosciowa', 'przejsciowa'].includes(kod)),
      ...more,
    );
  const january = { grupa: 'C21', kod: 'jakosciowa', wartosc: 0.0331, jednostka: 'zł/kWh' };
  expect(found(rows(january))).toEqual(['blad krajowa C21']);
  expect(found(rows(january, { ...january, wartosc: 0.0332, od: '2026-02-01' }))).toEqual(['info ok']);
});

test('an hour in no zone or in two', () => {
  const night = (hours) =>
    found(edited('veolia-2023', '22:00-06:00', hours)).filter((finding) => finding.includes('strefy'));
  expect([night('23:00-06:00'), night('21:00-06:00'), night('22:00-24:00, 00:00-06:00')]).toEqual([
    ['blad strefy G12as'],
    ['blad strefy G12as'],
    [],
  ]);
});

test('missing components, cases and days', () => {
  const without = (code) => tableOf(...DATES, ...MINIMAL_ROWS.filter(({ kod }) => kod !== code));
  for (const { kod } of MINIMAL_ROWS) expect(found(without(kod))).toEqual(['blad brak C21']);
  expect(
    records('SPRAWDZ', [...without('sieciowa_stala'), tableOf({ ...MINIMAL_ROWS[0], warunek: 'fazy=1' })[1]])[0].opis,
  ).toContain('fazy=3');
  expect(
    records('SPRAWDZ', [...without('sieciowa_stala'), tableOf({ ...MINIMAL_ROWS[0], do: '2023-06-30' })[1]])[0].opis,
  ).toContain('od 01.07.2023');
  expect(
    found(withCell(own(), '2023-12-31', '2027-01-31')).filter((finding) => finding === 'ostrzezenie brak'),
  ).toHaveLength(3);
});

test.each([
  [own({ ...MINIMAL_ROWS[0], wartosc: 18 }), ['blad konflikt C21']],
  [own({ ...MINIMAL_ROWS[0], od: '2032-01-01' }), ['ostrzezenie daty']],
  [own(heading('zatwierdzono', '2023-02-01')), ['ostrzezenie daty']],
  [withCell(own(), '2023-12-31', '2022-12-31'), ['blad daty']],
  [MINIMAL, ['ostrzezenie daty', 'ostrzezenie daty']],
  [own({ rodzaj: 'regula', grupa: 'C12', kod: 'kontrola_mocy', wartosc: 'tak' }), ['ostrzezenie grupa C12']],
  [withCell(withCell(own(), 5, 'pięć'), 'zł/kW/m-c', 'kW'), ['blad jednostka', 'blad struktura', 'blad jednostka']],
])('table %#', (table, findings) => expect(found(table)).toEqual(findings));

test('a finding about a value does not stop billing', () => {
  expect(formula('OPLATA_DYSTR', withCell(own(), 0.2194, 219.4), 'C21', '2023-07-01', '2023-07-31', 1, 60, 0)).toBe(
    1281.62,
  );
});

test('a fixed rate on the other basis is pointed out, for businesses and homes alike', () => {
  const fixed = (grupa, jednostka) => ({ grupa, kod: 'sieciowa_stala', wartosc: 17.54, jednostka });
  const rest = (grupa) => MINIMAL_ROWS.slice(1, 4).map((row) => ({ ...row, grupa }));
  expect(found(own(fixed('C22', 'zł/m-c'), ...rest('C22')))).toContain('ostrzezenie jednostka C22');
  expect(found(own(fixed('G11', 'zł/kW/m-c'), ...rest('G11')))).toContain('ostrzezenie jednostka G11');
  expect(found(own(fixed('G11', 'zł/m-c'), ...rest('G11')))).not.toContain('ostrzezenie jednostka G11');
});

describe('the rows of the other chapters', () => {
  const row = (rodzaj, kod, wartosc, jednostka = '') => ({ rodzaj, kod, wartosc, jednostka });

  test.each([
    ['a fee of 0', [row('usluga', '5.1.5', 0)], 'ostrzezenie brak'],
    ['a multiple of 0', [row('regula', 'bierna_krotnosc', 0)], 'ostrzezenie brak'],
    ['a share of 0', [row('regula', 'przylaczenie_udzial', 0)], 'info ok'],
    ['a rate per MW', [row('regula', 'przylaczenie_stawka', 92020, 'zł/MW')], 'blad jednostka'],
    ['a unit as tariffs print it', [row('regula', 'przylaczenie_stawka', 92.02, '[PLN/kW]')], 'info ok'],
    ['a market price per kWh', [row('regula', 'crk', 0.52371)], 'blad pozycja'],
    ['the same with its unit', [row('regula', 'crk', 0.52371, 'zł/kWh')], 'info ok'],
    ['a fraction for a divisor', [row('bonifikata', 'a', 0.02, 'dzielnik')], 'blad pozycja'],
    ['a credit without a unit', [row('bonifikata', 'a', 50)], 'blad pozycja'],
    ['one fee twice', [row('usluga', '5.1.5', 10), row('usluga', '5.1.5', 12)], 'blad pozycja'],
  ])('%s', (_, rows, finding) => {
    expect(found(own(...rows))).toEqual([finding]);
  });

  test('that are wrong by a unit give no amount', () => {
    const price = own(row('regula', 'crk', 0.52371));
    expect(failure('OPLATA_BIERNA', price, 'C21', 12000, 7200, 0, 'k=3')).toMatch(/^#VALUE! taryfa: wiersz 9/);
    const credit = own(row('bonifikata', 'a', 0.02, 'dzielnik'));
    expect(failure('BONIFIKATA_OBSLUGA', credit, 'a', null, 'wynagrodzenie=6000')).toMatch(/wiersz 9.*wpisz 50/);
  });
});

test.each([
  ['veolia-2023', 9.9, 99],
  ['veolia-2023', 4.63, 0.463],
  ['veolia-2023', 0.19, 1.9],
  ['veolia-2023', 0.33, 3.3],
  ['veolia-2023', 24.21, 2.421],
  ['sopla-2023', 5, 50],
  ['sopla-2023', 0.08, 0.008],
  ['wagon-2022', 4.48, 44.8],
  ['tauron-2026', 0.76, 7.6],
])('a tenfold slip in %s: %d as %d', (id, old, fresh) => {
  const table = edited(id, old, fresh);
  const flagged = records('SPRAWDZ', table).filter(({ kod }) => kod === 'odstajaca');
  expect(flagged.map(({ wiersz }) => table[wiersz - 1][5])).toContain(fresh);
});

test.each([
  [25.42, 25, ['blad g12as G12as']],
  [0.0763, 0.0789, []],
  [0.0763, 0.08, ['blad g12as G12as']],
])('G12as with %d as %d', (old, fresh, findings) =>
  expect(found(edited('veolia-2023', old, fresh)).filter((finding) => finding.includes('g12as'))).toEqual(findings),
);

describe('a tariff for 2027', () => {
  const rate = (grupa, kod, wartosc, more = {}) => {
    const jednostka =
      { sieciowa_stala: 'zł/kW/m-c', przejsciowa: 'zł/kW/m-c', abonamentowa: 'zł/m-c' }[kod] ?? 'zł/MWh';
    return { grupa, kod, wartosc, jednostka, ...more };
  };
  const hours = (grupa, kod, strefa, wartosc) => ({ rodzaj: 'strefa', grupa, kod, strefa, wartosc });
  const zoned = (grupa, fixed, peak, offPeak) => [
    rate(grupa, 'sieciowa_stala', fixed),
    rate(grupa, 'sieciowa_zmienna', peak, { strefa: 'szczyt' }),
    rate(grupa, 'sieciowa_zmienna', offPeak, { strefa: 'pozaszczyt' }),
    hours(grupa, '', 'szczyt', '07:00-20:00'),
    hours(grupa, '', 'pozaszczyt', '20:00-07:00'),
  ];
  const draft = (...rows) =>
    tableOf(
      heading('poczatek', '2027-01-01'),
      heading('koniec', '2027-12-31'),
      ...zoned('B22', 20, 100, 50),
      hours('', 'jakosciowa', 'szczyt', '16:00-21:00'),
      hours('', 'jakosciowa', 'pozaszczyt', '21:00-16:00'),
      rate('', 'jakosciowa', 70, { strefa: 'szczyt' }),
      rate('', 'jakosciowa', 22, { strefa: 'pozaszczyt' }),
      ...rows,
    );
  // The levies of 2027 are not known.
  const faults = (table) => found(table).filter((finding) => finding !== 'ostrzezenie brak');
  const industrial = { rodzaj: 'grupa', grupa: 'B22p', warunek: 'cel=przemysl' };
  const rule = (kod, wartosc) => ({ rodzaj: 'regula', grupa: 'B22p', kod, wartosc });
  const small = [rate('C11', 'sieciowa_stala', 7), rate('C11', 'sieciowa_zmienna', 270)];

  test.each([
    ['needs no subscription', draft(), []],
    ['a subscription', draft(rate('B22', 'abonamentowa', 15)), ['blad zniesiona B22']],
    ['a transitional rate', draft(rate('B22', 'przejsciowa', 0.19)), ['blad zniesiona B22']],
    ['a gap in the quality zones', withCell(draft(), '16:00-21:00', '17:00-21:00'), ['blad strefy']],
    ['a quality zone without a rate', draft().slice(0, -1), ['blad brak B22']],
    ['small customers without the one-zone quality rate', draft(...small), ['blad brak C11']],
    ['the same with it', draft(...small, rate('', 'jakosciowa', 40)), []],
    ['a one-zone rate above the peak', draft(...small, rate('', 'jakosciowa', 75)), ['ostrzezenie odstajaca']],
    ['zones swapped', withCell(draft(), 50, 120), ['ostrzezenie odstajaca B22']],
    ['an industrial group at the limits', draft(industrial, ...zoned('B22p', 18, 50, 25)), []],
    ['one below them', draft(industrial, ...zoned('B22p', 17.9, 50, 25)), ['blad przemyslowa B22p']],
    [
      'a share below them',
      draft(industrial, rule('grupa_bazowa', 'B22'), rule('udzial_zmiennej', 0.45)),
      ['blad przemyslowa B22p'],
    ],
  ])('%s', (_, table, findings) => expect(faults(table)).toEqual(findings));

  test('ROZNICE sets the one quality rate of 2026 beside each zone', () => {
    const rows = records('ROZNICE', 'pge-2026', draft()).filter(
      (row) => row.grupa === 'B22' && row.kod === 'jakosciowa',
    );
    expect(rows.filter(({ strefa }) => strefa)).toMatchObject([
      { strefa: 'szczyt', stawka_a: 0.03316, stawka_b: 0.07 },
      { strefa: 'pozaszczyt', stawka_a: 0.03316, stawka_b: 0.022 },
    ]);
  });
});

test('a transitional rate that runs into 2026', () => {
  const table = withCell(withCell(own(), '2023-01-01', '2025-06-01'), '2023-12-31', '2026-05-31');
  expect(found(table)).toContain('ostrzezenie zniesiona C21');
});
