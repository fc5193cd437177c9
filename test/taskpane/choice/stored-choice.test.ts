import { dayOf, isoDate } from '../../../src/engine/basics/day';
import { defaultMonth, defaultTariff } from '../../../src/taskpane/choice/defaults';
import { nameTariffCell, storeChoice, syncChoice, tariffCellInUse } from '../../../src/taskpane/choice/stored-choice';
import type { NewCell } from '../../../src/taskpane/workbook/workbook';
import { choiceOf, memoryWorkbook } from '../memory-workbook';

const CELL = { sheet: 'Arkusz1', row: 3, column: 1, rows: 1, columns: 1 };
const OWN = { input: [['kod'], ['x']], table: { sheet: 'Arkusz1', row: 10, column: 0, rows: 2, columns: 1 } };

async function withTariffCell(content: NewCell = { value: 'pge-2026' }) {
  const memory = memoryWorkbook();
  await memory.workbook.write({ at: CELL, cells: [[content]] });
  await nameTariffCell(memory.workbook, CELL);
  return memory;
}

describe('the stored choice', () => {
  it('writes nothing to a workbook that has no tariff cell yet', async () => {
    const { workbook, names } = memoryWorkbook();
    expect(await storeChoice(workbook, { input: 'pge-2026' }, 'pl')).toBe(false);
    expect([names.size, await workbook.usedArea('Arkusz1')]).toEqual([0, undefined]);
  });

  it('points the name at an own table and back at the cell', async () => {
    const { workbook, names } = await withTariffCell();
    await storeChoice(workbook, OWN, 'pl');
    expect([names.get('Taryfa_Wybrana'), (await syncChoice(workbook))?.table]).toEqual([OWN.table, OWN.table]);
    expect(await workbook.read(CELL)).toEqual([['tabela: Arkusz1']]);
    await storeChoice(workbook, { input: 'sopla-2023' }, 'pl');
    expect([names.get('Taryfa_Wybrana'), await syncChoice(workbook)]).toEqual([CELL, { input: 'sopla-2023' }]);
  });

  it('follows an id typed over the mark of an own table', async () => {
    const { workbook, names } = await withTariffCell();
    await storeChoice(workbook, OWN, 'en');
    await workbook.write({ at: CELL, cells: [[{ value: 'Tauron' }]] });
    expect([await syncChoice(workbook), names.get('Taryfa_Wybrana')]).toEqual([{ input: 'Tauron' }, CELL]);
  });

  it('adds a tariff cell when the name must leave an own table', async () => {
    const { workbook } = memoryWorkbook();
    await storeChoice(workbook, OWN, 'pl');
    await storeChoice(workbook, { input: 'pge-2026' }, 'pl');
    expect([await workbook.sheets(), await syncChoice(workbook)]).toEqual([
      ['Arkusz1', 'Taryfa'],
      { input: 'pge-2026' },
    ]);
  });

  it.each([
    [{ value: 'pge-2026' }, false],
    [{ value: 'table: X' }, false],
    [{ value: 'moja notatka' }, true],
    [{ formula: '=A1' }, true],
  ])('tells whether %j in the cell is the user’s own', async (content, inUse) => {
    expect((await tariffCellInUse((await withTariffCell(content)).workbook)) !== undefined).toBe(inUse);
  });
});

describe('defaults', () => {
  it.each([
    ['pge-2026', dayOf(2026, 6, 10), '2026-05-01'],
    ['pge-2026', dayOf(2027, 1, 31), '2026-12-01'],
    ['pge-2026', dayOf(2028, 1, 1), '2026-02-01'],
    ['sopla-2023', dayOf(2026, 6, 10), '2023-07-01'],
  ])('take for %s on day %i the month from %s', (id, today, first) => {
    expect(isoDate(defaultMonth(choiceOf(id).tariff, today).from)).toBe(first);
  });

  it('take a tariff in force, or else the latest', () => {
    expect([dayOf(2016, 9, 1), dayOf(2090, 1, 1)].map((day) => defaultTariff(day).id)).toEqual([
      'orlen-2016',
      'pge-2026',
    ]);
  });
});
