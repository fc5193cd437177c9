import type { TaryfaError } from '../../errors';
import * as fault from '../../messages/reader';
import { type Grid, isBlank, tidy } from '../../typed/cell';
import { fold } from '../../typed/words';
import type { Layout } from './layout';
import { numberIn } from './readings';
import { isBlankRow } from './table';
import { meaningOf, RANK, TOTAL } from './vocabulary';

/** A total may be rounded to whole units. */
const TOTAL_TOLERANCE = 0.5;

/** Decides what the rows without a stamp are. Only those that cannot be readings are let go. */
export class StrayRows {
  readonly remarks: number[] = [];
  readonly totals: number[] = [];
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
    const repeatsHeader = (header: number): boolean =>
      this.columns.every((each) => fold(cells[each]) === fold(this.grid[header]![each]));

    if (headerRows.some(repeatsHeader) && !/^\d/.test(stamp)) this.remarks.push(row);
    else if (cells.some((cell) => typeof cell === 'string' && TOTAL.test(fold(cell))) && !/\d:\d\d/.test(stamp))
      this.totals.push(row);
    else if (column !== undefined && stamp === '') {
      if (!this.isSum(row, column, firstReading)) throw fault.missingStamp(row);
      this.totals.push(row);
    } else if (/^\W*\d/.test(stamp) && this.columns.some((each) => numberIn(cells[each]) !== undefined)) {
      throw fault.badStamp(row, stamp);
    } else {
      this.remarks.push(row);
      if (firstReading < 0) return;
      if (column !== undefined) this.faultIfMore ??= fault.badStamp(row, stamp);
      else if (this.columns.some((each) => (meaningOf(tidy(cells[each]))?.rank ?? 0) > RANK.unknown)) {
        this.faultIfMore ??= fault.changedHeader(row);
      }
    }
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
