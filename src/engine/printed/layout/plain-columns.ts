import { testsFact } from '../../tariff/conditions';
import type { RateUnit } from '../../tariff/units';
import { RATE_BASES, type RateCode } from '../../tariff/vocabulary';
import { WHOLE_DAY } from '../../tariff/zone-names';
import { isHousehold, zoneCount } from '../labels/group-names';
import { combined, type Meaning, NO_MEANING } from '../labels/meaning';
import { type Column, groupLabels, type Layer } from './columns';
import type { Line } from './line';

/** The zones that go together, in the order in which tariffs print them. */
const ZONES_BY_COUNT: readonly (readonly (readonly string[])[])[] = [
  [],
  [[WHOLE_DAY]],
  [
    ['dzien', 'szczyt'],
    ['noc', 'pozaszczyt'],
  ],
  [['przedpoludnie'], ['popoludnie'], ['pozostale']],
  [
    ['przedpoludnie', 's1'],
    ['popoludnie', 's2'],
    ['pozostale', 's3'],
    ['dolina', 's4'],
  ],
];

/** Whether a group of this name can have the zone. Names and zones of other kinds fit anything. */
export function zoneFits(group: string, zone: string): boolean {
  const count = zoneCount(group);
  if (count === undefined) return true;
  if (count === 1 || zone === WHOLE_DAY) return count === 1 && zone === WHOLE_DAY;
  return count > 2 || !['przedpoludnie', 'popoludnie', 'dolina'].includes(zone);
}

/**
 * The columns of a row in text whose spaces say nothing, by the order of its figures alone.
 * Undefined where their number does not fit the header.
 */
export function plainColumns(layers: readonly Layer[], line: Line, row: Meaning): Column[] | undefined {
  const across = layers.map(groupLabels).filter((labels) => labels.length > 0);
  if (row.groups.length > 0 && across.length === 0) return componentsAcross(layers, line, row.groups[0]!);
  const groups = withSeasons(
    across.flat().map(({ meaning }) => meaning),
    layers,
  );
  // Names that OCR put on different lines may be in any order; only their zones can bear the order out.
  const counts = across.map((labels) => new Set(labels.map(({ meaning }) => zoneCount(meaning.groups[0]!))));
  const unsure = counts.flatMap((each) => [...each]).length > new Set(counts.flatMap((each) => [...each])).size;
  const { length } = line.slots;
  if (groups.length <= 1) return line.slots.map(() => ({ meaning: groups[0] ?? NO_MEANING }));
  if (length === groups.length) return groups.map((meaning) => ({ meaning, unsure }));
  const [zone] = row.zones;
  const priced = groups.filter(({ groups: [name = ''] }) => {
    if (zone) return ZONES_BY_COUNT[zoneCount(name) ?? 0]!.flat().includes(zone);
    return testsFact(row, 'fazy') && isHousehold(name);
  });
  if (length === priced.length) return priced.map((meaning) => ({ meaning, unsure }));
  if (length > 1 || zone) return undefined;
  return [
    { meaning: { ...NO_MEANING, groups: groups.flatMap((meaning) => meaning.groups) }, unsure: !isCommon(row, groups) },
  ];
}

/** Whether the component has one rate for all these groups, whatever the operator. */
export function isCommon({ codes: [code] }: Meaning, columns: readonly Meaning[]): boolean {
  if (code === 'przejsciowa') return new Set(columns.flatMap(({ groups }) => groups.map((name) => name[0]))).size === 1;
  return ['jakosciowa', 'oze', 'kogeneracyjna', 'mocowa'].includes(code ?? '');
}

/** `LATO ZIMA` on a line of their own belong to the group that is named twice. */
function withSeasons(groups: readonly Meaning[], layers: readonly Layer[]): Meaning[] {
  const seasons = layers
    .flat()
    .flatMap(({ meaning }) => (meaning.groups[0] ? [] : meaning.conditions.filter(({ fact }) => fact === 'sezon')));
  const doubled = groups.filter((meaning) =>
    groups.some((other) => other !== meaning && other.groups[0] === meaning.groups[0]),
  );
  return groups.map((meaning) => {
    const season = seasons.length === doubled.length ? seasons[doubled.indexOf(meaning)] : undefined;
    return season ? combined(meaning, { ...NO_MEANING, conditions: [season] }) : meaning;
  });
}

