import { orError, TaryfaError } from '../../../src/engine/basics/errors';
import { failure, formula } from '../../support/formula';
import { heading, ROWS_2027, tableOf } from '../../support/tables';

const [MARCH, NEXT_YEAR] = [
  ['2026-03-01', '2026-03-31'],
  ['2027-01-01', '2027-01-31'],
];
const LEVIES = ['stawka.oze', 'stawka.kogeneracyjna', 'stawka.mocowa'];
const SPLIT = ['energia_jakosciowa.szczyt', 'energia_jakosciowa.pozaszczyt'];
const WITHOUT_LEVIES = tableOf(heading('id', 'operator-przemyslowy-2027'), ...ROWS_2027.slice(0, -4));

test.each([
  [['energia', 'moc', 'energia_mocowa'], 'OPLATA_DYSTR', ['pge-2026', 'C21', ...MARCH, null]],
  [['moc', 'zuzycie_roczne', 'energia_mocowa'], 'OPLATA_DYSTR', ['pge-2026', 'C11', ...MARCH, 100]],
  [
    ['moc', ...LEVIES, 'zuzycie_roczne', 'energia_mocowa'],
    'RACHUNEK',
    ['pge-2026', 'C11', ...NEXT_YEAR, 1, null, null, null, 'poza_okresem'],
  ],
  [['fazy', 'zuzycie_roczne'], 'OPLATA_DYSTR', ['pge-2026', 'G11', ...MARCH, 100]],
  [['fazy', 'zuzycie_bazowe', 'zuzycie_roczne'], 'RACHUNEK', ['pge-2026', 'G12as', ...MARCH, [[1, 2]]]],
  [
    ['moc', ...LEVIES, 'energia_mocowa'],
    'OPLATA_DYSTR',
    ['pge-2026', 'C21', ...NEXT_YEAR, 1, null, null, null, 'poza_okresem'],
  ],
  [['moc', ...SPLIT, ...LEVIES, 'energia_mocowa'], 'OPLATA_DYSTR', [WITHOUT_LEVIES, 'C21', ...NEXT_YEAR, 1]],
  [['energia_mocowa', 'crk'], 'OPLATA_DYSTR', ['pge-2026', 'C21', ...MARCH, 10, 60, null, null, 'indukcyjna=9']],
  [['moc', 'cena'], 'NIELEGALNY_POBOR', ['pge-2026', 'C21', 'ingerencja', 100]],
  [['cena', 'godziny'], 'BONIFIKATA_NAPIECIE', ['sopla-2023', 0.15, 100]],
])('%j are named in one error', (names, name, inputs) => {
  const error = orError(() => formula(name, ...inputs));
  if (!(error instanceof TaryfaError)) throw new Error('The call gave a result.');
  expect([...error.allNeeds].sort()).toEqual([...names].sort());
  expect(error.needs).toBe(error.allNeeds[0]);
  for (const message of Object.values(error.text)) {
    expect(message.length).toBeLessThanOrEqual(250);
    for (const missing of names) expect(message).toContain(missing);
  }
});

test('a row of 2027 is refused once: for its dates and for all that it lacks', () => {
  const january = ['pge-2026', 'C21', '2027-01-01', '2027-01-31', 12000];
  expect(failure('OPLATA_DYSTR', ...january)).toMatch(
    /^#N\/A .*stan_na=2026-12-31.* Podaj też: moc, energia_mocowa\.$/,
  );
  expect(failure('OPLATA_DYSTR', ...january, 60, 7000)).not.toContain('Podaj też');
});
