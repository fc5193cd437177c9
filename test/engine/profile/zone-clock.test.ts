import { failure, formula, records } from '../../support/formula';
import { type Interval, profileOf } from '../../support/profiles';

const WEDNESDAY = '2026-07-01';
const byHour = ({ hour }: Interval) => hour + 1;
/** The three zones of a summer working day, on a clock that is `behind` the civil one. */
const zoneNumber = ({ hour }: Interval, behind: number) => {
  const shown = hour - behind;
  return shown >= 7 && shown < 13 ? 1 : shown >= 19 && shown < 22 ? 2 : 3;
};
const labelled = (behind: number, names = ['T1', 'T2', 'T3']) =>
  profileOf(WEDNESDAY, WEDNESDAY, { pobór: byHour, Strefa: (at) => names[zoneNumber(at, behind) - 1]! });
const energies = (...inputs) => records('ENERGIA_STREFY', ...inputs).map(({ kwh }) => kwh);
const [CIVIL, WINTER] = [
  [63, 63, 174],
  [69, 66, 165],
];

test("the tariff's rule gives the clock, and the option overrides it", () => {
  const profile = profileOf(WEDNESDAY, WEDNESDAY, byHour);
  expect(energies('pge-2026', 'C23', profile)).toEqual(WINTER);
  expect(energies('energa-2026', 'C23', profile)).toEqual(CIVIL);
  expect(energies('energa-2026', 'C23', profile, 'zegar=zimowy')).toEqual(WINTER);
  expect(formula('STREFA', 'energa-2026', 'G12w', '2026-07-01 06:30')).toBe('dzien');
  expect(formula('STREFA', 'energa-2026', 'G12w', '2026-07-01 06:30', 'zegar=zimowy')).toBe('noc');
});

test('a clock that changes with the version of a table changes on its day', () => {
  const table = formula('TABELA', 'pge-2026', 'C23') as unknown[][];
  const rule = { rodzaj: 'regula', kod: 'zegar', wartosc: 'lokalny', od: '2026-07-02' };
  const changing = [...table, table[0]!.map((column) => rule[column as string] ?? '')];
  expect(energies(changing, 'C23', profileOf(WEDNESDAY, '2026-07-02', byHour))).toEqual([132, 129, 339]);
});

test.each([
  [['T1', 'T2', 'T3']],
  [['1', '2', '3']],
  [['Szczyt przedpołudniowy', 'Szczyt popołudniowy', 'Reszta dnia']],
])('the labels %j tell the clock', (names) => {
  expect(energies('pge-2026', 'C23', labelled(0, names))).toEqual(CIVIL);
  expect(energies('energa-2026', 'C23', labelled(1, names))).toEqual(WINTER);
  expect(energies('pge-2026', 'C23', labelled(0, names), 'zegar=zimowy')).toEqual(WINTER);
});

test('so does a column for each zone', () => {
  const inZone = (zone: number) => (at: Interval) => (zoneNumber(at, 0) === zone ? byHour(at) : '');
  const profile = profileOf(WEDNESDAY, WEDNESDAY, {
    'Strefa 1': inZone(1),
    'Strefa 2': inZone(2),
    'Strefa 3': inZone(3),
  });
  expect(energies('pge-2026', 'C23', profile)).toEqual(CIVIL);
  expect(energies('pge-2026', 'C23', profile, 'strefy=profil')).toEqual(CIVIL);
});

test('the same meter keeps its clock in every group that is tried', () => {
  const [bare, data] = [profileOf(WEDNESDAY, WEDNESDAY, byHour), labelled(0)];
  expect(energies('pge-2026', 'C22a', data)).toEqual(energies('pge-2026', 'C22a', bare, 'zegar=lokalny'));
  const nets = (...inputs) => records('POROWNAJ', 'pge-2026', ...inputs).map(({ netto }) => netto);
  expect(nets(data, 50, 'napiecie=nN')).toEqual(nets(bare, 50, 'napiecie=nN; zegar=lokalny'));
});

test('labels that fit neither clock are an error, which options mend', () => {
  expect(failure('OPLATA_PROFIL', 'pge-2026', 'C23', labelled(-2), 50)).toMatch(
    /^#VALUE! .*„T1” od 2026-07-01 05:00.*C23 ani.*zegar lub strefy=profil \(z danych\)\.$/,
  );
  expect(energies('pge-2026', 'C23', labelled(-2), 'strefy=profil')).toEqual([51, 57, 192]);
  expect(energies('pge-2026', 'C23', labelled(-2), 'strefy=taryfa')).toEqual(WINTER);
});
