import { dayOf, dottedDate } from '../../src/engine/basics/day';
import { today } from '../../src/taskpane/choice/defaults';
import { call } from '../../src/functions/call';
import { difference, rowsOf } from '../../src/taskpane/forms/outcome';
import { zloty } from '../../src/taskpane/words/format';
import { accessibilityProblems } from '../support/accessibility';
import { describeInBrowser } from '../support/browser';
import { openPane } from './pane';

/** January and February of a year before the tariff: 20 kWh an hour, and 50 at nine in the morning. */
const ROWS = Array.from({ length: 59 * 24 }, (_, hour) => [
  new Date(Date.UTC(2023, 0, 1, hour)).toISOString().slice(0, 16).replace('T', ' '),
  hour % 24 === 9 ? 50 : 20,
]);
const PROFILE = [['od', 'kWh'], ...ROWS];
const PRICING_DAY = dottedDate(Math.max(dayOf(2026, 1, 1), Math.min(today(), dayOf(2026, 12, 31))));
const AS_ON = `stan_na=${PRICING_DAY}`;
const costAt = (power: number, asOn = AS_ON) =>
  call('OPLATA_PROFIL', ['pge-2026', 'C21', PROFILE, power, asOn]) as number;
const yearly = (saving: number) => Math.round((saving * 365) / 59);
const shown = (amount: number, places = 2) => zloty(amount, places).pl.replace(/\s/g, ' ');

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
    await see(`wszystkie stawki i opłaty przyjęto z ${PRICING_DAY}`);
    await see('Dane obejmują tylko 59 dni');
    const [cheapest] = rowsOf(call('POROWNAJ', ['pge-2026', PROFILE, 70, `napiecie=nN; ${AS_ON}`]));
    const savings = [Number(cheapest!.netto), costAt(50)].map((cost) => difference(costAt(70), cost));
    const [byGroup, byPower] = savings.map(
      (saving) => `o ${shown(saving)} mniej za ten okres, czyli około ${shown(yearly(saving), 0)} rocznie`,
    );
    await see(`W grupie ${cheapest!.grupa} wyszłoby ${byGroup}`);
    await see(`Przy mocy 50 kW wyszłoby ${byPower}`);
    await see(`Grupa ${cheapest!.grupa}: około ${shown(yearly(savings[0]!), 0)} mniej rocznie`);
    expect(await accessibilityProblems(page)).toEqual([]);
    await pane
      .getByRole('img', { name: /^styczeń 2023: .*luty 2023: / })
      .locator('.recharts-bar-rectangle path')
      .first()
      .waitFor();

    await click('Zapisz profil i formuły w arkuszach');
    await see('Gotowe');
    const cost = await beside('Koszt netto');
    expect([cost, await grid.value(cost)]).toEqual(['B4', expect.closeTo(costAt(70), 6)]);
    expect(await grid.formula((await beside('luty 2023')).replace('B', 'C'))).toContain('$A$746:$B$1418');
    expect(await grid.values('B10:D11')).toEqual([
      [cheapest!.grupa, savings[0], yearly(savings[0]!)],
      [50, savings[1], yearly(savings[1]!)],
    ]);

    await grid.write(await beside('stan_na'), '2026-03-01');
    await grid.expectValue(await beside('Stawki i opłaty z dnia'), '2026-03-01');
    expect(await grid.value(cost)).toBeCloseTo(costAt(70, 'stan_na=2026-03-01'), 6);
  });

  it('asks about registers, names the sheet’s row at a gap, refuses a wrong file, and keeps the data’s text as text', async () => {
    const { pane, grid, list, click, tab, see, fill, chooseTariff } = await openPane();
    await chooseTariff('pge-2026');
    await tab('Licznik');
    await pane
      .locator('input[type=file]')
      .setInputFiles({ name: 'faktura.pdf', mimeType: 'application/pdf', buffer: Buffer.from('%PDF-1.7') });
    await see(/PDF/);

    const states = ROWS.slice(0, 25).map(([stamp], hour) => `${stamp};${12_000 + 2 * hour}`);
    await pane
      .locator('input[type=file]')
      .setInputFiles({ name: 'stany.csv', mimeType: 'text/csv', buffer: Buffer.from(states.join('\n')) });
    await see('wygląda na stany licznika');
    await list('Liczby w danych oznaczają').selectOption('stany');
    await see('48 kWh');
    await click('Wczytaj inne dane');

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
