import type { Language, Text } from '../../engine/basics/text';
import type { Declaration } from '../../functions/declaration';
import { labelled, type Labels } from '../../functions/labels';
import { NAMESPACE } from '../../functions/site';
import { type Choice, tariffName, tariffReference, type TariffSource } from '../choice/choice';
import { tariffsByDate } from '../choice/defaults';
import { CHOSEN_NAME } from '../choice/names';
import { tariffCellContent } from '../choice/sheet-tariffs';
import { a1, reference } from '../workbook/address';
import type { Area, Block, DropDown, NewCell, Position, StyleName } from '../workbook/workbook';
import { columnLook } from './formats';
import { sheetWords } from './words';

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
const LEAST_WIDTHS = [24, 22];

/** Right of any table that a layout shows. */
const WORKINGS_COLUMN = 14;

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
  private readonly dropDowns: DropDown[] = [];
  private tariffCell: Area | undefined;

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
    if (typeof label?.value === 'string' && (next?.style || next?.formula)) this.widen(0, label.value.length + 1);
  }

  /** Fills in a cell of a row that has been added, once what it refers to has its place. */
  set({ row, column }: Position, cell: NewCell): void {
    this.rows[row - this.place.at.row]![column - this.place.at.column] = cell;
  }

  /** Gives such a cell its formula, written without `=`, and keeps its look. */
  fill(position: Position, formula: string): void {
    const { at } = this.place;
    this.set(position, { ...this.rows[position.row - at.row]?.[position.column - at.column], formula: `=${formula}` });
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

  section(title: Text): void {
    this.add(this.words(title, 'section'));
  }

  /** A figure that the sheet is for, to stand at its top. Returns its cell, to `fill` once the inputs have their places. */
  answer(label: Text, format?: string, style: StyleName = 'answer'): Area {
    const cell = this.ahead(1);
    this.add(this.words(label, style), { format, style });
    // The big type takes more room.
    if (style === 'answer') this.widen(0, label[this.place.language].length * 1.6);
    return cell;
  }

  /** Offers a list in a cell, which still takes whatever is typed. */
  offer(area: Area, choices: readonly string[]): void {
    this.dropDowns.push({ area, choices });
  }

  /** Hidden columns for a table with codes that formulas look into. Only for a block that has its sheet to itself. */
  workings(offset: number, rows: number, columns: number): Area {
    const { at } = this.place;
    for (let column = 0; column < columns; column++) this.widths[WORKINGS_COLUMN + offset + column] = 0;
    return { ...at, column: at.column + WORKINGS_COLUMN + offset, rows, columns };
  }

  header(...names: Text[]): void {
    this.add(...names.map((name) => this.words(name, 'header')));
  }

  /** Returns what a TARYFA call passes for the input. */
  input(label: Text, cell: NewCell, note?: Text): string {
    const address = this.given(this.ahead(1));
    this.add(this.words(label), { align: 'right', ...cell, style: 'input' }, note ? this.words(note, 'note') : {});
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
      this.offer(
        this.tariffCell,
        tariffsByDate().map(({ id }) => id),
      );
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

  /**
   * A formula that spills a table with these columns, and formatted room for so many rows under its header.
   * If the formula passes `etykiety=tak`, give the `labels` of its declaration, which may leave columns out.
   */
  spill(formula: string, columns: readonly unknown[], rows: number, labels?: Labels): Area {
    const shown = columns.map(String).filter((name) => labels?.[name] !== null);
    const looks = shown.map(columnLook);
    // A row does not grow for a header that is spilled into it, so the column must hold it in one line.
    const [headings = []] = labels ? labelled([shown], labels, this.place.language) : [shown];
    const area = this.ahead(0, rows + 1, looks.length);
    looks.forEach(({ width }, column) => this.widen(column, Math.max(width, String(headings[column]).length + 2)));
    this.add(...looks.map(({ align }): NewCell => ({ style: 'header', align })));
    this.fill(area, formula);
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
    return {
      block: { at: this.place.at, cells, columnWidths, dropDowns: this.dropDowns },
      tariffCell: this.tariffCell,
    };
  }
}
