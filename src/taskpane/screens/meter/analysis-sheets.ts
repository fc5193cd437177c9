import { AS_ON } from '../../../engine/tariff/as-on';
import { findDeclaration } from '../../../functions/call';
import { RANKING_COLUMNS } from '../../../functions/declarations/meter-decisions';
import { entriesOf, filledOptions } from '../../forms/entries';
import { groupOf, optionQuestion } from '../../forms/form';
import { LABELLED } from '../../forms/outcome';
import { sheetWords } from '../../layouts/words';
import { DATE_TIME, MONEY, QUANTITY } from '../../layouts/formats';
import { addArguments, addFixedOption, addOption, addOptions, addOptionsHeader } from '../../layouts/inputs';
import { insertOnNewSheet, type Target } from '../../layouts/insert';
import { callFormula, type Layout, type Passed, type Place, SheetBuilder } from '../../layouts/sheet-builder';
import { monthName } from '../../words/format';
import { analysisWords as words, chartWords, meterWords } from './words';
import type { Area, Block, NewCell, Progress } from '../../workbook/workbook';
import type { Analysis } from './analysis';
import type { CleanProfile } from './clean-profile';
import { askedOf } from './meter-form';
import { addHeader, addSummary } from './sheet-summary';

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
  return { at: { sheet, row: 0, column: 0 }, cells, columnWidths, frozen: { rows: 1, columns: 0 } };
}

interface OptionRanges extends Record<'bill' | 'power' | 'ranking', string> {
  readonly pricingDay: Area | undefined;
}

/** Each function takes the rows of options that it knows: only the bill takes `kwota`, and only the ranking `cel`. */
function addAllOptions(sheet: SheetBuilder, { form }: Analysis): OptionRanges {
  addOptionsHeader(sheet);
  const net = addFixedOption(sheet, sheet.ahead(0, 0, 2), ['kwota', 'netto'], words.netAmounts);
  const entries = filledOptions(entriesOf(form));
  const shared = addOptions(sheet, entries);
  const asked = askedOf('POROWNAJ', form);
  const fuse = entriesOf(asked).find(({ key }) => key === 'zabezpieczenie')?.given ?? '';
  addOption(sheet, { ...optionQuestion(asked.declaration, 'zabezpieczenie')!, given: fuse });
  addOption(sheet, { ...optionQuestion(asked.declaration, 'cel')!, given: groupOf(form).purpose });
  const ranking = addFixedOption(sheet, { ...shared, rows: shared.rows + 2 }, LABELLED, sheetWords.labelled);
  const dayRow = entries.findIndex(({ key }) => key === AS_ON);
  return {
    bill: sheet.given({ ...net, rows: shared.rows + 1 }),
    power: sheet.given({ ...shared, rows: shared.rows + 1 }),
    ranking: sheet.given(ranking),
    pricingDay: dayRow < 0 ? undefined : cellOf(shared, dayRow, 1),
  };
}

function cellOf(area: Area, down: number, across: number): Area {
  return { ...area, row: area.row + down, column: area.column + across, rows: 1, columns: 1 };
}

/** Returns the cell of the total cost. */
function addMonths(
  sheet: SheetBuilder,
  passed: Passed,
  parts: readonly (readonly [label: NewCell, data: Area])[],
): Area {
  sheet.section(words.byMonth);
  addHeader(sheet, words.month, words.energy, words.net);
  const sums = [1, 2].map((column) => `=SUM(${sheet.refer(sheet.ahead(column, parts.length))})`);
  for (const [label, data] of parts) {
    const cost = callFormula(findDeclaration('OPLATA_PROFIL'), { ...passed, profil: sheet.refer(data) });
    const energy = `=SUM(${sheet.refer({ ...data, column: 1, columns: 1 })})`;
    sheet.add(label, { formula: energy, format: QUANTITY }, { formula: `=${cost}`, format: MONEY });
  }
  const total = sheet.ahead(2);
  sheet.add(
    sheet.words(words.total, 'total'),
    { formula: sums[0], format: QUANTITY, style: 'total' },
    { formula: sums[1], format: MONEY, style: 'total' },
  );
  return total;
}

export function analysisLayout(place: Place, analysis: Analysis, clean: CleanProfile, dataSheet: string): Layout {
  const sheet = new SheetBuilder(place, [28, 25, 18, 18]);
  const whole = { sheet: dataSheet, row: 0, column: 0, rows: clean.grid.length, columns: clean.grid[0]?.length ?? 2 };
  const { form } = analysis;
  sheet.title(meterWords.title);
  const summary = addSummary(sheet, analysis, clean.profile);
  sheet.section(sheetWords.inputs);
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
  const total = addMonths(
    sheet,
    { ...passed, opcje: options.bill },
    analysis.addsUpByMonth ? months : [[sheet.words(words.wholePeriod), whole]],
  );
  sheet.fill(summary.cost, sheet.refer(total));
  if (summary.pricingDay && options.pricingDay) sheet.fill(summary.pricingDay, sheet.given(options.pricingDay));
  summary.power?.fill(
    callFormula(findDeclaration('MOC_OPTYMALNA'), { ...passed, opcje: options.power }),
    callFormula(findDeclaration('OPLATA_PROFIL'), {
      ...passed,
      moc: sheet.refer(summary.power.choice),
      opcje: options.bill,
    }),
  );

  sheet.add();
  sheet.section(chartWords.ranking);
  sheet.add(sheet.words(words.wholeProfile, 'note'));
  const comparison = findDeclaration('POROWNAJ');
  const formula = callFormula(comparison, { ...passed, taryfy: passed.taryfa, opcje: options.ranking });
  const ranking = sheet.spill(formula, RANKING_COLUMNS, RANKING_ROWS, comparison.labels);
  // Under a formula that failed the cells are blank, and a blank cost would pass for a saving of everything.
  const cheapest = (column: string): string =>
    `IF(ISERROR(${sheet.refer(cellOf(ranking, 0, 0))}),NA(),${sheet.refer(cellOf(ranking, 1, RANKING_COLUMNS.indexOf(column)))})`;
  summary.group.fill(cheapest('grupa'), cheapest('netto'));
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
