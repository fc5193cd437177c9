import { describeInBrowser } from '../support/browser';
import { openPane } from './pane';

describeInBrowser('auditing and modelling', () => {
  it('audits invoices and compares a scenario with its base', async () => {
    const { grid, click, see, beside, fill, tool, typeJulyBill } = await openPane();
    await typeJulyBill();
    await tool(/^Audyt faktur/);
    await click('Utwórz arkusz audytu');
    await see('Gotowe');
    await grid.expectValue(await beside('Nadpłaty'), 120);
    const invoice = ['hala', '', 'C21', '1.07.2023', '31.07.2023', 12000, 60, 7000, '', ''];
    await grid.write('A13', [[...invoice, 4861.72], [...invoice, 4751.72], ['bez danych']]);
    await grid.write('C412', 'C21');
    await grid.expectValue(await beside('Nadpłaty'), 220);
    await grid.expectValue(await beside('Niedopłaty'), 10);
    await grid.expectValue(await beside('Wiersze z błędem'), 1);
    await grid.expectValue(await beside('Wiersze poza tabelą'), 1);

    // A tenth of 1052,40 fixed, 2632,80 variable and 5,00 subscription.
    await tool(/^Scenariusz/);
    await fill({ 'Zmiana stawek': '10' });
    await see('+369,02 zł');
    await click('Utwórz arkusz');
    await see('Gotowe');
    const base = await beside('Razem netto');
    await grid.expectValue(base, 4761.72);
    await grid.expectValue(base.replace('B', 'D'), 369.02);
    await grid.write(await beside('zmiana'), -0.1);
    await grid.expectValue(base.replace('B', 'D'), -369.02);
    await grid.write(await beside('Grupa taryfowa'), 'X9');
    await grid.expectValue(base, '#N/A');
  });

  it('builds the example workbook with one button', async () => {
    const { grid, click, see, tool } = await openPane();
    await tool(/^Przykładowy skoroszyt/);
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
