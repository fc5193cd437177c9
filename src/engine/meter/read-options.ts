import type { Clock } from '../basics/clock';

export type StampMark = 'start' | 'end';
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
}

/** The values that users type for `znacznik`, `czas` and `jednostka`. */
export const STAMP_MARKS = { poczatek: 'start', koniec: 'end' } as const satisfies Record<string, StampMark>;
export const CLOCKS = { lokalny: 'civil', zimowy: 'winter' } as const satisfies Record<string, Clock>;
export const READING_UNITS: readonly ReadingUnit[] = ['kWh', 'MWh', 'Wh', 'kW', 'MW', 'W'];
