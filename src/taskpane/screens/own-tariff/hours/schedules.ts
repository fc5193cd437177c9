import { dateOf } from '../../../../engine/basics/day';
import { orError, TaryfaError } from '../../../../engine/basics/errors';
import type { Group, Tariff, Zone } from '../../../../engine/tariff/model';
import { bundledTariffs } from '../../../../tariffs/bundled';
import { today } from '../../../choice/defaults';
import { type Timetable, timetableOf } from './timetable';

/** Groups that have the same zones at the same hours, or the zones of the quality rate. */
export interface Schedule {
  readonly subject: readonly string[] | 'quality';
  readonly zones: readonly Zone[];
  /** Undefined until the hours are known. */
  readonly timetable: Timetable | undefined;
}

function knownHours(group: Group, { validity }: Tariff): Timetable | undefined {
  const timetable = orError(() =>
    timetableOf(group, dateOf(Number.isFinite(validity.to) ? validity.to : today()).year),
  );
  return timetable instanceof TaryfaError ? undefined : timetable;
}

const codesOf = (zones: readonly Zone[]): string => String(zones.map(({ code }) => code).sort());

/** Those without hours come first, each group by itself. */
export function schedulesOf(tariff: Tariff): Schedule[] {
  const found = new Map<string, Schedule>();
  const groups = [...tariff.groups.values()];
  const quality = groups.find((group) => group.quality)?.quality;
  if (quality) found.set('', { subject: 'quality', zones: quality.zones, timetable: knownHours(quality, tariff) });
  for (const group of groups.filter(({ zones }) => zones.length > 1)) {
    const timetable = knownHours(group, tariff);
    const key = `${codesOf(group.zones)} ${String(timetable ?? group.name)}`;
    found.set(key, { subject: [...(found.get(key)?.subject ?? []), group.name], zones: group.zones, timetable });
  }
  return [...found.values()].sort((first, second) => Number(!!first.timetable) - Number(!!second.timetable));
}

export interface ReadyPattern {
  readonly name: string;
  readonly timetable: Timetable;
}

/** The different hours that the bundled tariffs give these zones, the latest tariff's first. */
export function readyPatterns(zones: readonly Zone[]): ReadyPattern[] {
  const found = new Map<string, ReadyPattern>();
  for (const tariff of bundledTariffs().sort((first, second) => second.validity.to - first.validity.to)) {
    for (const group of tariff.groups.values()) {
      const timetable = codesOf(group.zones) === codesOf(zones) ? knownHours(group, tariff) : undefined;
      if (timetable && !found.has(String(timetable))) {
        found.set(String(timetable), { name: `${group.name}, ${tariff.id}`, timetable });
      }
    }
  }
  return [...found.values()];
}
