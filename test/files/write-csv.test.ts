import { readSheet } from '../../src/files/read-file';
import { writeCsv } from '../../src/files/write-csv';

const TEXTS = ['=1+1', '+48', '-x', '@SUM(A1)', ' =1', 'a;"b"\nc'];

test('numbers follow the language and never use an exponent', () => {
  expect(writeCsv([['a', -1.5, 1e-7, null]], 'pl')).toBe('a;-1,5;0,0000001;\n');
  expect(writeCsv([['a,b', -1.5]], 'en')).toBe('"a,b",-1.5\n');
});

test('text that would become a formula stays text, and reads back', async () => {
  const csv = writeCsv([TEXTS, TEXTS]);
  expect(csv).toMatch(/^'=1\+1;'\+48;'-x;'@SUM\(A1\);' =1;"a;""b""\nc"\n/);
  expect((await readSheet(Buffer.from(csv))).grid).toEqual([TEXTS, TEXTS]);
});
