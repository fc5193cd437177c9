import { dayOf } from '../../../src/engine/basics/day';
import { call } from '../../../src/functions/call';
import { resolveChoice } from '../../../src/taskpane/choice/choice';
import { rowsOf } from '../../../src/taskpane/forms/outcome';
import { insertAudit } from '../../../src/taskpane/layouts/audit';
import { review } from '../../../src/taskpane/screens/audit/review';
import { tableSource } from '../../../src/taskpane/screens/audit/sources';
import { sampleBill } from '../../../src/taskpane/screens/bill/sample';
import { sampleInvoices } from '../../../src/taskpane/screens/sheets/sample-invoices';
import { choiceOf, memoryWorkbook, resultsOn } from '../memory-workbook';

const PGE = choiceOf('pge-2026');
const HEADER = ['PPE', 'Grupa', 'Od', 'Do', 'Zużycie [kWh]', 'Moc umowna [MW]', 'Energia mocowa', 'Netto'];
const march = (site, energy = '12 000') => [site, 'C21', '01.03.2026', '31.03.2026', energy, '', '7000', '6305,90'];

async function gapsOn(table, book = memoryWorkbook(), language: 'pl' | 'en' = 'pl') {
  const sheet = await insertAudit({ workbook: book.workbook, language, choice: PGE }, table);
  const [{ result, inputs }] = await resultsOn(book.workbook, sheet);
  expect((inputs[0] as unknown[][]).flat().length).toBeLessThanOrEqual(10_000);
  const gaps = rowsOf(result).map((row) => row['Różnica [zł]']);
  return gaps.slice(0, table.rows.length + 1).map((gap) => (gap instanceof Error ? 'error' : gap));
}

test.each([
  ['pge-2026', 'B24', 'pl'],
  ['energa-2026', 'G12w', 'en'],
  ['sopla-2023', 'C21', 'pl'],
] as const)('the sample finds its one overcharge in %s %s', async (id, group, language) => {
  const book = memoryWorkbook();
  const table = sampleInvoices(sampleBill(choiceOf(id), group, dayOf(2026, 6, 10)), language);
  expect(await gapsOn(table, book, language)).toEqual([0, 120, '']);
  expect([...book.frozen.values()]).toEqual([{ rows: 5, columns: 4 }]);
  expect(book.names.get('Taryfa_Faktury_1')).toMatchObject({ row: 4, column: 4 });
});

test('each point is asked once, and one may have an own tariff', async () => {
  const book = memoryWorkbook();
  const grid = (call('TABELA', ['pge-2026']) as (string | number)[][]).map((row) =>
    row.map((cell) => (cell === 26.03 ? 27.03 : cell)),
  );
  const area = { sheet: 'Arkusz1', row: 0, column: 0, rows: grid.length, columns: grid[0].length };
  await book.workbook.write({ at: area, cells: grid.map((row) => row.map((value) => ({ value }))) });
  await book.workbook.setName('Taryfa_Wlasna_1', area);
  const tariffs = [resolveChoice({ input: grid, table: area, name: 'Taryfa_Wlasna_1' }, PGE.tariff), PGE];
  const { table } = tableSource([HEADER, march('A'), march('A'), march('B')], 'f.csv');
  const reviewed = (points) =>
    review(table, { usual: 'pge-2026', mixed: false, points: new Map(Object.entries(points)) }, tariffs, 'pl');
  expect([...reviewed({}).needs]).toEqual(['A', 'B'].map((site) => [site, new Set(['moc'])]));
  const answered = reviewed({ A: { moc: '60' }, B: { moc: '60', taryfa: 'Taryfa_Wlasna_1' } });
  expect([answered.needs.size, await gapsOn(answered.table, book)]).toEqual([0, [80, 80, 20, '']]);
});

test('a figure in doubt stays in doubt on the sheet', async () => {
  const { table } = tableSource([HEADER, march('A', '12.000'), march('A')], 'f.csv');
  const answers = { usual: 'pge-2026', mixed: false, points: new Map([['A', { moc: '60' }]]) };
  expect(await gapsOn(review(table, answers, [PGE], 'pl').table)).toEqual(['error', 80, '']);
});
