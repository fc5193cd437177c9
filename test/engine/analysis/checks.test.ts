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
      ...MINIMAL_ROWS.filter(({ kod }) => kod !== 'jakosciowa'),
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
  ).toContain('od 2023-07-01');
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
