import fc from 'fast-check';
import { declarations } from '../../../src/functions/catalogue';
import { cachedReading, MOST_CACHED_TABLES } from '../../../src/functions/values/tariffs';
import { bundledIds } from '../../../src/tariffs/bundled';
import { billOf, everyGroup } from '../../support/bills';
import { failure, formula, linesOf, notesOf, withCell } from '../../support/formula';
import { heading, MINIMAL, MINIMAL_ROWS, tableOf } from '../../support/tables';

const JULY = ['C21', '2023-07-01', '2023-07-31', 12000, 60, 7000];
const total = (table, bill = JULY) => formula('OPLATA_DYSTR', table, ...bill);
const refusal = (table, bill = JULY) => failure('OPLATA_DYSTR', table, ...bill);

describe('a bundled tariff through its table', () => {
  test.each(bundledIds())('%s writes back the same table', (id) => {
    expect(formula('TABELA', formula('TABELA', id))).toEqual(formula('TABELA', id));
  });

  test('bills the same however the sheet holds it', () => {
    const handling = fc.record({
      blank: fc.constantFrom('', null, 0),
      asText: fc.boolean(),
      order: fc.shuffledSubarray([...Array(12).keys()], { minLength: 12 }),
      reversed: fc.boolean(),
      oneGroup: fc.boolean(),
    });
    fc.assert(
      fc.property(
        fc.constantFrom(...everyGroup),
        fc.nat(330),
        handling,
        (group, start, { blank, asText, order, reversed, oneGroup }) => {
          const [id, ...bill] = billOf(group, { start, options: 'limit_pozostaly=300' });
          const [header, ...rows] = formula('TABELA', id, oneGroup ? group.group.name : null);
          const retyped = (cell) =>
            cell === '' ? blank : asText && typeof cell === 'number' ? String(cell).replace('.', ',') : cell;
          const gap = header.map(() => '');
          const table = [gap, header, gap, ...(reversed ? rows.reverse() : rows), gap].map((row) =>
            order.map((column) => retyped(row[column])),
          );
          expect(formula('RACHUNEK', table, ...bill)).toEqual(formula('RACHUNEK', id, ...bill));
        },
      ),
      { seed: 6, numRuns: 200 },
    );
  });

  const takingTariffs = declarations.filter(
    ({ name, parameters }) => name !== 'SPRAWDZ' && /^tariffs?$/.test(parameters[0]?.type.kind),
  );

  test.each(takingTariffs.map(({ name, example }) => [name, example.arguments] as const))(
    '%s gives the same for a table as for an id',
    (name, [, ...rest]) => {
      for (const id of bundledIds()) {
        const table = formula('TABELA', id).map((row) => row.map((cell) => (cell === '' ? 0 : cell)));
        expect(failure(name, table, ...rest)).toBe(failure(name, id, ...rest));
      }
    },
  );

  test('a corrected rate is no longer doubted', () => {
    const table = withCell(formula('TABELA', 'orlen-2016'), 838.24, 83.82);
    expect(total(table, ['B11', '2016-08-01', '2016-08-31', 1000, 30])).toBe(284.17);
  });
});

