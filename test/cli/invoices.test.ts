import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { run } from '../../src/cli/program';
import { invoiceXml } from '../support/ksef';

const folder = mkdtempSync(join(tmpdir(), 'taryfa-'));
afterAll(() => rmSync(folder, { recursive: true }));
writeFileSync(join(folder, 'good.xml'), invoiceXml());
writeFileSync(join(folder, 'cut.xml'), invoiceXml().slice(0, 500));

async function taryfa(...words: string[]) {
  const written = { out: '', error: '' };
  const to = (stream: keyof typeof written) => (content: string) => void (written[stream] += content);
  const code = await run(words, { out: to('out'), error: to('error'), interactive: false, csvPrefix: '' }, '1');
  return { code, ...written };
}

test("a folder's invoices become a CSV that PORTFEL reads, and the files left out are named", async () => {
  const { code, out, error } = await taryfa('invoices', folder, join(folder, 'absent.xml'), '--csv');
  expect([code, error]).toEqual([0, expect.stringMatching(/^Pominięto .*cut\.xml.*\nPominięto .*absent\.xml/)]);
  writeFileSync(join(folder, 'rows.csv'), out);
  const audit = await taryfa('call', 'PORTFEL', `@${join(folder, 'rows.csv')}`, '', 'pge-2026', '--json');
  expect(JSON.parse(audit.out)[1].slice(0, 4)).toEqual([6260.28, 1439.86, 7700.14, 0]);
});

test('with no invoice read, it fails', async () =>
  expect(await taryfa('invoices', join(folder, 'cut.xml'), '--json')).toEqual({
    code: 1,
    out: '',
    error: expect.stringContaining('cut.xml'),
  }));