/** A group's row under components: each takes as many figures as the header and the group's name give it. */
function componentsAcross(layers: readonly Layer[], line: Line, group: string): Column[] | undefined {
  const said = layers.map((layer) => layer.map(({ meaning }) => meaning));
  const all = said.flat();
  const named = [...new Set(all.flatMap(({ codes }) => codes))];
  const units =
    said
      .map((layer) => layer.flatMap((meaning) => meaning.units))
      .filter((each) => each.length > 0)
      .at(-1) ?? [];
  const inOneLine = said.some((layer) => new Set(layer.flatMap(({ codes }) => codes)).size === named.length);
  const byUnits = inOneLine ? undefined : orderedByUnits(named, units);
  const codes = byUnits ?? named;
  const columns = (codes.length > 0 ? codes : [undefined]).flatMap((code, index) => {
    const own = {
      ...NO_MEANING,
      codes: code ? [code] : [],
      units: units.length === codes.length ? units.slice(index, index + 1) : [],
    };
    return variantsOf(code, group, all).map((variant) => combined(own, variant));
  });
  if (columns.length !== line.slots.length) return undefined;
  const unsure = named.length > 1 && !inOneLine && !(byUnits && looksOrdered(columns, line));
  return columns.map((meaning) => ({ meaning, unsure }));
}

function variantsOf(code: RateCode | undefined, group: string, header: readonly Meaning[]): Meaning[] {
  if (code === 'sieciowa_zmienna' || code === 'energia') {
    const printed = header.flatMap(({ zones }) => zones);
    const zones = ZONES_BY_COUNT[zoneCount(group) ?? 1]!.map((names) => printed.filter((zone) => names.includes(zone)));
    if (zones.length === 1 || zones.some((names) => names.length === 0)) return [NO_MEANING];
    return zones.map((names) => ({ ...NO_MEANING, zones: [...new Set(names)] }));
  }
  const fact =
    code === 'sieciowa_stala'
      ? isHousehold(group) && 'fazy'
      : code !== 'jakosciowa' && (code === 'przejsciowa' ? '' : 'okres');
  const lines = header
    .map(({ conditions }) => conditions.filter((condition) => condition.fact === fact))
    .filter((each) => each.length > 0);
  const cases = lines.flat();
  // Cases that are spread over lines, or repeated, have no order to rely on.
  const rising = cases.every(
    ({ values }, index) => (Number(values[0]) || 0) > (Number(cases[index - 1]?.values[0] ?? -1) || 0),
  );
  if (cases.length === 0) return [NO_MEANING];
  return rising ? cases.map((condition) => ({ ...NO_MEANING, conditions: [condition] })) : [];
}

/** The words of a wrapped header come in no order, but its line of units does. */
function orderedByUnits(named: readonly RateCode[], units: readonly RateUnit[]): RateCode[] | undefined {
  const left = (Object.keys(RATE_BASES) as RateCode[]).filter((code) => named.includes(code));
  const ordered = units.flatMap(({ basis }) => {
    const usual = left.findIndex((code) => RATE_BASES[code][0] === basis);
    return usual < 0 ? [] : left.splice(usual, 1);
  });
  return left.length === 0 && ordered.length === units.length ? ordered : undefined;
}

/** Of two components in one unit, the network rate is the larger. */
function looksOrdered(columns: readonly Meaning[], { slots }: Line): boolean {
  const priceOf = (code: RateCode): number => {
    const index = columns.findIndex(({ codes }) => codes[0] === code);
    return Number(slots[index]?.figures[0]?.value?.times(columns[index]?.units[0]?.factor ?? 1));
  };
  const known = columns.every(({ codes }) => !['oze', 'kogeneracyjna', 'mocowa', 'energia'].includes(codes[0]!));
  return (
    known &&
    !(priceOf('jakosciowa') >= priceOf('sieciowa_zmienna')) &&
    !(priceOf('przejsciowa') >= priceOf('sieciowa_stala'))
  );
}
