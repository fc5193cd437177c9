import { dayOf } from '../../../src/engine/basics/day';
import { text } from '../../../src/engine/basics/text';
import { call, findDeclaration } from '../../../src/functions/call';
import { findBundled } from '../../../src/tariffs/bundled';
import { cautionsOf } from '../../../src/taskpane/choice/cautions';
import { type Choice, resolveChoice, tariffReference } from '../../../src/taskpane/choice/choice';
import { nameOwnTariff, readOwnTariffs } from '../../../src/taskpane/choice/own-tariffs';
import { holdsOwnEntry, reprice, sheetsFollowing } from '../../../src/taskpane/choice/sheet-tariffs';
import { openingTariff, takeStock } from '../../../src/taskpane/choice/stock';
import { addTariffSheet, lostTariffs } from '../../../src/taskpane/choice/stored-choice';
import { evaluate, tableOf } from '../../../src/taskpane/forms/outcome';
import { calculationLayout } from '../../../src/taskpane/layouts/calculation';
import { insertOnNewSheet } from '../../../src/taskpane/layouts/insert';
import { SheetBuilder } from '../../../src/taskpane/layouts/sheet-builder';
import { parseReference } from '../../../src/taskpane/workbook/address';
import type { NewCell, Value, Workbook } from '../../../src/taskpane/workbook/workbook';
import { choiceOf, memoryWorkbook, resultsOn } from '../memory-workbook';

const at = (cells: string) => parseReference(cells, 'Arkusz1')!;
const RATE = '"C21","sieciowa_stala"';
const rateOf = (id: string) => call('STAWKA', [id, 'C21', 'sieciowa_stala']);
const [PGE, SOPLA, ENERGA] = ['pge-2026', 'sopla-2023', 'energa-2026'].map(rateOf);

async function put(workbook: Workbook, cell: string, rows: Value[][]) {
  if (!(await workbook.sheets()).includes(at(cell).sheet)) await workbook.addSheet(at(cell).sheet);
  const entry = (value: Value) => (String(value).startsWith('=') ? { formula: String(value) } : { value });
  await workbook.write({ at: at(cell), cells: rows.map((row) => row.map(entry)) });
}

const putTable = (workbook: Workbook, sheet: string, id: string) =>
  put(workbook, `${sheet}!A1`, tableOf(call('TABELA', [id])) as Value[][]);

async function addOwn(workbook: Workbook, sheet: string, id: string) {
  await putTable(workbook, sheet, id);
  const name = await nameOwnTariff(workbook, { sheet, row: 0, column: 0 });
  return resolveChoice(
    (await readOwnTariffs(workbook)).find((own) => own.name === name)!,
    findBundled(id)!,
  );
}

const insert = (workbook: Workbook, name: string, choice: Choice) =>
  insertOnNewSheet(
    { workbook, choice, language: 'pl' },
    {
      name: text(name, name),
      layout(place) {
        const sheet = new SheetBuilder(place);
        sheet.add({ formula: `=TARYFA.STAWKA(${sheet.chosenTariff()},${RATE})` });
        return sheet.layout();
      },
    },
  );

const ratesOn = (workbook: Workbook, ...sheets: string[]) =>
  Promise.all(sheets.map(async (sheet) => (await resultsOn(workbook, sheet))[0]!.result));

async function stockOf(workbook: Workbook, sheet: string) {
  await workbook.select(at(`${sheet}!A1`));
  return takeStock(workbook);
}

async function repriceSheet(workbook: Workbook, sheet: string, choice: Choice) {
  for (const cell of (await stockOf(workbook, sheet)).onSheet) await reprice(workbook, cell, choice, 'pl');
}

describe('the tariff of a sheet', () => {
  it('stays when others are inserted or re-priced', async () => {
    const { workbook } = memoryWorkbook();
    await insert(workbook, 'A', choiceOf('pge-2026'));
    await insert(workbook, 'B', choiceOf('sopla-2023'));
    expect(await ratesOn(workbook, 'A', 'B')).toEqual([PGE, SOPLA]);
    await repriceSheet(workbook, 'B', await addOwn(workbook, 'Moja', 'energa-2026'));
    expect(await ratesOn(workbook, 'A', 'B')).toEqual([PGE, ENERGA]);
    expect(await sheetsFollowing(workbook, (await stockOf(workbook, 'B')).onSheet)).toEqual(['B']);
  });

  it('follows what is typed over the mark of an own tariff, before the pane looks', async () => {
    const { workbook } = memoryWorkbook();
    await insert(workbook, 'A', await addOwn(workbook, 'Moja', 'energa-2026'));
    expect((await stockOf(workbook, 'A')).onSheet[0]!.source.name).toBe('Taryfa_Wlasna_1');
    await put(workbook, 'A!B1', [['sopla-2023']]);
    expect(await ratesOn(workbook, 'A')).toEqual([SOPLA]);
    expect((await stockOf(workbook, 'A')).onSheet[0]!.source).toEqual({ input: 'sopla-2023' });
  });

  it('is restored when its name is lost, and the others are left alone', async () => {
    const { workbook, names } = memoryWorkbook();
    await insert(workbook, 'A', choiceOf('pge-2026'));
    await insert(workbook, 'B', choiceOf('pge-2026'));
    names.delete('Taryfa_Wybrana_1');
    const lost = await lostTariffs(workbook, [...(await workbook.formulas('A')), ...(await workbook.formulas('B'))]);
    await addTariffSheet(workbook, choiceOf('sopla-2023'), 'pl', lost);
    expect(await ratesOn(workbook, 'A', 'B')).toEqual([SOPLA, PGE]);
  });

  it.each<[NewCell, boolean]>([
    [{ value: 'pge-2026' }, false],
    [{ value: 'table: X' }, false],
    [{ value: 'moja notatka' }, true],
    [{ formula: '=A1' }, true],
  ])('tells whether %j in its cell is the user’s own', async (content, own) => {
    const { workbook } = memoryWorkbook();
    await workbook.write({ at: at('B4'), cells: [[content]] });
    expect(await holdsOwnEntry(workbook, at('B4'))).toBe(own);
  });
});

