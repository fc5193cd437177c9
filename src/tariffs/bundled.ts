import type { Grid } from '../engine/basics/cell';
import type { Law, Tariff } from '../engine/tariff/model';
import { readLaw, readTable, soundTariff } from '../engine/tariff/table/table-reader';
import { closest, fold, keyOf } from '../engine/basics/spelling';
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

/** A company's name without its legal form or its branch. */
export function companyKey(name: string): string {
  return keyOf(fold(name).replace(/[ ,]+(s\.? ?a\.?|sp\.? ?z.*|spolka .*|oddzial .*)(?=$|[ ,]).*/, ''));
}

function withoutYear(id: string): string {
  return id.replace(/[ _-]?\d{4}$/, '');
}

/** The whole name must match: PGE Energetyka Kolejowa is not PGE Dystrybucja. */
function namesOf(id: string): string[] {
  const [, operator = ''] = /\toperator\t+([^\t\n]*)/.exec(operators[id] ?? '') ?? [];
  return [keyOf(withoutYear(id)), companyKey(operator)];
}

/** The latest tariff of the operator that was most likely meant, whatever the year typed. */
export function closestBundled(name: string): string | undefined {
  const ids = bundledIds().reverse();
  const meant = closest(companyKey(withoutYear(name)), ids.flatMap(namesOf));
  return ids.find((id) => meant !== undefined && namesOf(id).includes(meant));
}

/** By id, or by operator: then all of its tariffs, as the versions of one. Tables are read on first use. */
export function findBundled(name: string): Tariff | undefined {
  const key = keyOf(name);
  const known = byName.get(key);
  if (known) return known;
  const ids = bundledIds().filter((id) => keyOf(id) === key || namesOf(id).includes(companyKey(name)));
  const [first] = ids;
  if (first === undefined) return undefined;
  if (ids.length === 1 && keyOf(first) !== key) return findBundled(first);
  const tariff = soundTariff(readTable(gridOf(ids.map((id) => operators[id]).join('\n')), bundledLaw()));
  byName.set(key, tariff);
  return tariff;
}
