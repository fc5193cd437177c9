import { startOfDay, wallTimeOf } from '../../src/engine/basics/clock';
import { parseDate } from '../../src/engine/basics/typed-date';

export interface Interval {
  /** The civil clock at the interval's start. */
  day: number;
  hour: number;
  minute: number;
  index: number;
}

type Row = (number | string)[];
type Load = number | string | ((interval: Interval) => number | string);

/** A range with civil start stamps for the days `from` to `to`, and a column for each header of `columns`. */
export function profileOf(from: string, to: string, columns: Load | Record<string, Load>, minutes = 60): Row[] {
  const loads = typeof columns === 'object' ? columns : { 'Pobór [kWh]': columns };
  const rows: Row[] = [['od', ...Object.keys(loads)]];
  const end = startOfDay(parseDate(to)! + 1);
  for (let instant = startOfDay(parseDate(from)!); instant < end; instant += minutes) {
    const wall = wallTimeOf(instant);
    const at = {
      day: Math.floor(wall / 1440),
      hour: Math.floor(wall / 60) % 24,
      minute: wall % 60,
      index: rows.length - 1,
    };
    rows.push([wall / 1440, ...Object.values(loads).map((load) => (typeof load === 'function' ? load(at) : load))]);
  }
  return rows;
}

/** Repeatable readings with three decimals, from 0 up to `most`. */
export function noise(seed: number, most: number): () => number {
  let state = (seed % 2_147_483_646) + 1;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return (state % (most * 1000)) / 1000;
  };
}

export const inCapacityHours = ({ hour }: Interval): boolean => hour >= 7 && hour < 22;
