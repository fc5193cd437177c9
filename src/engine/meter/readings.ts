import * as fault from './fault-words';
import { type Cell, isEmpty, isErrorCell } from '../basics/cell';
import { fold } from '../basics/spelling';
import { MAYBE_THOUSANDS, parseNumber, type UnitFactors, unitFactors } from '../basics/typed-number';
import { LARGEST_READING } from './limits';

const ANY_UNIT = unitFactors({ wh: 1, kwh: 1, mwh: 1, w: 1, kw: 1, mw: 1, kvarh: 1, kvar: 1 });
const PLAIN = /^\d+([.,]\d+)?$/;
const NO_READING =
  /^([-\u2010-\u2015\u2212_.? ]+|null|nil|none|nan|n\/?[ad]\.?|b[./]? ?d\.?|brak( (danych|odczytu|pomiaru))?|missing|no data)$/;

/** A blank, or one of the dashes and words that exports write in its place. */
export function isNoReading(cell: Cell): boolean {
  return isEmpty(cell) || (typeof cell === 'string' && NO_READING.test(fold(cell)));
}

/** A status beside a 0 that was not measured. A dash there is no remark at all. */
export function saysNoReading(status: Cell): boolean {
  return typeof status === 'string' && /^\s*(brak (danych|odczytu|pomiaru)|missing|no data)/i.test(status);
}

export function checkNoError(cells: readonly Cell[], row: number, columns: readonly (number | undefined)[]): void {
  for (const column of columns) {
    const cell = column === undefined ? undefined : cells[column];
    if (isErrorCell(cell)) throw fault.errorCell(row, column!, cell);
  }
}

function typedNumber(cell: string, units: UnitFactors): number | undefined {
  if (!/\d/.test(cell)) return undefined;
  if (PLAIN.test(cell)) return Number(cell.replace(',', '.'));
  return parseNumber(cell.replace(/^[='"\s]+|"$/g, ''), units)?.toNumber();
}

/** The number in a cell, whatever unit follows it. */
export function numberIn(cell: Cell): number | undefined {
  if (typeof cell === 'number') return cell;
  return typeof cell === 'string' ? typedNumber(cell, ANY_UNIT) : undefined;
}

interface MarkUse {
  /** It was seen where it cannot set off thousands. */
  decimal: boolean;
  first?: { readonly row: number; readonly cell: string };
  largest: number;
}

/** Reads the cells of one series. A missing reading gives NaN. */
export class ReadingParser {
  private readonly units: UnitFactors;
  private readonly comma: MarkUse = { decimal: false, largest: 0 };
  private readonly dot: MarkUse = { decimal: false, largest: 0 };
  private largestWhole = 0;

  constructor(
    unit: string,
    private readonly signed: boolean,
  ) {
    this.units = new Map([[unit.toLowerCase(), 1]]);
  }

  read(cell: Cell, row: number, column: number): number {
    const value = typeof cell === 'string' ? this.readText(cell, row) : cell;
    if (typeof value !== 'number' || !(Math.abs(value) < LARGEST_READING)) {
      if (isNoReading(cell)) return NaN;
      throw isErrorCell(cell) ? fault.errorCell(row, column, cell) : fault.notANumber(row, column, cell);
    }
    if (value < 0 && !this.signed) throw fault.negativeReading(row, column, cell);
    return value;
  }

  /** `1,234` is a fraction, unless the other readings make a thousand as likely: `987.5`, or a whole `987`. */
  checkMarks(): void {
    for (const [mark, other] of [
      [this.comma, this.dot],
      [this.dot, this.comma],
    ] as const) {
      const dwarfed = this.largestWhole >= Math.max(100, 10 * mark.largest);
      if (mark.first && !mark.decimal && (other.decimal || dwarfed)) {
        throw fault.thousandsOrDecimal(mark.first.row, mark.first.cell);
      }
    }
  }

  private readText(cell: string, row: number): number | undefined {
    const value = typedNumber(cell, this.units);
    if (value === undefined) return undefined;
    const place = cell.lastIndexOf(',') - cell.lastIndexOf('.');
    const mark = place > 0 ? this.comma : this.dot;
    if (place === 0) this.largestWhole = Math.max(this.largestWhole, value);
    else if (mark.decimal || !MAYBE_THOUSANDS.test(cell)) mark.decimal = true;
    else {
      mark.first ??= { row, cell };
      mark.largest = Math.max(mark.largest, value);
    }
    return value;
  }
}
