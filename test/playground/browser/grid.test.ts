import { declarations } from '../../../src/functions/catalogue';
import type { Input } from '../../../src/functions/value-type';
import { gridOf } from '../../../src/functions/values/cells';
import { reference } from '../../../src/taskpane/workbook/address';
import type { Value } from '../../../src/taskpane/workbook/workbook';
import { describeInBrowser, openPlayground, shared } from '../../support/browser';
import { expectExampleResult } from '../../support/examples';
import { workbookContract } from '../../support/workbook-contract';

describeInBrowser('the playground', () => {
  const playground = shared(() => openPlayground({ example: false }));
  async function onNewSheet() {
    const opened = await playground();
    return { ...opened, sheet: await opened.grid.workbook.addSheet('Nowy') };
  }

  workbookContract(async () => (await playground()).grid.workbook);

  it('follows a moved name, and forgets a spill whose formula is gone', async () => {
    const { grid, sheet } = await onNewSheet();
    const cell = (row: number) => ({ sheet, row, column: 0 });
    await grid.write('A1', [[1], [2]]);
    await grid.workbook.setName('Bierna', cell(0));
    await grid.write('B1', [['=TARYFA.TGFI(Bierna,4)', '=TARYFA.LISTA()']]);
    await grid.expectValue('B1', 0.25);
    await grid.workbook.setName('Bierna', cell(1));
    await grid.expectValue('B1', 0.5);
    const inSpill = { sheet, row: 1, column: 2, rows: 2, columns: 2 };
    expect(await grid.workbook.isEmpty(inSpill)).toBe(false);
    await grid.write('C1', '');
    await grid.expectValue('C2', '');
    expect(await grid.workbook.isEmpty(inSpill)).toBe(true);
  });

  it('passes a growing name as far as its table goes', async () => {
    const { grid, sheet } = await onNewSheet();
    await grid.write('A2', [[1], [2]]);
    await grid.workbook.setGrowingName('Tabela', { sheet, row: 1, column: 0, rows: 2000, columns: 2 });
    await grid.write('D1', [['=ROWS(Tabela)', '=TARYFA.TGFI(Tabela,10)']]);
    expect(await grid.values('D1:E1')).toEqual([[2, 0.3]]);
    await grid.write('B9', 4);
    await grid.expectValue('E1', 0.7);
    expect(await grid.value('D1')).toBe(8);
    await grid.workbook.setAlias('Druga', 'Tabela');
    await grid.write('H1', '=TARYFA.TGFI(Druga,10)');
    await grid.expectValue('H1', 0.7);
    await grid.write('B12', 2);
    await grid.expectValue('H1', 0.9);
    await grid.workbook.setName('Tabela', { sheet, row: 2, column: 0 });
    await grid.expectValue('H1', 0.2);
    await grid.workbook.setName('Druga', { sheet, row: 1, column: 0 });
    await grid.expectValue('H1', 0.1);
    await grid.workbook.setAlias('Druga', 'Tabela');
    await grid.expectValue('H1', 0.2);
    await grid.write('G1', 'tabela: "a"');
    await grid.workbook.setGrowingName('Tabela', { sheet, row: 1, column: 0, rows: 2000, columns: 2 });
    await grid.workbook.setAlias('Druga', 'Tabela', { cell: { sheet, row: 0, column: 6 }, text: 'tabela: "a"' });
    await grid.expectValue('H1', 0.9);
    await grid.write('A20', 1);
    await grid.expectValue('H1', 1);
    await grid.write('G1', 5);
    await grid.expectValue('H1', 0.5);
    await grid.write('J1', [[0, '', '=IF(J1="","",J1)', '=IF(K1="","",K1)', '=IF(J1:K1="","",J1:K1)']]);
    expect(await grid.values('L1:O1')).toEqual([[0, '', 0, '']]);
  });

  it('hands an error cell to the function, which names it or spoils one row', async () => {
    const { grid } = await onNewSheet();
    const bill = ['sopla-2023', 'C21', 45108, 45138, 12000, 60, 7000];
    await grid.write('A1', [['taryfa', 'grupa', 'od', 'do', 'energia', 'moc', 'energia_mocowa'], bill, bill]);
    await grid.write('E3', '=1/0');
    await grid.write('A5', [['=TARYFA.TGFI(E3,1)'], ['=TARYFA.PORTFEL(A1:G3)']]);
    expect((await grid.values('A7:A8')).flat()).toEqual([4761.72, '#VALUE!']);
    expect(await grid.workbook.errorMessage({ sheet: await grid.activeSheet(), row: 4, column: 0 })).toContain(
      '#DIV/0!',
    );
  });

  it("gives every function's example its result", async () => {
    const { grid, sheet } = await onNewSheet();
    const inputs: Value[][] = [];
    const put = (input: Input) => {
      const rows = gridOf(input).map((row) => row.map((value) => value ?? ''));
      const area = { sheet, row: inputs.length, column: 0, rows: rows.length, columns: rows[0]!.length };
      inputs.push(...rows);
      return reference(area);
    };
    // Side by side, each with room to spill.
    const room = 20;
    const formulas = declarations.flatMap(({ name, example }) => [
      `=TARYFA.${name}(${example.arguments.map(put).join(',')})`,
      ...Array<string>(room - 1).fill(''),
    ]);
    await grid.write('A1', inputs);
    await grid.workbook.addSheet('Wyniki');
    await grid.write('A1', [formulas]);
    const rows = await grid.sheetValues();
    declarations.forEach((declaration, index) => {
      const cells = rows.flatMap((row) => row.slice(index * room, (index + 1) * room));
      expectExampleResult(
        declaration,
        cells.filter((cell) => cell !== ''),
      );
    });
  });
});
