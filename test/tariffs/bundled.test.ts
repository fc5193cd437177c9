import { readdirSync } from 'node:fs';
import { bundledIds, bundledTariffs, findBundled } from '../../src/tariffs/bundled';
import { billOf, everyGroup } from '../support/bills';
import { records } from '../support/formula';

test('every data file is bundled under the id that it states', () => {
  const files = readdirSync('src/tariffs/operators').map((name) => name.replace(/\.csv$/, ''));
  expect(bundledIds().sort()).toEqual(files.sort());
  expect(bundledTariffs().map(({ id }) => id)).toEqual(bundledIds());
});

test("an operator's name finds its tariff", () => {
  expect([' PGE ', 'pge 2026', 'pge-2025'].map((name) => findBundled(name)?.id)).toEqual([
    'pge-2026',
    'pge-2026',
    undefined,
  ]);
});

test('every figure has its clause', () => {
  const unsourced = bundledTariffs().flatMap(({ id, table }) =>
    table
      .filter((row) => row.kind !== 'taryfa' && (row.kind !== 'regula' || row.number) && row.clause === '')
      .map((row) => `${id} ${row.line}`),
  );
  expect(unsourced).toEqual([]);
});

test.each(everyGroup.map((entry) => [entry.tariff.id, entry.group.name, entry] as const))(
  '%s %s bills every day of its period',
  (_, __, entry) => {
    const lines = records('RACHUNEK', ...billOf(entry, { start: 0, days: 500 })).slice(0, -3);
    const variable = lines.filter(({ kod }) => kod === 'sieciowa_zmienna');
    expect(new Set(variable.map(({ strefa }) => strefa))).toEqual(new Set(entry.group.zones.map(({ code }) => code)));
    const drawn = [900, 500, 300, 200, 100].slice(0, entry.group.zones.length).reduce((sum, energy) => sum + energy);
    expect(variable.reduce((sum, { ilosc }) => sum + ilosc, 0)).toBeCloseTo(drawn, 6);
    expect(lines.find(({ kod }) => kod === 'sieciowa_stala').kwota).toBeGreaterThan(0);
  },
);
