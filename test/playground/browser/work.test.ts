import ExcelJS from 'exceljs';
import { describeInBrowser, openPlayground } from '../../support/browser';
import { gridOn } from '../../support/browser-grid';

describeInBrowser("the playground's work", () => {
  it('outlives links and reloads, goes to a file and back, and is never dropped unasked', async () => {
    const { page, grid } = await openPlayground();
    const button = (name: string) => page.getByRole('button', { name, exact: true });
    async function restart(action: () => Promise<unknown>) {
      await Promise.all([page.waitForEvent('load'), action()]);
      await page.waitForFunction(() => 'workbook' in globalThis, undefined, { timeout: 60_000 });
    }
    const open = (buffer: Buffer) =>
      page.locator('#bar input').setInputFiles({ name: 'a.xlsx', mimeType: 'application/zip', buffer });

    // November, so with no subscription.
    await grid.expectValue('B11', 6216.4);
    await page.locator('#grid').click({ position: { x: 500, y: 300 } });
    await page.keyboard.press('F6');
    expect(await page.locator('#pane :focus').count()).toBe(1);
    await page.keyboard.press('Shift+F6');
    await grid.select('B8');
    await page.keyboard.type('13000');
    await page.keyboard.press('Enter');
    // 1,000 kWh more, at 0.2164 + 0.0332 + 0.0073 + 0.003 zł.
    await grid.expectValue('B11', 6476.3);

    await restart(() => page.getByRole('link', { name: 'English' }).click());
    await grid.expectValue('H13', 'Amount [zł]');
    expect(await grid.value('B11')).toBe(6476.3);
    await open(Buffer.from('a;b'));
    await page.getByText('not an .xlsx workbook').waitFor();

    await button('Start afresh').click();
    await button('Cancel').click();
    await button('Start afresh').click();
    const download = page.waitForEvent('download', { timeout: 60_000 });
    await restart(() => button('Save and go on').click());
    await grid.expectValue('B11', 6216.4);
    const saved = Buffer.concat(await (await (await download).createReadStream()).toArray());
    const book = await new ExcelJS.Workbook().xlsx.load(new Uint8Array(saved).buffer);
    expect(book.worksheets[0]!.getCell('H20')).toMatchObject({ value: 6476.3, numFmt: '#,##0.00 "zł"' });

    await restart(() => open(saved));
    await grid.write('B8', 14000);
    await grid.expectValue('H20', 6736.2);
  }, 240_000);

  it("opens Excel's own file live, and leaves it alone in a second tab", async () => {
    const { page, grid } = await openPlayground({ example: false });
    const book = new ExcelJS.Workbook();
    const sheet = book.addWorksheet('Dane');
    sheet.addRow([4, { formula: '_xldudf_TARYFA_TGFI(1,Czynna)', result: 9 }, { formula: 'B1*1.08', result: 9 }]);
    sheet.getCell('A1').name = 'Czynna';
    await grid.write('A1', 'moje');
    const buffer = Buffer.from(await book.xlsx.writeBuffer());
    await page.locator('#bar input').setInputFiles({ name: 'a.xlsx', mimeType: 'application/zip', buffer });
    await Promise.all([page.waitForEvent('load'), page.getByRole('button', { name: 'Nie zapisuj' }).click()]);
    await page.waitForFunction(() => 'workbook' in globalThis, undefined, { timeout: 60_000 });
    await grid.expectValue('C1', 0.27);

    const second = await page.context().newPage();
    await second.goto(page.url());
    await second.getByText('osobny skoroszyt').waitFor({ timeout: 60_000 });
    expect(await gridOn(second).workbook.sheets()).toEqual(['Arkusz1']);
  }, 240_000);
});
