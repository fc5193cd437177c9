import { DAY_MINUTES } from '../basics/clock';
import { TaryfaError } from '../basics/errors';
import * as fault from './fault-words';
import { type Cell, type Grid, isBlank } from '../basics/cell';
import { findHeading, type Heading } from './header';
import type { ReadingKind } from './read-options';
import { isNoReading, numberIn } from './readings';
import { withStampsJoined } from './stamp-parts';
import { StampReader } from './stamps';
import { type Row, tableOf } from './table';
import { findTimeColumns, type TimeColumns } from './time-columns';
import { findValueColumns, isFilled, type ValueColumns } from './value-columns';
import {
  COMPLETENESS_WORD,
  meaningOf,
  MULTIPLIER_WORD,
  POINT_WORD,
  STATUS_WORD,
  UNIT_WORD,
  unitIn,
  wordsIn,
  ZONE_WORD,
} from './vocabulary';
import { zoneOfHeader } from './zone-labels';

/** What each column of a table means. A table with a row per day has its slots in place of columns of readings. */
export interface Layout extends Heading, ValueColumns {
  readonly time: TimeColumns;
  /** The columns that say what a row's readings are: the series, the direction, the unit. */
  readonly kinds: readonly number[];
  readonly point: number | undefined;
  readonly zone: number | undefined;
  readonly completeness: number | undefined;
  readonly status: number | undefined;
  /** What a register is multiplied by. */
  readonly multiplier: number | undefined;
  readonly ignored: readonly number[];
}

export function findLayout(grid: Grid, kind?: ReadingKind): Layout {
  const heading = withDayZoneNamed(findHeading(grid));
  const time = findTimeColumns(heading);
  const { labels, sample } = heading;
  const free = new Set([...labels.keys()].filter((column) => !time.columns.includes(column)));
  const headers = labels.map(wordsIn);
  const take = (matches: (words: string, column: number) => boolean): number[] =>
    [...free].filter((column) => matches(headers[column]!, column) && free.delete(column));
  const headed = (word: RegExp): number | undefined => take((words) => word.test(words) && !unitIn(words))[0];

  const point = headed(POINT_WORD);
  const zone = heading.wide
    ? undefined
    : (take((words, column) => ZONE_WORD.test(words) && !unitIn(words) && !holdsZoneEnergy(heading, column))[0] ??
      take((words, column) => /^(taryfa|tariff|rejestr)$/.test(words) && namesZones(sample, column))[0]);
  const status = headed(STATUS_WORD);
  const multiplier = headed(MULTIPLIER_WORD);
  const completeness = headed(COMPLETENESS_WORD);
  const kinds = take((words, column) => UNIT_WORD.test(words) || namesKinds(sample, column));
  const { values, zoneColumns, hasRegisters } = findValueColumns(grid, heading, heading.wide ? [] : [...free], kind);
  if (!heading.wide && values.length === 0) throw fault.noDrawnEnergy();
  checkNoSplitDecimals(heading, heading.wide?.slots.map((slot) => slot.column) ?? values, grid);
  const ignored = [...free].filter(
    (column) => !values.includes(column) && (labels[column] || isFilled(grid, heading, column)),
  );
  // Written out, since V8 gives an object that is spread and extended a new shape on every call.
  return {
    dateColumn: heading.dateColumn,
    headerRows: heading.headerRows,
    firstRow: heading.firstRow,
    firstDated: heading.firstDated,
    labels,
    wide: heading.wide,
    titleUnit: heading.titleUnit,
    sample,
    time,
    values,
    zoneColumns,
    hasRegisters,
    kinds,
    point,
    zone,
    completeness,
    status,
    multiplier,
    ignored,
  };
}

/** Beside a column `Noc`, one headed `Dzień` is a zone too. */
function withDayZoneNamed(heading: Heading): Heading {
  const { labels, dateColumn } = heading;
  if (!labels.some((label) => wordsIn(label) === 'noc')) return heading;
  const isDayZone = (label: string, column: number): boolean => column !== dateColumn && wordsIn(label) === 'dzien';
  return { ...heading, labels: labels.map((label, column) => (isDayZone(label, column) ? 'Strefa dzienna' : label)) };
}

function namesZones(sample: Grid, column: number): boolean {
  return sample.every((row) => typeof row[column] === 'string' && zoneOfHeader(row[column]) !== undefined);
}

function holdsZoneEnergy({ labels, sample }: Heading, column: number): boolean {
  const isReading = (cell: Cell): boolean => numberIn(cell) !== undefined || isNoReading(cell);
  return (
    zoneOfHeader(labels[column]!) !== undefined &&
    sample.filter((row) => isReading(row[column])).length * 2 > sample.length
  );
}

/** Whether a sheet has times and readings, as opposed to notes or daily totals. It may still have faults. */
export function holdsIntervals(grid: Grid): boolean {
  try {
    const heading = findHeading(withStampsJoined(tableOf(grid)));
    const { shape, date } = findTimeColumns(heading);
    const stamps = new StampReader();
    return shape !== 'stamp' || heading.sample.filter((row) => stamps.read(row[date]) % DAY_MINUTES > 0).length > 2;
  } catch (error) {
    if (error instanceof TaryfaError) return false;
    throw error;
  }
}

/** Where commas both separate cells and mark decimals, readings come apart into whole numbers and overrun the header. */
function checkNoSplitDecimals({ headerRows, sample }: Heading, values: readonly number[], grid: Grid): void {
  const isWhole = (cell: Cell): boolean => /^\d*$/.test(String(cell ?? ''));
  if (headerRows.length === 0 || !sample.every((row) => isWhole(row[values[0]!]))) return;
  const width = (row: Row): number => row.map(isBlank).lastIndexOf(false) + 1;
  const headed = Math.max(values.at(-1)! + 1, ...headerRows.map((row) => width(grid[row]!)));
  const overrun = sample.filter(
    (row) => width(row) > headed && !isBlank(row[values[0]! + 1]) && isWhole(row[values[0]! + 1]),
  );
  if (overrun.length > Number(sample.length > 3)) throw fault.spareCell(grid.indexOf(overrun[0]!));
}

function namesKinds(sample: Grid, column: number): boolean {
  const isKind = (cell: Cell): boolean => {
    if (typeof cell !== 'string' || numberIn(cell) !== undefined) return false;
    const meaning = meaningOf(cell);
    return meaning !== undefined && (meaning.telling || meaning.unit !== undefined);
  };
  const cells = sample.map((row) => row[column]);
  return (
    cells.filter((cell) => numberIn(cell) !== undefined).length * 2 < cells.length && [...new Set(cells)].some(isKind)
  );
}
