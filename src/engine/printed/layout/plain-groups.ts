import { testsFact } from '../../tariff/conditions';
import { isHousehold, usualZones, zoneCount } from '../labels/group-names';
import { combined, type Meaning, NO_MEANING } from '../labels/meaning';
import { type Column, groupLabels, isCommon, type Layer } from './columns';
import type { Line } from './line';

/**
 * The columns of a row under groups, in text whose spaces say nothing, by the order of its figures alone.
 * Undefined where their number does not fit the header.
 */
export function groupsAcross(layers: readonly Layer[], line: Line, row: Meaning): Column[] | undefined {
  const across = layers.map(groupLabels).filter((labels) => labels.length > 0);
  const groups = withSeasons(
    across.flat().map(({ meaning }) => meaning),
    layers,
  );
  const prices = pricesAcross(layers);
  const inPrices = (columns: readonly Meaning[]): Meaning[] =>
    prices.length === 0 ? [...columns] : columns.flatMap((column) => prices.map((gross) => ({ ...column, gross })));
  const { length } = line.slots;
  if (groups.length <= 1) {
    const columns = inPrices([groups[0] ?? NO_MEANING]);
    return line.slots.map((_, place) => ({
      meaning: length === columns.length ? columns[place]! : (groups[0] ?? NO_MEANING),
    }));
  }
  // Names that OCR put on different lines may be in any order; only their zones can bear the order out.
  const counts = across.flatMap((labels) => [...new Set(labels.map(({ meaning }) => zoneCount(meaning.groups[0]!)))]);
  const unsure = new Set(counts).size < counts.length;
  const [zone] = row.zones;
  const priced = groups.filter(({ groups: [name = ''] }) =>
    zone ? usualZones(name).flat().includes(zone) : testsFact(row, 'fazy') && isHousehold(name),
  );
  const fitting = [groups, priced].map(inPrices).find((columns) => columns.length === length);
  if (fitting) return fitting.map((meaning) => ({ meaning, unsure }));
  const common = isCommon(row, groups);
  const all = inPrices([{ ...NO_MEANING, groups: groups.flatMap((meaning) => meaning.groups) }]);
  if (length !== all.length || (zone && !common) || (row.conditions.length > 0 && !common)) return undefined;
  return all.map((meaning) => ({ meaning, unsure: !common }));
}

/** `netto brutto` under each group, as whether the figure is gross; empty where the header has no such pair. */
export function pricesAcross(layers: readonly Layer[]): boolean[] {
  const words = layers.map((layer) =>
    layer
      .map((label) => label.words)
      .join(' ')
      .toLowerCase(),
  );
  const pair = words.map((line) => line.match(/netto|brutto/g) ?? []).find((found) => new Set(found).size === 2);
  return pair ? pair.slice(0, 2).map((word) => word === 'brutto') : [];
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
