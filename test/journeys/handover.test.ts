import { describeInBrowser } from '../support/browser';
import { openPane } from './pane';

describeInBrowser('handing over', () => {
  it('copies the values, and repairs formulas left as #NAME?', async () => {
    const { pane, grid, click, see, tool, insertJulyBill } = await openPane();
    await insertJulyBill();
    await tool(/^Przekaż skoroszyt/);
    await click('Skopiuj wszystkie z formułami TARYFA');
    await see('Gotowe: „Arkusz1 (wartości)”');
    expect(await grid.sheetValues('Arkusz1 (wartości)')).toEqual(await grid.sheetValues('Arkusz1'));
    expect(await grid.workbook.formulas('Arkusz1 (wartości)')).toEqual([]);

    await grid.write('Arkusz1!M1', [['=_xldudf_TARYFA_TGFI(5400,12000)'], ['=TARYFA.TGFY(1,2)']]);
    await grid.expectValue('Arkusz1!M1', '#NAME?');
    await grid.select('Arkusz1!M1');
    await see('Excel nie rozpoznał');
    await click('Skopiuj otwarty arkusz');
    await see('Sprawdź: Arkusz1!M1, Arkusz1!M2');
    await click('Anuluj');

    await grid.select('Arkusz1!A1');
    await pane.getByRole('tabpanel').getByRole('button', { name: 'Napraw formuły' }).click();
    await see('Naprawiono 1 formułę.');
    await grid.expectValue('Arkusz1!M1', 0.45);
    await click(/^Arkusz1!M2/);
    await see(/TGFY.*TGFI/);
  });

  it('runs the self-check', async () => {
    const { pane, click, tool } = await openPane();
    await tool(/^Test dodatku/);
    await click('Uruchom test');
    await pane.getByText('Wszystko działa.').waitFor({ timeout: 100_000 });
  });
});
