import { declarations } from '../../../src/functions/catalogue';
import { choiceLabel } from '../../../src/taskpane/forms/labels';
import { speltOut } from '../../../src/taskpane/layouts/spelt-out';

it('writes a code as Polish words', () => {
  expect(speltOut('zuzycie_roczne', 'Zużycie roczne [kWh]')).toBe('zużycie roczne');
  expect(speltOut('stawka.sieciowa_stala', 'Stawka: Opłata sieciowa stała')).toBe('stawka.sieciowa stała');
  expect(speltOut('nN', 'niskie (nN)')).toBe('nN');
});

it('gives every choice words that are read as that choice', () => {
  const fields = new Set(declarations.flatMap(({ parameters, options }) => [...parameters, ...options]));
  const choices = [...fields].flatMap((field) => (field.type.choices ?? []).map((code) => ({ field, code })));
  expect(choices.length).toBeGreaterThan(100);
  for (const { field, code } of choices) {
    const words = speltOut(code, `${field.help.pl} ${choiceLabel(field.name, code).pl}`);
    expect(field.type.read(words, field.name)).toEqual(field.type.read(code, field.name));
  }
});
