import { invalid } from '../basics/errors';
import { zoneFaults } from './zone-words';
import type { ReadOptions } from '../meter/read-options';
import { NO_STAMP, StampReader } from '../meter/stamps';
import type { ZoneOptions } from './zone-clock';
import type { Group } from '../tariff/model';
import type { Cell } from '../basics/cell';
import { DAY_MINUTES, dayOfWall, type Instant, instantsOf, wallTimeOf } from '../basics/clock';
import { dayPattern } from '../tariff/zone-calendar';

/** Reads stamps as instants. One that closes an interval gives that interval's last minute. */
export function instantReader({ clock, stamp }: ReadOptions): (cell: Cell) => Instant {
  const stamps = new StampReader();
  return (cell) => {
    // An instant is not rounded up into the next hour, as a reading's stamp is.
    const wall = stamps.read(stamp === 'end' ? cell : withoutSeconds(cell));
    if (wall === NO_STAMP) throw invalid(zoneFaults.notAStamp(cell), 'czas');
    const { offset, pass, until } = stamps.time;
    const back = stamp === 'end' && until === undefined ? 1 : 0;
    if (offset !== undefined) return wall - offset - back;
    const instants = [...instantsOf(wall - back, clock), ...instantsOf(wall, clock).map((instant) => instant - back)];
    const instant = pass === 2 ? instants.at(-1) : instants[0];
    if (instant === undefined) throw invalid(zoneFaults.skippedHour(wall), 'czas');
    return instant;
  };
}

/** A serial within half a second of a full minute is that minute: sums such as `A1+1/24` drift. */
function withoutSeconds(cell: Cell): Cell {
  if (typeof cell === 'string') return cell.replace(/(\d:\d\d):[0-5]\d([.,]\d+)?/, '$1:00');
  if (typeof cell !== 'number' || Number.isInteger(cell)) return cell;
  return Math.floor(cell * DAY_MINUTES + 1 / 120) / DAY_MINUTES;
}

/** The code of the zone. Its day, month and season are those that the zone clock shows. */
export function zoneAt(group: Group, instant: Instant, { zoneClock = 'winter', freeDays }: ZoneOptions = {}): string {
  const wall = wallTimeOf(instant, zoneClock);
  const pattern = dayPattern(group, dayOfWall(wall), freeDays);
  return group.zones[pattern[Math.floor((wall % DAY_MINUTES) / 60)]!]!.code;
}
