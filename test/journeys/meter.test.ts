import { call } from '../../src/functions/call';
import { rowsOf } from '../../src/taskpane/forms/outcome';
import { zloty } from '../../src/taskpane/words/format';
import { describeInBrowser } from '../support/browser';
import { openPane } from './pane';

/** January and February 2026: 20 kWh an hour, and 50 at nine in the morning. */
const ROWS = Array.from({ length: 59 * 24 }, (_, hour) => [
  new Date(Date.UTC(2026, 0, 1, hour)).toISOString().slice(0, 16).replace('T', ' '),
  hour % 24 === 9 ? 50 : 20,
]);
const PROFILE = [['od', 'kWh'], ...ROWS];
const costAt = (power: number) => call('OPLATA_PROFIL', ['pge-2026', 'C21', PROFILE, power]) as number;
const shown = (amount: number) => zloty(amount).pl.replace(/\s/g, ' ');

describeInBrowser('analysing meter data', () => {
  it('goes from a dropped file to the savings and to monthly formulas', async () => {
    const { page, pane, grid, list, click, tab, see, beside, fill, chooseTariff } = await openPane();
    await chooseTariff('pge-2026');
    await tab('Licznik');
    const dataTransfer = await page.evaluateHandle(
      (content) => {
        const dragged = new DataTransfer();
        dragged.items.add(new File([content], 'licznik.csv'));
        return dragged;
      },
      PROFILE.map((row) => row.join(';')).join('\r\n'),
    );
    await pane.getByText('Upuść tu plik').dispatchEvent('drop', { dataTransfer });
    await see('1 416 odczytów co 60 min');
    await see('30 090 kWh');

    await list('Grupa taryfowa').selectOption('C21');
    await fill({ 'Moc umowna': '70' });
    const [cheapest] = rowsOf(call('POROWNAJ', ['pge-2026', PROFILE, 70, 'napiecie=nN']));
    await see(
      `W grupie ${cheapest!.grupa} zapłacisz za ten okres o ${shown(costAt(70) - Number(cheapest!.netto))} mniej`,
    );
    await see(`Przy mocy 50 kW zapłacisz za ten okres o ${shown(costAt(70) - costAt(50))} mniej`);
    await pane
      .getByRole('img', { name: /^styczeń 2026: .*luty 2026: / })
      .locator('.recharts-bar-rectangle path')
      .first()
      .waitFor();

    await click('Zapisz profil i formuły w arkuszach');
    await see('Gotowe');
    const total = (await beside('Razem')).replace('B', 'C');
    expect(await grid.value(total)).toBeCloseTo(costAt(70), 6);
    expect(await grid.formula((await beside('luty 2026')).replace('B', 'C'))).toContain('$A$746:$B$1418');
    await grid.expectValue(await beside('Najtańsza moc umowna [kW]'), 50);
    expect(await grid.sheetValues()).toContainEqual(expect.arrayContaining([cheapest!.grupa, cheapest!.netto]));
  });

  it('names the sheet’s row at a gap, refuses a wrong file, and keeps the data’s text as text', async () => {
    const { pane, grid, list, click, tab, see, fill, chooseTariff } = await openPane();
    await chooseTariff('pge-2026');
    await tab('Licznik');
    await pane
      .locator('input[type=file]')
      .setInputFiles({ name: 'faktura.pdf', mimeType: 'application/pdf', buffer: Buffer.from('%PDF-1.7') });
    await see(/PDF/);

    const day = ROWS.slice(0, 24).map((row) => [...row, '=1+1']);
    await grid.workbook.write({
      at: { sheet: 'Arkusz1', row: 9, column: 1 },
      cells: [['od', 'kWh', 'strefa'], ...day.slice(0, 5), ...day.slice(6)].map((row) =>
        row.map((value) => ({ value })),
      ),
    });
    await grid.select('B10:D33');
    await click('Użyj zaznaczonego zakresu');
    await see(/Wiersz 1[56]:/);
    await list('Brakujące odczyty').selectOption('zero');
    await list('Grupa taryfowa').selectOption('C21');
    await fill({ 'Moc umowna': '70' });
    await see('Która grupa jest najtańsza?');
    await click('Zapisz profil i formuły w arkuszach');
    await see('Gotowe');
    expect(await grid.value('Profil!C2')).toBe('=1+1');
    expect(await grid.workbook.formulas('Profil')).toEqual([]);
  });
});
