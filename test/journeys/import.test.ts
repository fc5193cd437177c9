import { a1 } from '../../src/taskpane/workbook/address';
import { accessibilityProblems } from '../support/accessibility';
import { describeInBrowser } from '../support/browser';
import { printedTariff } from '../support/printed-pdf';
import { openPane } from './pane';

// A request to any other host fails these tests: see describeInBrowser.
describeInBrowser('importing a tariff', () => {
  it('goes from a PDF of 2027 to a right bill, which follows a correction on the sheet', async () => {
    const file = await printedTariff('pdf');
    const { page, pane, grid, box, list, click, see, fill, open, beside } = await openPane({ screen: 'importTariff' });
    const drop = pane.locator('[data-panel=importTariff] input[type=file]');
    await drop.setInputFiles({ ...file, buffer: file.buffer.subarray(0, 300) });
    await see(/uszkodzony/);

    await drop.setInputFiles(file);
    await see('Do potwierdzenia: 1');
    await pane.getByRole('img', { name: /Fragment strony z liczbą 0,22731/ }).waitFor();
    expect(await box('Operator').inputValue()).toBe('PGE Dystrybucja S.A.');
    expect(await box('Obowiązuje do').inputValue()).toBe('31.12.2027');
    expect(await list('Poprzednia taryfa').inputValue()).toBe('pge-2026');
    expect(await accessibilityProblems(page)).toEqual([]);
    await box(/C21/).fill('0,2273');
    await click('Potwierdź');

    await see('Brakuje godzin stref: stawka jakościowa.');
    await click('Podaj godziny');
    await list('Dni').selectOption('robocze');
    await fill({ Godziny: '16-20' });
    await click('Zamaluj');
    const workingDay = pane.getByRole('img', { name: /^robocze/ });
    const { width } = (await workingDay.boundingBox())!;
    await workingDay.click({ position: { x: (width * 20.5) / 24, y: 5 } });
    await list('Strefa').selectOption('pozaszczyt');
    await click('Zamaluj resztę');
    expect(await accessibilityProblems(page)).toEqual([]);
    await click('Zapisz godziny');
    await pane
      .getByRole('img', { name: 'robocze: 0–16 pozaszczytowa, 16–21 szczytowa, 21–24 pozaszczytowa' })
      .waitFor();

    await click('Zapisz i używaj tej taryfy');
    await see('Taryfa jest w arkuszu „Taryfa PGE 2027”');
    await grid.expectValue(await beside('Liczby do potwierdzenia'), 0);
    const fixedRate = (await grid.workbook.selection()).cell;
    expect(fixedRate.value).toBe('7,15');

    await open('bill');
    await list('Grupa taryfowa').selectOption('C11');
    await fill({ Od: '1.01.2027', Do: '31.01.2027', Energia: '1000', 'Moc umowna': '12' });
    await fill({ 'Zużycie roczne': '9600' });
    // 85,80 + 290,40 + 41,20 + 6,50 + 3,80 + 26,40
    await see('454,10 zł');

    await grid.write(a1(fixedRate), '8,15');
    await see('466,10 zł');
    // 60 × 27,40 + 1000 × 0,2273 + 200 × 0,0683 + 800 × 0,0241 + 6,50 + 3,80 + 500 × 0,2365
    const options = '"energia_jakosciowa.szczyt=200; energia_jakosciowa.pozaszczyt=800"';
    await grid.write(
      'A20',
      `=TARYFA.OPLATA_DYSTR(Taryfa_Wlasna_1,"C21","2027-01-01","2027-01-31",1000,60,500,"",${options})`,
    );
    await grid.expectValue('A20', 2032.79);
  });
});
