import { DAY_MINUTES, instantsOf } from '../../calendar/clock';
import type { Grid } from '../../typed/cell';
import { type Profile, seriesFrom } from '../profile';
import type { ReadOptions } from './read-options';

export type { ReadOptions } from './read-options';

/** Reads rows of a serial stamp and kWh, in order and without gaps. */
export function readProfile(grid: Grid, options: ReadOptions = {}): Profile {
  const [first = 0, second = 0] = grid.slice(0, 2).map((row) => Math.round(Number(row[0]) * DAY_MINUTES));
  const minutes = second - first === 15 ? 15 : 60;
  const stamp = options.stamp ?? (first % DAY_MINUTES === 0 ? 'start' : 'end');
  const clock = options.clock ?? 'civil';
  const [start = 0] = instantsOf(stamp === 'end' ? first - minutes : first, clock);
  const drawn = seriesFrom(grid.map((row) => Number(row[1])));
  return { start, minutes, count: grid.length, drawn, others: {}, clock, report: [] };
}
