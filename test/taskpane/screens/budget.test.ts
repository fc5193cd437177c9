import { readText } from '../../../src/files/read-text';
import { formula } from '../../support/formula';
import { resolveChoice } from '../../../src/taskpane/choice/choice';
import { insertAudit } from '../../../src/taskpane/layouts/audit';
import { tableOfRecords } from '../../../src/taskpane/layouts/audit-table';
import { readArgument } from '../../../src/taskpane/formulas/read-argument';
import { selectedSource, sourceFrom } from '../../../src/taskpane/screens/budget/source';
import { effectsOf } from '../../../src/taskpane/screens/compare/effects';
import { choiceOf, memoryWorkbook } from '../memory-workbook';

const settingOf = (language: 'pl' | 'en' = 'pl') => ({
  workbook: memoryWorkbook().workbook,
  language,
  year: 2027,
  usual: choiceOf('pge-2026'),
  ownTariffs: [],
});

async function budgetOf(pasted: string, language?: 'pl' | 'en') {
  const setting = settingOf(language);
  const source = await sourceFrom(setting, (await readText(new TextEncoder().encode(pasted))).grid);
  const table = await readArgument(setting.workbook, source.table, '');
  return [source.sites, formula('BUDZET', table, 2027, 'stan_na=2026-12-31', 'pge-2026').at(-1)[13]];
}

test('a pasted table without dates is about all of last year, however it is typed', async () => {
  const dated = await budgetOf('punkt;grupa;od;do;energia;moc\n=Biuro;C11;2026-01-01;2026-12-31;9000;12');
  expect(dated).toEqual([1, expect.any(Number)]);
  const typed =
    'Nasze lokale\t\t\t\nPunkt poboru\tGrupa taryfowa\tZużycie [MWh]\tMoc umowna\r\n=Biuro\tc11\t9,0\t12 kW\r\n';
  expect([await budgetOf(typed), await budgetOf(typed, 'en')]).toEqual([dated, dated]);
});

test('a missing figure gets its column, and the budget waits for it', async () => {
  const setting = settingOf();
  const pasted = [
    ['Punkt', 'Grupa', 'Zużycie', 'Moc'],
    ['Hala', 'C21', 150000, 60],
  ];
  await expect(sourceFrom(setting, pasted)).rejects.toThrow('Use in capacity hours [kWh] (Hala)');
  const at = { sheet: 'Dane do budżetu', row: 1, column: 6 };
  await setting.workbook.write({ at, cells: [[{ value: 90000 }]] });
  await setting.workbook.select(at);
  expect(await selectedSource(setting)).toMatchObject({ sites: 1, table: expect.stringContaining(at.sheet) });
});

test("an audit's invoices are read where they are, with the own tariff that they name", async () => {
  const base = settingOf();
  const table = { sheet: 'Arkusz1', row: 0, column: 0, rows: 9, columns: 12 };
  const copy = resolveChoice(
    { input: formula('TABELA', 'energa-2026'), table, name: 'Taryfa_Wlasna_1' },
    base.usual.tariff,
  );
  const invoice = {
    punkt: 'Hala',
    taryfa: 'własna 1',
    grupa: 'C21',
    od: '2026-03-01',
    do: '2026-03-31',
    energia: 900,
    moc: 60,
    energia_mocowa: 500,
  };
  await insertAudit(
    { ...base, choice: base.usual },
    { ...tableOfRecords(Object.keys(invoice), [invoice]), own: [copy] },
  );
  const source = await selectedSource({ ...base, ownTariffs: [copy] });
  expect(source).toMatchObject({ sites: 1, table: expect.stringContaining('Taryfa_Faktury_1') });
  expect(source.tariffs[0]).toBe(source.named[0]!.tariff);
});

test('what is no table of sites adds no sheet', async () => {
  const setting = settingOf();
  await expect(selectedSource(setting)).rejects.toThrow('no table');
  await expect(
    sourceFrom(setting, [
      ['a', 'b'],
      [1, 2],
    ]),
  ).rejects.toThrow('header');
  expect(await setting.workbook.sheets()).toEqual(['Arkusz1']);
});

test('tariffs are compared in the groups that they share', () => {
  const { effects, left } = effectsOf(choiceOf('sopla-2023'), choiceOf('veolia-2023'), 'pl');
  // 80 kW and 160,000 kWh: 12 × (80 × 17.54 + 5) + 160,000 × 0.2194.
  expect(effects.find(({ group }) => group === 'C21')).toMatchObject({ before: 52002.4 });
  expect(left).toEqual(expect.arrayContaining(['B21', 'G11']));
});
