import { describeInBrowser } from '../support/browser';
import { printedTariff } from '../support/printed-pdf';
import { openPane } from './pane';

// A request to any other host fails this test: see describeInBrowser.
describeInBrowser('importing a picture of a tariff', () => {
  it("recognises it with the add-in's own files, and shows the doubtful figure's piece of the page", async () => {
    const file = await printedTariff('png');
    const { pane, box } = await openPane({ screen: 'importTariff' });
    await pane.locator('[data-panel=importTariff] input[type=file]').setInputFiles(file);
    await pane.getByRole('img', { name: /Fragment strony z liczbą 0,22731/ }).waitFor({ timeout: 110_000 });
    expect(await box('Operator').inputValue()).toBe('PGE Dystrybucja S.A.');
  });
});
