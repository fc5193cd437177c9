import type { TaryfaError } from '../basics/errors';
import * as fault from './fault-words';
import { type Grid, isBlank, tidy } from '../basics/cell';
import { fold } from '../basics/spelling';
import type { Layout } from './layout';
import { checkNoError, numberIn } from './readings';
import { isBlankRow, type Row } from './table';
import { meaningOf, RANK, TOTAL } from './vocabulary';

/** A total may be rounded to whole units. */
const TOTAL_TOLERANCE = 0.5;
const SPOILT_STAMP = /^\W*\d|^#/;

/** Decides what the rows without a stamp are. Only those that cannot be readings are let go. */
export class StrayRows {
  readonly remarks: number[] = [];
  readonly totals: number[] = [];
  /** Remarks that have a number where the readings are. */
  readonly numbers: number[] = [];
  /** A row that may close the table, but is a fault if readings follow it. */
  faultIfMore: TaryfaError | undefined;
  private readonly columns: readonly number[];

  constructor(
    private readonly grid: Grid,
    private readonly layout: Layout,
  ) {
    this.columns = layout.wide?.slots.map((slot) => slot.column) ?? layout.values;
    for (let row = 0; row < layout.firstRow; row++) {
      if (!layout.headerRows.includes(row) && !isBlankRow(grid[row]!)) this.remarks.push(row);
    }
  }

  /** @param firstReading The first row of readings, or -1 before it. */
  judge(row: number, firstReading: number): void {
    const cells = this.grid[row]!;
    if (isBlankRow(cells)) return;
    const { time, headerRows } = this.layout;
    const stampCells = [cells[time.date], time.time === undefined ? '' : cells[time.time]];
    const stamp = tidy(stampCells.filter((cell) => !isBlank(cell)).join(' '));
    const column = this.columns.find((each) => numberIn(cells[each]));
    const repeats = (header: number): boolean =>
      this.columns.every((each) => fold(cells[each]) === fold(this.grid[header]![each]));
    const isTotal = cells.some((cell) => typeof cell === 'string' && TOTAL.test(fold(cell))) && !/\d:\d\d/.test(stamp);
    if (!isTotal) checkNoError(cells, row, [time.date, time.time, ...this.columns]);

    if (headerRows.some(repeats) && !/^\d/.test(stamp)) {
      this.remarks.push(row);
    } else if (isTotal || (column !== undefined && stamp === '')) {
      if (!isTotal && !this.isSum(row, column!, firstReading)) throw fault.missingStamp(row);
      this.totals.push(row);
    } else if (this.looksLikeReading(cells, stamp, column !== undefined)) {
      throw fault.badStamp(row, stamp);
    } else if (column !== undefined) {
      this.numbers.push(row);
      if (firstReading >= 0) this.faultIfMore ??= fault.badStamp(row, stamp);
    } else {
      this.remarks.push(row);
      const isHeader = this.columns.some((each) => (meaningOf(tidy(cells[each]))?.rank ?? 0) > RANK.unknown);
      if (isHeader && firstReading >= 0) this.faultIfMore ??= fault.changedHeader(row);
    }
  }

  /** A spoilt stamp beside a number, or a row as full as those of the table. A remark has a label and one value. */
  private looksLikeReading(cells: Row, stamp: string, hasAmount: boolean): boolean {
    const filled = (row: Row): number => row.filter((cell) => !isBlank(cell)).length;
    if (SPOILT_STAMP.test(stamp)) return this.columns.some((each) => numberIn(cells[each]) !== undefined);
    return hasAmount && filled(cells) > 2 && filled(this.layout.sample[0]!) > 2;
  }

  /** Whether the cell adds up the readings since the last total, all those above it, or all those below. */
  private isSum(row: number, column: number, firstReading: number): boolean {
    const total = numberIn(this.grid[row]![column])!;
    const addsUp = (from: number, to: number): boolean => {
      const totals = new Set(from > (this.totals.at(-1) ?? -1) ? [] : this.totals);
      let sum = 0;
      for (let each = from; each < to; each++) sum += totals.has(each) ? 0 : (numberIn(this.grid[each]![column]) ?? 0);
      return to - from > 1 && Math.abs(sum - total) <= Math.min(TOTAL_TOLERANCE, Math.abs(total) / 100);
    };
    if (firstReading < 0) return addsUp(row + 1, this.grid.length);
    return addsUp(Math.max(firstReading, (this.totals.at(-1) ?? -1) + 1), row) || addsUp(firstReading, row);
  }
}
