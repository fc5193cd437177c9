import type { Cell } from '../basics/cell';
import { invalid, unavailable } from '../basics/errors';
import { keyOf } from '../basics/spelling';
import { verbatim } from '../basics/text';
import { type Condition, parseConditions } from './conditions';
import type { Group, Row, Tariff, Zone } from './model';
import { sheetOf } from './sheet';
import { tableMessages } from './table-words';
import { type Purpose, QUALITY, type Voltage, ZONED_CODES } from './vocabulary';
import { inPrintedOrder, knownZoneLabel, WHOLE_DAY } from './zone-names';

const MOST_GROUPS = 200;

/** The regulation's naming of groups, for tables that state no criteria. Every matching line applies. */
const NAMING: readonly (readonly [name: RegExp, criteria: string])[] = [
  [/^a\d/, 'napiecie=WN'],
  [/^b\d/, 'napiecie=SN'],
  [/^c(?!11s$)\d/, 'napiecie=nN'],
  [/^[bc](?!11s$)1/, 'moc<=40'],
  [/^[bc]2/, 'moc>40'],
  [/^g\d/, 'cel=dom'],
  [/^r$/, 'cel=bez_licznika'],
  [/^c11s$/, 'cel=straz'],
  [/\dem$/, 'cel=ladowanie'],
];

export function findGroup(tariff: Tariff, name: Cell): Group {
  const group = tariff.groups.get(keyOf(name));
  if (group) return group;
  const names = [...tariff.groups.values()].map((known) => known.name);
  throw unavailable(tableMessages.unknownGroup(tariff.id, name, names, tariff.remark), 'grupa');
}

export function namesGroup(row: Row, group: Pick<Group, 'name'>): boolean {
  return row.groups.length === 0 || row.groups.some((name) => keyOf(name) === keyOf(group.name));
}

export function buildGroups(rows: readonly Row[]): Map<string, Group> {
  const groups = new Map<string, Group>();
  const declaredFirst = [
    ...rows.filter(({ kind }) => kind === 'grupa'),
    ...rows.filter((row) => row.kind === 'stawka' || isLoan(row)),
  ];
  const rowsOf = rowFinder(rows);
  for (const name of declaredFirst.flatMap((row) => row.groups)) {
    if (groups.has(keyOf(name))) continue;
    if (groups.size === MOST_GROUPS) throw invalid(tableMessages.tooManyGroups(MOST_GROUPS), 'taryfa');
    groups.set(keyOf(name), buildGroup(name, rowsOf));
  }
  return groups;
}

function isLoan({ kind, code }: Row): boolean {
  return kind === 'regula' && code === 'grupa_bazowa';
}

/** Finds the rows that hold for a group, having worked out the keys of their names once. */
function rowFinder(table: readonly Row[]): (name: string) => Row[] {
  const keys = table.map((row) => row.groups.map(keyOf));
  return (name) => {
    const key = keyOf(name);
    return table.filter((_, index) => keys[index]!.length === 0 || keys[index]!.includes(key));
  };
}

function buildGroup(name: string, rowsOf: (name: string) => Row[]): Group {
  const rows = rowsOf(name);
  const base = rows.find(isLoan)?.word;
  // A group that borrows another's rates borrows its zones with them.
  const zoned = base === undefined || rows.some(isNetworkZone) ? rows : rowsOf(base);
  const declared = rows.filter(({ kind }) => kind === 'grupa');
  const byName = NAMING.flatMap(([pattern, criteria]) => (pattern.test(keyOf(name)) ? parseConditions(criteria) : []));
  const stated = declared.map((row) => row.conditions).filter((conditions) => conditions.length > 0);
  const criteria = stated.length === 0 ? [byName] : stated.map((conditions) => completed(conditions, byName));
  const group: Group = {
    name,
    voltage: sharedValue(criteria, 'napiecie') as Voltage | undefined,
    purpose: (sharedValue(criteria, 'cel') ?? 'dzialalnosc') as Purpose,
    criteria,
    clause: declared[0]?.clause ?? '',
    remark: declared.find((row) => row.label !== '')?.label ?? '',
    zones: zonesOf(zoned.filter(isNetworkZone)),
    sheet: sheetOf(rows),
  };
  const quality = (rows.some(isQualityZone) ? rows : zoned).filter(isQualityZone);
  return quality.length === 0
    ? group
    : { ...group, quality: { ...group, name: `${name} (${QUALITY})`, zones: zonesOf(quality) } };
}

/** The name still tells the voltage and the purpose where the stated criteria do not. */
function completed(stated: readonly Condition[], byName: readonly Condition[]): Condition[] {
  const unstated = byName.filter(({ fact }) => fact !== 'moc' && !stated.some((condition) => condition.fact === fact));
  return [...stated, ...unstated];
}

function sharedValue(criteria: readonly (readonly Condition[])[], fact: string): string | undefined {
  const values = criteria.flatMap(
    (conditions) =>
      conditions.find((condition) => condition.fact === fact && condition.comparison === '=')?.values ?? [''],
  );
  return values[0] !== '' && new Set(values).size === 1 ? String(values[0]) : undefined;
}

function isNetworkZone({ kind, code, zone }: Row): boolean {
  return kind === 'strefa' ? code !== QUALITY : kind === 'stawka' && zone !== '' && ZONED_CODES.includes(code);
}

function isQualityZone({ kind, code, zone }: Row): boolean {
  return code === QUALITY && zone !== '' && (kind === 'strefa' || kind === 'stawka');
}

/** The codes of the zones that the rate is given for; `''` stands for a rate without a zone. */
export function rateZones(group: Group, code: string): string[] {
  if (ZONED_CODES.includes(code)) return group.zones.map((zone) => zone.code);
  return ['', ...(code === QUALITY ? (group.quality?.zones ?? []).map((zone) => zone.code) : [])];
}

function zonesOf(rows: readonly Row[]): Zone[] {
  const withHours = rows.filter(({ kind }) => kind === 'strefa');
  const codes = [...new Set([...withHours, ...rows].map(({ zone }) => zone))];
  return inPrintedOrder(codes.length > 0 ? codes : [WHOLE_DAY]).map((code) => {
    const own = withHours.filter(({ zone }) => zone === code);
    return { code, label: knownZoneLabel(code) ?? verbatim(own[0]?.label || code), rows: own };
  });
}
