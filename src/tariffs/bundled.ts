import type { Law, Tariff } from '../engine/tariff/model';
import { readLaw, readTable, soundTariff } from '../engine/tariff/table/table-reader';
import { keyOf } from '../engine/basics/spelling';
import { national } from './national';
import { bze2000 } from './operators/bze-2000';
import { energa2026 } from './operators/energa-2026';
import { orlen2016 } from './operators/orlen-2016';
import { pge2026 } from './operators/pge-2026';
import { sopla2023 } from './operators/sopla-2023';
import { tauron2026 } from './operators/tauron-2026';
import { veolia2023 } from './operators/veolia-2023';
import { wagon2022 } from './operators/wagon-2022';
import { regulation } from './regulation';
import { gridFromText } from './table-text';

/** An id is the operator's short name and the year. */
const TABLES: Readonly<Record<string, string>> = {
  'bze-2000': bze2000,
  'orlen-2016': orlen2016,
  'wagon-2022': wagon2022,
  'sopla-2023': sopla2023,
  'veolia-2023': veolia2023,
  'pge-2026': pge2026,
  'energa-2026': energa2026,
  'tauron-2026': tauron2026,
};

let law: Law | undefined;
const byName = new Map<string, Tariff>();

export function bundledLaw(): Law {
  return (law ??= readLaw(gridFromText(national), gridFromText(regulation)));
}

export function bundledIds(): string[] {
  return Object.keys(TABLES);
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
  const tariff = soundTariff(readTable(gridFromText(ids.map((id) => TABLES[id]).join('\n')), bundledLaw()));
  byName.set(key, tariff);
  return tariff;
}
