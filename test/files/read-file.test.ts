import fc from 'fast-check';
import { strToU8, unzipSync, zipSync } from 'fflate';
import writeXlsxFile from 'write-excel-file/node';
import { TaryfaError } from '../../src/engine/basics/errors';
import { MOST_BYTES, readProfileFile, readSheet } from '../../src/files/read-file';
import { AUTUMN, comma, expectReadings, readings, reportOf, serial } from '../engine/meter/exports';

const all = readings(AUTUMN);
const lines = (header: string, row: (stamp: string, kwh: number) => string) =>
  [header, ...all.map((r) => row(r.end, r.kwh))].join('\n');
const polish = lines('Data, godzina;Ilość pobrana [kWh];', (stamp, kwh) => `${stamp};${comma(kwh)};`);
const gridOf = async (content: string | Uint8Array) =>
  (await readSheet(typeof content === 'string' ? Buffer.from(content) : content)).grid;
const codePage = (content: string, s: number) =>
  Uint8Array.from(content, (letter) => ({ ś: s, ć: 0xe6 })[letter] ?? letter.charCodeAt(0));

describe('text', () => {
  test.each([
    ['UTF-8', Buffer.from(polish)],
    ['UTF-8', Buffer.from(`\ufeff${polish}`)],
    ['UTF-16LE', Buffer.from(`\ufeff${polish}`, 'utf16le')],
    ['UTF-16LE', Buffer.from(polish, 'utf16le')],
    ['UTF-16BE', Buffer.from(`\ufeff${polish}`, 'utf16le').swap16()],
    ['Windows-1250', codePage(polish, 0x9c)],
    ['ISO-8859-2', codePage(polish, 0xb6)],
  ])('in %s', async (encoding, bytes) => {
    const profile = await readProfileFile(bytes);
    expectReadings(profile, all);
    expect(reportOf(profile)).toMatch(new RegExp(`^File: ${encoding} text[^]*Ilość pobrana`));
  });

  test.each([
    ['CRLF and an end mark', `${polish.replaceAll('\n', '\r\n')}\r\n\x1a`],
    ['CR', polish.replaceAll('\n', '\r')],
    ['tabs', polish.replaceAll(';', '\t')],
    ['bars', polish.replaceAll(';', '|')],
    ['a declared separator', `sep=~\n${polish.replaceAll(';', '~')}`],
    ['commas', lines('time,kWh', (stamp, kwh) => `${stamp},${kwh}`)],
    ['commas and quoted decimal commas', lines('Czas,kWh', (stamp, kwh) => `${stamp},"${comma(kwh)}"`)],
    [
      'a title with commas',
      `Raport, styczeń\n\n${lines('Data, godzina;kWh', (stamp, kwh) => `${stamp};${comma(kwh)}`)}`,
    ],
    ['spaces', lines('Czas Pobór energii [kWh]', (stamp, kwh) => `${stamp} ${comma(kwh)}`)],
    [
      'aligned columns',
      lines('Data i czas       Energia pobrana   Energia oddana', (stamp, kwh) => `${stamp}  ${kwh}     0`),
    ],
    ['shielded stamps', lines('Data;"Pobór"', (stamp, kwh) => `\0"=""${stamp}"""\0;"${comma(kwh)}"`)],
    ['a stray quote', polish.replace(`${comma(all[30]!.kwh)};`, '$&"uwaga')],
  ])('with %s', async (_, content) => expectReadings(await readProfileFile(Buffer.from(content)), all));

  test('rows keep the numbers of their lines', async () => {
    const content = `sep=;\n\n${polish.replace(`;${comma(all[1]!.kwh)};`, ';x;')}`;
    await expect(readProfileFile(Buffer.from(content))).rejects.toThrow(/^Row 5: "x"/);
  });

  test('any table comes out rectangular', async () => {
    expect(await gridOf('a;b;\n1\n"x\ny";\'=2;\n;;\n')).toEqual([
      ['a', 'b'],
      ['1', ''],
      ['x\ny', '=2'],
    ]);
    expect(await gridOf('12,5\n13,25\n')).toEqual([['12,5'], ['13,25']]);
    expect(await gridOf('grupa,moc,opcje\nC11,5,fazy=3; vat=5%\nC21,50,fazy=3; vat=5%')).toHaveProperty(
      [2, 2],
      'fazy=3; vat=5%',
    );
  });

  test('a long file is read in pieces, with progress', async () => {
    const steps: number[] = [];
    const { grid } = await readSheet(Buffer.from('1;"two\nlines and some more words"\n'.repeat(80_000)), {
      onProgress: (done) => steps.push(done),
    });
    expect([grid.length, new Set(grid.map(String)).size]).toEqual([80_000, 1]);
    expect(steps.map((done) => done.toFixed(1))).toEqual(['0.0', '0.4', '0.7', '1.0']);
  });
});