describe('a minimal table', () => {
  test('bills with the national rates and the rules of the regulation', () => {
    expect(total(MINIMAL)).toBe(4761.72);
    expect(total(MINIMAL, [...JULY, null, 'przedplata=tak; zmniejszenie_mocy=tak; intensywnosc=50%'])).toBe(4813.87);
  });

  test('may use the words of a printed tariff, with a title and remarks', () => {
    const table = [
      ['Moja taryfa', '', '', '', ''],
      ['Grupa', 'Kod', 'Wartość', 'Jednostka', 'Moje uwagi'],
      ['c 21', 'Składnik stały stawki sieciowej', '17 540', '[zł/MW/miesiąc]', 'z PDF'],
      ['', '', '', '', 'sam komentarz'],
      ['C21', 'Opłata sieciowa zmienna', '219,4', 'PLN/MWh', ''],
      ['C21', 'Stawka jakościowa', '0.0242', 'zł / kWh', ''],
      ['C21', 'Stawka opłaty abonamentowej', 5, 'zł/ukł. pom./m-c', ''],
      ['C21', 'przejściowa', 0.08, 'zl/kw/mc', ''],
    ];
    expect(total(table)).toBe(4761.72);
  });

  test('needs the transitional rate only before 2026', () => {
    expect(refusal(MINIMAL.slice(0, -1))).toMatch(/^#N\/A.*przejsciowa/);
    expect(total(MINIMAL.slice(0, -1), ['C21', '2026-03-01', '2026-03-31', 12000, 60, 7000])).toBe(5640);
  });

  test('may hold the national rates of a year that the product does not know', () => {
    const national = (kod, wartosc) => ({ kod, wartosc, jednostka: 'zł/MWh', od: '2027-01-01', do: '2027-12-31' });
    const table = tableOf(...MINIMAL_ROWS, national('oze', 8), national('kogeneracyjna', 2), national('mocowa', 200));
    const bill = ['C21', '2026-12-01', '2027-01-31', 12000, 60, 7000];
    expect(linesOf('mocowa', table, ...bill)).toEqual([
      [3500, 0.2194, 767.9],
      [3500, 0.2, 700],
    ]);
    expect(refusal(table, ['C21', '2027-12-01', '2028-01-31', 12000, 60, 7000])).toMatch(/^#N\/A.*2028-01-01/);
  });

  test('a zero rate is used, with a note', () => {
    expect(notesOf('abonamentowa', withCell(MINIMAL, 5, 0), ...JULY)).toContain('nie jest pusta');
  });

  test('the subscription ends by law, whatever the table says of those days', () => {
    const rows = MINIMAL_ROWS.slice(0, 4).map((row) => ({
      ...row,
      grupa: 'G11',
      jednostka: row.jednostka.replace('kW/', ''),
    }));
    const bill = ['G11', '2026-11-01', '2026-11-30', 100, null, null, 1000];
    expect(linesOf('abonamentowa', tableOf(...rows), ...bill)).toEqual([]);
    expect(linesOf('abonamentowa', tableOf(...rows, { ...rows[3], od: '2026-10-01' }), ...bill)).toEqual([]);
  });
});

describe('dated versions split a bill', () => {
  const dearer = MINIMAL_ROWS.map((row) => (row.kod === 'sieciowa_stala' ? { ...row, wartosc: 20 } : row));
  const bill = ['C21', '2023-07-01', '2023-08-31', 12000, 60, 7000];
  const split = [
    [60, 17.54, 1052.4],
    [60, 20, 1200],
  ];
  const first = [heading('poczatek', '2023-01-01'), ...MINIMAL_ROWS];
  const second = [heading('poczatek', '2023-08-01'), ...dearer];

  test('as dated rows', () => {
    expect(linesOf('sieciowa_stala', tableOf(...MINIMAL_ROWS, { ...dearer[0], od: '1.08.2023' }), ...bill)).toEqual(
      split,
    );
  });

  test('as tables stacked in either order', () => {
    expect(linesOf('sieciowa_stala', [...tableOf(...first), ...tableOf(...second)], ...bill)).toEqual(split);
    expect(linesOf('sieciowa_stala', tableOf(...second, ...first), ...bill)).toEqual(split);
    expect(linesOf('jakosciowa', tableOf(...first, ...second), ...bill)).toHaveLength(1);
  });

  test('but not across a gap between them', () => {
    const table = tableOf(first[0], heading('koniec', '2023-07-15'), ...MINIMAL_ROWS, ...second);
    expect(refusal(table, bill)).toMatch(/^#N\/A.*2023-07-16/);
  });

  test('and each needs its own start', () => {
    expect(refusal(tableOf(...first, ...first))).toMatch(/^#VALUE! taryfa: wiersz 8.*poczatek/);
  });
});

test.each([
  [{ wartosc: 'do ustalenia' }, /nie jest nieujemną liczbą/],
  [{ wartosc: -1 }, /nie jest nieujemną liczbą/],
  [{ wartosc: '' }, /uzupełnij kolumnę wartosc/],
  [{ jednostka: 'zł/kW/m-c' }, /jednostka.*zł\/kWh, zł\/MWh/],
  [{ kod: 'jakosciwa' }, /Czy chodzi o jakosciowa/],
  [{ rodzaj: 'stawki' }, /Czy chodzi o stawka/],
  [{ warunek: 'faza=3' }, /Czy chodzi o fazy/],
  [{ warunek: 'moc' }, /warunku/],
  [{ warunek: 'napiecie>nN' }, /warunku/],
  [{ warunek: 'dzien=wolny' }, /osobną strefę/],
  [{ kod: 'oze', strefa: 'noc' }, /nie zależy od strefy/],
  [{ od: 'lipiec' }, /nie jest datą/],
  [{ od: '2023-08-01', do: '2023-07-01' }, /późniejsza/],
  [{ rodzaj: 'strefa', strefa: 'noc', wartosc: 713 }, /listą pełnych godzin/],
  [{ rodzaj: 'regula', kod: 'przedplata', wartosc: 50 }, /udziałem/],
  [{ rodzaj: 'taryfa', kod: 'format', wartosc: 2 }, /Zaktualizuj/],
])('the fault %j names its row', (change, cause) => {
  const message = refusal(tableOf(...MINIMAL_ROWS.map((row, index) => (index === 2 ? { ...row, ...change } : row))));
  expect(message).toMatch(/^#VALUE! taryfa: wiersz 4 tabeli/);
  expect(message).toMatch(cause);
});

test('two rows for one case are refused unless they agree', () => {
  expect(refusal([...MINIMAL, ['C21', 'jakosciowa', 0.03, 'zł/kWh']])).toMatch(/wiersz 4 i wiersz 7/);
  expect(total([...MINIMAL, ['C21', 'jakosciowa', 24.2, 'zł/MWh']])).toBe(4761.72);
});

test('a range without a header, or past the limit, is refused', () => {
  expect(refusal(MINIMAL.slice(1))).toMatch(/nagłówka/);
  expect(refusal([MINIMAL[0], ...Array(5001).fill(MINIMAL[1])])).toMatch(/najwyżej 5000/);
});

test('tables are cached by content, and only the latest are kept', () => {
  const copy = () => MINIMAL.map((row) => [...row]);
  const reading = cachedReading(copy());
  expect(cachedReading(copy())).toBe(reading);
  for (let rate = 1; rate <= MOST_CACHED_TABLES; rate++)
    expect(cachedReading(withCell(MINIMAL, 5, 100 + rate))).not.toBe(reading);
  expect(cachedReading(copy())).not.toBe(reading);
});
