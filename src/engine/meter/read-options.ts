import type { Clock } from '../basics/clock';
import type { Period } from '../basics/day';

export type StampMark = 'start' | 'end';
/** What the meter's counter showed at an instant, or the energy of an interval. */
export type ReadingKind = 'registers' | 'use';
export type ReadingUnit = 'Wh' | 'kWh' | 'MWh' | 'W' | 'kW' | 'MW';

export interface ReadOptions {
  /** `znacznik`: which end of its interval a stamp marks. Found from the data when it tells. */
  readonly stamp?: StampMark | undefined;
  /** `czas`: the clock of the stamps; civil by default. */
  readonly clock?: Clock | undefined;
  /** `jednostka`: the unit of readings whose header names none; kWh by default. */
  readonly unit?: ReadingUnit | undefined;
  /** `luki=zero`: missing readings count as zero instead of being an error. */
  readonly gapsAsZero?: boolean | undefined;
  /** `odczyty`: what the numbers are. Without it, those that look like registers are refused. */
  readonly readings?: ReadingKind | undefined;
  /** `od` and `do`: the civil days that will be used. A gap outside them is no fault. */
  readonly days?: Partial<Period> | undefined;
}

/** The values that users type for `znacznik`, `czas`, `odczyty` and `jednostka`. */
export const STAMP_MARKS = { poczatek: 'start', koniec: 'end' } as const satisfies Record<string, StampMark>;
export const CLOCKS = { lokalny: 'civil', zimowy: 'winter' } as const satisfies Record<string, Clock>;
export const READING_KINDS = { stany: 'registers', zuzycie: 'use' } as const satisfies Record<string, ReadingKind>;
export const READING_UNITS: readonly ReadingUnit[] = ['kWh', 'MWh', 'Wh', 'kW', 'MW', 'W'];
