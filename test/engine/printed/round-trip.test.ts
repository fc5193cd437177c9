import { dayOf } from '../../../src/engine/basics/day';
import { orError, TaryfaError } from '../../../src/engine/basics/errors';
import { blankGrid } from '../../../src/engine/printed/blank-grid';
import { hoursRows, hoursRowsOf } from '../../../src/engine/printed/hours-rows';
import { cellsOfText } from '../../../src/engine/printed/text-cells';
import { parseConditions } from '../../../src/engine/tariff/conditions';
import { rateZones } from '../../../src/engine/tariff/groups';
import { rateOn } from '../../../src/engine/tariff/rates';
import { customerVariants } from '../../../src/engine/tariff/variants';
import { RATE_CODES } from '../../../src/engine/tariff/vocabulary';
import { tariff as tariffValue } from '../../../src/functions/values/tariffs';
import { bundledIds, bundledLaw, findBundled } from '../../../src/tariffs/bundled';
import { failure, formula } from '../../support/formula';
import { MINIMAL } from '../../support/tables';
import { findingsOf, gridOf, ratesOf, read } from './reading';

const outcome = (work) => {
  const result = orError(work);
  return result instanceof TaryfaError ? result.code : result;
};
const hoursOf = ({ zones }) =>
  zones.map(({ code, rows }) => [code, rows.map(({ conditions, word }) => [conditions, word])]);

describe.each(bundledIds())('%s, printed and read again,', (id) => {
  const original = findBundled(id);
  const { from, to } = original.validity;
  const printed = formula('TABELA_STAWEK', id);
  const table = formula('WCZYTAJ', printed, id);
  const again = tariffValue.read(table, 'taryfa');

  test('has the same rate in every group, zone, variant and season', () => {
    expect(printed.flat().join()).not.toContain('✓');
    expect([again.validity, again.gross, again.groups.size]).toEqual([
      original.validity,
      original.gross,
      original.groups.size,
    ]);
    const ratesIn = (tariff) =>
      [...original.groups].flatMap(([key, group]) =>
        RATE_CODES.flatMap((code) =>
          customerVariants(original, group, code).flatMap((customer) =>
            rateZones(group, code).flatMap((zone) =>
              [from, Math.min(from + 180, to), to].map((day) => {
                const rate = outcome(() =>
                  rateOn({ ...customer, tariff, group: tariff.groups.get(key) }, code, zone, day),
                );
                return `${key} ${code} ${zone} ${day} ${rate?.value ?? rate} ${rate?.basis}`;
              }),
            ),
          ),
        ),
      );
    expect(ratesIn(again).join('\n')).toBe(ratesIn(original).join('\n'));
  });

  test('bills every group as before', () => {
    const bills = (tariff) =>
      [...original.groups.values()].map(({ name, zones, voltage }) =>
        outcome(() =>
          formula(
            'OPLATA_DYSTR',
            tariff,
            name,
            from,
            from + 45,
            [zones.map((_, zone) => 900 + 70 * zone)],
            30,
            500,
            2000,
            `fazy=3${voltage ? '' : '; napiecie=nN'}`,
          ),
        ),
      );
    expect(bills(id).some(Number.isFinite)).toBe(true);
    expect(bills(table)).toEqual(bills(id));
  });

  test('keeps its zone hours in words, without a pattern', () => {
    const { groups } = read(formula('TABELA_STAWEK', id, null, 'godziny=tak'), { from }).tariff;
    for (const [key, group] of groups) expect(hoursOf(group)).toEqual(hoursOf(original.groups.get(key)));
  });
});

