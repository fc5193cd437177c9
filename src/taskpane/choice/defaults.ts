import { type Day, dayOf, monthAround, type Period } from '../../engine/basics/day';
import type { Group, Tariff } from '../../engine/tariff/model';
import { keyOf } from '../../engine/basics/spelling';
import { bundledTariffs } from '../../tariffs/bundled';

/** An operator starts to apply a tariff at most this long after the earliest day that it may. */
const LATEST_START = 45;
const COMMON_GROUPS = ['c11', 'c21', 'g11'];

export function today(): Day {
  const now = new Date();
  return dayOf(now.getFullYear(), now.getMonth() + 1, now.getDate());
}

/** The latest first, which puts those in force on top. */
export function tariffsByDate(): Tariff[] {
  return bundledTariffs().sort((first, second) => second.validity.to - first.validity.to);
}

export function defaultTariff(day: Day): Tariff {
  const all = tariffsByDate();
  return all.find(({ validity }) => validity.from <= day && day <= validity.to) ?? all[0]!;
}

/** The last whole month, as on the latest invoice, or else the first month of a new tariff or an early one of an old. */
export function defaultMonth({ validity }: Tariff, day: Day): Period {
  const last = monthAround(monthAround(day).from - 1);
  if (validity.from <= last.from && last.to <= validity.to) return last;
  if (last.from < validity.from && monthAround(validity.from).from === validity.from) return monthAround(validity.from);
  const early = Math.min(validity.from + LATEST_START, validity.to);
  return monthAround(Number.isFinite(early) ? early : validity.to);
}

/** The wanted group if the tariff has it, or else a common one. */
export function groupOrDefault({ groups }: Tariff, wanted: string): Group {
  const key = [keyOf(wanted), ...COMMON_GROUPS].find((candidate) => groups.has(candidate));
  return groups.get(key ?? '') ?? [...groups.values()][0]!;
}
