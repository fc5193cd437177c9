import { accessibilityProblems } from '../support/accessibility';
import { describeInBrowser } from '../support/browser';
import { formula, records } from '../support/formula';
import { heading, tableOf } from '../support/tables';
import { openPane } from './pane';

const SITES = [
  [
    'Punkt',
    'Operator',
    'Grupa',
    'Od',
    'Do',
    'Energia',
    'energia.szczyt',
    'energia.pozaszczyt',
    'Moc',
    'energia_mocowa',
    'fazy',
  ],
  ['Hala', 'PGE', 'C21', '1.01.2026', '31.12.2026', 146000, '', '', 60, 88000, ''],
  ['Sklep', 'Energa', 'C12a', '1.01.2026', '31.12.2026', '', 7800, 6600, 14, '', ''],
  ['Zakład', 'PGE', 'B21', '1.01.2026', '31.12.2026', 1825000, '', '', 400, 1095000, ''],
  ['Biuro', 'PGE', 'C11', '1.01.2026', '31.12.2026', 9000, '', '', 12, '', ''],
  ['Mieszkanie', 'Tauron', 'G11', '1.01.2026', '31.12.2026', 2100, '', '', '', '', 1],
];
const NEXT_YEAR = tableOf(
  heading('poczatek', '2027-01-01'),
  heading('koniec', '2027-12-31'),
  { grupa: 'C21', kod: 'sieciowa_stala', wartosc: 30, jednostka: 'zł/kW/m-c' },
  ...Object.entries({ sieciowa_zmienna: 250, jakosciowa: 40, oze: 8, kogeneracyjna: 4, mocowa: 250 }).map(
    ([kod, wartosc]) => ({ grupa: 'C21', kod, wartosc, jednostka: 'zł/MWh' }),
  ),
);
const total = (...inputs) => records('BUDZET', ...inputs).at(-1).razem;

async function openInDecember() {
  const opened = await openPane({ screen: 'start' });
  const { page, grid } = opened;
  // Playwright's own clock would also replace the timers that the grid is running on.
  await page.evaluate(`Date = class extends Date {
    constructor(...given) { given.length > 0 ? super(...given) : super(2026, 11, 21); }
  }`);
  const expectAccessible = async () => expect(await accessibilityProblems(page)).toEqual([]);
  const rowOf = async (label) => (await grid.sheetValues()).findIndex(([first]) => first === label) + 1;
  return { ...opened, expectAccessible, rowOf };
}

