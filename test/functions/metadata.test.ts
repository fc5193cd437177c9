import { declarations } from '../../src/functions/catalogue';
import { metadataOf } from '../../src/functions/metadata';

describe.each(['pl', 'en'] as const)('the metadata in %s', (language) => {
  const { functions, enums } = metadataOf(declarations, language, 'https://example.com/t/');
  const parametersOf = (name: string) => functions.find(({ id }) => id === name)!.parameters;

  it('has distinct ids that Excel accepts', () => {
    const ids = [...functions, ...enums].map(({ id }) => id);
    expect(ids.filter((id) => !/^[A-Z][A-Z\d_.]{2,127}$/.test(id))).toEqual([]);
    expect(new Set(ids).size).toBe(ids.length);
  });

  it('has one short line of help for every function and argument', () => {
    const helps = functions.flatMap((entry) => [entry, ...entry.parameters]).map(({ description }) => description);
    expect(helps.filter((help) => !/^.{4,255}$/.test(help))).toEqual([]);
  });

  it('marks optional arguments and ranges', () => {
    const shown = parametersOf('OPLATA_DYSTR').map(
      ({ name, optional, dimensionality }) =>
        `${name}${dimensionality === 'matrix' ? '[][]' : ''}${optional ? '?' : ''}`,
    );
    expect(shown.join(' ')).toBe('taryfa[][] grupa od do energia[][] moc? energia_mocowa? zuzycie_roczne? opcje[][]?');
  });

  it('offers a fixed list for autocomplete', () => {
    const { customEnumId } = parametersOf('ENERGIA_RYCZALT').find(({ name }) => name === 'rodzaj')!;
    const offered = enums.find(({ id }) => id === customEnumId)!.values.map(({ stringValue }) => stringValue);
    expect(offered).toEqual(['bez_umowy', 'pominiecie', 'ingerencja']);
  });
});
