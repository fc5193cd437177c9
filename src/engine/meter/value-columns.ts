import { type Grid, isBlank, isErrorCell } from '../basics/cell';
import * as fault from './fault-words';
import type { Heading } from './header';
import type { ReadingKind } from './read-options';
import { isNoReading, numberIn } from './readings';
import { looksCumulative } from './registers';
import { type Meaning, meaningWithRegisters, RANK, rankOfRegister } from './vocabulary';
import { zoneOfHeader } from './zone-labels';

export interface ValueColumns {
  /** The columns of readings, from left to right. */
  readonly values: readonly number[];
  /** Those of them that hold one zone's share of a series, with that zone. */
  readonly zoneColumns: ReadonlyMap<number, string>;
  /** Drawn energy has a column of registers, whether or not it is the one read. */
  readonly hasRegisters: boolean;
}

interface Candidate {
  readonly column: number;
  readonly meaning: Meaning;
  readonly rank: number;
  readonly zone: string | undefined;
  readonly blank?: boolean;
  readonly isRegister?: boolean;
}

export function isFilled(grid: Grid, { firstDated }: Heading, column: number): boolean {
  return grid.some((row, index) => index >= firstDated && !isBlank(row[column]));
}

/** The best of the `free` columns for each series. */
export function findValueColumns(
  grid: Grid,
  heading: Heading,
  free: readonly number[],
  kind?: ReadingKind,
): ValueColumns {
  const all = free.flatMap((column) => candidateAt(grid, heading, column) ?? []);
  const hasUse = all.some(({ meaning, blank }) => meaning.name === 'drawn' && !meaning.saysRegister && !blank);
  const candidates = hasUse && kind !== 'registers' ? all.filter(({ meaning }) => !meaning.saysRegister) : all;
  const bySeries = [...new Set(candidates.map(({ meaning }) => meaning.name))].map((name) => {
    const rivals = candidates.filter(({ meaning }) => meaning.name === name);
    return rivals.length > 1 ? withRegistersRanked(grid, heading, rivals, kind) : rivals;
  });
  const chosen = bySeries.flatMap(choose);
  return {
    values: chosen.map(({ column }) => column).sort((first, second) => first - second),
    hasRegisters: bySeries.flat().some(({ meaning, isRegister }) => meaning.name === 'drawn' && isRegister),
    zoneColumns: new Map(chosen.flatMap(({ column, zone }) => (zone ? [[column, zone]] : []))),
  };
}

function candidateAt(grid: Grid, heading: Heading, column: number): Candidate | undefined {
  const { labels, sample, dateColumn } = heading;
  const meaning = meaningWithRegisters(labels[column]!);
  if (!meaning) return undefined;
  const cells = sample.map((row) => row[column]);
  const isNumber = cells.map((cell) => numberIn(cell) !== undefined || isErrorCell(cell));
  const numbers = isNumber.filter(Boolean).length;
  const { rank } = meaning;
  const found = { column, meaning, rank, zone: zoneOfHeader(labels[column]!) };
  if (rank !== RANK.unknown || found.zone) {
    if (numbers > 0) return found;
    if (!meaning.unit && !cells.every(isNoReading)) return undefined;
    return { ...found, rank: (isFilled(grid, heading, column) ? rank : Math.min(rank, RANK.standIn)) - 0.1 };
  }
  // Hours still to come do not count against a column.
  const toCome = cells.slice(isNumber.lastIndexOf(true) + 1).filter(isNoReading).length;
  if (numbers === 0 || numbers * 2 < cells.length - (numbers > 2 ? toCome : 0)) return undefined;
  // Nameless numbers left of the date are likely a row count; nameless zeros are likely blank cells.
  const blank = !labels[column] && !isFilled(grid, heading, column);
  return { ...found, rank: rank - (column < dateColumn ? 0.25 : 0) - (blank ? 0.5 : 0), blank };
}

function withRegistersRanked(grid: Grid, heading: Heading, rivals: Candidate[], kind?: ReadingKind): Candidate[] {
  const { firstDated, dateColumn } = heading;
  const count = grid.length - firstDated;
  const counts = ({ column, meaning }: Candidate): boolean => {
    const valueAt = (index: number): number => numberIn(grid[firstDated + index]![column]) ?? NaN;
    // A row count rises too.
    if (meaning.rank === RANK.unknown && column < dateColumn) return false;
    return (
      meaning.saysRegister || looksCumulative(count, valueAt) || looksCumulative(count, (at) => valueAt(count - 1 - at))
    );
  };
  const registers = rivals.filter(counts);
  // The register of a zone that the data does not reach stands still.
  const isBesideOne = ({ zone }: Candidate): boolean =>
    zone !== undefined && registers.some((other) => other.zone) && !registers.some((other) => other.zone === zone);
  return rivals.map((rival) =>
    registers.includes(rival) || isBesideOne(rival)
      ? { ...rival, rank: rankOfRegister(rival.rank, kind), isRegister: true }
      : rival,
  );
}

/** One column, or those of the zones with their sum. Two equally good ones may be two delivery points, so they are never added. */
function choose(rivals: readonly Candidate[]): Candidate[] {
  const ranked = [...rivals].sort((one, other) => other.rank - one.rank);
  const zoned = ranked.filter(({ zone }) => zone);
  const zones = zoned.filter(({ zone }, place) => zoned.findIndex((other) => other.zone === zone) === place);
  const [whole] = ranked.filter(({ zone }) => !zone);
  const checkNoRival = (best: Candidate, among: readonly Candidate[]): void => {
    const next = among.find((other) => other !== best && other.rank === best.rank && !other.blank);
    if (next) throw fault.rivalColumns(best.column, next.column);
  };
  const isOutdone = zones[0] && whole && zones[0].rank < whole.rank && zones[0].rank !== zones[0].meaning.rank;
  if (zones.length < 2 || isOutdone) {
    checkNoRival(ranked[0]!, ranked);
    return [{ ...ranked[0]!, zone: undefined }];
  }
  for (const best of zones)
    checkNoRival(
      best,
      zoned.filter(({ zone }) => zone === best.zone),
    );
  const isSum = whole && (whole.meaning.rank === RANK.total || whole.meaning.rank >= RANK.energy);
  if (isSum && whole.rank > zones[0]!.rank) checkNoRival(whole, ranked);
  return isSum ? [...zones, whole] : zones;
}
