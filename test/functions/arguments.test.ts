import fc from 'fast-check';
import { TaryfaError } from '../../src/engine/basics/errors';
import { call } from '../../src/functions/call';
import { declarations } from '../../src/functions/catalogue';
import { failure, formula, linesOf, notesOf, records } from '../support/formula';

const JULY = ['sopla-2023', 'C21', '2023-07-01', '2023-07-31', 12000, 60, 7000, null];
const zoned = (energy) => ['orlen-2016', 'C12a', '2016-11-01', '2016-11-30', energy, 20];

test('typed forms give the clean result', () => {
  expect(
    formula('OPLATA_DYSTR', 'SOPLA 2023', ' c 21', '1.07.2023', '31/07/2023', '12 MWh', '0,06 MW', '7\u00a0000,0'),
  ).toBe(4761.72);
});

test.each([
  [' Liczniki = 2 ; KWOTA=Brutto;'],
  [
    [
      ['liczniki', 2],
      ['kwota', 'brutto'],
    ],
  ],
  [
    [
      ['Opcja', 'Wartość'],
      ['liczniki', '2'],
      [0, 0],
      ['', null],
      ['fazy', 0],
      ['vat', 0],
      ['przedpłata', false],
      ['kwota', 'brutto'],
    ],
  ],
  [[['liczniki=2'], [0], ['kwota=brutto']]],
  [[['liczniki=2', 'kwota=brutto']]],
])('the options %j', (options) => expect(formula('OPLATA_DYSTR', ...JULY, options)).toBe(5863.07));

