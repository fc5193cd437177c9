import fc from 'fast-check';
import { isoDate } from '../../../src/engine/basics/day';
import { billOf, everyGroup } from '../../support/bills';
import { failure, formula, linesOf, notesOf, records } from '../../support/formula';
import { heading, MINIMAL_ROWS, ROWS_2027, tableOf } from '../../support/tables';

const plant = (from, to, options) => ['pge-2026', 'C21', from, to, 12000, 60, 7000, null, options];

/** The days around one on which no row of the tariff or of the law begins or ends. */
function unchangedAround({ rows, law, validity }, day) {
  const dated = [validity, ...rows, ...[...law.national.rates.values(), ...law.national.rules.values()].flat()];
  const turns = dated.flatMap(({ from, to }) => [from, to + 1]);
  return {
    from: Math.max(...turns.filter((turn) => turn <= day)),
    to: Math.min(...turns.filter((turn) => turn > day)) - 1,
  };
}

test('a day inside a period of unchanged rates changes nothing', () => {
  const options = fc.constantFrom(
    '',
    'straty=3%',
    'limit_pozostaly=700',
    'zmiana=7,5%',
    'cena_energii=0,5; akcyza=nie',
  );
  const lines = (inputs) => records('RACHUNEK', ...inputs).map((row) => ({ ...row, uwagi: '' }));
  fc.assert(
    fc.property(
      fc.constantFrom(...everyGroup),
      fc.nat(3),
      fc.nat(400),
      fc.nat(100),
      options,
      (subject, quarter, offset, length, given) => {
        const { validity } = subject.tariff;
        const day = Math.min(validity.from + 15 + quarter * 95, validity.to);
        const { from, to } = unchangedAround(subject.tariff, day);
        const first = from + (offset % (to - from + 1));
        const shape = { start: first - validity.from, days: Math.min(length, to - first) + 1 };
        const held = billOf(subject, { ...shape, options: `${given}; stan_na=${isoDate(day)}` });
        expect(lines(held)).toEqual(lines(billOf(subject, { ...shape, options: given })));
      },
    ),
    { seed: 14, numRuns: 150 },
  );
});

test("any period takes that day's rates, levies and rules, and the notes say so", () => {
  const january = (day) => plant('2021-01-01', '2021-01-31', `stan_na=${day}`);
  expect(formula('OPLATA_DYSTR', ...january('2026-12-31'))).toBe(
    formula('OPLATA_DYSTR', ...plant('2026-12-01', '2026-12-31', '')),
  );
  expect(linesOf('abonamentowa', ...january('2026-09-30'))).toEqual([[1, 9.5, 9.5]]);
  expect(linesOf('jakosciowa', ...january('2026-01-31'))[0][1]).toBe(0.0331);
  expect(notesOf('netto', ...january('2026-12-31'))).toContain('według stanu na 31.12.2026');
});

test('the seasons stay those of the billed days', () => {
  const rate = (day, options = '') =>
    formula('STAWKA', 'tauron-2026', 'G13s', 'sieciowa_zmienna', 'szczyt_wolny', day, options);
  expect(rate('2027-07-01', 'stan_na=2026-12-31')).toBe(0.1176);
  expect(rate(null, 'stan_na=2026-12-31')).toBe(0.196);
});

test('it picks a version, with the zones of that version', () => {
  const table = tableOf(heading('poczatek', '2026-01-01'), ...MINIMAL_ROWS, ...ROWS_2027);
  const inputs = (day) => [table, 'C21', '2027-03-01', '2027-03-31', 1000, 60, 0, null, `stan_na=${day}`];
  expect(linesOf('jakosciowa', ...inputs('2026-06-01'))).toEqual([[1000, 0.0242, 24.2]]);
  expect(failure('RACHUNEK', ...inputs('2027-06-01'))).toContain('energia_jakosciowa.szczyt');
  expect(formula('PRZEKROCZENIE_MAKS', table, 'C21', 60, 61, 'stan_na=2027-06-01')).toBe(300);
});

test('the chapters take it: the price of an event moves to that day, and the price at approval does not', () => {
  const outage = (options) => formula('BONIFIKATA_PRZERWA', 'sopla-2023', 'nN', 100, options);
  expect(outage('data=2030-01-01; stan_na=2024-04-15')).toBe(759.29);
  const reactive = (options) => formula('OPLATA_BIERNA', 'sopla-2023', 'C21', 12000, 7200, 0, options);
  expect(reactive('stan_na=2024-04-15')).toBe(reactive('crk=523,71'));
});

test('the day must lie within the tariff, and other errors offer the option', () => {
  expect(failure('OPLATA_DYSTR', ...plant('2026-03-01', '2026-03-31', 'stan_na=2027-01-01'))).toMatch(/^#N\/A stan_na/);
  expect(failure('OPLATA_DYSTR', ...plant('2027-03-01', '2027-03-31', ''))).toMatch(
    /stan_na=2026-12-31.*poza_okresem=tak.*\.$/,
  );
  const bare = tableOf(heading('poczatek', '2027-01-01'), ...MINIMAL_ROWS);
  expect(failure('OPLATA_DYSTR', bare, 'C21', '2027-03-01', '2027-03-31', 1, 60, 0)).not.toContain('stan_na');
});

test('poza_okresem says when it mixes years', () => {
  expect(notesOf('netto', ...plant('2024-03-01', '2024-03-31', 'poza_okresem'))).toContain(
    'taryfy z 2026 r. z opłatami ustawowymi z 2024 r.',
  );
  expect(
    notesOf('netto', 'sopla-2023', 'C21', '2023-01-01', '2023-01-31', 1, 60, 0, null, 'poza_okresem'),
  ).not.toContain('łączy');
});
