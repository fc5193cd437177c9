import { describeInBrowser } from '../support/browser';
import { openPane } from './pane';

describeInBrowser('ready sheets', () => {
  it('compares a bill before and after a change', async () => {
    const { grid, click, see, beside, fill, open, typeJulyBill } = await openPane();
    await typeJulyBill();

    // A tenth of 1052,40 fixed, 2632,80 variable and 5,00 subscription.
    await open('scenario');
    await fill({ 'Zmiana stawek': '10' });
    await see('+369,02 zł');
    await click('Utwórz arkusz');
    await see('Gotowe');
    const base = await beside('Razem netto');
    await grid.expectValue(base, 4761.72);
    await grid.expectValue(base.replace('B', 'D'), 369.02);
    await grid.expectValue(await beside('Różnica netto'), 369.02);
    await grid.expectValue(await beside('Pozostałe pozycje'), 0);
    await grid.write(await beside('zmiana'), -0.1);
    await grid.expectValue(base.replace('B', 'D'), -369.02);
    await grid.write(
      (await beside('zmiana')).replace(/B(\d+)/, (_, row) => `A${Number(row) + 1}`),
      [['handlowa', 25]],
    );
    await grid.expectValue((await beside('Pozostałe pozycje')).replace('B', 'D'), 25);
    await grid.write(await beside('Grupa taryfowa'), 'X9');
    await grid.expectValue(base, '#N/A');
  });

  it('builds the example workbook with one button', async () => {
    const { grid, click, see } = await openPane({ screen: 'example' });
    await click('Zbuduj przykładowy skoroszyt');
    await see('Gotowe');
    const sheets = await grid.workbook.sheets();
    expect(sheets).toEqual(['Arkusz1', 'Rachunek', 'Audyt faktur', 'Scenariusz', 'Profil', 'Analiza']);
    for (const sheet of ['Rachunek', 'Audyt faktur', 'Scenariusz', 'Analiza']) {
      await grid.sheetValues(sheet);
      const formulas = await grid.workbook.formulas(sheet);
      expect(formulas.some(({ value }) => typeof value === 'number' && value > 100)).toBe(true);
      expect(formulas.filter(({ error }) => error)).toEqual([]);
    }
  });
});
