import fc from 'fast-check';
import { describeInBrowser, openPlayground, shared } from '../../support/browser';
import { formulas } from '../formulas';

describeInBrowser('typing in the Polish playground', () => {
  const playground = shared(() => openPlayground({ example: false }));

  async function onNewSheet() {
    const { page, pane, grid } = await playground();
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await grid.workbook.addSheet('Nowy');
    await grid.write('C1', [[10], [20]]);
    const { keyboard } = page;
    const click = (column: number, row: number) =>
      page.locator('#grid').click({ position: { x: 86 + 88 * column, y: 100 + 24 * row } });
    const clickBar = () => page.locator('#grid').click({ position: { x: 800, y: 54 } });
    async function enter(typed: string) {
      // One key opens the editor; the rest goes in at once, as the grid paints itself again after each key.
      await keyboard.type(typed.slice(0, 1));
      await keyboard.insertText(typed.slice(1));
      await keyboard.press('Enter');
    }
    /** Copies, and waits for the text, which the grid writes a moment later. `waitForFunction` would not retry on a promise. */
    async function copied() {
      await page.evaluate(() => navigator.clipboard.writeText(''));
      await keyboard.press('ControlOrMeta+C');
      for (const deadline = Date.now() + 20_000; Date.now() < deadline; await page.waitForTimeout(50)) {
        const text = await page.evaluate(() => navigator.clipboard.readText());
        if (text !== '') return text;
      }
      throw new Error('Nothing was copied');
    }
    /** What the open editor holds. */
    async function edited() {
      await keyboard.press('ControlOrMeta+A');
      const text = await copied();
      await keyboard.press('Escape');
      return text.trim();
    }
    await click(0, 0);
    return { page, pane, grid, keyboard, click, clickBar, enter, copied, edited, notice: page.locator('#notice') };
  }

  it('changes no number on the way in, or on the way through an edit', async () => {
    const { grid, keyboard, enter } = await onNewSheet();
    const samples = fc.sample(formulas, { seed: 108, numRuns: 12 });
    for (const { polish } of samples) await enter(polish);
    await grid.select('A1');
    for (const [row, { english, value }] of samples.entries()) {
      const cell = `A${row + 1}`;
      expect(await grid.formula(cell)).toBe(english);
      await keyboard.press('F2');
      await enter('*1,08');
      const found = Number(await grid.value(cell));
      expect(await grid.formula(cell)).toBe(`${english}*1.08`);
      expect(Math.abs(found - value * 1.08)).toBeLessThanOrEqual(1e-10 + value * 1e-11);
    }
  });

  it('shows formulas in Polish in the cell and the bar, and takes references from clicks', async () => {
    const { page, grid, keyboard, click, clickBar, enter, edited } = await onNewSheet();
    await enter('=C1*1,8');
    await click(0, 0);
    await enter('=C1*1,08');
    await grid.expectValue('A1', 10.8);

    await clickBar();
    await enter('=jeżeli(c1>9,05;"a;b ""1,08""";FAŁSZ');
    await grid.expectValue('A2', 'a;b "1,08"');
    await click(0, 1);
    await keyboard.press('F2');
    expect(await edited()).toBe('=JEŻELI(C1>9,05;"a;b ""1,08""";FAŁSZ)');
    await clickBar();
    expect(await edited()).toBe('=JEŻELI(C1>9,05;"a;b ""1,08""";FAŁSZ)');

    await click(0, 3);
    await keyboard.type('=SUMA(0,05;');
    await page.getByText('Number 2').first().waitFor();
    await click(2, 1);
    await enter('*1,05)');
    await grid.expectValue('A4', 21.05);
    await enter('=SUMA.JEŻELI(C1:C2;">10,5")');
    await grid.expectValue('A5', 20);
  });

  it('refuses what it cannot translate, and explains a function with Polish letters', async () => {
    const { pane, grid, keyboard, click, enter, notice } = await onNewSheet();
    await grid.write('A1', 7);
    await enter('=SUMA(C1,C2)');
    await notice.getByText('średnik').waitFor();
    await keyboard.press('Escape');
    expect(await grid.value('A1')).toBe(7);
    await enter('=TARYFA.OPŁATA_DYSTR(C1)');
    await click(0, 0);
    await pane.getByText('Wpisz TARYFA.OPLATA_DYSTR').waitFor();
  });

  it('reads numbers and dates as Polish users type them', async () => {
    const { grid, keyboard, click, enter, edited } = await onNewSheet();
    for (const typed of ['12,5', '12.5', '0.125', '12 000,5', '2.5%', '05.08.2023']) await enter(typed);
    await grid.expectValue('A6', 45143);
    expect((await grid.values('A1:A5')).flat()).toEqual([12.5, 12.5, 0.125, 12000.5, 0.025]);
    await click(0, 2);
    await keyboard.press('F2');
    expect(await edited()).toBe('0,125');
  });

  it('keeps the decimal marks of pasted numbers and formulas', async () => {
    const { page, grid, keyboard, copied, notice } = await onNewSheet();
    const paste = async (cell: string, text?: string) => {
      if (text) await page.evaluate((typed) => navigator.clipboard.writeText(typed), text);
      await grid.select(cell);
      await keyboard.press('ControlOrMeta+V');
    };
    await paste('A3', 'a\t0.125\r\nb\t1.5\r\n');
    await grid.expectValue('B4', 1.5);
    await paste('C3', 'a\t0,125\r\nb\t1,5\r\n');
    await grid.expectValue('D4', 1.5);
    await grid.select('B3:B4');
    expect(await copied()).not.toContain('a');
    await paste('E3');
    await grid.expectValue('E4', 1.5);
    expect(await grid.values('A3:E3')).toEqual([['a', 0.125, 'a', 0.125, 0.125]]);
    await paste('A6', '=MAX(C1*0,05)\t12 000,5\t05.08.2023\t007');
    await grid.expectValue('A6', 0.5);
    expect(await grid.values('B6:D6')).toEqual([[12000.5, 45143, '007']]);
    await paste('A7', '1\t=SUMA(C1,C2)');
    await notice.getByText('Nic nie wklejono').waitFor();
    expect(await grid.value('A7')).toBe('');
  });
});