describeInBrowser('planning', () => {
  it('budgets five sites of mixed groups in two actions, and follows the assumptions', async () => {
    const { grid, tab, click, see, beside, rowOf, expectAccessible } = await openInDecember();
    await grid.write('A1', SITES);
    await tab('Budżet');
    await click('Utwórz budżet z otwartego arkusza');
    await see('To prognoza');
    const assumed = 'stan_na=2026-12-31; zmiana=5%';
    await grid.expectValue('D5', total(SITES, 2027, assumed));
    await expectAccessible();

    await grid.write(await beside('Cena energii w ostatnim roku [zł/MWh]'), 520);
    await grid.write(`D${await rowOf('Zużycie')}`, 0.03);
    await grid.write(`D${await rowOf('Cena energii')}`, -0.04);
    const expected = total(SITES, 2027, `${assumed}; cena_energii=0,52; wolumen=3%; zmiana.energia=-4%`);
    await grid.expectValue('D5', expected);
    const rows = await grid.sheetValues();
    const sumFrom = (first, count) => {
      const top = rows.findIndex(([label]) => label === first);
      return rows.slice(top, top + count).reduce((sum, row) => sum + Math.round(Number(row[3]) * 100), 0) / 100;
    };
    const tables = { 'Koszt w ostatnim roku': 5, styczeń: 12, 'Opłata sieciowa stała': 11, Hala: 5 };
    for (const [first, count] of Object.entries(tables)) expect(sumFrom(first, count)).toBe(expected);

    // Without the year's tariffs, clearing the date gives an error and no figure.
    await grid.write(await beside('Stawki według stanu na'), '');
    await grid.expectValue('D5', '#N/A');
    await grid.select('A1');
    await see('nie obejmuje całego 2027');
  });

  it('calculates rates from costs, and compares the draft with another tariff', async () => {
    const { pane, grid, open, click, list, see, beside, expectAccessible } = await openInDecember();
    await open('rates');
    await click('Utwórz kalkulację');
    await see('Gotowe');
    await expectAccessible();
    const summary = await grid.sheetValues('Kalkulacja');
    expect(summary[1]![0]).toContain('fikcyjne');
    expect([3, 6].map((row) => summary[row]![1])).toEqual([2279386, 0]);
    expect([10, 11].map((row) => summary[row]![3])).toEqual(['spełniony', 'spełniony']);
    expect(summary.find(([group]) => group === 'B21')!.slice(1, 4)).toEqual([1028160, 1046520, 18360]);
    expect((await grid.sheetValues('Tabela stawek')).flat()).toContain('20,51');

    await grid.select("'Koszty i wolumeny'!A1");
    const [upstream, wacc] = [await beside('Taryfa'), await beside('Stopa zwrotu')];
    await grid.write(wacc, '');
    await grid.expectValue('Kalkulacja!B4', '#VALUE!');
    await grid.write(wacc, 0.08);
    await grid.write(upstream, 'energa-2026');
    await grid.expectValue('Kalkulacja!D12', 'przekroczony');
    const draft = await grid.values('Taryfa_Wlasna_1');
    expect(formula('STAWKA', draft, 'B21', 'sieciowa_stala')).toBeGreaterThan(20.51);

    await open('compare');
    await list('Taryfa porównywana (B)').selectOption('Taryfa_Wlasna_1');
    await pane.getByRole('img', { name: /^B21: \+\d/ }).waitFor();
    await expectAccessible();
    await click('Utwórz arkusze porównania');
    await see('w arkuszu „Porównanie taryf”');
    const [yearly] = records(
      'PRZYCHOD',
      draft,
      [
        ['grupa', 'liczniki', 'moc', 'energia'],
        ['B21', 1, 500, 2000000],
      ],
      'pge-2026',
    );
    const compared = (await grid.sheetValues('Porównanie taryf')).find(([group]) => group === 'B21');
    expect(compared!.slice(1, 3)).toEqual([yearly.poprzednio, yearly.przychod]);
  });

  it('turns the forecast for a typed site into the real budget', async () => {
    const { grid, tab, click, list, see, fill, beside, expectAccessible } = await openInDecember();
    await grid.write('A1', NEXT_YEAR);
    await grid.workbook.setGrowingName('Taryfa_Wlasna_1', {
      sheet: await grid.activeSheet(),
      row: 0,
      column: 0,
      rows: 50,
      columns: 9,
    });
    await tab('Budżet');
    await click('Wpisz kilka punktów');
    await list('Grupa taryfowa').selectOption('C21');
    await fill({ 'Zużycie [kWh]': '146 000', 'Moc umowna [kW]': '60' });
    await click('Dodaj punkt');
    await see('Uzupełnij: Zużycie w godzinach mocowych');
    await fill({ 'Zużycie w godzinach mocowych [kWh]': '88000' });
    await click('Dodaj punkt');
    await expectAccessible();
    await click('Utwórz budżet: 1 punkt');
    await see('To prognoza');

    const hall = SITES.slice(0, 2);
    await list('Nowa taryfa w miejsce pge-2026').selectOption('Taryfa_Wlasna_1');
    await grid.write(await beside('Stawki według stanu na'), '');
    await grid.expectValue('D5', total(hall, 2027, null, null, NEXT_YEAR));
    expect(await grid.value('B5')).toBe(total(hall, 2026));
    expect(await grid.value('A2')).toContain('z taryf na ten rok');
    await grid.select('A2');
    await see('Stawki pochodzą z taryf');
  });
});
