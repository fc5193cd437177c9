import type { Page } from 'playwright-core';
import { declarations } from '../../../src/functions/catalogue';
import type { Input } from '../../../src/functions/value-type';
import { gridOf } from '../../../src/functions/values/cells';
import { reference } from '../../../src/taskpane/workbook/address';
import type { Value } from '../../../src/taskpane/workbook/workbook';
import { describeInBrowser, openPlayground } from '../../support/browser';
import { expectExampleResult } from '../../support/examples';
import { workbookContract } from '../../support/workbook-contract';

/** Gives the grid the keyboard, on cell A1. */
const focusGrid = (page: Page) => page.locator('#grid').click({ position: { x: 80, y: 102 } });

describeInBrowser('the playground', () => {
  workbookContract(async () => (await openPlayground({ example: false })).grid.workbook);

  it('opens on a live bill', async () => {
    const { grid } = await openPlayground();
    expect(await grid.value('B11')).toBe(6225.9);
    expect((await grid.sheetValues()).find(([code]) => code === 'brutto')).toContain(7657.86);
    // 1,000 kWh more, at 0.2164 + 0.0332 + 0.0073 + 0.003 zł.
    await grid.write('B8', 13000);
    await grid.expectValue('B11', 6485.8);
  });

  it('follows a moved name, and forgets a spill whose formula is gone', async () => {
    const { grid } = await openPlayground({ example: false });
    const cell = (row: number) => ({ sheet: 'Arkusz1', row, column: 0 });
    await grid.write('A1', [[1], [2]]);
    await grid.workbook.setName('Bierna', cell(0));
    await grid.write('B1', [['=TARYFA.TGFI(Bierna,4)', '=TARYFA.LISTA()']]);
    await grid.expectValue('B1', 0.25);
    await grid.workbook.setName('Bierna', cell(1));
    await grid.expectValue('B1', 0.5);
    const inSpill = { sheet: 'Arkusz1', row: 1, column: 2, rows: 2, columns: 2 };
    expect(await grid.workbook.isEmpty(inSpill)).toBe(false);
    await grid.write('C1', '');
    await grid.expectValue('C2', '');
    expect(await grid.workbook.isEmpty(inSpill)).toBe(true);
  });

  it('passes a growing name as far as its table goes', async () => {
    const { grid } = await openPlayground({ example: false });
    await grid.write('A2', [[1], [2]]);
    await grid.workbook.setGrowingName('Tabela', { sheet: 'Arkusz1', row: 1, column: 0, rows: 2000, columns: 2 });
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
    await grid.workbook.setName('Tabela', { sheet: 'Arkusz1', row: 2, column: 0 });
    await grid.expectValue('H1', 0.2);
    await grid.workbook.setName('Druga', { sheet: 'Arkusz1', row: 1, column: 0 });
    await grid.expectValue('H1', 0.1);
    await grid.workbook.setAlias('Druga', 'Tabela');
    await grid.expectValue('H1', 0.2);
    await grid.write('J1', [[0, '', '=IF(J1="","",J1)', '=IF(K1="","",K1)', '=IF(J1:K1="","",J1:K1)']]);
    expect(await grid.values('L1:O1')).toEqual([[0, '', 0, '']]);
  });

  it("gives every function's example its result", async () => {
    const { grid } = await openPlayground({ example: false });
    const inputs: Value[][] = [];
    const put = (input: Input) => {
      const rows = gridOf(input).map((row) => row.map((value) => value ?? ''));
      const area = { sheet: 'Arkusz1', row: inputs.length, column: 0, rows: rows.length, columns: rows[0]!.length };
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

  it('reads numbers, dates and formulas as Polish users type them', async () => {
    const { page, grid } = await openPlayground({ example: false });
    await focusGrid(page);
    for (const typed of ['12,5', '12.5', '0.125', '12 000,5', '2.5%', '05.08.2023', '=TARYFA.TGFI(1,5;3)']) {
      await page.keyboard.type(typed, { delay: 30 });
      await page.keyboard.press('Enter');
    }
    await grid.expectValue('A7', 0.5);
    expect((await grid.values('A1:A6')).flat()).toEqual([12.5, 12.5, 0.125, 12000.5, 0.025, 45143]);
  });

  it('keeps the decimal marks of pasted numbers', async () => {
    const { page, grid } = await openPlayground({ example: false });
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await focusGrid(page);
    const paste = async (cell: string, text?: string) => {
      if (text) await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
      await grid.select(cell);
      await page.keyboard.press('ControlOrMeta+V');
    };
    await paste('A1', 'a\t0.125\r\nb\t1.5\r\n');
    await grid.expectValue('B2', 1.5);
    await paste('C1', 'a\t0,125\r\nb\t1,5\r\n');
    await grid.expectValue('D2', 1.5);
    await grid.select('B1:B2');
    await page.keyboard.press('ControlOrMeta+C');
    await page.waitForFunction(async () => !(await navigator.clipboard.readText()).includes('a'));
    await paste('E1');
    await grid.expectValue('E2', 1.5);
    expect(await grid.values('A1:E1')).toEqual([['a', 0.125, 'a', 0.125, 0.125]]);
  });

  it('passes the self-check', async () => {
    const { pane } = await openPlayground({ example: false });
    await pane.getByRole('tab', { name: 'Więcej' }).click();
    await pane.getByText('Test dodatku').click();
    await pane.getByRole('button', { name: 'Uruchom test' }).click();
    await pane.getByText(/Wszystko działa|Nieudane próby/).waitFor({ timeout: 100_000 });
    expect(await pane.innerText()).toContain('Wszystko działa');
  });
});
