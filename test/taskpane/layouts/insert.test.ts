import { dayOf } from '../../../src/engine/basics/day';
import { text } from '../../../src/engine/basics/text';
import { call } from '../../../src/functions/call';
import { declarations } from '../../../src/functions/catalogue';
import { exampleOf } from '../../../src/taskpane/forms/example';
import type { Form } from '../../../src/taskpane/forms/form';
import { evaluate, type Table, tableOf } from '../../../src/taskpane/forms/outcome';
import { calculationLayout } from '../../../src/taskpane/layouts/calculation';
import {
  type Consent,
  insertAtSelection,
  type Insertion,
  insertOnNewSheet,
} from '../../../src/taskpane/layouts/insert';
import { sampleBill } from '../../../src/taskpane/screens/bill/sample';
import { choiceOf, memoryWorkbook, resultsOn } from '../memory-workbook';

const choice = choiceOf('pge-2026');
const NAME = text('Nowy', 'New');
const at = (row: number, column = 0) => ({ sheet: 'Arkusz1', row, column, rows: 1, columns: 1 });

function insertionOf(form: Form): Insertion {
  return { name: NAME, layout: (place) => calculationLayout(place, NAME, form, evaluate(form, 'pl').value!) };
}

describe.each(declarations.map((declaration) => [declaration.name, declaration] as const))(
  '%s',
  (name, declaration) => {
    it('gives its example in the form, and the same from the inserted cells', async () => {
      const { answers, added } = exampleOf(declaration, choice);
      const form = { declaration, choice, answers, options: added };
      const { value, error } = evaluate(form, 'pl');
      expect(error).toBeUndefined();
      expect(tableOf(value!).flat()).toEqual(
        expect.arrayContaining(tableOf(call(name, declaration.example.arguments)).flat()),
      );

      const { workbook } = memoryWorkbook();
      const sheet = await insertOnNewSheet({ workbook, language: 'pl', choice }, insertionOf(form));
      const results = (await resultsOn(workbook, sheet)).map(({ result }) => tableOf(result));
      const figures = (table: Table) => table.flat().filter((cell) => typeof cell === 'number');
      expect(results.length).toBeGreaterThan(0);
      for (const result of results)
        expect([result.length, figures(result)]).toEqual([tableOf(value!).length, figures(tableOf(value!))]);
      if (declaration.labels && tableOf(value!).length > 1 && tableOf(value!)[0]![0] !== 'rodzaj') {
        expect(results.at(-1)![0]!.filter((heading) => /^[a-z_.]+$/.test(String(heading)))).toEqual([]);
      }
    });
  },
);

describe('inserting at the selection', () => {
  const bill = insertionOf(sampleBill(choice, 'C12a', dayOf(2026, 6, 10)));

  async function insertOver(cell: ReturnType<typeof at>, consent: Consent, insertion = bill) {
    const memory = memoryWorkbook();
    await memory.workbook.write({ at: cell, cells: [[{ value: 'moje' }]] });
    const ask = jest.fn(async () => consent);
    const sheet = await insertAtSelection({ workbook: memory.workbook, language: 'pl', choice }, insertion, ask);
    return {
      ...memory,
      sheet,
      asked: ask.mock.calls.length,
      kept: (await memory.workbook.read(cell))[0]![0] === 'moje',
    };
  }

  it.each([
    [undefined, undefined, true],
    ['new sheet', 'Nowy', true],
    ['replace', 'Arkusz1', false],
  ] as const)('asks about a cell in the room for the spill, and obeys the reply %s', async (consent, sheet, kept) => {
    expect(await insertOver(at(40, 9), consent)).toMatchObject({ asked: 1, sheet, kept });
  });

  it('leaves the widths of columns that hold something else', async () => {
    const [below, beside] = [await insertOver(at(200), undefined), await insertOver(at(0, 20), undefined)];
    expect([below.asked, below.widths.size, beside.asked, beside.widths.size]).toEqual([0, 0, 0, 1]);
  });

  it('never covers a range that its formula reads', async () => {
    expect(await insertOver(at(1), 'replace', { ...bill, reads: [at(1)] })).toMatchObject({
      sheet: 'Nowy',
      kept: true,
    });
  });

  it('gives each block its own tariff, and drops that of a block it covers', async () => {
    const { workbook, names } = memoryWorkbook();
    for (const row of [0, 100, 2]) {
      await workbook.select(at(row));
      await insertAtSelection({ workbook, language: 'pl', choice }, bill, async () => 'replace');
    }
    expect([...names.keys()]).toEqual(['Taryfa_Wybrana_2', 'Taryfa_Komorka_2', 'Taryfa_Wybrana_3', 'Taryfa_Komorka_3']);
    expect(await workbook.read(names.get('Taryfa_Wybrana_3')!)).toEqual([['pge-2026']]);
  });
});