describe('own tariffs', () => {
  it('can be named in a form, in place of the chosen tariff', async () => {
    const { workbook } = memoryWorkbook();
    const choice = { ...choiceOf('pge-2026'), ownTariffs: [await addOwn(workbook, 'Moja', 'sopla-2023')] };
    const answers = { taryfa: 'Taryfa_Wlasna_1', grupa: 'C21', skladnik: 'sieciowa_stala' };
    const form = { declaration: findDeclaration('STAWKA'), choice, answers, options: [] };
    const [name, { value }] = [text('A', 'A'), evaluate(form, 'pl')];
    await insertOnNewSheet(
      { workbook, choice, language: 'pl' },
      { name, layout: (place) => calculationLayout(place, name, form, value!) },
    );
    expect([value, ...(await ratesOn(workbook, 'A'))]).toEqual([SOPLA, SOPLA]);
    expect((await workbook.formulas('A'))[0]!.formula).toContain('(Taryfa_Wlasna_1,');
  });

  it('are listed side by side, once each, and are as long as their tables', async () => {
    const { workbook } = memoryWorkbook();
    const first = await addOwn(workbook, 'Jedna', 'sopla-2023');
    await addOwn(workbook, 'Druga', 'energa-2026');
    await addOwn(workbook, 'Jedna', 'sopla-2023');
    const rows = tableOf(call('TABELA', ['sopla-2023'])).length;
    expect(first.table!.rows).toBe(rows);
    await put(workbook, `Jedna!A${rows + 3}`, [['# dopisek']]);
    const own = await readOwnTariffs(workbook);
    expect(own.map(tariffReference)).toEqual(['Taryfa_Wlasna_1', 'Taryfa_Wlasna_2']);
    expect(own[0]!.table!.rows).toBe(rows + 3);
  });
});

// As version 0.1 left it: one tariff cell for all sheets, and an own tariff as a range of 800 rows. Never update this.
describe('a workbook with the shared names', () => {
  async function released(own: boolean) {
    const { workbook } = memoryWorkbook();
    const formula = `=TARYFA.STAWKA(Taryfa_Wybrana,${RATE})`;
    await put(workbook, 'Rachunek!A4', [['Taryfa', own ? 'tabela: Moja' : 'sopla-2023'], [formula]]);
    await put(workbook, 'Audyt!A4', [['Taryfa', '=Taryfa_Komorka'], [formula]]);
    await putTable(workbook, 'Moja', 'sopla-2023');
    await workbook.setName('Taryfa_Wybrana', at(own ? 'Moja!A1:L800' : 'Rachunek!B4'));
    await workbook.setName('Taryfa_Komorka', at('Rachunek!B4'));
    return workbook;
  }

  it.each([false, true])('is not changed by the pane, nor by new sheets (own tariff: %s)', async (own) => {
    const workbook = await released(own);
    const names = await workbook.names();
    const stock = await stockOf(workbook, 'Arkusz1');
    const [latest, listed] = [await openingTariff(workbook, stock), stock.own];
    expect([resolveChoice(latest!, findBundled('pge-2026')!).tariff.id, listed.length]).toEqual([
      'sopla-2023',
      own ? 1 : 0,
    ]);
    await insert(workbook, 'Nowy', choiceOf('pge-2026'));
    expect(await workbook.names()).toEqual(expect.arrayContaining(names));
    expect(await ratesOn(workbook, 'Rachunek', 'Audyt', 'Nowy')).toEqual([SOPLA, SOPLA, PGE]);
  });

  it.each([false, true])('names all the sheets that re-pricing one would change (own tariff: %s)', async (own) => {
    const workbook = await released(own);
    await insert(
      workbook,
      'Nowy',
      resolveChoice((await openingTariff(workbook, await takeStock(workbook)))!, findBundled('pge-2026')!),
    );
    expect(await sheetsFollowing(workbook, (await stockOf(workbook, 'Audyt')).onSheet)).toEqual(['Rachunek', 'Audyt']);
    await repriceSheet(workbook, 'Audyt', choiceOf('energa-2026'));
    expect(await ratesOn(workbook, 'Rachunek', 'Audyt', 'Nowy')).toEqual([ENERGA, ENERGA, SOPLA]);
    expect((await readOwnTariffs(workbook)).length).toBe(own ? 1 : 0);
  });
});

describe('the cautions of a tariff', () => {
  it.each([
    ['pge-2026', 2026, undefined],
    ['pge-2026', 2027, 'Wygasła'],
    ['tauron-2026', 2026, 'Tylko grupy G (gospodarstwa domowe)'],
    ['enea-2026', 2026, 'Tylko grupy G (gospodarstwa domowe), stawki ze źródeł wtórnych'],
  ])('of %s in %i', (id, year, line) => {
    expect(cautionsOf(choiceOf(id), dayOf(year, 6, 1))?.pl).toBe(line);
  });
});
