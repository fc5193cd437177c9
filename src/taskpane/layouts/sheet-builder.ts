import type { Language, Text } from '../../engine/basics/text';
import type { Declaration } from '../../functions/declaration';
import { NAMESPACE } from '../../functions/site';
import { type Choice, tariffName, tariffReference, type TariffSource } from '../choice/choice';
import { CHOSEN_NAME } from '../choice/names';
import { tariffCellContent } from '../choice/sheet-tariffs';
import { sheetWords } from '../words/sheet';
import { a1, reference } from '../workbook/address';
import type { Area, Block, NewCell, Position, StyleName } from '../workbook/workbook';
import { columnLook } from './formats';

/** Where a layout goes, and what it may count on there. */
export interface Place {
  readonly at: Position;
  readonly language: Language;
  readonly choice: Choice;
  /** Of the names of the block's own tariff. */
  readonly suffix: string;
}

export interface Layout {
  readonly block: Block;
  /** The cell that is to become the block's tariff cell. */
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

  /** For cells that the user fills in. Excel passes a blank cell as 0 on some platforms; through this it stays blank. */
  given(target: Area): string {
    const cells = this.refer(target);
    return `IF(${cells}="","",${cells})`;
  }

  title(title: Text, hint: Text = sheetWords.hint): void {
    this.add(this.words(title, 'title'));
    this.add(this.words(hint, 'note'));
    this.add();
  }

  header(...names: Text[]): void {
    this.add(...names.map((name) => this.words(name, 'header')));
  }

  /** Returns what a TARYFA call passes for the input. */
  input(label: Text, cell: NewCell, note?: Text): string {
    const address = this.given(this.ahead(1));
    this.add(this.words(label), { ...cell, style: 'input' }, note ? this.words(note, 'note') : {});
    return address;
  }

  /** The block's tariff cell, filled with the chosen tariff. Returns what a formula passes for it. */
  chosenTariff(label: Text = sheetWords.tariff): string {
    const { choice, language, suffix } = this.place;
    if (this.tariffCell) {
      this.add(this.words(label), { formula: `=${a1(this.tariffCell, true)}` });
    } else {
      this.tariffCell = this.ahead(1);
      const note = choice.table ? sheetWords.ownTariffCell : sheetWords.tariffCell;
      this.input(label, tariffCellContent(choice, language), note);
    }
    return CHOSEN_NAME + suffix;
  }

  /** A tariff beside the block's own, which re-pricing the sheet leaves alone. Returns what a formula passes for it. */
  otherTariff(label: Text, source: TariffSource): string {
    const cell = this.refer(this.ahead(1));
    if (source.table) this.add(this.words(label), this.words(tariffName(source), 'note'));
    else this.input(label, { value: String(source.input) });
    return source.table ? tariffReference(source) : cell;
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
