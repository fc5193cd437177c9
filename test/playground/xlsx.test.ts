import ExcelJS from 'exceljs';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { readXlsx } from '../../src/playground/work/xlsx-read';
import { writeXlsx } from '../../src/playground/work/xlsx-write';

const blob = (bytes: Uint8Array | ArrayBuffer) => new Blob([bytes as BlobPart]);

const WORK = {
  snapshot: {
    sheetOrder: ['a'],
    styles: { money: { n: { pattern: '#,##0.00 "zł"' }, bl: 1, bg: { rgb: 'rgb(227,242,233)' } } },
    sheets: {
      a: {
        name: 'Rachunek',
        cellData: { 0: { 1: { f: '=TARYFA.TGFI(1,2)&"<"', s: 'money' } } },
        columnData: { 1: { w: 160 }, 2: { hd: 1 } },
        freeze: { xSplit: 0, ySplit: 1, startRow: 1, startColumn: -1 },
      },
    },
  },
};
const CELLS = [[{ value: '=1+1' }, { value: 4761.72 }, { value: '#N/A', error: '#N/A' }, { value: '#N/A' }]];

describe('saving', () => {
  const saved = () =>
    writeXlsx(WORK, new Map([['Rachunek', { at: { sheet: 'Rachunek', row: 0, column: 0 }, cells: CELLS }]]));

  it('writes values and formats, and keeps text as text', async () => {
    const [sheet] = (await new ExcelJS.Workbook().xlsx.load((await saved()).slice().buffer)).worksheets;
    expect((sheet!.getRow(1).values as unknown[]).slice(1)).toEqual(['=1+1', 4761.72, { error: '#N/A' }, '#N/A']);
    expect(sheet!.getCell('B1').style).toMatchObject({
      numFmt: '#,##0.00 "zł"',
      font: { bold: true },
      fill: { fgColor: { argb: 'FFE3F2E9' } },
    });
    expect([sheet!.getColumn(2).width, sheet!.getColumn(3).hidden]).toEqual([20, true]);
    expect(sheet!.views).toMatchObject([{ state: 'frozen', ySplit: 1 }]);
  });

  it('opens again with its formulas, or with its values once another program has saved it', async () => {
    expect(await readXlsx(blob(await saved()))).toEqual(WORK);
    const other = await new ExcelJS.Workbook().xlsx.load((await saved()).slice().buffer);
    other.worksheets[0]!.getCell('B1').value = 5;
    const { snapshot } = await readXlsx(blob(await other.xlsx.writeBuffer()));
    expect(snapshot.sheets!.sheet1!.cellData![0]![1]).toMatchObject({ v: 5, f: null });
  });
});

describe('opening', () => {
  it("reads Excel's formulas, spills, dates and names", async () => {
    const book = new ExcelJS.Workbook();
    book.properties.date1904 = true;
    const sheet = book.addWorksheet('Dane');
    sheet.addRow([new Date('2026-03-01T00:15Z'), '007', { richText: [{ text: 'C' }, { text: '21' }] }, true]);
    sheet.fillFormula('A2:B2', 'A1*1.08', [1, 2]);
    sheet.addRows([
      [{ formula: '_xldudf_TARYFA_CENNIK(_xlfn.CONCAT("_xlfn.a"))', shareType: 'array', ref: 'A3:B4' }, 2],
      [3, 4],
    ]);
    const parts = unzipSync(new Uint8Array(await book.xlsx.writeBuffer()));
    const name = '<definedNames><definedName name="Moja">IF(Dane!$A$1="",1,2)</definedName></definedNames>';
    parts['xl/workbook.xml'] = strToU8(strFromU8(parts['xl/workbook.xml']!).replace('</sheets>', `$&${name}`));

    const { sheets, styles, resources } = (await readXlsx(blob(zipSync(parts)))).snapshot;
    const cells = sheets!.sheet1!.cellData!;
    expect(cells[0]![0]!.v).toBeCloseTo(46_082 + 1 / 96, 8);
    expect(styles![cells[0]![0]!.s as string]).toMatchObject({ n: { pattern: 'dd.mm.yyyy' } });
    expect([1, 2, 3].map((column) => cells[0]![column]!.v)).toEqual(['007', 'C21', 1]);
    expect(cells[1]![1]!.f).toBe('=B1*1.08');
    expect(cells[2]![0]!.f).toBe('=TARYFA.CENNIK(CONCAT("_xlfn.a"))');
    expect([cells[2]![1]!.v, cells[3]![0]!.v]).toEqual([null, null]);
    expect(Object.values(JSON.parse(resources![0]!.data))).toMatchObject([
      { name: 'Moja', formulaOrRefString: '=IF(Dane!$A$1="",1,2)' },
    ]);
  });

  it.each([
    ['text', strToU8('a;b\n1;2'), 'not an .xlsx'],
    ['nothing', new Uint8Array(), 'not an .xlsx'],
    ['another archive', zipSync({ 'a.xml': strToU8('<a/>') }), 'not an .xlsx'],
    ['too many cells', zipSync({ 'xl/worksheets/sheet1.xml': strToU8('<c r/>'.repeat(500_001)) }), 'too large'],
  ])('refuses %s', async (_, bytes, cause) => {
    await expect(readXlsx(blob(bytes))).rejects.toThrow(cause);
  });
});
