import { strToU8, zipSync } from 'fflate';
import { accessibilityProblems } from '../support/accessibility';
import { describeInBrowser } from '../support/browser';
import { FACTS, invoiceXml, NOVEMBER, SITE } from '../support/ksef';
import { openPane } from './pane';

const OTHER_SITE = '590000000000000002';
const fileOf = (name: string, content: string | Uint8Array) => ({
  name,
  mimeType: 'application/octet-stream',
  buffer: Buffer.from(content),
});

describeInBrowser('auditing invoices', () => {
  it('goes from XML files to a planted overcharge, on a sheet that stays live', async () => {
    const { page, pane, grid, list, click, see, fill } = await openPane({ screen: 'audit' });
    const lines = NOVEMBER.map((line) => (line[1] === 'kW' ? ([line[0], 'mc', 1, line[4], line[4]] as const) : line));
    const planted = invoiceXml({
      number: '=1+1',
      facts: { 'Nr PPE': OTHER_SITE, 'Grupa taryfowa': 'C21' },
      lines: [...lines, ['Opłata abonamentowa', 'mc', 1, 9.5, 9.5]],
    });
    const archive = zipSync({
      'b.xml': strToU8(planted),
      'c.xml': strToU8(invoiceXml({ number: 'K/1', type: 'KOR', facts: FACTS })),
    });
    await pane
      .locator('input[type=file]')
      .setInputFiles([
        fileOf('a.xml', invoiceXml()),
        fileOf('ksef.zip', archive),
        fileOf('cut.xml', planted.slice(0, 700)),
      ]);
    await see('Wczytano 3 faktury');
    await see(/cut\.xml: Plik XML jest uszkodzony/);
    await list('Taryfa operatora').selectOption('pge-2026');
    await fill({ 'Moc umowna': '60' });
    await see('Opłata zniesiona od 01.10.2026 (Opłata abonamentowa)');
    expect(await accessibilityProblems(page)).toEqual([]);
    await click('Utwórz arkusz audytu');
    await see('Gotowe');

    await grid.expectValue('C2', 9.5);
    expect(await grid.values('A5:E8')).toEqual([
      ['Punkt poboru', 'Okres', 'Różnica [zł]', 'Prawdopodobna przyczyna', 'Numer faktury'],
      [SITE, '11.2026', 0, expect.stringMatching(/^Zgodna/), 'F/1/2026'],
      [OTHER_SITE, '11.2026', 9.5, expect.stringContaining('zniesiona'), '=1+1'],
      [SITE, '11.2026', '', expect.stringContaining('korygująca'), 'K/1'],
    ]);
    expect(await grid.value('C4')).toBe(1);

    // 1 kW less is 26,03 zł less due; a blank is no 0.
    expect((await grid.values('L5:M5'))[0]).toEqual(['Moc umowna [kW]', 'Zużycie w godzinach mocowych [kWh]']);
    await grid.write('L6', 59);
    await grid.expectValue('C2', 35.53);
    await grid.write('M6', '');
    await grid.expectValue('C4', 2);
    expect(await grid.value('C2')).toBe(9.5);
  });

  it('takes a selected table of mixed groups and operators', async () => {
    const { grid, click, see } = await openPane({ screen: 'audit' });
    await grid.write('A1', [
      [
        'Obiekt',
        'OSD',
        'Taryfa',
        'Miesiąc',
        'Zużycie [kWh]',
        'Szczyt',
        'Pozaszczyt',
        'Moc umowna',
        'Energia mocowa',
        'Kwota netto',
      ],
      ['Hala', 'PGE Dystrybucja S.A.', 'C21', 'marzec 2026', 12000, '', '', 60, 7000, 6305.9],
      ['Biuro', 'orlen-2016', 'C12a', '11.2016', '', 410, 1330, 20, '', 432.11],
      ['Razem', '', '', '', 12000, 410, 1330, '', '', 6738.01],
    ]);
    await grid.select('A1');
    await click('Użyj zaznaczonej tabeli');
    await see(/„Taryfa” jako Grupa taryfowa/);
    await click('Utwórz arkusz audytu');
    await see('Gotowe');
    await grid.expectValue('C2', 80);
    expect((await grid.values('A6:C8')).map(([site, , gap]) => [site, gap])).toEqual([
      ['Hala', 80],
      ['Biuro', 0],
      ['', ''],
    ]);
  });

  it('checks one invoice line by line in the bill form', async () => {
    const { page, box, list, see, fill, chooseTariff } = await openPane({ viewport: { width: 1366, height: 768 } });
    await chooseTariff('pge-2026');
    await list('Grupa taryfowa').selectOption('C21');
    await fill({ Od: '1.11.2026', Do: '30.11.2026', Energia: '12000', 'Moc umowna': '60', 'Energia mocowa': '7200' });
    const last = await box('Na fakturze: Opłata mocowa').boundingBox();
    expect(last.y + last.height).toBeLessThan(768);
    await fill({ 'Na fakturze: Razem netto': '6 269,78' });
    await see('Zawyżona o 9,50 zł');
    await see(/opłata zniesiona od 01.10.2026/);
    await fill({
      'Na fakturze: Razem netto': '',
      'Na fakturze: Opłata OZE': '42',
      'Na fakturze: Opłata jakościowa': '398,40',
    });
    await see('−45,60 zł: stawka z 2025 r.');
    await see('Zgadza się');
    expect(await accessibilityProblems(page)).toEqual([]);
  });
});