test.each([
  ['liczniki=0', /^#VALUE! liczniki/],
  ['liczniki=1,5', /^#VALUE! liczniki.*całkowitą/],
  ['liczniki=2; liczniki=3', /dwa razy/],
  ['vat=23', /^#VALUE! vat.*100%/],
  ['fazy=2', /^#VALUE! fazy.*1, 3/],
  ['zuzycie_roczne=900', /^#VALUE! opcje: zuzycie_roczne.* 8\. argument/],
  ['luki=zero', /^#VALUE! opcje.*luki/],
  ['fazy=3, vat=5%', /^#VALUE! fazy/],
  ['skladniki=ud,ozee', /^#VALUE! skladniki/],
  ['stawka.mocwa=1', /stawka\.mocowa\?/],
  ['stawka=1', /^#VALUE! opcje/],
  ['stawka.sieciowa_zmienna.nic=1', /^#VALUE! opcje/],
  ['constructor=1', /^#VALUE! opcje/],
  [[[null, 5]], /nazwy opcji/],
])('the options %j are refused', (options, message) =>
  expect(failure('OPLATA_DYSTR', ...JULY, options)).toMatch(message),
);

test.each([
  [[[410, 1330]]],
  [[[410], [1330]]],
  [[[410, 1330, 0, null, '']]],
  [
    [
      ['pozaszczytowa', 1330],
      ['Strefa szczytowa', '410 kWh'],
    ],
  ],
  [
    [
      ['strefa', 'kWh'],
      ['szczyt', 410],
      ['pozaszczyt', 1330],
      ['noc', 0],
      [0, 0],
    ],
  ],
  [
    [
      ['pozaszczyt', 'szczyt'],
      [1330, 410],
    ],
  ],
])('the energy %j', (energy) => expect(formula('OPLATA_DYSTR', ...zoned(energy))).toBe(432.11));

test.each([
  [1740],
  [[[410, null]]],
  [[[410, 1330, 5]]],
  [
    [
      [1, 2],
      [3, 4],
    ],
  ],
  [[['szczyt', 410]]],
  [
    [
      ['szczyt', 1],
      ['szczyt', 2],
    ],
  ],
  [
    [
      ['szczyt', 1],
      ['noc', 2],
    ],
  ],
  [null],
])('the energy %j is refused', (energy) =>
  expect(failure('OPLATA_DYSTR', ...zoned(energy))).toMatch(/^#VALUE! energia/),
);

test('a power outside the group is billed with a remark', () => {
  expect(
    [40, 41].map((power) =>
      notesOf('netto', 'pge-2026', 'C11', '2026-05-01', '2026-05-31', 1, power, 1).includes('kryteriów'),
    ),
  ).toEqual([false, true]);
});

test('a missing input of a component that was left out is not asked for', () => {
  expect(formula('OPLATA_DYSTR', ...JULY.slice(0, 5), null, null, null, 'skladniki=sieciowa_zmienna, jakościowa')).toBe(
    2923.2,
  );
});

describe('scenarios', () => {
  test("scale the operator's rates, with one component set apart", () => {
    const rates = records('RACHUNEK', ...JULY, 'zmiana=10%; zmiana.abonamentowa=-20%; zmiana.mocowa=50%').map(
      (line) => line.stawka,
    );
    expect(rates.slice(0, 8)).toEqual([19.294, 0.24134, 0.0242, 4, 0.08, 0, 0.00496, 0.1536]);
  });

  test('replace a rate in one zone, and show in the notes', () => {
    const bill = [...zoned([[100, 100]]), null, null, 'stawka.sieciowa_zmienna.szczytowa=0,5; stawka.mocowa=1'];
    expect(linesOf('sieciowa_zmienna', ...bill).map(([, rate]) => rate)).toEqual([0.5, 0.202]);
    expect(notesOf('sieciowa_zmienna', ...bill)).toContain('Scenariusz');
    expect(notesOf('netto', ...bill)).toBe('Scenariusz bez wpływu na ten wynik: stawka.mocowa.');
  });

  test('count as applied when they drive a derived line, and may name any fee of the tariff', () => {
    const remark = (...call) => records(...call).find(({ kod }) => kod === 'netto').uwagi;
    expect(remark('PRZEKROCZENIE_MAKS', 'sopla-2023', 'C21', 60, 70, 'stawka.sieciowa_stala=20; wynik=tabela')).toBe(
      '',
    );
    expect(remark('USLUGI', 'sopla-2023', '5.1.6', 1, 'stawka.5.1.5=100; wynik=tabela')).toContain('stawka.5.1.5');
  });

  test('supply a doubtful rate', () => {
    const bill = ['orlen-2016', 'B11', '2016-08-01', '2016-08-31', 1000, 30, null, null];
    expect(failure('OPLATA_DYSTR', ...bill)).toMatch(/^#N\/A.*838,24/);
    expect(formula('OPLATA_DYSTR', ...bill, 'stawka.sieciowa_zmienna=83,82 zł/MWh')).toBe(284.17);
  });
});

test.each([
  [['pge-2026', 'B23', 'sieciowa_stala'], 20.39],
  [['pge-2026', 'G12', 'Sieciowa zmienna', 'nocna'], 0.0765],
  [['pge-2026', 'G11', 'sieciowa_stala', null, null, 'fazy=3'], 9.98],
  [['pge-2026', 'G11', 'abonamentowa', null, '2026-10-01'], 0],
  [['pge-2026', 'C11', 'mocowa', null, null, 'moc=10; zuzycie_roczne=600'], 10.31],
  [['sopla-2023', 'C21', 'kogeneracyjna'], 0.00496],
  [['sopla-2023', 'C21', 'kogeneracyjna', null, '2024-01-01'], 0.00618],
  [['sopla-2023', 'C21', 'mocowa'], 0.1024],
  [['sopla-2023', 'C21', 'sieciowa_stala', null, null, 'kwota=brutto'], 21.5742],
  [['veolia-2023', 'G12as', 'sieciowa_zmienna', 'noc', '2023-08-01', 'ceny=zamrozone; zuzycie=ponad_baze'], 0.0491],
  [['bze-2000', 'C22a', 'sieciowa_zmienna'], 0.05646],
])('STAWKA%j is %d', (inputs, rate) => expect(formula('STAWKA', ...inputs)).toBe(rate));

test.each([
  [['orlen-2016', 'B23', 'sieciowa_zmienna', 'popoludnie'], /^#VALUE! data/],
  [['energa-2026', 'C11', 'jakosciowa'], /^#VALUE! data/],
  [['pge-2026', 'G12', 'sieciowa_zmienna'], /^#VALUE! strefa.*dzien, noc/],
  [['pge-2026', 'G11', 'przejsciowa'], /^#N\/A/],
  [['pge-2026', 'G11', 'oze', null, '2025-12-31'], /^#N\/A.*poza_okresem/],
])('STAWKA%j is refused', (inputs, message) => expect(failure('STAWKA', ...inputs)).toMatch(message));

test('tg φ sums ranges and has no value without active energy', () => {
  expect(formula('TGFI', [[100], [null], ['500 kvarh']], [[1000, '', '0,5 MWh']])).toBe(0.4);
  expect([0, null, [[0], ['']]].map((active) => failure('TGFI', 10, active).slice(0, 7))).toEqual(
    Array(3).fill('#DIV/0!'),
  );
});

test('English changes the words and not the codes', () => {
  expect(call('RACHUNEK', JULY, 'en')[1].slice(0, 2)).toEqual(['sieciowa_stala', 'Fixed network charge']);
});

test('an oversized range is refused before it is read', () => {
  const row = Array(2000).fill('x');
  expect(failure('TGFI', Array(1001).fill(row), 1)).toMatch(/^#VALUE! bierna.*2000000/);
});

test('whatever takes the place of an argument, the outcome is a finite result or an error of its own', () => {
  const cell = fc.oneof(
    fc.constantFrom(null, '', 0, -1, 1e300, 1e-300, true, 'tak', '=1', '__proto__', '1e99'),
    fc.double(),
    fc.string(),
    fc.integer(),
  );
  const grid = fc
    .integer({ min: 1, max: 3 })
    .chain((width) => fc.array(fc.array(cell, { minLength: width, maxLength: width }), { minLength: 1, maxLength: 3 }));
  const withParameters = declarations.filter(({ parameters }) => parameters.length > 0);
  fc.assert(
    fc.property(
      fc.constantFrom(...withParameters),
      fc.nat(),
      fc.nat(),
      fc.oneof(cell, grid),
      (declaration, place, option, junk) => {
        const inputs = declaration.parameters.map((_, index) => declaration.example.arguments[index] ?? null);
        const index = place % inputs.length;
        const asOption = declaration.parameters[index].name === 'opcje' && !Array.isArray(junk);
        inputs[index] = asOption ? [[declaration.options[option % declaration.options.length].name, junk]] : junk;
        try {
          const cells = [call(declaration.name, inputs)].flat(2);
          expect(
            cells.every((value) => typeof value === 'string' || value instanceof TaryfaError || Number.isFinite(value)),
          ).toBe(true);
        } catch (error) {
          if (!(error instanceof TaryfaError)) throw error;
        }
      },
    ),
    { seed: 11, numRuns: 4000 },
  );
});
