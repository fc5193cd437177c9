import { type Day, dayOf, monthsTouching, overlap, type Period } from '../basics/day';
import { DAY_KINDS, kindOfDay, monthOfDay, WORKING_DAY } from '../basics/day-kinds';
import { invalid, type TaryfaError, unavailable } from '../basics/errors';
import { remembered } from '../basics/remembered';
import type { Text } from '../basics/text';
import { judge } from './conditions';
import { parseHours } from './hours';
import type { Group, Row } from './model';
import { USER_ZONES } from './vocabulary';
import { zoneMessages } from './zone-words';

/** For each hour of the meter's clock, 0 to 23, its place in the group's zones. Shared, so never to be written to. */
export type DayPattern = Readonly<Uint8Array>;

/** Hours that the table puts in no zone, or in more than one. */
export interface ZoneFault {
  readonly hours: readonly number[];
  readonly months: readonly number[];
  /** The codes of the zones that claim the hours; none for a gap. */
  readonly zones: readonly string[];
  /** The table rows that clash or, for a gap, those that give the rest of the day. */
  readonly lines: readonly number[];
  /** All of the above in one sentence, with the kinds of day. */
  readonly text: Text;
}

type Clash = Pick<ZoneFault, 'hours' | 'zones' | 'lines'>;

interface Schedule {
  readonly rows: readonly Row[];
  /** The days on which a row comes into force or lapses, ascending. */
  readonly changes: readonly Day[];
  /** From the first row's start to the last one's end. */
  readonly stated: Period;
  readonly patterns: Map<number, DayPattern>;
}

const HOURS = Array.from({ length: 24 }, (_, hour) => hour);
const ALWAYS: Period = { from: -Infinity, to: Infinity };
const ANY_YEAR = dayOf(2001, 1, 1);

const UNZONED: DayPattern = new Uint8Array(24);

const schedules = new WeakMap<Group, Schedule>();

/** Where a group's hours come from: its table, the user's own data, or nowhere. */
export function zoneSource(group: Group): 'table' | 'user' | 'none' {
  const { rows } = scheduleOf(group);
  if (rows.some(({ word }) => word === USER_ZONES)) return 'user';
  return rows.length > 0 || group.zones.length === 1 ? 'table' : 'none';
}

/** @param freeDays False for a meter that cannot tell free days, and so takes every day for a working one. */
export function dayPattern(group: Group, day: Day, freeDays = true): DayPattern {
  const { changes, patterns, stated } = scheduleOf(group);
  // In summer the first civil day of the rows starts at 23:00 of the day before, by the winter clock.
  const inForceOn = day === stated.from - 1 ? stated.from : day;
  const kind = freeDays ? kindOfDay(day) : WORKING_DAY;
  let version = 0;
  while (version < changes.length && changes[version]! <= inForceOn) version++;
  const key = (version * 13 + monthOfDay(day)) * DAY_KINDS.length + kind;
  let pattern = patterns.get(key);
  if (!pattern) patterns.set(key, (pattern = buildPattern(group, day, kind, inForceOn)));
  return pattern;
}

/** For `group.quality`, by civil time. Days before or after its zones are all in the first: no rate asks for them. */
export function qualityPattern(quality: Group, day: Day): DayPattern {
  const { stated, rows } = scheduleOf(quality);
  return rows.length > 0 && (day < stated.from || day > stated.to) ? UNZONED : dayPattern(quality, day);
}

/** Over all months and kinds of day within `period`. A group whose table gives no hours has none: ask `zoneSource`. */
export function zoneFaults(group: Group, period: Period = ALWAYS): ZoneFault[] {
  if (zoneSource(group) !== 'table') return [];
  const found = new Map<string, Clash & { months: Set<number>; kinds: Set<number> }>();
  for (const day of sampleDays(scheduleOf(group), period)) {
    for (const kind of DAY_KINDS.keys()) {
      for (const clash of clashesIn(claimsOn(group, day, kind))) {
        const key = JSON.stringify(clash);
        const fault = found.get(key) ?? { ...clash, months: new Set(), kinds: new Set() };
        fault.months.add(monthOfDay(day));
        fault.kinds.add(kind);
        found.set(key, fault);
      }
    }
  }
  return [...found.values()].map(({ hours, zones, lines, kinds, ...rest }) => {
    const months = [...rest.months].sort((earlier, later) => earlier - later);
    const when = zoneMessages.daysOfYear(months, [...kinds]);
    const involved = lines.length > 0 ? lines : scheduleOf(group).rows.map(({ line }) => line);
    return { hours, months, zones, lines: involved, text: zoneMessages.clash(group.name, when, hours, zones, lines) };
  });
}

