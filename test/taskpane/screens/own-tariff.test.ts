import fc from 'fast-check';
import { blankGrid } from '../../../src/engine/printed/blank-grid';
import { findGroup } from '../../../src/engine/tariff/groups';
import { call } from '../../../src/functions/call';
import { bundledTariffs, findBundled } from '../../../src/tariffs/bundled';
import { bundledChoice } from '../../../src/taskpane/choice/choice';
import { tableOf } from '../../../src/taskpane/forms/outcome';
import { type Insertion, insertOnNewSheet } from '../../../src/taskpane/layouts/insert';
import { proposedHeading } from '../../../src/taskpane/screens/import/proposal';
import { readDraft } from '../../../src/taskpane/screens/own-tariff/coded-draft';
import { copyLayout } from '../../../src/taskpane/screens/own-tariff/coded-layout';
import { dateFaults } from '../../../src/taskpane/screens/own-tariff/heading';
import { readyPatterns, schedulesOf } from '../../../src/taskpane/screens/own-tariff/hours/schedules';
import {
  MONTHS,
  painted,
  timetableOf,
  UNPAINTED,
  withRestPainted,
} from '../../../src/taskpane/screens/own-tariff/hours/timetable';
import {
  doubtfulRates,
  readingOf,
  withFigureConfirmed,
  withHours,
} from '../../../src/taskpane/screens/own-tariff/printed-draft';
import { printedLayout } from '../../../src/taskpane/screens/own-tariff/printed-layout';
import { readPrintedSheet, updatePrintedSheet } from '../../../src/taskpane/screens/own-tariff/printed-sheet';
import { choiceOf, memoryWorkbook, resultsOn } from '../memory-workbook';

const heading = { operator: 'Sieć; Próbna', from: '01.01.2027', to: '31.12.2027', prices: '' };
const GRID = [
  ['Stawka', 'Jednostka', 'C12a', 'C22a'],
  ['Składnik stały', 'zł/kW/m-c', '7,90', '27,40 (?)'],
  ['Składnik zmienny szczytowy', 'zł/kWh', '0,3365', '0,2811'],
  ['Składnik zmienny pozaszczytowy', 'zł/kWh', '0,1948', '0,1702'],
  ['=HYPERLINK("x")'],
];
const draftOf = (grid, pattern?) => ({ grid, heading, pattern });

async function written(layout: Insertion['layout']) {
  const { workbook } = memoryWorkbook();
  const target = { workbook, language: 'pl', choice: choiceOf('pge-2026') } as const;
  return { workbook, sheet: await insertOnNewSheet(target, { name: { pl: 'T', en: 'T' }, layout }) };
}

describe('a printed sheet', () => {
  it('has a formula that reads what the pane read, and keeps the text of the document as text', async () => {
    const pattern = choiceOf('pge-2026');
    const draft = draftOf(GRID, pattern.tariff);
    const { workbook, sheet } = await written((place) => printedLayout(place, { draft, pattern }));
    const [{ result }, ...others] = await resultsOn(workbook, sheet);
    expect(others).toEqual([]);
    expect(result).toEqual(readingOf(draft, 'pl').table);
    expect((await workbook.formulas(sheet)).filter(({ formula }) => formula.includes('HYPERLINK'))).toEqual([]);
  });

  it('takes a confirmation and painted hours from the pane', async () => {
    const { workbook, sheet } = await written((place) =>
      printedLayout(place, { draft: draftOf(GRID), pattern: undefined }),
    );
    const opened = await readPrintedSheet(workbook, sheet);
    const [doubt] = doubtfulRates(readingOf(opened, 'pl'));
    const hours = timetableOf(findGroup(findBundled('pge-2026'), 'C22a'), 2027);
    await updatePrintedSheet(
      workbook,
      opened,
      withHours(withFigureConfirmed(opened.grid, doubt, '27,90'), ['C22a'], hours),
    );
    const [{ result }] = await resultsOn(workbook, sheet);
    expect(call('STAWKA', [result, 'C22a', 'sieciowa_stala'])).toBe(27.9);
    expect(call('STREFA', [result, 'C22a', '2027-01-12 17:00'])).toBe('szczyt');
  });

  it('marks every blank of an empty grid that can take a rate, and opens without errors', async () => {
    const draft = draftOf(blankGrid(['C11', 'C12a', 'B23', 'G12']));
    let cells;
    const { workbook, sheet } = await written((place) => {
      const layout = printedLayout(place, { draft, pattern: undefined, blank: true });
      cells = layout.block.cells;
      return layout;
    });
    expect((await resultsOn(workbook, sheet))[0].result.flat()).toContain('2027-12-31');
    const inputs = cells.map((row) => row.slice(3, 10).map(({ value, style }) => (style === 'input' ? '1,00' : value)));
    const marked = inputs.flat().filter((cell) => cell === '1,00').length;
    // C11 2, C12a 3, B23 4, G12 4, and ten national rates.
    expect([marked, readingOf(draftOf(inputs), 'pl').rates.length]).toEqual([23, 23]);
  });
});

describe('painted hours', () => {
  const stroke = fc.record({
    months: fc.subarray(MONTHS, { minLength: 1 }),
    kinds: fc.subarray([0, 1, 2], { minLength: 1 }),
    hours: fc.uniqueArray(fc.nat(23), { minLength: 1 }),
    zone: fc.constantFrom('szczyt', 'pozaszczyt'),
  });

  it('are read back as they were painted', () => {
    fc.assert(
      fc.property(fc.array(stroke, { minLength: 1, maxLength: 4 }), (strokes) => {
        const hours = withRestPainted(strokes.reduce(painted, UNPAINTED), 'pozaszczyt');
        const { tariff } = readingOf(draftOf(withHours(GRID, ['C12a'], hours)), 'pl');
        expect(timetableOf(findGroup(tariff, 'C12a'), 2027)).toEqual(hours);
      }),
      { seed: 12, numRuns: 40 },
    );
  });

  it('replace those of their own group alone', () => {
    const [first, second] = readyPatterns(findGroup(findBundled('pge-2026'), 'C12a').zones);
    const grid = withHours(withHours(GRID, ['C12a', 'C22a'], first.timetable), ['C12a'], second.timetable);
    const schedules = schedulesOf(readingOf(draftOf(grid), 'pl').tariff);
    expect(schedules.map(({ subject, timetable }) => [subject, timetable])).toEqual([
      [['C12a'], second.timetable],
      [['C22a'], first.timetable],
    ]);
  });
});

it("proposes the same operator's tariff, never another company's, and invents no date", () => {
  const tariffs = bundledTariffs().map(bundledChoice);
  expect(proposedHeading({ operator: 'ENERGA-OPERATOR SA', firstDay: '2027-01-01' }, tariffs)).toMatchObject({
    pattern: 'energa-2026',
    from: '01.01.2027',
    to: '',
  });
  expect(proposedHeading({ operator: 'PGE Energetyka Kolejowa S.A.' }, tariffs).pattern).toBe('');
  expect(Object.keys(dateFaults({ ...heading, pattern: '', to: '31.12.2026' }))).toEqual(['to']);
});

it.each(bundledTariffs().map((tariff) => [tariff.id, tariff] as const))(
  'a copy of %s is the same table under another id',
  async (id, tariff) => {
    const { workbook, sheet } = await written((place) => copyLayout(place, tariff));
    const copy = tableOf(call('TABELA', [(await readDraft(workbook, sheet)).input]));
    expect(copy).toEqual(
      tableOf(call('TABELA', [id])).map((row) => row.map((cell) => (cell === id ? `${id}-kopia` : cell))),
    );
  },
);
