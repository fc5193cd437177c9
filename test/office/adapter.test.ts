import { join } from 'node:path';
import { buildSync } from 'esbuild';
import type { Workbook } from '../../src/taskpane/workbook/workbook';
import { describeInBrowser, shared } from '../support/browser';
import { workbookOn } from '../support/browser-grid';
import { workbookContract } from '../support/workbook-contract';
import { openExcel } from './stand-in';

const ENTRY = `
  import { createWorkbook } from './create-workbook';
  import { excelDriver } from './excel-driver';
  globalThis.workbook = createWorkbook(excelDriver());`;
const A1 = { sheet: 'Arkusz1', row: 0, column: 0, rows: 1, columns: 1 };

/** The production page keeps its adapter to itself, so a second one is put beside it. */
async function openAdapter() {
  const excel = await openExcel({ hidden: true });
  const stdin = { contents: ENTRY, resolveDir: join(__dirname, '../../src/taskpane/workbook') };
  await excel.page.addScriptTag({ content: buildSync({ stdin, bundle: true, write: false }).outputFiles[0]!.text });
  return { ...excel, workbook: workbookOn(excel.page) };
}

describeInBrowser('the Excel adapter under Office.js', () => {
  const excel = shared(openAdapter);
  workbookContract(async () => (await excel()).workbook);

  it('sets formats, styles and widths, and copies them with the values', async () => {
    const { workbook, book } = await openAdapter();
    const cells = [
      [
        { value: 'Razem', style: 'header' },
        { value: 1, format: '0.00', style: 'input' },
      ],
    ] as const;
    await workbook.write({ at: A1, cells, columnWidths: [null, 20] });
    await workbook.copyValues('Arkusz1', 'Kopia');
    for (const sheet of [book.Worksheets.item('Arkusz1'), book.Worksheets.item('Kopia')]) {
      expect(sheet.cell(0, 0)).toMatchObject({ format: 'General', font: { Bold: true }, fill: { Color: '#107C41' } });
      expect(sheet.cell(0, 1)).toMatchObject({ format: '0.00', font: { Bold: false } });
      expect([sheet.widths.get(0) ?? 48, sheet.widths.get(1)]).toEqual([48, 108.75]);
    }
  });

  it('freezes, wraps, highlights and offers lists', async () => {
    const { workbook, book } = await openAdapter();
    const area = { ...A1, row: 1, rows: 3, columns: 2 };
    await workbook.write({
      at: A1,
      cells: [[{ value: 'Razem', wrap: true, align: 'right' }]],
      rowHeights: [{ area: A1, lines: 2 }],
      frozen: { rows: 1, columns: 2 },
      highlights: [
        { area, formula: '=$A2>0', style: 'bad' },
        { area, formula: '=$A2<0', style: 'good' },
      ],
      dropDowns: [
        { area, choices: ['C11', 'C21'] },
        { area: A1, choices: ['1,5'] },
      ],
    });
    const { frozen, highlights, validations } = book.active;
    expect(book.active.cell(0, 0)).toMatchObject({ wrap: true, align: 'Right', height: 30 });
    expect(frozen).toEqual([1, 2]);
    expect(highlights.get('A2:B4')).toMatchObject([
      { Rule: { Formula: '=$A2>0' }, Format: { Fill: { Color: '#FFD9DC' } } },
      { Rule: { Formula: '=$A2<0' } },
    ]);
    expect([...validations]).toMatchObject([
      ['A2:B4', { Rule: { list: { source: 'C11,C21' } }, ErrorAlert: { showAlert: false } }],
    ]);
  });

  it("enters a formula again without touching the user's format", async () => {
    const { workbook, book } = await openAdapter();
    await workbook.write({ at: A1, cells: [[{ value: 1, format: '0.000' }]] });
    await workbook.write({ at: A1, cells: [[{ formula: '=TARYFA.TGFI(1,2)', keepFormat: true }]] });
    expect(book.active.cell(0, 0)).toMatchObject({ formula: '=TARYFA.TGFI(1,2)', format: '0.000' });
  });

  it('gives a Polish error its English code, and counts an empty result as filled', async () => {
    const { workbook, book } = await openAdapter();
    Object.assign(book.active.cell(0, 0), { formula: '=TARYFA.LISTA()', value: '#NAZWA?', isError: true });
    Object.assign(book.active.cell(0, 1), { formula: '=""', value: '' });
    expect((await workbook.selection()).cell).toMatchObject({ error: '#NAME?', formula: '=TARYFA.LISTA()' });
    expect(await workbook.isEmpty({ ...A1, column: 1 })).toBe(false);
  });

  it('ends selected whole columns where the data ends', async () => {
    const { workbook, book } = await openAdapter();
    book.active.cell(99, 1).value = 1;
    book.active.selected = book.active.GetRangeByIndexes(0, 0, 1_048_576, 2);
    expect((await workbook.selection()).area).toEqual({ ...A1, rows: 100, columns: 2 });
  });

  it('waits until a function is no longer busy', async () => {
    const { workbook, book } = await openAdapter();
    const cell = Object.assign(book.active.cell(0, 0), { value: '#BUSY!', isError: true });
    setTimeout(() => Object.assign(cell, { value: 'done', isError: false }), 500);
    await workbook.calculated(A1);
    expect(cell.value).toBe('done');
  });

  it('copies no amount that is out of date', async () => {
    const { workbook, book } = await openAdapter();
    const cell = Object.assign(book.active.cell(0, 0), { formula: '=TARYFA.TGFI(B1,2)', value: 1 });
    // Manual mode, where the function's answer comes a while after Excel is asked to calculate.
    Object.assign(book.Application, {
      CalculationState: 'Pending',
      Calculate() {
        setTimeout(() => {
          cell.value = 2;
          book.Application.CalculationState = 'Done';
        }, 1000);
      },
    });
    const copy = await workbook.copyValues('Arkusz1', 'Kopia');
    expect(await workbook.read({ ...A1, sheet: copy })).toEqual([[2]]);
  });

  it('knows which cells are in a Table', async () => {
    const { workbook } = await openAdapter();
    expect(await workbook.addTable({ ...A1, rows: 2, columns: 2 })).toBe(true);
    expect([await workbook.isInTable({ ...A1, row: 1 }), await workbook.isInTable({ ...A1, row: 2 })]).toEqual([
      true,
      false,
    ]);
  });

  it('says what to do when Excel refuses', async () => {
    const { workbook, book } = await openAdapter();
    book.active.isProtected = true;
    await expect(workbook.write({ at: A1, cells: [[{ value: 1 }]] })).rejects.toThrow('protected');
    book.isEditing = true;
    await expect(workbook.sheets()).rejects.toThrow('editing a cell');
  });

  it('tells a listener of selections, sheet changes and edits until it stops', async () => {
    const { page, book, fire } = await openAdapter();
    const listener = await page.evaluateHandle(async () => {
      const { workbook } = globalThis as unknown as { workbook: Workbook };
      const state = { heard: 0, stop: workbook.onSelectionChanged(() => state.heard++) };
      return state;
    });
    const heard = () => listener.evaluate((state) => state.heard);
    // Excel's events are lost until the registration has gone through.
    for (let tries = 0; tries < 500 && (await heard()) === 0; tries++) await fire('selectionChanged');
    expect(new Set(book.events)).toEqual(new Set(['selection', 'activated', 'changed']));
    const before = await heard();
    await fire('activated');
    await fire('changed');
    await page.waitForFunction(([state, count]) => state.heard === count, [listener, before + 2] as const);
    await listener.evaluate((state) => state.stop());
    await fire('selectionChanged');
    expect(await heard()).toBe(before + 2);
  });
});
