import type { Area, NewCell, Value, Workbook } from '../../src/taskpane/workbook/workbook';

let own = '';
const area = (row: number, column: number, rows = 1, columns = 1, sheet = own): Area => ({
  sheet,
  row,
  column,
  rows,
  columns,
});
const constants = (rows: Value[][]): NewCell[][] => rows.map((row) => row.map((value) => ({ value })));

/** What the pane may count on, in Excel and in the playground alike. Each test takes a sheet of its own. */
export function workbookContract(shared: () => Promise<Workbook>) {
  async function open() {
    const workbook = await shared();
    own = await workbook.addSheet('Próba');
    return workbook;
  }

  it('keeps text as text, and numbers and booleans as they are', async () => {
    const workbook = await open();
    const row = [
      '=1+1',
      '+48',
      '-5',
      '@a',
      '007',
      '2026-07-01',
      'TRUE',
      "'a",
      '#N/A',
      '<b>ż</b>',
      12.5,
      0,
      true,
      false,
      '',
    ];
    await workbook.write({ at: area(1, 1), cells: constants([row]) });
    expect(await workbook.read(area(1, 1, 1, row.length))).toEqual([row]);
    expect(await workbook.formulas(own)).toEqual([]);
    await workbook.select(area(1, 9));
    expect((await workbook.selection()).cell).toEqual({ sheet: own, row: 1, column: 9, value: '#N/A' });
  });

  it('leaves null cells and the ends of short rows alone, and tells empty from filled', async () => {
    const workbook = await open();
    expect(await workbook.usedArea(own)).toBeUndefined();
    await workbook.write({
      at: area(2, 1),
      cells: constants([
        [1, 2, 3],
        [4, 5, 0],
      ]),
    });
    await workbook.write({
      at: area(2, 1),
      cells: [[null, {}, { value: 'c' }], [{ value: 'd' }], [{ format: '0.00', style: 'input' }]],
    });
    expect(await workbook.read(area(2, 1, 2, 3))).toEqual([
      [1, '', 'c'],
      ['d', 5, 0],
    ]);
    expect(await workbook.usedArea(own)).toEqual(area(2, 1, 2, 3));
    expect(await workbook.isEmpty(area(3, 3, 5, 5))).toBe(false);
    expect(await workbook.isEmpty(area(4, 0, 20_000, 3))).toBe(true);
  });

  it('writes a formula over a cell formatted as text, and finds it', async () => {
    const workbook = await open();
    await workbook.write({ at: area(0, 2), cells: [[{ value: '007', format: '@' }]] });
    await workbook.write({ at: area(0, 2), cells: [[{ formula: '=SUM(A1:B1)' }]] });
    await workbook.calculated(area(0, 2));
    expect(await workbook.formulas(own)).toEqual([{ sheet: own, row: 0, column: 2, value: 0, formula: '=SUM(A1:B1)' }]);
  });

  it('writes and reads a year of quarter-hours', async () => {
    const workbook = await open();
    const year = Array.from({ length: 35_040 }, (_, index) => [45_292 + index / 96, index % 7]);
    await workbook.write({ at: area(0, 0), cells: constants(year) });
    expect(await workbook.read(area(0, 0, year.length, 2))).toEqual(year);
  });

  it('adds sheets under valid, free names and selects on them', async () => {
    const workbook = await open();
    expect(await workbook.addSheet('arkusz1')).toBe('arkusz1 2');
    expect(await workbook.addSheet("Jan's bill: 7/2023")).toBe("Jan's bill 7 2023");
    expect((await workbook.sheets()).slice(-3)).toEqual([own, 'arkusz1 2', "Jan's bill 7 2023"]);
    expect((await workbook.selection()).area.sheet).toBe("Jan's bill 7 2023");
    await workbook.select(area(3, 2, 4, 2));
    expect((await workbook.selection()).area).toEqual(area(3, 2, 4, 2));
    await expect(workbook.read(area(0, 0, 1, 1, 'Gone'))).rejects.toThrow('There is no sheet "Gone"');
  });

  it('defines a name and moves it', async () => {
    const workbook = await open();
    expect(await workbook.namedArea('Wybrana')).toBeUndefined();
    await workbook.setName('Wybrana', { sheet: own, row: 3, column: 1 });
    expect(await workbook.namedArea('Wybrana')).toEqual(area(3, 1));
    const table = area(0, 0, 40, 28, await workbook.addSheet("Jan's tariff"));
    await workbook.setName('Wybrana', table);
    expect(await workbook.namedArea('Wybrana')).toEqual(table);
  });

  it('lists and deletes names, and keeps a growing one as long as its table', async () => {
    const workbook = await open();
    const sheet = await workbook.addSheet("Jan's, own");
    await workbook.setGrowingName('Tabela', area(1, 1, 500, 3, sheet));
    await workbook.setName('Inna', area(0, 0));
    await workbook.write({ at: area(1, 1, 1, 1, sheet), cells: constants([['a'], ['b'], [], [], ['', '', '', 1]]) });
    expect(await workbook.namedArea('TABELA')).toEqual(area(1, 1, 2, 3, sheet));
    await workbook.write({ at: area(9, 3, 1, 1, sheet), cells: constants([[0]]) });
    expect(await workbook.namedArea('Tabela')).toEqual(area(1, 1, 9, 3, sheet));
    await workbook.setAlias('Druga', 'Tabela', { cell: area(0, 0, 1, 1, sheet), text: 'tabela: "a"' });
    expect(await workbook.namedArea('Druga')).toEqual(area(0, 0, 1, 1, sheet));
    await workbook.write({ at: area(0, 0, 1, 1, sheet), cells: constants([['Tabela: "a"']]) });
    expect(await workbook.namedArea('Druga')).toEqual(area(1, 1, 9, 3, sheet));
    await workbook.setAlias('Druga', 'Tabela');
    expect(await workbook.namedArea('Druga')).toEqual(area(1, 1, 9, 3, sheet));
    await workbook.deleteName('Tabela');
    expect(await workbook.namedArea('Druga')).toBeUndefined();
    await workbook.deleteName('Druga');
    await workbook.deleteName('Tabela');
    const names = await workbook.names();
    expect(names).toContainEqual({ name: 'Inna', formula: `='${own}'!$A$1` });
    expect(names.map(({ name }) => name)).not.toContain('Tabela');
  });

  it('copies values without formulas, and text as text', async () => {
    const workbook = await open();
    await workbook.write({ at: area(1, 1), cells: [[{ value: '=1+1' }, { formula: '=A1*2' }, { value: true }]] });
    const copy = await workbook.copyValues(own, own);
    expect(await workbook.read(area(1, 1, 1, 3, copy))).toEqual([['=1+1', 0, true]]);
    expect(await workbook.formulas(copy)).toEqual([]);
    expect(await workbook.formulas(own)).toHaveLength(1);
  });
}
