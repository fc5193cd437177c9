import { a1 } from '../../src/taskpane/workbook/address';
import { describeInBrowser } from '../support/browser';
import { openPane } from './pane';

const MARKUP = '=<b id="injected">Operator</b>';

describeInBrowser('preparing a tariff', () => {
  it('fills in the template, follows its findings and bills with it', async () => {
    const { page, grid, click, tab, see, beside, fill, tool, chooseTariff, insertJulyBill } = await openPane();
    await insertJulyBill();
    const total = `Arkusz1!${await beside('Razem netto')}`;

    await tool(/^Własna taryfa/);
    await fill({ 'Grupa taryfowa': 'C21' });
    await click('Utwórz arkusz');
    await see(/^4 błędy/);
    await click(/^Błąd · F11/);
    expect(a1((await grid.workbook.selection()).area)).toBe('F11');

    // Sopla's rates, but with a subscription of 105 zł in place of 5.
    await grid.write('F10', [[17.54], ['0,2194'], [0.0242], [105]]);
    await grid.write('A16', 'stawka');
    await grid.write('F16', 0.08);
    await grid.workbook.write({ at: { sheet: 'Moja taryfa', row: 4, column: 5 }, cells: [[{ value: MARKUP }]] });
    await see(/^0 błędów|Nie znalazłem/);
    await click('Użyj jako wybranej taryfy');
    await grid.expectValue(total, 4861.72);
    await grid.write('F13', 205);
    await grid.expectValue(total, 4961.72);

    await click('Policz rachunek');
    await see('4 961,72 zł');
    await see(MARKUP);
    expect(await page.locator('#injected').count()).toBe(0);
    await tab('Taryfa');
    await click('Wstaw tabelę stawek');
    await see('Gotowe');
    expect((await grid.sheetValues()).flat()).toContain(MARKUP);

    await chooseTariff('sopla-2023');
    await grid.expectValue(total, 4761.72);
  });

  it('checks a copy of a bundled tariff and jumps to a slipped comma', async () => {
    const { grid, list, click, tool } = await openPane();
    await tool(/^Własna taryfa/);
    await list('Na podstawie').selectOption('orlen-2016');
    await click('Utwórz arkusz');
    await click(/^(Błąd|Ostrzeżenie) · F\d+.*838,24.*median/);
    expect((await grid.workbook.selection()).cell.value).toBe(838.24);
    expect((await grid.values('O1:O30')).flat()).toContain('odstajaca');
  });
});