test('TABELA_STAWEK prints Polish names, units and the printed decimal places', () => {
  expect(formula('TABELA_STAWEK', 'pge-2026', 'B21, C21')).toEqual(
    expect.arrayContaining([
      ['Wyszczególnienie', 'Jednostka', 'B21'],
      ['Składnik stały stawki sieciowej', 'zł/MW/m-c', '18 430,00'],
      ['Stawka opłaty abonamentowej', 'zł/m-c', '9,50'],
      ['– od 01.02.2026', 'zł/kWh', '0,0332'],
    ]),
  );
  expect(failure('TABELA_STAWEK', 'pge-2026', 'C99')).toMatch(/^#N\/A/);
});

test('a user’s own names, conditions and odd figures survive too', () => {
  const own = [
    ['grupa', 'kod', 'strefa', 'warunek', 'wartosc', 'jednostka'],
    ['Hala', 'sieciowa_stala', '', 'moc>100', 117.545, 'zł/kW/m-c'],
    ['Hala', 'sieciowa_zmienna', 'tania', 'miesiac=1/2', 0.1, 'zł/kWh'],
  ];
  expect(ratesOf(formula('TABELA_STAWEK', own))).toEqual([
    'Hala stala moc>100 117.545 zł/kW/m-c',
    'Hala zmienna tania miesiac=1/2 0.1 zł/kWh',
  ]);
});

describe('wzor', () => {
  const pattern = findBundled('pge-2026');
  const printed = `Stawka|C12a|C12b\nSkładnik zmienny [zł/kWh]\nszczytowy|0,3100|0,3200\npozaszczytowy|0,1100|0,1200`;

  test('gives hours to the groups with the same zones, and never a rate, a fee or a national figure', () => {
    const { table, lackingHours, tariff } = read(printed, { pattern });
    expect(lackingHours).toEqual([{ groups: ['C12b'], zones: ['szczyt', 'pozaszczyt'] }]);
    expect([...tariff.groups.keys()]).toEqual(['c12a', 'c12b']);
    expect(table.filter((row) => row[6].includes('zł'))).toHaveLength(4);
    expect(new Set(tariff.rows.map(({ kind }) => kind))).toEqual(
      new Set(['taryfa', 'stawka', 'grupa', 'strefa', 'regula']),
    );
    expect(findingsOf('pattern', printed, { pattern })[0]).toContain('godziny stref grup C12a.');
  });

  test('is outranked by hours on the sheet', () => {
    const hours = [
      { zone: 'szczyt', conditions: parseConditions('dzien=sobota; dzien<>swieto; miesiac=1/2'), hours: '00:00-24:00' },
      { zone: 'pozaszczyt', conditions: parseConditions('dzien=niedziela/swieto; sezon=lato'), hours: '22:00-06:00' },
    ];
    const capacity = hoursRows('capacity', [{ zone: '', conditions: [], hours: '08:00-21:00' }]);
    const grid = [...gridOf(printed), ...hoursRows(['C12a'], hours), ...capacity];
    const { tariff } = read(grid, { pattern });
    expect(hoursOf(tariff.groups.get('c12a'))).toEqual(
      hours.map(({ zone, conditions, hours: word }) => [zone, [[conditions, word]]]),
    );
    expect(tariff.sheet.rules.get('godziny_mocowe')).toEqual([
      expect.objectContaining({ word: '08:00-21:00', to: dayOf(2027, 12, 31) }),
    ]);
    expect(hoursRowsOf(grid, ['C12a'])).toEqual([4, 5]);
    expect(findingsOf('unread', [['Godziny stref: C12a', 'szczytowa', 'czasem', '07:00-13:00']])).toHaveLength(1);
  });

  test('leaves a group that it lacks to the regulation', () => {
    const { tariff } = read(formula('TABELA_STAWEK', MINIMAL), { pattern: findBundled('tauron-2026') });
    expect(tariff.inherits).toBe(true);
  });
});

describe('the empty grid', () => {
  const groups = ['B23', 'C11', 'C11em', 'G12as'];

  test.each(['', null, 0])('opens without errors when blanks arrive as %j', (blank) => {
    const { rates, findings } = read(blankGrid(groups).map((row) => row.map((cell) => cell || blank)));
    expect([rates, findings.map(({ kind }) => kind)]).toEqual([[], ['note']]);
  });

  test.each([2025, 2027])('takes each figure typed alone for %i as a rate of its own', (year) => {
    const grid = blankGrid(groups, { year });
    const places = grid.flatMap((cells, row) => {
      const header = grid.slice(0, row + 1).findLast(([first]) => first === 'Wyszczególnienie');
      return cells.flatMap((cell, column) => (cell === '' && header[column] && cells[1] ? [[row, column]] : []));
    });
    const meanings = places.map(([row, column]) => {
      const { rates } = read(grid.with(row, grid[row].with(column, 1)), { from: dayOf(year, 1, 1) });
      expect(rates).toEqual([expect.objectContaining({ row, column })]);
      return rates[0].meaning.pl + (/jakościowa|przejściowa/.test(rates[0].meaning.pl) ? column : '');
    });
    expect(meanings.filter((meaning, index) => meanings.indexOf(meaning) < index)).toEqual([]);
  });
});

test('of a whole tariff in text, the rate chapter and the word on VAT are kept', () => {
  const prose = Array.from(
    { length: 200 },
    (_, line) => `Postanowienie ogólne numer ${line} nie podaje żadnych liczb.`,
  );
  const text = [
    'Ceny i stawki zawierają podatek VAT.',
    ...prose,
    'Stawka\tC11',
    'Składnik stały [zł/kW/m-c]\t5,11',
    ...prose,
  ].join('\r\n');
  const cells = cellsOfText(text, { law: bundledLaw() });
  expect(cells.length).toBeLessThan(45);
  expect([ratesOf(cells), read(cells).tariff.gross]).toEqual([['C11 stala 5.11 zł/kW/m-c'], true]);
});
