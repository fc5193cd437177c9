import { TOTAL } from '../../../engine/analysis/budget/budget';
import type { Text } from '../../../engine/basics/text';
import { bridgeLabels } from '../../../functions/budget/words';
import { MONEY } from '../../layouts/formats';
import { addSection, columnOf, fromSpill } from '../../layouts/report';
import type { SheetBuilder } from '../../layouts/sheet-builder';
import type { Area, NewCell } from '../../workbook/workbook';
import { SCENARIOS, viewWords } from './words';
import { type Spills, spillsOf, TOTAL_COLUMN } from './workings';

export const TOTAL_KEY = `"${TOTAL}"`;

/** Last year and the three scenarios stand side by side in every table. */
export class SideBySide {
  readonly columns: readonly Spills[];

  constructor(
    readonly sheet: SheetBuilder,
    workings: string,
  ) {
    this.columns = [SCENARIOS.length, ...SCENARIOS.keys()].map((place) => spillsOf(workings, place));
  }

  header(title?: Text): void {
    const { sheet } = this;
    if (title) addSection(sheet, title);
    const names = [viewWords.lastYear, ...SCENARIOS].map((name): NewCell => ({
      ...sheet.words(name, 'header'),
      align: 'right',
    }));
    sheet.add({ style: 'header' }, ...names);
  }

  /** @param figure Its formula in one column, counted from last year's; none leaves the cell blank. */
  row(
    label: Text | NewCell,
    figure: (spills: Spills, column: number) => string | undefined,
    look: NewCell = {},
    ...rest: NewCell[]
  ): Area {
    const first = this.sheet.ahead(1);
    const figures = this.columns.map((spills, column) => {
      const formula = figure(spills, column);
      return { format: MONEY, ...look, formula: formula && `=${formula}` };
    });
    this.sheet.add('pl' in label ? this.sheet.words(label, look.style && 'total') : label, ...figures, ...rest);
    return first;
  }

  /** One column of the row of the components that has this key. */
  amount({ components }: Spills, key: string, column = TOTAL_COLUMN): string {
    const [keys, amounts] = [0, column].map((across) => this.sheet.refer(columnOf(components, across)));
    return fromSpill(this.sheet, components, `SUMIF(${keys},${key},${amounts})`);
  }

  total(label: Text = bridgeLabels.razem, style: NewCell['style'] = 'total'): Area {
    return this.row(label, (spills) => this.amount(spills, TOTAL_KEY), { style });
  }
}
