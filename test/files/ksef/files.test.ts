import { strToU8, zipSync } from 'fflate';
import { invoiceTable } from '../../../src/files/ksef/invoice-table';
import { readInvoices } from '../../../src/files/ksef/read-invoices';
import { writeCsv } from '../../../src/files/write-csv';
import { invoiceXml } from '../../support/ksef';
import { fileOf, rowsOf } from './reading';

const zipOf = (files: Record<string, string>) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, content]) => [name, strToU8(content)])));
const numbered = (number) => invoiceXml({ number, facts: { PPE: number } });
const reasons = ({ skipped }) => Object.fromEntries(skipped.map(({ file, why }) => [file, why.pl]));
const GAS = invoiceXml({
  facts: { 'Grupa taryfowa': 'W-4' },
  lines: [
    ['Paliwo gazowe', 'kWh', 100, 0.2, 20],
    ['Dystrybucyjna zmienna', 'kWh', 100, 0.04, 4],
  ],
});

test('each file that is not read is named, and the others are read', async () => {
  const archive = zipOf({
    '_metadata.json': '{}',
    'a/1.XML': numbered('1'),
    'cut.xml': numbered('2').slice(0, 900),
    'copy.xml': numbered('1'),
    'gas.xml': GAS,
    'meter.xml': invoiceXml({ facts: {}, lines: [['Licznik energii elektrycznej', 'szt.', 1, 90, 90]] }),
    'scan.pdf': '%PDF',
    'other.xml': '<a/>',
  });
  const read = await readInvoices([
    fileOf('k.zip', archive),
    fileOf('3.xml', numbered('3')),
    fileOf('bad.zip', archive.subarray(0, 300)),
  ]);
  expect(read.rows.map(({ cells }) => cells.numer)).toEqual(['1', '3']);
  expect(reasons(read)).toEqual({
    'k.zip/cut.xml': expect.stringContaining('uszkodzony'),
    'k.zip/copy.xml': 'Faktura 1 była już w pliku k.zip/a/1.XML.',
    'k.zip/gas.xml': expect.stringContaining('nie dotyczy energii'),
    'k.zip/meter.xml': expect.stringContaining('nie dotyczy energii'),
    'k.zip/scan.pdf': expect.stringContaining('nie jest plik XML'),
    'k.zip/other.xml': expect.stringContaining('nie jest fakturą'),
    'bad.zip': expect.stringContaining('Archiwum ZIP jest uszkodzone'),
  });
});

test('a damaged entry of an archive spoils no other', async () => {
  const archive = zipOf({ '1.xml': numbered('1'), '2.xml': numbered('2') });
  archive.fill(0xff, 35, 60);
  const read = await readInvoices([fileOf('k.zip', archive)]);
  expect([read.count, Object.keys(reasons(read))]).toEqual([1, ['k.zip/1.xml']]);
});

test('it is an error when no invoice is for electricity', () =>
  expect(readInvoices([fileOf('gas.xml', GAS)])).rejects.toThrow(/gas\.xml/));

test('one point and period on two invoices is told', async () => {
  const { rows } = await readInvoices(['A', 'B'].map((number) => fileOf(number, invoiceXml({ number }))));
  expect(rows.map(({ notes }) => notes[0]?.pl)).toEqual([undefined, expect.stringContaining('też faktura A')]);
});

test('entities are not expanded', async () => {
  const xml = invoiceXml({ number: 'N' }).replace('>N<', '>&n;<');
  await expect(rowsOf(xml.replace('\n', '<!DOCTYPE Faktura [<!ENTITY n "1">]>'))).rejects.toThrow(/DOCTYPE/);
  await expect(rowsOf(xml)).rejects.toThrow(/damaged/);
});

test('what is past a limit is refused unread', async () => {
  const unread = (name, megabytes) => ({ name, size: megabytes * 2 ** 20, load: jest.fn() });
  const files = [unread('f.xml', 4), unread('k.zip', 101)];
  await expect(readInvoices(files)).rejects.toThrow(/3 MB.*100 MB/);
  await expect(readInvoices(Array(10_001).fill(files[0]))).rejects.toThrow(/10000/);
  expect(files.map(({ load }) => load.mock.calls.length)).toEqual([0, 0]);
  await expect(readInvoices([fileOf('k.zip', zipOf({ 'f.xml': ' '.repeat(4 * 2 ** 20) }))])).rejects.toThrow(/3 MB/);
});

test('another encoding reads the same', async () => {
  const xml = invoiceXml();
  const codePage = { ł: 0xb3, ś: 0x9c };
  for (const bytes of [
    Buffer.from(`\ufeff\n${xml}`),
    Buffer.from(`\ufeff${xml}`, 'utf16le'),
    Uint8Array.from(xml, (letter) => codePage[letter] ?? letter.charCodeAt(0)),
  ]) {
    expect(await rowsOf(bytes)).toEqual(await rowsOf(xml));
  }
});

test('progress is told, and text stays text in a CSV', async () => {
  const files = Array.from({ length: 200 }, (_, index) => fileOf(`${index}.xml`, numbered(`=${index}+1`)));
  const shares = [];
  const { rows } = await readInvoices(files, (done) => shares.push(done));
  expect(shares).toEqual([0.495, 0.995, 1]);
  expect(writeCsv(invoiceTable(rows, 'pl')).split('\n')[1]).toMatch(/^'=0\+1;'=0\+1;/);
});
