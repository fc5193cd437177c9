import { dayOf } from '../../../src/engine/basics/day';
import { text } from '../../../src/engine/basics/text';
import { call } from '../../../src/functions/call';
import { evaluate, rowsOf } from '../../../src/taskpane/forms/outcome';
import { changesForm, evaluateScenario } from '../../../src/taskpane/forms/scenario';
import { type Insertion, insertOnNewSheet } from '../../../src/taskpane/layouts/insert';
import { scenarioLayout } from '../../../src/taskpane/layouts/scenario';
import { sampleBill } from '../../../src/taskpane/screens/bill/sample';
import { choiceOf, memoryWorkbook, resultsOn } from '../memory-workbook';

const TODAY = dayOf(2026, 6, 10);

async function written(layout: Insertion['layout'], choice = choiceOf('pge-2026')) {
  const { workbook } = memoryWorkbook();
  const sheet = await insertOnNewSheet({ workbook, language: 'pl', choice }, { name: text('A', 'A'), layout });
  return { workbook, sheet };
}

describe('the scenario sheet', () => {
  it('changes the scenario alone, as the pane does', async () => {
    const base = sampleBill(choiceOf('pge-2026'), 'C21', TODAY);
    const changes = changesForm(base, {
      answers: { taryfa: 'energa-2026', moc: '50', zmiana: '10' },
      added: ['zmiana'],
    });
    const { workbook, sheet } = await written((place) =>
      scenarioLayout(place, base, changes, rowsOf(evaluate(base, 'pl').value!)),
    );
    const [before, after] = (await resultsOn(workbook, sheet)).map(({ result }) => result);
    const may = ['C21', '2026-05-01', '2026-05-31', 12000];
    expect(before).toEqual(call('RACHUNEK', ['pge-2026', ...may, 60, 7200]));
    expect(after).toEqual(call('RACHUNEK', ['energa-2026', ...may, 50, 7200, null, 'zmiana=10%']));
    expect(evaluateScenario(base, changes, 'pl').value).toEqual(after);
  });
});
