import { call } from '../../src/functions/call';
import { describeInBrowser } from '../support/browser';
import { openPane } from './pane';

describeInBrowser('calculating anything', () => {
  it('asks in place for a figure that is not known, and inserts it', async () => {
    const { pane, grid, list, click, open, see, beside, fill, chooseTariff } = await openPane();
    await chooseTariff('pge-2026');
    await open('start');
    await pane.getByRole('searchbox').fill('energia bierna');
    await click(/^OPLATA_BIERNA/);
    await list('Grupa taryfowa').selectOption('C21');
    await fill({ 'Energia czynna': '12000', 'Energia bierna indukcyjna': '7200' });
    await see('Uzupełnij: Cena rynkowa Crk');
    await see(/URE/);
    await fill({ 'Cena rynkowa Crk': '500' });
    await see(/pkt 3\./);
    await click('Wstaw');
    await see('Gotowe');
    await grid.expectValue(
      await beside('Razem netto'),
      call('OPLATA_BIERNA', ['pge-2026', 'C21', 12000, 7200, null, 'crk=500']) as number,
    );

    await grid.write(await beside('crk'), '');
    await grid.select(await beside('Razem netto'));
    await see(/^Błąd w komórce B\d+/);
    await see(/URE.*crk/, pane.getByRole('status').first());
  });

  it('leads from a search to the job, the function or the option', async () => {
    const { page, pane, box, click, open, addOption } = await openPane({ screen: 'start' });
    async function search(query: string, found: RegExp) {
      await open('start');
      await pane.getByRole('searchbox').fill(query);
      await click(found);
    }
    await search('budżet', /^Zaplanuj budżet/);
    await pane.locator('[data-panel=budget]').waitFor();
    await search('przychód', /^PRZYCHOD/);
    await pane.getByRole('heading', { name: 'PRZYCHOD' }).waitFor();
    await search('akcyza', /^Akcyza/);
    await pane.locator('[data-panel=bill] [data-question=akcyza] select:focus').waitFor();
    await addOption('Opłata handlowa');
    await pane.locator('[data-question=handlowa] input:focus').waitFor();
    await page.keyboard.type('25');
    expect(await box('Opłata handlowa').inputValue()).toBe('25');
  });

  it('takes a range from the sheet, and codes from the tariff’s list', async () => {
    const { page, grid, list, click, see, beside } = await openPane({ screen: 'functions' });
    await grid.write('A1', [[100], [300]]);
    await grid.select('A1:A2');
    await click(/^TGFI/);
    await click('Weź z zaznaczenia: Energia czynna');
    await page.getByRole('textbox', { name: 'Energia bierna' }).fill('60; 120');
    await see('0,45');
    await click('Wstaw');
    await see('Gotowe, w arkuszu „TGFI”');
    await grid.write('Arkusz1!A2', 500);
    await grid.expectValue(await beside('Wynik'), 0.3);

    await click('Wróć');
    await click(/^USLUGI/);
    await list('Taryfa').selectOption('sopla-2023');
    await click('Wybierz z taryfy');
    await page.getByRole('menuitem', { name: /^5\.1\.8a / }).click();
    await see(`${(call('USLUGI', ['sopla-2023', '5.1.8a']) as number).toFixed(2).replace('.', ',')} zł`);
  });
});
