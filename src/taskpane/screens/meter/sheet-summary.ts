import type { Text } from '../../../engine/basics/text';
import { periodOf, type Profile } from '../../../engine/meter/profile';
import { tariffOf } from '../../forms/form';
import { DATE, MONEY } from '../../layouts/formats';
import type { SheetBuilder } from '../../layouts/sheet-builder';
import { dottedPeriod } from '../../words/format';
import type { Area, NewCell } from '../../workbook/workbook';
import type { Analysis } from './analysis';
import { isOutside, pricingDayOf } from './meter-form';
import { analysisWords as words, chartWords, meterWords } from './words';

const WHOLE_MONEY = '#,##0 "zł"';

/** The cells of one way to save, which wait for the formulas of the cheapest choice and of its cost. */
export interface Saving {
  readonly choice: Area;
  fill(choice: string, cost: string): void;
}

/** The answers at the top of the sheet, to be filled once what they rest on has its place. */
export interface Summary {
  readonly cost: Area;
  readonly pricingDay: Area | undefined;
  readonly group: Saving;
  readonly power: Saving | undefined;
}

function addSaving(sheet: SheetBuilder, way: 'bestGroup' | 'bestPower', cost: Area, { coverage }: Analysis): Saving {
  const [choice, inPeriod] = [sheet.ahead(1), sheet.ahead(2)];
  const saved = sheet.refer(inPeriod);
  sheet.add(
    sheet.words(words[way]),
    { style: 'total', align: 'right' },
    { format: MONEY, style: 'total' },
    { formula: `=ROUND(${saved}*${coverage.yearDays}/${coverage.days},0)`, format: WHOLE_MONEY, style: 'total' },
  );
  return {
    choice,
    fill(cheapest, itsCost): void {
      sheet.fill(choice, cheapest);
      sheet.fill(inPeriod, `MAX(0,ROUND(${sheet.refer(cost)}-${itsCost},2))`);
    },
  };
}

export function addSummary(sheet: SheetBuilder, analysis: Analysis, profile: Profile): Summary {
  const { form, lines, coverage, power } = analysis;
  const period = periodOf(profile);
  const cost = sheet.answer(meterWords.periodCost, MONEY);
  sheet.add(sheet.words(words.period), { value: dottedPeriod(period), align: 'right' });
  const pricingDay = pricingDayOf(form) === undefined ? undefined : sheet.ahead(1);
  if (pricingDay) {
    const note = isOutside(tariffOf(form), period) ? sheet.words(words.otherPeriod, 'note') : {};
    sheet.add(sheet.words(words.pricedAsOn), { format: DATE, align: 'right' }, note);
  }
  // The cleaned data keeps no trace of what the reader filled in or left out.
  for (const { warning, text } of profile.report) if (warning) sheet.add(sheet.words(text, 'note'));
  sheet.add();
  sheet.section(words.savings);
  addHeader(sheet, words.change, words.cheapest, words.inPeriod, words.inYear);
  const group = addSaving(sheet, 'bestGroup', cost, analysis);
  const byPower = power.value && addSaving(sheet, 'bestPower', cost, analysis);
  if (coverage.tooShort) sheet.add(sheet.words(meterWords.tooShort(coverage), 'note'));
  if (!lines.some(({ kod }) => kod === 'energia')) sheet.add(sheet.words(chartWords.distributionOnly, 'note'));
  if (byPower) sheet.add(sheet.words(chartWords.powerCaveat, 'note'));
  sheet.add();
  return { cost, pricingDay, group, power: byPower };
}

/** A column of labels, then columns of figures. */
export function addHeader(sheet: SheetBuilder, first: Text, ...figures: Text[]): void {
  sheet.add(
    sheet.words(first, 'header'),
    ...figures.map((name): NewCell => ({ ...sheet.words(name, 'header'), align: 'right' })),
  );
}
