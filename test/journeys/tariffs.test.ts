import { call } from '../../src/functions/call';
import { describeInBrowser } from '../support/browser';
import { openPane } from './pane';

const JULY = ['C21', '2023-07-01', '2023-07-31', 12000, 60, 7000, null];
const netOf = (tariff: string, options = '') => call('OPLATA_DYSTR', [tariff, ...JULY, options]) as number;

describeInBrowser('choosing a tariff', () => {
  it('leaves a finished sheet alone until the user re-prices it, and keeps a blank input blank', async () => {
    const { pane, grid, box, click, see, beside, fill, chooseTariff, insertJulyBill } = await openPane();
    await insertJulyBill();
    await see('Ta taryfa wygasła');
    const total = await beside('Razem netto');
    await grid.expectValue(total, 4761.72);

    await click('Zmień taryfę');
    expect(await pane.getByRole('searchbox').inputValue()).toBe('');
    await pane.getByRole('searchbox').fill('Polenergia');
    await see('Dodatek nie ma taryfy „Polenergia”');
    await pane.getByRole('searchbox').fill('tauron');
    await click(/TAURON.*tylko grupy G/i);
    await see('Ta taryfa nie ma grupy C21, więc wybrano grupę G11');
    await chooseTariff('pge-2026');
    await see('Wraca wybrana wcześniej grupa C21');
    await see('Otwarty arkusz zachowuje swoją taryfę (sopla-2023)');

    await click('Policz według stawek z 31.12.2026');
    await click('Na nowym arkuszu');
    await see('Gotowe');
    await grid.expectValue(total, netOf('pge-2026', 'stan_na=2026-12-31'));
    await grid.expectValue(`Arkusz1!${total}`, 4761.72);

    await chooseTariff('energa-2026');
    await click('Przelicz go według wybranej');
    await grid.expectValue(total, netOf('energa-2026', 'stan_na=2026-12-31'));
    await grid.expectValue(`Arkusz1!${total}`, 4761.72);

    await grid.write(await beside('Energia mocowa [kWh]'), '');
    await grid.expectValue(total, '#VALUE!');
    await grid.write(await beside('Energia mocowa [kWh]'), 0);
    await grid.expectValue(
      total,
      call('OPLATA_DYSTR', ['energa-2026', ...JULY.slice(0, 5), 0, null, 'stan_na=2026-12-31']) as number,
    );

    await fill({ Od: '1.02.2026' });
    expect(await box('Do').inputValue()).toBe('28.02.2026');
  });

  it('lists the tables of a workbook, and asks before it re-prices sheets that share a tariff', async () => {
    const { grid, click, see, beside, open, typeJulyBill } = await openPane();
    const { workbook } = grid;
    const formula = '=TARYFA.OPLATA_DYSTR(Taryfa_Wybrana,"C21","2023-07-01","2023-07-31",12000,60,7000)';
    const cell = { sheet: 'Arkusz1', row: 0, column: 1 };
    for (const name of ['Taryfa_Wybrana', 'Taryfa_Komorka']) await workbook.setName(name, cell);
    await grid.write('A1', [[formula, 'sopla-2023']]);
    await workbook.addSheet('Moja');
    await grid.write('A1', '=TARYFA.TABELA("veolia-2023")');
    await workbook.setGrowingName('Taryfa_Wlasna_1', { sheet: 'Moja', row: 0, column: 0, rows: 3000, columns: 12 });
    await workbook.addSheet('Drugi');
    await grid.write('A1', formula.replace(')', ',,"poza_okresem=tak")'));
    await grid.select('Moja!A1');
    await typeJulyBill();
    await grid.select('Drugi!A1');

    await open('tariffs');
    await click(/własna, z arkusza „Moja”/);
    await click('Przelicz go według wybranej');
    await see('kwoty zmienią się w każdym z nich: „Arkusz1”, „Drugi”');
    await click('Anuluj');
    await grid.expectValue('Drugi!A1', 4761.72);
    await click('Przelicz go według wybranej');
    await click('Zmień i przelicz');
    const own = netOf('veolia-2023', 'poza_okresem=tak');
    await grid.expectValue('Drugi!A1', own);

    await open('bill');
    await click('Następny miesiąc');
    await click('Na nowym arkuszu');
    await see('Gotowe');
    const august = (tariff: string) =>
      call('OPLATA_DYSTR', [tariff, 'C21', '2023-08-01', '2023-08-31', 12000, 60, 7000]) as number;
    await grid.expectValue(await beside('Razem netto'), august('veolia-2023'));
    await grid.write(await beside('Taryfa'), 'sopla-2023');
    await grid.expectValue(await beside('Razem netto'), august('sopla-2023'));
    await grid.expectValue('Drugi!A1', own);
  });
});
