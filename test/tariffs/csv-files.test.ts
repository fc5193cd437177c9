import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { tableOf, withId } from '../../scripts/index-tariffs';
import { BYTE_ORDER_MARK, writeCsv } from '../../src/files/write-csv';
import { formula } from '../support/formula';

const folder = mkdtempSync(join(tmpdir(), 'taryfa-'));
afterAll(() => rmSync(folder, { recursive: true }));

function bundled(content: string | Uint8Array) {
  writeFileSync(join(folder, 'table.csv'), content);
  return withId(tableOf(join(folder, 'table.csv')), 'nowa-2027')
    .split('\n')
    .map((line) => line.split('\t'));
}

test.each(['pl', 'en'] as const)("the command's CSV (%s) is bundled as it is, under its file's name", (language) => {
  const table = formula('TABELA', 'veolia-2023');
  expect(formula('TABELA', bundled(BYTE_ORDER_MARK + writeCsv(table, language)))).toEqual(
    table.map((row) => row.map((cell) => (cell === 'veolia-2023' ? 'nowa-2027' : cell))),
  );
});

test('a file that Polish Excel saved in its own code page is read, and gains an id', () => {
  const saved = Buffer.from(
    'rodzaj;grupa;kod;wartosc;jednostka\r\nstawka;C11;sieciowa_stala;7,15;z\xb3/kW/m-c\r\n',
    'latin1',
  );
  expect(bundled(saved).slice(1)).toEqual([
    ['taryfa', '', 'id', 'nowa-2027'],
    ['stawka', 'C11', 'sieciowa_stala', '7,15', 'zł/kW/m-c'],
  ]);
});

test.each(['02.01.2001', '09.sty'])('a clause that Excel has turned into the date %s stops the build', (clause) => {
  expect(() => bundled(`rodzaj;kod;podstawa\nregula;syrena;${clause}\n`)).toThrow(/row 2: a clause has become a date/);
});
