import { call } from '../../src/functions/call';
import { describeInBrowser } from '../support/browser';
import { openPane } from './pane';

describeInBrowser('choosing a tariff and billing a month', () => {
  it('inserts a bill that follows its readings, and another tariff only when asked', async () => {
    const { grid, click, see, beside, chooseTariff, insertJulyBill } = await openPane();
    await insertJulyBill();
    const total = await beside('Razem netto');
    await grid.expectValue(total, 4761.72);
    await grid.expectValue(await beside('Razem brutto'), 5856.92);

    // 1000 kWh more: 219,40 variable, 24,20 quality and 4,96 cogeneration.
    await grid.write(await beside('Energia [kWh]'), 13000);
    await grid.expectValue(total, 5010.28);

    // Choosing another tariff leaves the sheet as it is, until the user asks.
    await grid.write(await beside('Od'), [['2023-08-01'], ['2023-08-31']]);
    await chooseTariff('veolia-2023');
    await grid.expectValue(total, 5010.28);
    await click('Przelicz go według wybranej');
    await grid.expectValue(
      total,
      call('OPLATA_DYSTR', ['veolia-2023', 'C21', '2023-08-01', '2023-08-31', 13000, 60, 7000]) as number,
    );

    await grid.write(await beside('Moc umowna [kW]'), 'dużo');
    await grid.select(total);
    await see(/moc.*„dużo”/i);
  });

  it('asks before it overwrites a cell', async () => {
    const { grid, click, see, beside, typeJulyBill } = await openPane();
    await grid.write('C20', 'moje');
    await typeJulyBill();
    await click('Wstaw');
    await see('Te komórki nie są puste');
    await click('Anuluj');
    expect((await grid.sheetValues()).flat().filter(Boolean)).toEqual(['moje']);

    await click('Wstaw');
    await see('Te komórki nie są puste');
    await click('Zastąp');
    await see('Gotowe');
    await grid.expectValue(await beside('Razem netto'), 4761.72);
    expect((await grid.sheetValues()).flat()).not.toContain('moje');
  });

  it('shows the validity, rates and zones, and the groups that a customer can have', async () => {
    const { pane, list, click, tab, see, fill, chooseTariff } = await openPane();
    await tab('Taryfa');
    await chooseTariff('pge-2026');
    await click('Ważność i źródło');
    await see('DRE.WRE.4211.50.7.2025.JTr');

    await click('Które grupy mogę wybrać?');
    await list('Napięcie').selectOption('SN');
    await fill({ 'Moc umowna': '100' });
    await click(/^B23 /);
    expect(await pane.getByRole('button', { name: /^[ABCG]\d\d/ }).count()).toBe(4);

    await see('124,38 zł/MWh');
    await list('Miesiąc').selectOption({ label: 'styczeń 2026' });
    await pane.getByRole('img', { name: /^pon.*7–13 szczyt przedpołudniowy.*16–21 szczyt popołudniowy/ }).waitFor();
    await pane.getByRole('img', { name: 'święto: 0–24 pozostałe godziny' }).waitFor();
  });

  it('works by keyboard alone', async () => {
    const { page, grid, pane, button, box, list, see, beside } = await openPane();
    const { keyboard } = page;
    async function tabTo(control: ReturnType<typeof button>, key = 'Tab') {
      for (let presses = 0; !(await control.evaluate((element) => element === document.activeElement)); presses++) {
        expect(presses).toBeLessThan(35);
        await keyboard.press(key);
      }
    }
    async function type(name: string, value: string) {
      await tabTo(box(name));
      await keyboard.type(value);
    }

    await pane.getByRole('tab', { name: 'Jedna faktura' }).focus();
    await tabTo(button('Zmień taryfę'));
    await keyboard.press('Enter');
    await pane.getByRole('searchbox').waitFor();
    await keyboard.type('sopla');
    await tabTo(button(/sopla-2023/));
    await keyboard.press('Enter');
    await tabTo(list('Grupa taryfowa'));
    await type('Od', '1.07.2023');
    await type('Do', '31.07.2023');
    await type('Energia', '12000');
    await type('Moc umowna', '60');
    await type('Energia mocowa', '7000');
    await tabTo(button('Wstaw'));
    await keyboard.press('Enter');
    await see('Gotowe');
    await grid.expectValue(await beside('Razem netto'), 4761.72);

    await keyboard.press('Enter');
    await see('Te komórki nie są puste');
    await keyboard.press('Escape');
    await pane.getByRole('dialog').waitFor({ state: 'detached' });
    await tabTo(pane.getByRole('tab', { name: 'Jedna faktura' }), 'Shift+Tab');
    await keyboard.press('ArrowRight');
    await keyboard.press('Enter');
    await see('Które faktury są zawyżone');
  });
});
