// pdfjs-dist is an ES module that Jest cannot load, so documents are read in processes of their own.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PDFDocument, PDFString } from 'pdf-lib';
import { inventedTariff, randomOf } from '../files/document/invented';
import { styleOf, typeset } from '../files/document/typeset';
import { builtSite } from '../support/built';

const folder = mkdtempSync(join(tmpdir(), 'taryfa-'));
afterAll(() => rmSync(folder, { recursive: true }));

function trial(kind: string, first: number, last: number) {
  const script = [require.resolve('tsx/cli'), join(__dirname, '../files/document/trial.ts')];
  const { stdout, stderr } = spawnSync(process.execPath, [...script, kind, `${first}`, `${last}`], {
    cwd: folder,
    encoding: 'utf8',
  });
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

function imported(content: Uint8Array | string, ...flags: string[]) {
  writeFileSync(join(folder, 'file'), content);
  return spawnSync(process.execPath, [join(builtSite(), '../lib/cli.js'), 'import', 'file', ...flags], {
    cwd: folder,
    encoding: 'utf8',
  });
}

function invented() {
  const random = randomOf(9);
  const { parts } = inventedTariff(random);
  return typeset(parts, styleOf(random));
}

async function blankPdf(pages: number, change = (_pdf: PDFDocument) => {}) {
  const pdf = await PDFDocument.create();
  for (let page = 0; page < pages; page++) pdf.addPage();
  change(pdf);
  return pdf.save({ useObjectStreams: false });
}

test('PDFs in many layouts give no wrong rate, and nearly all the right ones', () => {
  const { right, missing, wrong } = trial('pdf', 1, 30);
  expect(wrong).toEqual([]);
  expect(right / (right + missing)).toBeGreaterThan(0.95);
});

test('a scan gives no wrong rate, and leaves no file behind', () => {
  const { right, missing, wrong } = trial('scan', 9, 9);
  expect(wrong).toEqual([]);
  expect(right / (right + missing)).toBeGreaterThan(0.8);
  expect(readdirSync(folder)).toEqual([]);
});

test('the table goes to the output and the findings to the errors; saved cells give the same table', async () => {
  const term = ['--poczatek', '1.02.2025', '--koniec', '2025-12-31', '--json'];
  const { stdout, stderr } = imported(await invented(), '--wzor', 'pge-2026', ...term);
  expect(JSON.parse(stdout).flat()).toEqual(
    expect.arrayContaining(['Zakład Sieciowy Próba Sp. z o.o.', 'sieciowa_zmienna']),
  );
  expect(stderr).toMatch(/^Odczyt:[^]*Kontrola taryfy:[^]*Wobec pge-2026/);
  const cells = imported(readFileSync(join(folder, 'file')), '--komorki', '--csv').stdout;
  expect(imported(cells, '--wzor', 'pge-2026', ...term).stdout).toBe(stdout);
});

test('bad input is refused with its cause', async () => {
  const pdf = await invented();
  const locked = await blankPdf(1, ({ context }) => {
    const key = 'x'.repeat(32);
    context.trailerInfo.Encrypt = context.register(
      context.obj({ Filter: 'Standard', V: 1, R: 2, P: -4, O: PDFString.of(key), U: PDFString.of(key) }),
    );
  });
  const hugePicture = Buffer.from('89504e470d0a1a0a0000000d494844520000753000007530', 'hex');
  const cases: [Uint8Array | string, RegExp, ...string[]][] = [
    [pdf.subarray(0, 400), /uszkodzony/],
    [locked, /hasłem/],
    [await blankPdf(501), /przekracza 500.*--strony/],
    [await blankPdf(1), /nie znaleziono tabeli stawek/],
    [hugePicture, /50 megapikseli/],
    ['II*\0', /TIFF/],
    [pdf, /Nie ma strony 9/, '--strony', '9'],
  ];
  for (const [content, cause, ...flags] of cases)
    expect(imported(content, ...flags)).toMatchObject({ status: 1, stdout: '', stderr: expect.stringMatching(cause) });
});
