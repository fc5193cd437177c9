import { a1 } from '../../src/taskpane/workbook/address';
import { accessibilityProblems } from '../support/accessibility';
import { describeInBrowser } from '../support/browser';
import { openPane } from './pane';

const MARKUP = '=<b id="injected">Operator</b>';

describeInBrowser('a tariff of your own', () => {
  it('is typed into a printed grid, billed and printed; a copy leads to a slipped comma', async () => {
    const { page, grid, list, click, open, see, fill } = await openPane({ screen: 'ownTariff' });
    await fill({ 'Grupy taryfowe': 'C21', Operator: MARKUP });
    await click('Utwórz tabelę stawek');
    await see('Podaj datę');
    await fill({ 'Obowiązuje od': '1.10.2026', 'Obowiązuje do': '31.12.2026' });
    await click('Utwórz tabelę stawek');
    await see('Wpisz stawki w żółte komórki');
    expect((await grid.sheetValues()).flat().filter((cell) => /^#[A-Z]/.test(String(cell)))).toEqual([]);

    const { cell } = await grid.workbook.selection();
    const units = (await grid.sheetValues()).map((cells) => String(cells[cell.column - 1]));
    const rows = [...units.keys()].filter((row) => units[row].startsWith('zł'));
    for (const [index, rate] of ['26,03', '0,2164', '0,0332'].entries())
      await grid.write(a1({ ...cell, row: rows[index] }), rate);
    await see('3 stawki, 1 grupa: C21.');
    expect(await accessibilityProblems(page)).toEqual([]);
    await click('Licz według tej taryfy');
    await fill({ Od: '1.11.2026', Do: '30.11.2026', Energia: '12 000', 'Moc umowna': '60' });
    await fill({ 'Energia mocowa': '7200' });
    await see('6 260,28 zł');
    await see(MARKUP);
    expect(await page.locator('#injected').count()).toBe(0);

    await open('tariff');
    await click('Wstaw tabelę stawek');
    await see('Gotowe');
    const printed = (await grid.sheetValues()).map((cells) => cells.slice(0, 3));
    expect(printed).toContainEqual(['Składnik zmienny stawki sieciowej', 'zł/kWh', '0,2164']);

    await open('ownTariff');
    await click('Wróć');
    await list('Pełna kopia taryfy').selectOption('orlen-2016');
    await click('Utwórz kopię');
    await click(/^(Błąd|Ostrzeżenie) · F\d+.*838,24.*median/);
    expect((await grid.workbook.selection()).cell.value).toBe(838.24);
  });
});
