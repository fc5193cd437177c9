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
import { coverageOf, perYear } from '../../../src/taskpane/screens/meter/yearly';
import { choiceOf, memoryWorkbook, resultsOn } from '../memory-workbook';

const choice = choiceOf('pge-2026');

/** Hourly stamps with no change of clock, so read as winter time where one falls among them. */
function hourly(first: number, days: number): Grid {
  return [
    ['od', 'kWh'],
    ...Array.from({ length: days * 24 }, (_, hour) => [first + hour / 24, hour % 24 === 9 ? 50 : 20]),
  ];
}

async function analysed(
  grid: Grid,
  group: string,
  answers: Answers,
  options: ReadOptions = {},
  now = dayOf(2026, 12, 21),
) {
  const clean = cleanProfile(readProfile(grid, options), 'pl');
  const analysis = analyse(meterForm(choice, group, clean, { answers, added: Object.keys(answers) }, now), clean, 'pl');
  const { workbook } = memoryWorkbook();
  const [sheet] = await writeAnalysis({ workbook, choice, language: 'pl' }, analysis, clean);
  // This workbook calculates nothing, so the cell that another formula reads gets its value here.
  const best = (await workbook.formulas(sheet)).find(({ formula }) => formula?.includes('MOC_OPTYMALNA'))!;
  await workbook.write({ at: best, cells: [[{ formula: best.formula, value: analysis.power.value?.best }]] });
  const results = await resultsOn(workbook, sheet);
  const of = (name: string) => results.filter((each) => each.name === `TARYFA.${name}`).map(({ result }) => result);
  const [atBestPower, ...months] = of('OPLATA_PROFIL') as number[];
  return { analysis, of, atBestPower, months, total: Decimal.sum(...months).toNumber() };
}

describe('the analysis of a profile', () => {
  const winter = hourly(dayOf(2026, 1, 1), 59);

  it('writes formulas that give what the pane shows', async () => {
    const { analysis, of, atBestPower, months, total } = await analysed(winter, 'C21', { moc: '70' });
    expect(analysis.net).toBe(call('OPLATA_PROFIL', ['pge-2026', 'C21', winter, 70]));
    expect([months.length, total]).toEqual([2, analysis.net]);
    expect(atBestPower).toBe(call('OPLATA_PROFIL', ['pge-2026', 'C21', winter, 50]));
    expect([of('MOC_OPTYMALNA'), analysis.power.value?.best]).toEqual([[50], 50]);
    expect(rowsOf(of('POROWNAJ')[0]!).map((row) => row['Netto [zł]'])).toEqual(
      analysis.ranking.value?.map(({ netto }) => netto),
    );
  });

  it('cuts data in winter time into civil months', async () => {
    const { analysis, months, total } = await analysed(
      hourly(dayOf(2026, 3, 1), 92),
      'B23',
      { moc: '70' },
      { clock: 'winter' },
    );
    expect([months.length, total]).toEqual([3, analysis.net]);
  });

  it('does not repeat in each month an amount that is given for the whole period', async () => {
    const { analysis, months } = await analysed(winter, 'C21', { moc: '70', energia_skompensowana: '1000' });
    expect(months).toEqual([analysis.net]);
  });

  it.each([
    ['today', dayOf(2026, 6, 15), '2026-06-15'],
    ["the tariff's last day, once it has ended", dayOf(2027, 2, 1), '2026-12-31'],
  ])('prices data of another year as on %s', async (_, now, day) => {
    const old = hourly(dayOf(2023, 1, 1), 59);
    const { analysis, total } = await analysed(old, 'C21', { moc: '70' }, {}, now);
    expect([analysis.net, total]).toEqual(
      Array(2).fill(call('OPLATA_PROFIL', ['pge-2026', 'C21', old, 70, `stan_na=${day}`])),
    );
    expect(analysis.power.value?.curve.filter(({ power, allowed }) => power > 40 && !allowed)).toEqual([]);
  });

  it('scales a saving to a year, and knows when the data is too short for that', () => {
    const covered = (first: number, days: number) => coverageOf(readProfile(hourly(first, days), { clock: 'winter' }));
    const [short, leap] = [covered(dayOf(2026, 1, 1), 73), covered(dayOf(2024, 1, 1), 366)];
    expect([perYear(100, short), short.tooShort, perYear(100, leap), leap.tooShort]).toEqual([500, true, 100, false]);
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
