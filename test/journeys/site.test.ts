import { accessibilityProblems } from '../support/accessibility';
import { describeInBrowser, newPage } from '../support/browser';
import { gridOn } from '../support/browser-grid';
import { printedTariff } from '../support/printed-pdf';

const FOLDER = '/someone/taryfa/';

/** A page that finds the site under a sub-path, as on GitHub Pages, and nothing above it. */
async function underSubPath(viewport?: { width: number; height: number }) {
  const page = await newPage(viewport);
  const strays: string[] = [];
  await page.context().route(
    ({ hostname }) => hostname === 'localhost',
    async (route) => {
      const url = route.request().url();
      if (!url.includes(FOLDER)) strays.push(url);
      try {
        const response = await route.fetch({ url: url.replace(FOLDER, '/') });
        if (!response.ok()) strays.push(url);
        await route.fulfill({ response });
      } catch (error) {
        // A request can still be on its way when its test closes the page.
        if (!page.isClosed()) throw error;
      }
    },
  );
  return { page, strays };
}

describeInBrowser('the site under a sub-path', () => {
  it('walks a user through installing, and hands out the manifest', async () => {
    const { page, strays } = await underSubPath({ width: 320, height: 700 });
    await page.goto(`${FOLDER}install.html`);
    expect(await page.locator('h3').allInnerTexts()).toEqual(expect.arrayContaining(['Windows', 'Mac']));
    expect(await accessibilityProblems(page, 'body')).toEqual([]);
    const link = page.getByRole('link', { name: 'Pobierz taryfa-manifest.xml' });
    expect(await link.evaluate(({ href }: HTMLAnchorElement) => fetch(href).then((answer) => answer.text()))).toContain(
      '<OfficeApp',
    );
    await page.getByRole('link', { name: 'English' }).click();
    await page.getByRole('link', { name: 'Function reference' }).click();
    await page.locator('#WCZYTAJ').waitFor();
    expect(strays).toEqual([]);
    await page.close();
  });

  it('calculates, and reads a scanned tariff with its own copy of the recogniser', async () => {
    const scan = await printedTariff('png');
    const { page, strays } = await underSubPath();
    await page.goto(`${FOLDER}?sheet=empty`);
    await page.waitForFunction(() => 'workbook' in globalThis);
    await page.locator('[data-job=tariff]').click();
    await page.locator('[data-screen=importTariff]').click();
    await page.locator('[data-panel=importTariff] input[type=file]').setInputFiles(scan);
    await page.getByText('To skan').waitFor({ timeout: 90_000 });
    await page.getByRole('button', { name: 'Zapisz i używaj tej taryfy' }).click();
    await page.getByText('Taryfa jest w arkuszu').waitFor();
    const grid = gridOn(page);
    await grid.write('A20', '=TARYFA.STAWKA(Taryfa_Wlasna_1,"C11","sieciowa_zmienna")');
    await grid.expectValue('A20', 0.2904);
    expect(strays).toEqual([]);
    await page.close();
  });
});