function scheduleOf(group: Group): Schedule {
  return remembered(schedules, group, buildSchedule);
}

function buildSchedule(group: Group): Schedule {
  const rows = group.zones.flatMap((zone) => zone.rows);
  const changes = [...new Set(rows.flatMap(({ from, to }) => [from, to + 1]))].filter(Number.isFinite);
  const stated = { from: Math.min(...rows.map(({ from }) => from)), to: Math.max(...rows.map(({ to }) => to)) };
  return { rows, changes: changes.sort((earlier, later) => earlier - later), stated, patterns: new Map() };
}

function buildPattern(group: Group, day: Day, kind: number, inForceOn: Day): DayPattern {
  if (zoneSource(group) !== 'table') throw withoutHours(group);
  const claims = claimsOn(group, day, kind, inForceOn);
  const [clash] = clashesIn(claims);
  if (clash) {
    const { hours, zones, lines } = clash;
    throw invalid(zoneMessages.clash(group.name, zoneMessages.oneDay(day), hours, zones, lines), 'taryfa');
  }
  return Uint8Array.from(HOURS, (hour) => {
    const claimed = claims[hour]?.[0]?.zone;
    return claimed === undefined ? 0 : group.zones.findIndex(({ code }) => code === claimed);
  });
}

function withoutHours(group: Group): TaryfaError {
  return unavailable(zoneSource(group) === 'user' ? zoneMessages.userZones(group) : zoneMessages.noHours(group.name));
}

/** The rows that claim each hour. Empty where the group has one zone and no rows, so that nothing can clash. */
function claimsOn(group: Group, day: Day, kind: number, inForceOn = day): Row[][] {
  const { rows } = scheduleOf(group);
  if (rows.length === 0) return [];
  const claims = HOURS.map((): Row[] => []);
  for (const row of rows) {
    if (inForceOn < row.from || inForceOn > row.to) continue;
    if (judge(row.conditions, { dzien: DAY_KINDS[kind] }, day) !== true) continue;
    for (const hour of parseHours(row.word) ?? []) claims[hour]?.push(row);
  }
  return claims;
}

function clashesIn(claims: readonly Row[][]): Clash[] {
  const clashes = new Map<string, Clash & { hours: number[] }>();
  for (const [hour, rows] of claims.entries()) {
    const zones = [...new Set(rows.map(({ zone }) => zone))];
    if (zones.length === 1) continue;
    const lines = [...new Set((zones.length > 0 ? rows : claims.flat()).map(({ line }) => line))];
    const key = `${zones.length} ${lines.join()}`;
    const clash = clashes.get(key) ?? { hours: [], zones, lines: lines.sort((first, second) => first - second) };
    clash.hours.push(hour);
    clashes.set(key, clash);
  }
  return [...clashes.values()];
}

/** A day of each month of each stretch in which the rows stay the same. */
function sampleDays({ stated, changes }: Schedule, period: Period): Day[] {
  const checked = Number.isFinite(period.from) && Number.isFinite(period.to) ? period : overlap(period, stated);
  return [-Infinity, ...changes].flatMap((start, index) => {
    const stretch = checked && overlap(checked, { from: start, to: (changes[index] ?? Infinity) - 1 });
    if (!stretch) return [];
    const from = [stretch.from, stretch.to - 365, ANY_YEAR].find(Number.isFinite)!;
    return monthsTouching({ from, to: Math.min(stretch.to, from + 365) }).map((month) => Math.max(month.from, from));
  });
}
