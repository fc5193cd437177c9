import { type Condition, testsFact } from '../../tariff/conditions';
import { isHousehold, usualZones, zoneCount } from '../labels/group-names';
import { combined, type Meaning, meaningOf, NO_MEANING } from '../labels/meaning';
import { type Column, groupLabels, isCommon, type Layer } from './columns';
import type { Line } from './line';

/**
 * The columns of a row under groups, in text whose spaces say nothing, by the order of its figures alone.
 * Undefined where their number does not fit the header.
 */
export function groupsAcross(
  layers: readonly Layer[],
  line: Line,
  row: Meaning,
  zones: ReadonlySet<string>,
): Column[] | undefined {
  const across = layers.map(groupLabels).filter((labels) => labels.length > 0);
  const groups = headedGroups(layers);
  const prices = pricesAcross(layers, line);
  const inPrices = (columns: readonly Meaning[]): Meaning[] =>
    prices.length === 0 ? [...columns] : columns.flatMap((column) => prices.map((gross) => ({ ...column, gross })));
  const { length } = line.slots;
  if (groups.length <= 1) {
    const columns = inPrices([groups[0] ?? NO_MEANING]);
    if (prices.length > 0 && length !== columns.length) return undefined;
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
  // Where the two-zone groups have rows of both names, the letter of each tells its row.
  const byLetter = [/^B22$|2[ar]$/, /^B22$|2[arw]$/].map((peaked) =>
    priced.filter(({ groups: [name = ''] }) => peaked.test(name) === zone?.endsWith('szczyt')),
  );
  const twoZones =
    zones.has('szczyt') && zones.has('dzien') && row.zones.length === 1 && zoneCount(priced[0]?.groups[0] ?? '') === 2;
  // A row that marks the missing rates has a place for every group.
  const crossed = line.slots.some(({ figures }) => figures.length === 0);
  const fitting = [groups, ...(crossed ? [] : [priced, ...(twoZones ? byLetter : [])])]
    .map(inPrices)
    .find((columns) => columns.length === length);
  if (fitting) return fitting.map((meaning) => ({ meaning, unsure }));
  const common = isCommon(row, groups);
  const all = inPrices([{ ...NO_MEANING, groups: groups.flatMap((meaning) => meaning.groups) }]);
  if (length !== all.length || (zone && !common) || (row.conditions.length > 0 && !common)) return undefined;
  return all.map((meaning) => ({ meaning, unsure: !common }));
}

/** `netto brutto` under each group, as whether the figure is gross; empty where the header has no such pair. */
export function pricesAcross(layers: readonly Layer[], line?: Line): boolean[] {
  const words = layers.map((layer) =>
    layer
      .map((label) => label.words)
      .join(' ')
      .toLowerCase(),
  );
  if (!words.some((each) => each.includes('netto') && each.includes('brutto'))) return [];
  // The figures tell the order more surely than words that OCR may have dropped.
  const [first, second] = line?.slots.flatMap(({ figures }) => figures[0]?.value ?? []) ?? [];
  const ratio = Number(second && first?.div(second));
  return ratio > 1.2 && ratio < 1.26 ? [true, false] : [false, true];
}

/** Whether a row has more figures than the header has columns, as when OCR has lost a group's name. */
export function lacksColumns(layers: readonly Layer[], lines: readonly Line[]): boolean {
  const groups = headedGroups(layers);
  const seasonal = groups.filter((meaning) => testsFact(meaning, 'sezon')).length;
  const columns = (groups.length || Infinity) * (pricesAcross(layers).length || 1);
  const plain = lines.filter(({ spacing }) => spacing === 'plain');
  return plain.some(({ slots }) => slots.length > columns || (slots.length > 0 && seasonsOf(layers).length > seasonal));
}

function seasonsOf(layers: readonly Layer[]): Condition[] {
  const words = layers.flat().flatMap(({ words, meaning }) => (meaning.groups[0] ? [] : words.split(' ')));
  return words.flatMap((word) => meaningOf(word).conditions.filter(({ fact }) => fact === 'sezon'));
}

/** `LATO ZIMA` on a line of their own belong to the groups that are named twice, or else to those with three zones. */
function headedGroups(layers: readonly Layer[]): Meaning[] {
  const named = layers.flatMap(groupLabels).map(({ meaning }) => meaning);
  const seasons = seasonsOf(layers);
  const isTwin = (meaning: Meaning, all: readonly Meaning[]): boolean =>
    all.filter(({ groups }) => groups[0] === meaning.groups[0]).length > 1;
  const doubles = seasons.length > 0 && !named.some((meaning) => isTwin(meaning, named));
  const groups = named.flatMap((meaning) =>
    doubles && zoneCount(meaning.groups[0]!) === 3 ? [meaning, { ...meaning }] : meaning,
  );
  const twins = groups.filter((meaning) => isTwin(meaning, groups));
  if (twins.length !== seasons.length) return named;
  return groups.map((meaning) =>
    combined(meaning, { ...NO_MEANING, conditions: seasons.filter((_, index) => twins[index] === meaning) }),
  );
}
