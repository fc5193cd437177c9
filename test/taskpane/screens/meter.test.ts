import { dayOf } from '../../../src/engine/basics/day';
import { Decimal } from '../../../src/engine/basics/decimal';
import { type ReadOptions, readProfile } from '../../../src/engine/meter/read-profile';
import type { Grid } from '../../../src/engine/basics/cell';
import { call } from '../../../src/functions/call';
import { bundledTariffs } from '../../../src/tariffs/bundled';
import { bundledChoice } from '../../../src/taskpane/choice/choice';
import { groupOrDefault } from '../../../src/taskpane/choice/defaults';
import type { Answers } from '../../../src/taskpane/forms/form';
import { attempt, rowsOf } from '../../../src/taskpane/forms/outcome';
import { analyse } from '../../../src/taskpane/screens/meter/analysis';
import { writeAnalysis } from '../../../src/taskpane/screens/meter/analysis-sheets';
import { cleanProfile } from '../../../src/taskpane/screens/meter/clean-profile';
import { meterForm } from '../../../src/taskpane/screens/meter/meter-form';
import { sampleData } from '../../../src/taskpane/screens/meter/sample-profile';
import { choiceOf, memoryWorkbook, resultsOn } from '../memory-workbook';

const choice = choiceOf('pge-2026');

/** Hourly stamps with no change of clock, so read as winter time where one falls among them. */
function hourly(first: number, days: number): Grid {
  return [
    ['od', 'kWh'],
    ...Array.from({ length: days * 24 }, (_, hour) => [first + hour / 24, hour % 24 === 9 ? 50 : 20]),
  ];
}

async function analysed(grid: Grid, group: string, answers: Answers, options: ReadOptions = {}, now = dayOf(2026, 12, 21)) {
  const clean = cleanProfile(readProfile(grid, options), 'pl');
  const analysis = analyse(meterForm(choice, group, clean, { answers, added: Object.keys(answers) }, now), clean, 'pl');
  const { workbook } = memoryWorkbook();
  const [sheet] = await writeAnalysis({ workbook, choice, language: 'pl' }, analysis, clean);
  const results = await resultsOn(workbook, sheet);
  const of = (name: string) => results.filter((each) => each.name === `TARYFA.${name}`).map(({ result }) => result);
  return { analysis, of, total: Decimal.sum(...(of('OPLATA_PROFIL') as number[])).toNumber() };
}

describe('the analysis of a profile', () => {
  const winter = hourly(dayOf(2026, 1, 1), 59);

  it('writes formulas that give what the pane shows', async () => {
    const { analysis, of, total } = await analysed(winter, 'C21', { moc: '70' });
    expect(analysis.net).toBe(call('OPLATA_PROFIL', ['pge-2026', 'C21', winter, 70]));
    expect([of('OPLATA_PROFIL').length, total]).toEqual([2, analysis.net]);
    expect([of('MOC_OPTYMALNA'), analysis.power.value?.best]).toEqual([[50], 50]);
    expect(rowsOf(of('POROWNAJ')[0]!)).toEqual(analysis.ranking.value);
  });

  it('cuts data in winter time into civil months', async () => {
    const { analysis, of, total } = await analysed(
      hourly(dayOf(2026, 3, 1), 92),
      'B23',
      { moc: '70' },
      { clock: 'winter' },
    );
    expect([of('OPLATA_PROFIL').length, total]).toEqual([3, analysis.net]);
  });

  it('does not repeat in each month an amount that is given for the whole period', async () => {
    const { analysis, of } = await analysed(winter, 'C21', { moc: '70', energia_skompensowana: '1000' });
    expect(of('OPLATA_PROFIL')).toEqual([analysis.net]);
  });

  it('asks about netting when the data has energy fed in', () => {
    const asks = (grid: Grid) =>
      meterForm(choice, 'G11', cleanProfile(readProfile(grid), 'pl'), { answers: {}, added: [] }).options.includes(
        'prosument',
      );
    expect([asks(winter), asks([['od', 'pobór', 'oddanie'], ...winter.slice(1).map((row) => [...row, 1])])]).toEqual([
      false,
      true,
    ]);
  });

  it('asks a household for its yearly use, unless the data is a year', () => {
    const needs = (days: number) => {
      const clean = cleanProfile(readProfile(hourly(dayOf(2026, 1, 1), days), { clock: 'winter' }), 'pl');
      return attempt(() => analyse(meterForm(choice, 'G11', clean, { answers: { fazy: '1' }, added: [] }), clean, 'pl'))
        .error?.needs;
    };
    expect([needs(31), needs(365)]).toEqual(['zuzycie_roczne', undefined]);
  });
});

it.each(bundledTariffs().map((tariff) => [tariff.id, tariff] as const))(
  'has sample data that %s can analyse',
  (_, tariff) => {
    const group = groupOrDefault(tariff, '');
    const { grid, answers } = sampleData(tariff, group, dayOf(2028, 1, 1), 2);
    const clean = cleanProfile(readProfile(grid), 'pl');
    const analysis = analyse(meterForm(bundledChoice(tariff), group.name, clean, { answers, added: [] }), clean, 'pl');
    expect([analysis.months.length, analysis.ranking.error]).toEqual([2, undefined]);
  },
);
