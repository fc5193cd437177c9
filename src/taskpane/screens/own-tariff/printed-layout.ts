import { type Text, verbatim } from '../../../engine/basics/text';
import { parseDate } from '../../../engine/basics/typed-date';
import { COLUMNS } from '../../../engine/tariff/vocabulary';
import { findDeclaration } from '../../../functions/call';
import type { Choice } from '../../choice/choice';
import type { Pane } from '../../context/pane-context';
import { DATE } from '../../layouts/formats';
import { insertOnNewSheet } from '../../layouts/insert';
import { callFormula, type Layout, type Place, SheetBuilder } from '../../layouts/sheet-builder';
import { a1 } from '../../workbook/address';
import type { Area, NewCell, Position, Progress } from '../../workbook/workbook';
import { TABLE_WIDTHS } from './coded-layout';
import { type PrintedDraft, readingOf } from './printed-draft';
import { blankStyles, isFigureStyle, printedCell, readStyles, widthsOf, wraps } from './printed-looks';
import { headingWords, sheetWords as words } from './words';

const SETTINGS_WIDTHS = [25, 20, 2];
/** Room for more groups, rates and zone hours. */
const SPARE_ROWS = 80;
const SPARE_COLUMNS = 2;
const LIVE_ROWS = 3000;

/** These labels are the names of WCZYTAJ's options, so they stay Polish. */
export const OPTION_LABELS = { operator: 'Operator', from: 'Początek', to: 'Koniec', prices: 'Ceny' } as const;

export interface PrintedSheet {
  readonly draft: PrintedDraft;
  readonly pattern: Choice | undefined;
  /** An empty grid, whose blanks the user is to fill in. */
  readonly blank?: boolean;
}

function addOptions(sheet: SheetBuilder, { heading }: PrintedDraft): Area {
  const area = sheet.ahead(0, Object.keys(OPTION_LABELS).length, 2);
  const date = (typed: string): NewCell => ({ value: parseDate(typed) ?? '', format: DATE });
  sheet.input(verbatim(OPTION_LABELS.operator), { value: heading.operator, align: 'left' });
  sheet.input(verbatim(OPTION_LABELS.from), date(heading.from));
  sheet.input(verbatim(OPTION_LABELS.to), date(heading.to));
  sheet.offer(sheet.ahead(1), ['netto', 'brutto']);
  sheet.input(verbatim(OPTION_LABELS.prices), { value: heading.prices });
  return area;
}

function nameOf({ heading }: PrintedDraft): Text {
  return words.name(heading.operator.trim().split(' ')[0] ?? '', /\d{4}/.exec(heading.from)?.[0] ?? '');
}

interface PrintedLayout extends Layout {
  /** The cell of the WCZYTAJ formula. */
  readonly live: Position;
  readonly firstRate: Position;
}

/**
 * From the left: the dates, the printed tables, and the tariff that WCZYTAJ makes of them.
 * The tables start in row 1, so that the row which a finding or a bill names is the sheet's.
 */
export function printedLayout(place: Place, { draft, pattern, blank }: PrintedSheet): PrintedLayout {
  const { grid } = draft;
  const columns = Math.max(4, ...grid.map((cells) => cells.length)) + SPARE_COLUMNS;
  const sheet = new SheetBuilder(place);
  const printed = sheet.ahead(SETTINGS_WIDTHS.length, grid.length + SPARE_ROWS, columns);
  const caption = sheet.ahead(SETTINGS_WIDTHS.length + columns + 1);
  const live = { sheet: caption.sheet, row: caption.row + 1, column: caption.column };

  sheet.add(sheet.words(nameOf(draft), 'title'));
  const doubts = sheet.answer(words.doubts, undefined, 'total');
  const opcje = sheet.given(addOptions(sheet, draft));
  const wzor = sheet.otherTariff(headingWords.pattern, pattern ?? { input: '' });
  sheet.add();
  for (const line of words.hint[place.language].split('\n')) sheet.add({ value: line, style: 'note' });
  while (sheet.ahead().row < printed.row + printed.rows) sheet.add();

  const styles = blank ? blankStyles(grid) : readStyles(grid, readingOf(draft, place.language));
  const widths = widthsOf(grid, styles, columns);
  for (let row = 0; row < printed.rows; row++) {
    const cells = grid[row] ?? [];
    for (let column = 0; column < columns; column++) {
      const cell = {
        ...printedCell(cells[column], styles[row]?.[column]),
        wrap: wraps(cells, column, widths[column] ?? 0),
      };
      sheet.set({ ...printed, row: printed.row + row, column: printed.column + column }, cell);
    }
  }
  sheet.set(caption, sheet.words(words.live, 'section'));
  for (const across of COLUMNS.keys()) sheet.set({ ...live, column: live.column + across }, { style: 'header' });
  sheet.fill(live, callFormula(findDeclaration('WCZYTAJ'), { tabela: sheet.given(printed), wzor, opcje }));
  const evidence = { ...live, column: live.column + COLUMNS.indexOf('dowod'), rows: LIVE_ROWS, columns: 1 };
  sheet.fill(doubts, `COUNTIF(${sheet.refer(evidence)},"watpliwa*")`);

  const columnWidths = [...SETTINGS_WIDTHS, ...widths, 3, ...TABLE_WIDTHS];
  const highlights = [{ area: doubts, formula: `=${a1(doubts, true)}>0`, style: 'doubtful' as const }];
  const down = Math.max(
    0,
    styles.findIndex((row) => row.some(isFigureStyle)),
  );
  const across = Math.max(0, styles[down]?.findIndex(isFigureStyle) ?? 0);
  const firstRate = { sheet: live.sheet, row: printed.row + down, column: printed.column + across };
  return { block: { ...sheet.layout().block, columnWidths, highlights }, live, firstRate };
}

/** Writes a new sheet, and makes its tariff one that every picker lists. */
export async function writePrinted(pane: Pane, printed: PrintedSheet, onProgress?: Progress): Promise<Choice> {
  let made: PrintedLayout | undefined;
  const layout = (place: Place): Layout => (made = printedLayout(place, printed));
  await insertOnNewSheet(pane, { name: nameOf(printed.draft), layout }, onProgress);
  await pane.workbook.select(made!.firstRate);
  return pane.addOwnTariff(made!.live);
}
