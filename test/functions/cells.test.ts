import { closest } from '../../src/engine/basics/spelling';
import { call } from '../../src/functions/call';
import { declarations } from '../../src/functions/catalogue';
import { findBundled } from '../../src/tariffs/bundled';
import { failure, formula } from '../support/formula';

const JULY = ['sopla-2023', 'C21', '2023-07-01', '2023-07-31'];
const errorCell = (code: string) => Object.assign(new Error(), { code });

describe('a cell that shows an error', () => {
  it.each([
    [[errorCell('#N/A'), 60, 7000], /^#VALUE! energia: komórka zawiera błąd #N\/A/],
    [[12000, '#DZIEL/0!', 7000], /^#VALUE! moc: komórka zawiera błąd #DZIEL\/0!/],
    [
      [[[1], [errorCell('#REF!')]], 60, 7000],
      /energia: komórka w 2\. wierszu i 1\. kolumnie zakresu zawiera błąd #REF!/,
    ],
    [[12000, 60, 7000, null, [['zmiana', errorCell('#N/A')]]], /opcje: komórka w 1\. wierszu i 2\. kolumnie/],
  ])('is named: %#', (rest, message) => {
    expect(failure('OPLATA_DYSTR', ...JULY, ...rest)).toMatch(message);
  });

  it.each(declarations.filter(({ example }) => example.arguments.length > 0))(
    'never leaves $name with a result',
    ({ name, example }) => {
      for (const place of example.arguments.keys()) {
        const inputs = example.arguments.map((input, index) => (index === place ? errorCell('#N/A') : input));
        expect(failure(name, ...inputs)).toMatch(/^#(VALUE!|N\/A) /);
      }
    },
  );
});

it('names all missing arguments at once', () => {
  expect(failure('OPLATA_DYSTR', 'sopla-2023', '', null, '2023-07-31')).toBe(
    '#VALUE! Brak wartości: grupa, od. Uzupełnij je.',
  );
});

describe("an operator's name", () => {
  it.each([
    ['PGE Dystrybucja S.A.', 'pge-2026'],
    ['PGE Dystrybucja SA Oddział Lublin', 'pge-2026'],
    ['Tauron Dystrybucja Spółka Akcyjna', 'tauron-2026'],
    ['ENERGA OPERATOR SA', 'energa-2026'],
    ['sopla sp. z o.o.', 'sopla-2023'],
    ['PGE Energetyka Kolejowa S.A.', undefined],
    ['Energa-Obrót S.A.', undefined],
  ])('%s finds %s', (name, id) => expect(findBundled(name)?.id).toBe(id));

  it.each([
    ['tauorn', 'tauron-2026'],
    ['taurom-2026', 'tauron-2026'],
    ['pge-2027', 'pge-2026'],
    ['polenergia', undefined],
    ['eon-2026', undefined],
  ])('%s is answered with the suggestion %s', (name, id) => {
    const meant = /Czy chodzi o (\S+)\?/.exec(failure('TABELA', name))?.[1];
    expect(meant).toBe(id);
  });
});

it('suggests a word only when it is close', () => {
  const options = ['fazy', 'zuzycie_bazowe', 'vat'];
  expect(['faza', 'zużycie', 'vta', 'rabat'].map((typed) => closest(typed, options))).toEqual([
    'fazy',
    'zuzycie_bazowe',
    'vat',
    undefined,
  ]);
});

describe('etykiety=tak', () => {
  const bill = [...JULY, 12000, 60, 7000, null];

  it('changes the words of a table and none of its figures', () => {
    const [coded, plain] = [formula('RACHUNEK', ...bill), formula('RACHUNEK', ...bill, 'etykiety=tak')];
    const figures = (table) => table.flat().filter((cell) => typeof cell === 'number');
    expect(figures(plain)).toEqual(figures(coded));
    expect(plain[0]).toEqual(expect.arrayContaining(['Pozycja', 'Ilość', 'Kwota [zł]']));
    expect(plain.flat()).toEqual(expect.arrayContaining(['całodobowa', '01.07.2023', '31.07.2023']));
    expect(call('RACHUNEK', [...bill, 'etykiety=tak'], 'en')[0]).toContain('Amount [zł]');
  });

  const labelled = declarations.filter(({ options }) => options.some(({ name }) => name === 'etykiety'));
  it.each(labelled.filter(({ returns }) => returns === 'table'))(
    'leaves no code in the header of $name',
    (declared) => {
      const place = declared.parameters.findIndex(({ name }) => name === 'opcje');
      const inputs = declared.parameters.map((_, index) => declared.example.arguments[index] ?? null);
      inputs[place] = `${inputs[place] ?? ''}; etykiety=tak`;
      const [header] = declared.evaluate(inputs, 'pl');
      expect(header.filter((cell) => typeof cell !== 'string' || /^[a-z]/.test(cell))).toEqual([]);
    },
  );
});
