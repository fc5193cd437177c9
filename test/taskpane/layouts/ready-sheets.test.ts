import { dayOf } from '../../../src/engine/basics/day';
import { text } from '../../../src/engine/basics/text';
import { call } from '../../../src/functions/call';
import { bundledTariffs } from '../../../src/tariffs/bundled';
import { bundledChoice } from '../../../src/taskpane/choice/choice';
import { rowsOf, tableOf } from '../../../src/taskpane/forms/outcome';
import { changesForm, evaluateScenario } from '../../../src/taskpane/forms/scenario';
import { auditLayout } from '../../../src/taskpane/layouts/audit';
import { type Insertion, insertOnNewSheet } from '../../../src/taskpane/layouts/insert';
import { scenarioLayout } from '../../../src/taskpane/layouts/scenario';
import { copyLayout, templateLayout } from '../../../src/taskpane/layouts/tariff-table';
import { sampleBill } from '../../../src/taskpane/screens/bill/sample';
import { findingsOf, readDraft } from '../../../src/taskpane/screens/own-tariff/draft';
import { sampleInvoices } from '../../../src/taskpane/screens/sheets/sample-invoices';
import { a1 } from '../../../src/taskpane/workbook/address';
import { choiceOf, memoryWorkbook, resultsOn } from '../memory-workbook';

const TODAY = dayOf(2026, 6, 10);

async function written(layout: Insertion['layout'], choice = choiceOf('pge-2026')) {
  const { workbook } = memoryWorkbook();
  const sheet = await insertOnNewSheet({ workbook, language: 'pl', choice }, { name: text('A', 'A'), layout });
  return { workbook, sheet };
}

describe('the audit sheet', () => {
  it.each([
    ['pge-2026', 'B24'],
    ['energa-2026', 'G12w'],
    ['sopla-2023', 'C21'],
  ])('finds the one overcharge in %s %s', async (id, group) => {
    const choice = choiceOf(id);
    const invoices = sampleInvoices(sampleBill(choice, group, TODAY));
    const { workbook, sheet } = await written((place) => auditLayout(place, invoices, true), choice);
    const [{ result, inputs }] = await resultsOn(workbook, sheet);
    expect(
      rowsOf(result)
        .slice(0, 3)
        .map(({ roznica }) => roznica),
    ).toEqual([0, 120, '']);
    expect((inputs[0] as unknown[][]).flat().length).toBeLessThanOrEqual(10_000);
  });
});

describe('the scenario sheet', () => {
  it('changes the scenario alone, as the pane does', async () => {
    const base = sampleBill(choiceOf('pge-2026'), 'C21', TODAY);
    const changes = changesForm(base, {
      answers: { taryfa: 'energa-2026', moc: '50', zmiana: '10' },
      added: ['zmiana'],
    });
    const { workbook, sheet } = await written((place) => scenarioLayout(place, base, changes, 12));
    const [before, after] = (await resultsOn(workbook, sheet)).map(({ result }) => result);
    const may = ['C21', '2026-05-01', '2026-05-31', 12000];
    expect(before).toEqual(call('RACHUNEK', ['pge-2026', ...may, 60, 7200]));
    expect(after).toEqual(call('RACHUNEK', ['energa-2026', ...may, 50, 7200, null, 'zmiana=10%']));
    expect(evaluateScenario(base, changes, 'pl').value).toEqual(after);
  });
});

describe('an own tariff', () => {
  it('starts with no rates, points at each, and bills once they are typed', async () => {
    const { workbook, sheet } = await written((place) => templateLayout(place, 'C12a', ['szczyt', 'pozaszczyt']));
    const blanks = findingsOf(await readDraft(workbook, sheet), 'pl').filter(({ level }) => level === 'blad');
    expect(blanks.map(({ cell }) => a1(cell!))).toEqual(['F10', 'F11', 'F12', 'F13', 'F14']);

    await workbook.write({ at: blanks[0]!.cell!, cells: [5, 0.3, 0.1, 0.03, 4].map((value) => [{ value }]) });
    const { input, table } = await readDraft(workbook, sheet);
    expect(a1(table)).toBe('A1:L800');
    const charges = call('OPLATA_DYSTR', [
      input,
      'C12a',
      '2026-03-01',
      '2026-03-31',
      [[100, 200]],
      10,
      null,
      3000,
      'skladniki=ud',
    ]);
    expect(charges).toBe(50 + 30 + 20 + 9 + 4);
  });

  it.each(bundledTariffs().map((tariff) => [tariff.id, tariff] as const))(
    'as a copy of %s is the same table under another id',
    async (id, tariff) => {
      const { workbook, sheet } = await written((place) => copyLayout(place, tariff), bundledChoice(tariff));
      const copy = tableOf(call('TABELA', [(await readDraft(workbook, sheet)).input]));
      expect(copy).toEqual(
        tableOf(call('TABELA', [id])).map((row) => row.map((cell) => (cell === id ? `${id}-kopia` : cell))),
      );
    },
  );
});
