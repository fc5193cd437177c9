import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { declarations } from '../../src/functions/catalogue';
import { describeInBrowser, newPage } from '../support/browser';
import { builtSite } from '../support/built';
import { expectExampleResult } from '../support/examples';
import { CDN, openExcel, serveOfficeJs } from './stand-in';

const PORTFOLIO = [
  ['taryfa', 'grupa', 'od', 'do', 'energia', 'moc', 'energia_mocowa'],
  ['sopla-2023', 'C21', 45108, 45138, 12000, 60, 7000],
  ['sopla-2023', 'C21', 45108, 45138, 'dużo', 60, 7000],
];

describeInBrowser('the production page under Office.js', () => {
  it("runs every function's example through Microsoft's dispatcher", async () => {
    const { call } = await openExcel({ hidden: true });
    const results = await Promise.all(declarations.map(({ name, example }) => call(name, example.arguments)));
    declarations.forEach((declaration, index) => expectExampleResult(declaration, results[index]));
  });

  it('hands Excel each error with its code and its message', async () => {
    const { call } = await openExcel({ hidden: true });
    expect(await call('TGFI', ['abc', 1])).toEqual({
      error: '#VALUE!',
      message: expect.stringContaining('nie jest liczbą'),
    });
    expect(await call('TABELA', ['nie-ma'])).toEqual({ error: '#N/A', message: expect.stringContaining('nie-ma') });
    expect(await call('TGFI', [1, 0])).toMatchObject({ error: '#DIV/0!' });
    const [, good, bad] = (await call('PORTFEL', [PORTFOLIO])) as unknown[][];
    expect(good![0]).toBe(4761.72);
    expect(JSON.stringify(bad![0])).toMatch(/#VALUE!.*dużo|dużo.*#VALUE!/);
  });

  it("follows Office's language and theme", async () => {
    const { page, call } = await openExcel({ locale: 'de-DE', background: 0x262626 });
    expect(await call('TGFI', ['abc', 1])).toMatchObject({ message: expect.stringContaining('is not a number') });
    await page.getByRole('tab', { name: 'Invoices' }).waitFor();
    expect(await page.locator('#pane').evaluate((pane) => pane.style.colorScheme)).toBe('dark');
  });

  it('inserts a bill from the pane', async () => {
    const { page, book } = await openExcel();
    await page.getByRole('tab', { name: 'Faktury' }).click();
    await page.getByRole('tab', { name: /Rachunek|Jedna/ }).click();
    await page.getByRole('button', { name: 'Wypełnij przykładem' }).click();
    await page.getByRole('button', { name: 'Wstaw', exact: true }).click();
    const formulas = () => book.active.GetUsedRangeOrNullObject(true)?.Formulas.flat().join(' ') ?? '';
    for (let tries = 0; tries < 200 && !formulas(); tries++) await page.waitForTimeout(100);
    expect(formulas()).toContain('=TARYFA.RACHUNEK(');
  });

  it('shows the message of an error that only Excel could have reached', async () => {
    const { page, book, call, fire } = await openExcel();
    await call('TGFI', ['abc', 1], 'Arkusz1!A1');
    Object.assign(book.active.cell(0, 0), { formula: '=TARYFA.TGFI(LEFT(B1,3),1)', value: '#ARG!', isError: true });
    await fire('selectionChanged');
    await page.getByText('„abc” nie jest liczbą').waitFor();
  });

  it('answers formulas from under 240 kB, and leaves the workbook alone while the pane is hidden', async () => {
    const { page, book, call, fire, fetched, setShown } = await openExcel({ hidden: true });
    expect(await call('TGFI', [1, 4])).toBe(0.25);
    const sizes = fetched.map((path) => gzipSync(readFileSync(join(builtSite(), path))).length);
    expect(fetched).toContain('/functions.js');
    expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(240_000);
    expect(book.calls).toBe(0);

    Object.assign(book.active.cell(0, 0), { formula: '=TARYFA.TGFI(B:B,1)', value: '#CALC!', isError: true });
    await setShown(true);
    await page.getByText('zamiast całych kolumn').waitFor();
    // Longer than the pane waits before it looks at a change.
    const pause = () => page.waitForTimeout(1000);
    await pause();
    await setShown(false);
    const calls = book.calls;
    book.active.cell(0, 0).value = '#SPILL!';
    book.active.Tables.Add(book.active.GetRangeByIndexes(0, 0, 5, 5));
    await fire('changed');
    await fire('selectionChanged');
    await pause();
    expect(book.calls).toBe(calls);
    await setShown(true);
    await page.getByText('wewnątrz tabeli').waitFor();
  });

  it('loads the pane when Excel never says that it is shown, and says so if it cannot', async () => {
    const { page, call } = await openExcel({ hidden: true });
    await page.route('**/parts/**', (route) => route.abort());
    await page.mouse.move(100, 100);
    await page.getByText('Nie udało się pobrać okienka').waitFor();
    expect(await call('TGFI', [1, 4])).toBe(0.25);
    await page.unroute('**/parts/**');
    await page.getByRole('link', { name: 'Spróbuj ponownie' }).click();
    await page.getByText('Kliknij tutaj').waitFor();
    await page.keyboard.press('Tab');
    await page.getByRole('tablist').first().waitFor();
  });

  it('says what it is when it is opened outside Excel', async () => {
    const page = await newPage();
    await serveOfficeJs(page);
    await page.goto('taskpane.html');
    await page.getByText('okienkiem dodatku do Excela').waitFor();
    expect(await page.getByRole('link').getAttribute('href')).toBe('index.html');
  });

  it('says so when Office.js cannot be loaded', async () => {
    const page = await newPage();
    await page.route(`${CDN}**`, (route) => route.abort());
    await page.goto('taskpane.html');
    await page.getByText('Nie udało się pobrać biblioteki Office.js').waitFor();
    expect(await page.getByRole('tab').count()).toBe(0);
  });
});
