import type { Language, Text } from '../../engine/basics/text';
import type { Declaration } from '../../functions/declaration';
import { NAMESPACE } from '../../functions/site';
import type { Choice } from '../choice/choice';
import { CELL_NAME, CHOSEN_NAME, tariffCellContent } from '../choice/stored-choice';
import { sheetWords } from '../words/sheet';
import { a1, reference } from '../workbook/address';
import type { Area, Block, NewCell, Position, StyleName } from '../workbook/workbook';
import { columnLook } from './formats';

/** Where a layout goes, and what it may count on there. */
export interface Place {
  readonly at: Position;
  readonly language: Language;
  readonly choice: Choice;
  readonly hasTariffCell: boolean;
}

export interface Layout {
  readonly block: Block;
  /** The cell that is to become the workbook's tariff cell. */
  readonly tariffCell?: Position;
}

/** Labels, then inputs. */
const LEAST_WIDTHS = [21, 25];

/** What a formula passes, by the name of the parameter. */
export type Passed = Readonly<Record<string, string | undefined>>;

export function callFormula({ name, parameters }: Declaration, passed: Passed): string {
  const given = parameters.map((parameter) => passed[parameter.name] ?? '');
  // Excel wants a place for each required argument, even an empty one.
  const isDue = (index: number): boolean => Boolean(given[index] || parameters[index]?.positional);
  while (given.length > 0 && !isDue(given.length - 1)) given.pop();
  return `${NAMESPACE}.${name}(${given.join(',')})`;
}

/** Lays a block out row by row. */
export class SheetBuilder {
  private readonly rows: NewCell[][] = [];
  private readonly widths: number[];
  private tariffCell: Position | undefined;

  constructor(
    readonly place: Place,
    widths: readonly number[] = LEAST_WIDTHS,
  ) {
    this.widths = [...widths];
  }

  /** Cells of the row that will be added next. */
  ahead(column = 0, rows = 1, columns = 1): Area {
    const { at } = this.place;
    return { sheet: at.sheet, row: at.row + this.rows.length, column: at.column + column, rows, columns };
  }

  add(...cells: NewCell[]): void {
    this.rows.push(cells);
    // A label is cut off where the cell beside it is filled.
    const [label, next] = cells;
    if (typeof label?.value === 'string' && (next?.style || next?.formula)) this.widen(0, label.value.length);
  }

  /** Fills in a cell of a row that has been added, once what it refers to has its place. */
  set({ row, column }: Position, cell: NewCell): void {
    this.rows[row - this.place.at.row]![column - this.place.at.column] = cell;
  }

  words(words: Text, style?: StyleName): NewCell {
    return { value: words[this.place.language], style };
  }

  refer(target: Area): string {
    return target.sheet === this.place.at.sheet ? a1(target, true) : reference(target);
  }

  title(title: Text, hint: Text = sheetWords.hint): void {
    this.add(this.words(title, 'title'));
    this.add(this.words(hint, 'note'));
    this.add();
  }

  header(...names: Text[]): void {
    this.add(...names.map((name) => this.words(name, 'header')));
  }

  /** Returns the reference to the input. */
  input(label: Text, cell: NewCell, note?: Text): string {
    const address = this.refer(this.ahead(1));
    this.add(this.words(label), { ...cell, style: 'input' }, note ? this.words(note, 'note') : {});
    return address;
  }

  /** The first block in a workbook holds the tariff cell; later ones show it. */
  chosenTariff(label: Text = sheetWords.tariff): string {
    const { choice, language, hasTariffCell } = this.place;
    if (hasTariffCell || this.tariffCell) {
      const source = this.tariffCell ? a1(this.tariffCell, true) : CELL_NAME;
      this.add(this.words(label), { formula: `=${source}` }, this.words(sheetWords.tariffEcho, 'note'));
    } else {
      this.tariffCell = this.ahead(1);
      this.input(label, tariffCellContent(choice, language), sheetWords.tariffCell);
    }
    return CHOSEN_NAME;
  }

  /** A formula that spills a table with these columns, and formatted room for so many rows under its header. */
  spill(formula: string, columns: readonly unknown[], rows: number): Area {
    const area = this.ahead(0, rows + 1, columns.length);
    const looks = columns.map(columnLook);
    looks.forEach(({ width }, column) => this.widen(column, width));
    this.add(
      ...looks.map((_, column): NewCell => ({ style: 'header', ...(column === 0 && { formula: `=${formula}` }) })),
    );
    for (let row = 0; row < rows; row++) this.add(...looks.map(({ format }) => ({ format })));
    return area;
  }

  widen(column: number, width: number): void {
    this.widths[column] = Math.max(this.widths[column] ?? 0, width);
  }

  /** A full rectangle, so that nothing left from before stands in the way of a spill. */
  layout(): Layout {
    const length = this.rows.reduce((widest, row) => Math.max(widest, row.length), 0);
    const cells = this.rows.map((row) => Array.from({ length }, (_, column) => row[column] ?? {}));
    const columnWidths = Array.from(this.widths, (width) => width ?? null);
    return { block: { at: this.place.at, cells, columnWidths }, tariffCell: this.tariffCell };
  }
}
