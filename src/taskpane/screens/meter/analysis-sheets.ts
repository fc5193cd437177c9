import { findDeclaration } from '../../../functions/call';
import { RANKING_COLUMNS } from '../../../functions/declarations/meter-decisions';
import { entriesOf, filledOptions } from '../../forms/entries';
import { groupOf } from '../../forms/form';
import { nameLabel } from '../../forms/labels';
import { DATE_TIME, MONEY, QUANTITY } from '../../layouts/formats';
import { addArguments, addOptions, addOptionsHeader } from '../../layouts/inputs';
import { insertOnNewSheet, type Target } from '../../layouts/insert';
import { callFormula, type Layout, type Passed, type Place, SheetBuilder } from '../../layouts/sheet-builder';
import { monthName } from '../../words/format';
import { analysisWords as words, chartWords, meterWords } from './words';
import type { Area, Block, NewCell, Progress, Value } from '../../workbook/workbook';
import type { Analysis } from './analysis';
import type { CleanProfile } from './clean-profile';
import { askedOf } from './meter-form';

const READING = '#,##0.000';
const RANKING_ROWS = 20;

export function profileBlock(sheet: string, { months }: CleanProfile): Block {
  const cells = months.flatMap(({ grid }) =>
    grid.map((row, index) =>
      row.map((value, column): NewCell =>
        index === 0 ? { value, style: 'header' } : { value, format: column === 0 ? DATE_TIME : READING },
      ),
    ),
  );
  const columnWidths = cells[0]?.map(({ value }) => Math.max(17, String(value).length + 1));
  return { at: { sheet, row: 0, column: 0 }, cells, columnWidths };
}

/** Each function takes the rows of options that it knows: only the bill takes `kwota`, and only the ranking `cel`. */
function addAllOptions(sheet: SheetBuilder, { form }: Analysis): Record<'bill' | 'power' | 'ranking', string> {
  const named = (name: string, value: NewCell, note = words.forRanking): void =>
    sheet.add({ value: name }, value, sheet.words(note, 'note'));
  addOptionsHeader(sheet);
  named('kwota', { value: 'netto' }, words.netAmounts);
  const shared = addOptions(sheet, filledOptions(entriesOf(form)));
  const fuse = entriesOf(askedOf('POROWNAJ', form)).find(({ key }) => key === 'zabezpieczenie')?.given;
  named('zabezpieczenie', { value: fuse as Value | undefined, style: 'input' }, nameLabel('zabezpieczenie'));
  named('cel', { value: groupOf(form).purpose, style: 'input' });
  return {
    bill: sheet.refer({ ...shared, row: shared.row - 1, rows: shared.rows + 1 }),
    power: sheet.refer({ ...shared, rows: shared.rows + 1 }),
    ranking: sheet.refer({ ...shared, rows: shared.rows + 2 }),
  };
}

function addMonths(
  sheet: SheetBuilder,
  passed: Passed,
  parts: readonly (readonly [label: NewCell, data: Area])[],
): void {
  sheet.header(words.month, words.energy, words.net);
  const sums = [1, 2].map((column) => `=SUM(${sheet.refer(sheet.ahead(column, parts.length))})`);
  for (const [label, data] of parts) {
    const cost = callFormula(findDeclaration('OPLATA_PROFIL'), { ...passed, profil: sheet.refer(data) });
    const energy = `=SUM(${sheet.refer({ ...data, column: 1, columns: 1 })})`;
    sheet.add(label, { formula: energy, format: QUANTITY }, { formula: `=${cost}`, format: MONEY });
  }
  sheet.add(
    sheet.words(words.total, 'total'),
    { formula: sums[0], format: QUANTITY, style: 'total' },
    { formula: sums[1], format: MONEY, style: 'total' },
  );
}

export function analysisLayout(place: Place, analysis: Analysis, clean: CleanProfile, dataSheet: string): Layout {
  const sheet = new SheetBuilder(place, [28, 25, 15]);
  const whole = { sheet: dataSheet, row: 0, column: 0, rows: clean.grid.length, columns: clean.grid[0]?.length ?? 2 };
  const { form } = analysis;
  sheet.title(meterWords.title);
  const passed = addArguments(sheet, { ...form, answers: { ...form.answers, profil: { grid: [], area: whole } } });
  const options = addAllOptions(sheet, analysis);
  sheet.add();

  let row = 0;
  const months = clean.months.map(({ start, grid }) => {
    row += grid.length;
    return [
      { value: monthName(start)[place.language] },
      { ...whole, row: row - grid.length, rows: grid.length },
    ] as const;
  });
  addMonths(
    sheet,
    { ...passed, opcje: options.bill },
    analysis.addsUpByMonth ? months : [[sheet.words(words.wholePeriod), whole]],
  );
  sheet.add();
  sheet.add(sheet.words(words.wholeProfile, 'note'));
  if (analysis.power.value) {
    const formula = `=${callFormula(findDeclaration('MOC_OPTYMALNA'), { ...passed, opcje: options.power })}`;
    sheet.add(sheet.words(words.bestPower, 'total'), { formula, style: 'total' });
  }
  sheet.add();
  sheet.add(sheet.words(chartWords.ranking, 'title'));
  const ranking = callFormula(findDeclaration('POROWNAJ'), {
    ...passed,
    taryfy: passed.taryfa,
    opcje: options.ranking,
  });
  sheet.spill(ranking, RANKING_COLUMNS, RANKING_ROWS);
  return sheet.layout();
}

/** Returns the names of the two new sheets. */
export async function writeAnalysis(
  target: Target,
  analysis: Analysis,
  clean: CleanProfile,
  onProgress?: Progress,
): Promise<[analysis: string, profile: string]> {
  const { workbook, language } = target;
  const data = await workbook.addSheet(words.profileSheet[language]);
  await workbook.write(profileBlock(data, clean), onProgress);
  const layout = (place: Place): Layout => analysisLayout(place, analysis, clean, data);
  return [await insertOnNewSheet(target, { name: words.sheet, layout }), data];
}
