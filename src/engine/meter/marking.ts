import { DAY_MINUTES, isoWallTime, type WallTime, wallTimeOf, WINTER_OFFSET } from '../basics/clock';
import * as fault from './fault-words';
import type { Channel } from './channel';
import type { Marking } from './time-columns';

/**
 * Exports hold whole days, so stamps from 00:00 to 23:00 are starts and those from 01:00 to 24:00 are ends.
 * Stamps with an offset may cover days in Warsaw or days as written; the two must not disagree.
 */
export function markingFromEdges(
  channel: Channel,
  step: number,
  offset: number | undefined,
  edges: readonly [WallTime, WallTime] = channel.range(),
): Marking {
  const instants = edges.map((wall) => wall - WINTER_OFFSET);
  const views =
    offset === undefined
      ? [edges]
      : [instants.map((instant) => wallTimeOf(instant)), instants.map((instant) => instant + offset)];
  const votes = views.map(([first = 0, last = 0]) => ({
    start: isMidnight(first) + isMidnight(last + step),
    end: isMidnight(first - step) + isMidnight(last),
  }));
  const whole = votes.filter(({ start, end }) => start === 2 || end === 2);
  const counted = whole.length > 0 ? whole : votes;
  const atStart = counted.some(({ start }) => start > 0);
  if (atStart === counted.some(({ end }) => end > 0)) {
    throw fault.startOrEnd(channel.rowOf(edges[0]), isoWallTime(views.at(-1)![0]!));
  }
  return { mark: atStart ? 'start' : 'end', reason: whole.length > 0 ? 'edges' : 'edge' };
}

function isMidnight(wall: WallTime): number {
  return Number(wall % DAY_MINUTES === 0);
}
