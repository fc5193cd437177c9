import { type Choice, tariffReference } from '../../choice/choice';
import type { Target } from '../../layouts/insert';
import { addGroupChanges, addRevenue } from '../../layouts/group-changes';
import { addInputTable, addSection, addSpill, calling, LABELLED, SIGNED_PERCENT } from '../../layouts/report';
import { SheetBuilder } from '../../layouts/sheet-builder';
import { reference } from '../../workbook/address';
import { type Model, volumeTable } from './effects';
import { compareWords as words } from './words';

const SPARE_GROUPS = 5;
const SPARE_RATES = 100;
const RATE = '0.00###';

export interface Comparison {
  readonly before: Choice;
  readonly after: Choice;
  readonly models: readonly Model[];
  readonly rateRows: number;
}

/** Returns the name of the first sheet. */
export async function createComparison({ workbook, ...target }: Target, comparison: Comparison): Promise<string> {
  const { before, after, models, rateRows } = comparison;
  const builder = async (title: typeof words.effectSheet, widths: readonly number[]): Promise<SheetBuilder> => {
    const at = { sheet: await workbook.addSheet(title[target.language]), row: 0, column: 0 };
    const sheet = new SheetBuilder({ at, language: target.language, choice: target.choice, suffix: '' }, widths);
    sheet.add(sheet.words(title, 'title'));
    return sheet;
  };
  const effect = await builder(words.effectSheet, [26, ...Array.from({ length: 20 }, () => 18)]);
  const tariffs = [[words.first, before] as const, [words.second, after] as const].map(([label, choice]) => {
    const cell = effect.ahead(1);
    effect.otherTariff(label, choice);
    return choice.table ? tariffReference(choice) : reference(cell);
  });
  const highlights = [];
  if (models.length > 0) {
    addSection(effect, words.effect, words.basis);
    const groups = models.length + SPARE_GROUPS;
    const fillChanges = addGroupChanges(effect, [words.underFirst, words.underSecond], groups);
    addSection(effect, words.volumes, words.volumesNote);
    const { columns, rows } = volumeTable(models);
    const wolumeny = effect.given(addInputTable(effect, columns, rows, SPARE_GROUPS));
    const formula = calling('PRZYCHOD', { taryfa: tariffs[1], wolumeny, poprzednia: tariffs[0], opcje: LABELLED });
    addSection(effect, words.details, words.reading);
    highlights.push(fillChanges(addRevenue(effect, formula, groups)));
  }

  const rates = await builder(words.ratesSheet, [10, 28, 24, 12, 12, 10, 12, 34, 50]);
  const formula = calling('ROZNICE', { taryfa_a: tariffs[0], taryfa_b: tariffs[1], opcje: LABELLED });
  const plain = [undefined, undefined, undefined];
  addSpill(rates, formula, [...plain, RATE, RATE, SIGNED_PERCENT, ...plain], rateRows + SPARE_RATES);
  await workbook.write({ ...effect.layout().block, highlights });
  await workbook.write({ ...rates.layout().block, frozen: { rows: 2, columns: 0 } });
  await workbook.select(effect.place.at);
  return effect.place.at.sheet;
}
