import { DAY_MINUTES, dayOfWall, startOfDay, type WallTime, WINTER_OFFSET } from '../basics/clock';
import * as fault from './fault-words';
import { type Cell, type Grid, isBlank, tidy } from '../basics/cell';
import { remembering } from '../basics/remembered';
import { BOTH_PASSES, type Channel } from './channel';
import { ChannelSet } from './channel-set';
import type { Layout } from './layout';
import { copyPlainRows } from './plain-rows';
import type { ReadOptions } from './read-options';
import { checkNoError, saysNoReading } from './readings';
import { bareDateIn, NO_STAMP, parseIntervalNumber, parseTime, StampReader, type TimeOfDay } from './stamps';
import { StrayRows } from './strays';
import type { Row } from './table';

const FIRST_CAPACITY = 1024;

/** One walk down the table, which sorts every row into readings, remarks and totals. */
export class Collector {
  readonly channels: ChannelSet;
  readonly strays: StrayRows;
  firstRow = -1;
  lastRow = -1;
  /** The offset of the first stamp. Stamps that have one are stored as winter time, which never repeats. */
  offset: number | undefined;
  /** A stamp was written as 24:00. */
  closesDays = false;

  private readonly stamps = new StampReader();
  private readonly timeOf: (cell: Cell) => TimeOfDay | undefined;
  private readonly labelColumns: readonly (number | undefined)[];
  private pass = 0;
  private date: WallTime = NO_STAMP;
  private point: Cell;
  private bareDateRow: number | undefined;

  constructor(
    private readonly grid: Grid,
    private readonly layout: Layout,
    private readonly options: ReadOptions,
  ) {
    const capacity = layout.kinds.length > 0 || layout.wide ? FIRST_CAPACITY : grid.length;
    this.channels = new ChannelSet(layout, options.unit, capacity);
    this.labelColumns = [...layout.kinds, layout.zone];
    this.strays = new StrayRows(grid, layout);
    this.timeOf = remembering(layout.time.numbered ? parseIntervalNumber : parseTime);
  }

  collect(): void {
    const { grid, layout } = this;
    const { time, values, kinds, point, completeness, status } = layout;
    const isPlain =
      time.shape === 'stamp' &&
      time.clock !== 'utc' &&
      kinds.length === 0 &&
      (point ?? completeness ?? status) === undefined;
    for (let row = layout.firstRow; row < grid.length; row++) {
      const channel = this.addRow(grid[row]!, row);
      if (channel && isPlain && values.length === 1 && this.offset === undefined)
        row = this.addPlainRows(channel, row + 1) - 1;
    }
    // Where midnight is 24:00, a date alone holds the day's total.
    const { bareDateRow } = this;
    if (this.closesDays && bareDateRow !== undefined) throw fault.badStamp(bareDateRow, grid[bareDateRow]![time.date]);
  }

  /** Returns the first row that is not plain. */
  private addPlainRows(channel: Channel, from: number): number {
    const { time, values } = this.layout;
    const end = copyPlainRows(
      this.grid,
      from,
      time.date,
      values[0]!,
      channel.stamps,
      channel.values,
      channel.rows,
      channel.length,
    );
    channel.length += end - from;
    this.lastRow = end - 1;
    return end;
  }

  /** Returns the row's first channel, if it is a row of readings. */
  private addRow(cells: Row, row: number): Channel | undefined {
    const { layout, strays } = this;
    const wall = this.stampOf(cells, row);
    if (wall === NO_STAMP) {
      strays.judge(row, this.firstRow);
      return undefined;
    }
    if (strays.faultIfMore) throw strays.faultIfMore;
    if (this.firstRow < 0) this.firstRow = row;
    this.lastRow = row;
    if (layout.point !== undefined) this.checkPoint(cells[layout.point], row);

    checkNoError(cells, row, this.labelColumns);
    let kind = '';
    for (const column of layout.kinds) kind += `${cells[column] || ''} `;
    const channels = this.channels.of(kind, row);
    if (layout.wide) {
      if (channels[0]) this.addDay(channels[0], cells, row, wall - (wall % DAY_MINUTES));
      return undefined;
    }
    const doubled = layout.completeness !== undefined && parseFloat(String(cells[layout.completeness])) > 100;
    for (let index = 0; index < channels.length; index++) {
      const channel = channels[index];
      if (channel) this.add(channel, wall, cells, row, layout.values[index]!, this.pass | (doubled ? BOTH_PASSES : 0));
    }
    return channels[0];
  }

  private addDay(channel: Channel, cells: Row, row: number, midnight: WallTime): void {
    const { slots } = this.layout.wide!;
    // A table with no column for the repeated hour can only hold both of its runs in one.
    const tag = slots.length % 24 === 0 ? BOTH_PASSES : 0;
    for (const { minute, column, pass } of slots) this.add(channel, midnight + minute, cells, row, column, pass | tag);
  }

  private add(channel: Channel, wall: WallTime, cells: Row, row: number, column: number, tag: number): void {
    const read = channel.parser.read(cells[column], row, column);
    const { status } = this.layout;
    const value = read === 0 && status !== undefined && saysNoReading(cells[status]) ? NaN : read;
    const isSpare = tag !== 0 && tag !== BOTH_PASSES && !value && !this.repeatsAnHour(wall);
    if (!isSpare) channel.push(wall, value, row, tag);
  }

  private repeatsAnHour(wall: WallTime): boolean {
    const day = dayOfWall(wall);
    return startOfDay(day + 1, this.options.clock) - startOfDay(day, this.options.clock) > DAY_MINUTES;
  }

  private stampOf(cells: Row, row: number): WallTime {
    const { time: columns } = this.layout;
    let wall = this.stamps.read(cells[columns.date]);
    let time: TimeOfDay | undefined = this.stamps.time;
    if (columns.time !== undefined) {
      // A date may be written once for its day, as in merged cells.
      if (wall !== NO_STAMP) this.date = wall - (wall % DAY_MINUTES);
      else if (!isBlank(cells[columns.date]) || isBlank(cells[columns.time])) return NO_STAMP;
      time = this.timeOf(cells[columns.time]);
      if (!time || this.date === NO_STAMP) return NO_STAMP;
      wall = this.date + time.minute;
    }
    if (wall === NO_STAMP) return NO_STAMP;
    if (columns.shape === 'stamp') {
      // Programs leave out the time of midnight, but a date with its weekday is a heading.
      const bareDate = bareDateIn(cells[columns.date], time);
      if (bareDate === 'weekday') return NO_STAMP;
      if (bareDate) this.bareDateRow ??= row;
    }
    this.pass = time.pass;
    this.closesDays ||= time.minute === DAY_MINUTES && !time.nearMidnight;
    const offset = time.offset ?? (columns.clock === 'utc' && !columns.numbered ? 0 : undefined);
    if (this.firstRow < 0) this.offset = offset;
    else if ((offset === undefined) !== (this.offset === undefined)) throw fault.mixedOffsets(row);
    return offset === undefined ? wall : wall - offset + WINTER_OFFSET;
  }

  private checkPoint(point: Cell, row: number): void {
    if (point === this.point || isBlank(point)) return;
    if (this.point !== undefined && tidy(point) !== tidy(this.point)) throw fault.severalPoints(row, point);
    this.point = point;
  }
}
