import { type Text, text } from '../../engine/basics/text';
import { REVENUE_COLUMNS } from '../../functions/costs/revenue';
import { a1 } from '../workbook/address';
import type { Area, Highlight, NewCell } from '../workbook/workbook';
import { MONEY, PERCENT, SIGNED_MONEY } from './formats';
import { addSpill, cellOf, fromSpill, SIGNED_PERCENT, WHOLE } from './report';
import type { SheetBuilder } from './sheet-builder';

const REVENUE_LOOKS: readonly (readonly [width: number, format?: string])[] = [
  [8],
  [15, WHOLE],
  [17, MONEY],
  [20, MONEY],
  [17, MONEY],
  [20, PERCENT],
  [22, '#,##0.00'],
  [30, MONEY],
  [10, SIGNED_PERCENT],
  [22, MONEY],
  [15, SIGNED_MONEY],
  [50],
];

/** A formula of PRZYCHOD, with room for so many groups. */
export function addRevenue(sheet: SheetBuilder, formula: string, groups: number): Area {
  REVENUE_LOOKS.forEach(([width], column) => sheet.widen(column, width));
  return addSpill(
    sheet,
    formula,
    REVENUE_LOOKS.map(([, format]) => format),
    groups + 1,
  );
}

/**
 * What each group pays before and after: the columns of PRZYCHOD that should be in sight without scrolling.
 * Returns the function that fills them in, once that result has its place, and gives the highlight of the total.
 */
export function addGroupChanges(
  sheet: SheetBuilder,
  titles: readonly [Text, Text],
  groups: number,
): (revenue: Area) => Highlight {
  const headers = [...titles, text('Zmiana [zł]', 'Change [zł]'), text('Zmiana', 'Change')];
  sheet.add(
    sheet.words(text('Grupa', 'Group'), 'header'),
    ...headers.map((title): NewCell => ({ ...sheet.words(title, 'header'), align: 'right' })),
  );
  const first = sheet.ahead();
  for (let row = 0; row <= groups; row++) sheet.add({}, {}, {}, {}, {}, {});
  return (revenue) => {
    for (let row = 0; row <= groups; row++) {
      const source = (name: string): string => sheet.refer(cellOf(revenue, row + 1, REVENUE_COLUMNS.indexOf(name)));
      const copied = (name: string): string => `=IF(${source(name)}="","",${source(name)})`;
      const [before, change] = [1, 4].map((column) => a1(cellOf(first, row, column)));
      const cells: NewCell[] = [
        { formula: row === 0 ? `=${fromSpill(sheet, revenue, source('grupa'))}` : copied('grupa') },
        { formula: copied('poprzednio'), format: MONEY },
        { formula: copied('przychod'), format: MONEY },
        // From the share, which in the row of totals covers only the groups that both tariffs have.
        { formula: `=IF(${change}="","",ROUND(${before}*${change},2))`, format: SIGNED_MONEY },
        { formula: copied('zmiana'), format: SIGNED_PERCENT },
        { formula: copied('uwagi'), style: 'note' },
      ];
      cells.forEach((cell, column) => sheet.set(cellOf(first, row, column), cell));
    }
    const [name, next] = [0, 1].map((down) => `$${a1(cellOf(first, down))}`);
    return { area: { ...first, rows: groups + 1, columns: 5 }, formula: `=AND(${name}<>"",${next}="")`, style: 'good' };
  };
}
