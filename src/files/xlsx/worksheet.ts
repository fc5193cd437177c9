import { dayOf } from '../../engine/basics/day';
import { brokenWorkbook } from '../words';
import { tooManyCells } from '../../engine/meter/fault-words';
import type { Cell } from '../../engine/basics/cell';
import { type Attributes, unescaped, type XmlVisitor } from './xml';

const DAY_ZERO_OF_1904 = dayOf(1904, 1, 1);

/** What all the sheets of a workbook share. */
export interface Book {
  readonly strings: readonly string[];
  /** In a workbook that counts days from 1904, the styles that show a date; otherwise none. */
  readonly dateStyles: ReadonlySet<number>;
  /** How many cells the sheets read so far have left of the limit. */
  cellsLeft: number;
}

/** Gathers the values of a sheet as Excel would pass them. Errors such as `#N/A` stay text. */
export class WorksheetVisitor implements XmlVisitor {
  readonly rows: Cell[][] = [];
  private width = 0;
  private row = -1;
  private column = -1;
  private cell: Attributes = {};
  private content = '';

  constructor(private readonly book: Book) {}

  get area(): number {
    return this.rows.length * this.width;
  }

  open(tag: string, attributes: Attributes): void {
    if (tag === 'row') {
      this.row = attributes.r === undefined ? this.row + 1 : Number(attributes.r) - 1;
      this.column = -1;
    } else if (tag === 'c') {
      this.column = attributes.r === undefined ? this.column + 1 : columnOf(attributes.r);
      this.cell = attributes;
      this.content = '';
    }
  }

  close(tag: string, content: string): void {
    if (tag === 'v' || tag === 't') this.content += content;
    else if (tag === 'c' && this.content !== '') this.put(this.value());
  }

  private value(): Cell {
    const { content, book } = this;
    const { t: type = 'n', s: style } = this.cell;
    if (type === 'b') return content === '1' || content === 'true';
    if (type === 's') return book.strings[Number(content)];
    const number = type === 'n' ? Number(content) : NaN;
    if (Number.isNaN(number)) return unescaped(content);
    // A time without a date is the same in both systems.
    return number > 1 && book.dateStyles.has(Number(style)) ? number + DAY_ZERO_OF_1904 : number;
  }

  private put(value: Cell): void {
    const { rows, row, column } = this;
    if (value === undefined || !(Number.isInteger(row) && row >= 0 && column >= 0)) throw brokenWorkbook();
    if (value === '') return;
    this.width = Math.max(this.width, column + 1);
    if (Math.max(rows.length, row + 1) * this.width > this.book.cellsLeft) throw tooManyCells();
    while (rows.length <= row) rows.push([]);
    const cells = rows[row]!;
    while (cells.length < column) cells.push('');
    cells[column] = value;
  }
}

/** `AB12` gives 27. */
function columnOf(address: string): number {
  let column = 0;
  for (let index = 0; address.charCodeAt(index) >= 65; index++) column = column * 26 + address.charCodeAt(index) - 64;
  return column - 1;
}