describe('XLSX', () => {
  const data = [['Data', 'kWh'], ...all.map((r) => [new Date(`${r.start.replace(' ', 'T')}Z`), r.kwh])];
  const workbook = (sheets: Record<string, (string | number | Date)[][]>) =>
    writeXlsxFile(
      Object.entries(sheets).map(([sheet, rows]) => ({ sheet, data: rows, dateFormat: 'yyyy-mm-dd hh:mm' })),
    ).toBuffer();
  const RELATION = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const handWritten = (rows: string, properties = '') =>
    zipSync(
      {
        'xl/workbook.xml': strToU8(
          `<workbook xmlns:r="${RELATION}">${properties}<sheets><sheet name="A" r:id="s"/></sheets></workbook>`,
        ),
        'xl/_rels/workbook.xml.rels': strToU8(
          `<Relationships><Relationship Id="s" Type="${RELATION}/worksheet" Target="/xl/worksheets/a.xml"/><Relationship Id="t" Type="${RELATION}/styles" Target="styles.xml"/></Relationships>`,
        ),
        'xl/styles.xml': strToU8('<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/></cellXfs></styleSheet>'),
        'xl/worksheets/a.xml': strToU8(`<worksheet><sheetData>${rows}</sheetData></worksheet>`),
      },
      { level: 0 },
    );

  test('the sheet with readings is found', async () => {
    const profile = await readProfileFile(
      await workbook({ Opis: [['Wydruk', '2026-11-02 10:15', 1]], Dane: data, Pusty: [] }),
    );
    expectReadings(profile, all);
    expect(reportOf(profile)).toMatch(/^File: XLSX, sheet "Dane"/);
  });

  test('of two such sheets one must be named, even if the other has a fault', async () => {
    const bytes = await workbook({ Hala: data.filter((_, row) => row !== 9), 'Biuro Łódź': data });
    await expect(readProfileFile(bytes)).rejects.toThrow(/Several sheets hold data: Hala, Biuro Łódź/);
    await expect(readProfileFile(bytes, { sheet: 'x' })).rejects.toThrow(/no sheet "x"/);
    for (const sheet of ['biuro lodz', '2']) expectReadings(await readProfileFile(bytes, { sheet }), all);
  });

  test.each<[string, (name: string) => string]>([
    ['in another case', (name) => name.toUpperCase()],
    ['with backslashes', (name) => name.replaceAll('/', '\\')],
    ['from the root', (name) => `/${name}`],
  ])('parts may be named %s', async (_, renamed) => {
    const parts = Object.entries(unzipSync(await workbook({ Dane: data })));
    expectReadings(
      await readProfileFile(zipSync(Object.fromEntries(parts.map(([name, part]) => [renamed(name), part])))),
      all,
    );
  });

  test('error cells and ISO dates stay text, and the 1904 system is converted', async () => {
    const cells =
      '<c r="A2" t="e"><v>#N/A</v></c><c r="B2" t="d"><v>2026-07-01T00:00:00</v></c><c r="C2" s="1"><v>44742</v></c><c r="D2" s="1"><v>0.25</v></c>';
    const grid = await gridOf(handWritten(`<row r="2">${cells}</row>`, '<workbookPr date1904="1"/>'));
    expect(grid).toEqual([
      ['', '', '', ''],
      ['#N/A', '2026-07-01T00:00:00', serial('2026-07-01'), 0.25],
    ]);
  });

  test('cells without addresses, prefixed tags, rich text and formulas are read', async () => {
    const cells =
      '<x:c t="inlineStr"><is><r><t>R&amp;</t></r><r><t>D_x000A_</t></r></is></x:c><c/><c><f>1+1</f><v>2</v></c><c t="b"><v>1</v></c>';
    expect(await gridOf(handWritten(`<row>${cells}</row>`))).toEqual([['R&D\n', '', 2, true]]);
  });

  test('a far cell and an oversized part are refused before they are built', async () => {
    await expect(gridOf(handWritten('<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>'))).rejects.toThrow(
      /2 million cells/,
    );
    const oversized = Buffer.from(handWritten(''));
    oversized.writeUInt32LE(2 ** 30, oversized.lastIndexOf('PK\x01\x02') + 24);
    await expect(gridOf(oversized)).rejects.toThrow(/unpacks to over 200 MB/);
  });

  test('a damaged workbook gives nothing but our own errors', async () => {
    const sound = await workbook({ Dane: data.slice(0, 5) });
    await expect(gridOf(sound.subarray(0, 500))).rejects.toThrow(/damaged/);
    const property = fc.asyncProperty(fc.nat(sound.length - 1), fc.nat(255), (place, byte) =>
      readProfileFile(Buffer.from(sound).fill(byte, place, place + 1)).then(
        (profile) => profile.count > 0,
        (error) => error instanceof TaryfaError,
      ),
    );
    await fc.assert(property, { seed: 4, numRuns: 100 });
  });
});

test.each(
  [
    [Buffer.from('d0cf11e0a1b11ae1', 'hex'), /old XLS/],
    [Buffer.from('%PDF-1.7'), /PDF/],
    [zipSync({ 'dane.csv': strToU8(polish) }), /an archive/],
    [Buffer.from('<html><table>'), /HTML/],
    [Buffer.from('89504e470d0a1a0a0102030405', 'hex'), /binary/],
    [Buffer.from(' \n;;\n'), /empty/],
    [new Uint8Array(MOST_BYTES + 1), /over 100 MB/],
    [Buffer.from('1;'.repeat(600_000)), /a million characters/],
    [Buffer.from('1;2;3\n'.repeat(1_100_000)), /2 million cells/],
  ].map(([bytes, message]) => ({ read: () => gridOf(bytes as Uint8Array), message: message as RegExp })),
)('refuses with $message', async ({ read, message }) => {
  await expect(read()).rejects.toThrow(message);
});
