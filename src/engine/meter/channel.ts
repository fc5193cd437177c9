import type { Instant } from '../basics/clock';
import { isReactive } from './profile';
import { type Meaning } from './vocabulary';
import type { ReadingUnit } from './read-options';
import { ReadingParser } from './readings';
import { takeMemory } from './spare-memory';

/** The low bits of a tag hold the stamp's `pass`. */
export const PASS_BITS = 3;
/** The tag of a reading that may stand for both runs of the repeated autumn hour. */
export const BOTH_PASSES = 4;

const BYTES_A_READING = 8 + 4 + 4 + 1;

export interface Source {
  readonly meaning: Meaning;
  readonly unit: ReadingUnit;
  /** Neither the data nor an option names the unit. */
  readonly unitAssumed: boolean;
  /** The words say energy and the unit says power, or the reverse. */
  readonly unitUnclear: boolean;
  /** The column and the words, for the report. */
  readonly description: string;
  readonly label: string;
  /** Set for one of several columns that share a series out among the zones. */
  readonly zone?: string | undefined;
}

/** One series in the order of time. */
export interface Run {
  readonly start: Instant;
  readonly step: number;
  readonly values: Float64Array;
  /** The row of each value; -1 for a missing one. */
  readonly rows: Int32Array;
}

/** The unit as the data would write it. */
export function unitName({ meaning, unit }: Source): string {
  return isReactive(meaning.name) ? unit.replace('W', 'var') : unit;
}

/** The readings of one series in the order of the table. Stamps start as wall times and end as instants. */
export class Channel {
  length = 0;
  /** Some reading was missing when it was added. */
  hasBlanks = false;
  stamps: Int32Array;
  /** NaN for a blank cell. */
  values: Float64Array;
  rows: Int32Array;
  tags: Uint8Array;
  readonly parser: ReadingParser;
  /** The values are the states of a counter. */
  isRegister = false;
  /** Where the series came in a column for each zone: the zone of each row that has energy. */
  zoneOfRow: ReadonlyMap<number, string> | undefined;
  readonly memory: ArrayBuffer;

  constructor(
    readonly source: Source,
    capacity: number,
  ) {
    const memory = (this.memory = takeMemory(capacity * BYTES_A_READING));
    this.values = new Float64Array(memory, 0, capacity);
    this.stamps = new Int32Array(memory, capacity * 8, capacity);
    this.rows = new Int32Array(memory, capacity * 12, capacity);
    this.tags = new Uint8Array(memory, capacity * 16, capacity);
    this.parser = new ReadingParser(unitName(source), source.meaning.name === 'balance');
  }

  push(stamp: number, value: number, row: number, tag: number): void {
    const index = this.length++;
    if (index === this.stamps.length) this.grow(index * 2 + 16);
    this.stamps[index] = stamp;
    this.values[index] = value;
    if (Number.isNaN(value)) this.hasBlanks = true;
    this.rows[index] = row;
    this.tags[index] = tag;
  }

  keep(wanted: (index: number) => boolean): void {
    const { length } = this;
    this.length = 0;
    for (let index = 0; index < length; index++) {
      if (wanted(index)) this.push(this.stamps[index]!, this.values[index]!, this.rows[index]!, this.tags[index]!);
    }
  }

  /** The lowest and the highest stamp. */
  range(): [number, number] {
    const { stamps, length } = this;
    let lowest = stamps[0]!;
    let highest = lowest;
    for (let index = 1; index < length; index++) {
      const stamp = stamps[index]!;
      if (stamp > highest) highest = stamp;
      else if (stamp < lowest) lowest = stamp;
    }
    return [lowest, highest];
  }

  rowOf(stamp: number): number {
    return this.rows[this.stamps.indexOf(stamp)]!;
  }

  private grow(capacity: number): void {
    const copied = <Numbers extends { set(old: ArrayLike<number>): void }>(
      old: ArrayLike<number>,
      fresh: Numbers,
    ): Numbers => {
      fresh.set(old);
      return fresh;
    };
    this.stamps = copied(this.stamps, new Int32Array(capacity));
    this.values = copied(this.values, new Float64Array(capacity));
    this.rows = copied(this.rows, new Int32Array(capacity));
    this.tags = copied(this.tags, new Uint8Array(capacity));
  }
}
