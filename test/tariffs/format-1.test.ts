import { readdirSync, readFileSync } from 'node:fs';
import { formula, records } from '../support/formula';

// Tables as users stored them in format 1. Never regenerate these files: later releases must read them as they are.
const FOLDER = `${__dirname}/format-1`;
const stored = (id) =>
  readFileSync(`${FOLDER}/${id}.jsonl`, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

test.each(readdirSync(FOLDER).map((name) => name.replace('.jsonl', '')))('%s is read whole', (id) => {
  expect(stored(id)).toContainEqual(expect.arrayContaining(['taryfa', 'format', 1]));
  expect(
    records('SPRAWDZ', stored(id)).filter(({ kod }) => ['struktura', 'jednostka', 'brak', 'strefy'].includes(kod)),
  ).toEqual([]);
  expect(formula('TABELA', stored(id))).toHaveLength(stored(id).length);
});

test.each([
  ['bze-2000', 'OPLATA_DYSTR', ['C21', '2000-06-01', '2000-06-30', 1000, 50], 286.5],
  ['bze-2000', 'OPLATA_ENERGIA', ['C12k', '2000-06-01', '2000-06-30', [[1000, 100]]], 212.63],
  ['bze-2000', 'PRZEKROCZENIE_MAKS', ['C21', 50, 60], 226.68],
  ['bze-2000', 'PRZYLACZENIE', ['V', 10, 'przylacze=napowietrzne; dlugosc=15'], 1345],
  [
    'veolia-2023',
    'OPLATA_DYSTR',
    ['G11', '2023-08-01', '2023-08-31', 100, null, null, 1000, 'limit_pozostaly=500'],
    38.1,
  ],
  ['veolia-2023', 'STAWKA', ['C11s', 'sieciowa_zmienna', null, null, 'moc=50'], 0.21568],
  ['veolia-2023', 'BONIFIKATA_OBSLUGA', [1], 113.25],
  ['veolia-2023', 'ENERGIA_RYCZALT', ['pominiecie', 'prad=40; fazy=3'], 15000],
  [
    'energa-2026',
    'OPLATA_DYSTR',
    ['G12as', '2026-05-01', '2026-05-31', [[100, 200]], null, null, 3000, 'fazy=3; odczyt=zdalny; zuzycie_bazowe=200'],
    134.45,
  ],
  ['energa-2026', 'OPLATA_BIERNA', ['B21', 0, 1000, 0, 'crk=500'], 500],
  ['energa-2026', 'STREFA', ['B22', '2026-03-02 18:30'], 'szczyt'],
  ['tauron-2026', 'STREFA', ['G13s', '2026-12-24 12:00'], 'pozaszczyt_wolny'],
])('%s still gives %s', (id, name, inputs, result) => expect(formula(name, stored(id), ...inputs)).toBe(result));
