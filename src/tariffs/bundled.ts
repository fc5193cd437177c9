import type { Grid } from '../engine/basics/cell';
import type { Law, Tariff } from '../engine/tariff/model';
import { readLaw, readTable, soundTariff } from '../engine/tariff/table/table-reader';
import { keyOf } from '../engine/basics/spelling';
import { national, operators, regulation } from './tables.generated';

let law: Law | undefined;
const byName = new Map<string, Tariff>();

function gridOf(table: string): Grid {
  return table.split('\n').map((line) => line.split('\t'));
}

export function bundledLaw(): Law {
  return (law ??= readLaw(gridOf(national), gridOf(regulation)));
}

export function bundledIds(): string[] {
  return Object.keys(operators);
}

export function bundledTariffs(): Tariff[] {
  return bundledIds().flatMap((id) => findBundled(id) ?? []);
}

/** By id, or by operator: then all of its tariffs, as the versions of one. Tables are read on first use. */
export function findBundled(name: string): Tariff | undefined {
  const key = keyOf(name);
  const known = byName.get(key);
  if (known) return known;
  const ids = bundledIds().filter((id) => keyOf(id) === key || keyOf(id.replace(/-\d+$/, '')) === key);
  const [first] = ids;
  if (first === undefined) return undefined;
  if (ids.length === 1 && keyOf(first) !== key) return findBundled(first);
  const tariff = soundTariff(readTable(gridOf(ids.map((id) => operators[id]).join('\n')), bundledLaw()));
  byName.set(key, tariff);
  return tariff;
}
