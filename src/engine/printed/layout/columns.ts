import { QUALITY, STATUTORY_CODES } from '../../tariff/vocabulary';
import { groupsIn } from '../labels/group-names';
import { combined, type Meaning, meaningOf, NO_MEANING } from '../labels/meaning';
import { type Extent, type Label, type Line, middleOf, overlapOf, type Slot } from './line';

/** What the headers say of one slot. */
export interface Column {
  readonly meaning: Meaning;
  readonly unsure?: boolean;
}

/** The header labels of one line. */
export type Layer = readonly Label[];

/** Characters by which a figure may stand beside its header, in text aligned with spaces. */
const SLACK = 3;

/** A blank header cell continues the one to its left, as a merged cell does, unless a header above parts them. */
export function cellColumn(layers: readonly Layer[], slot: Slot): Column {
  const columns = Array.from({ length: slot.to }, () => ({ meaning: NO_MEANING, path: '', own: false }));
  for (const layer of layers) {
    const before = columns.map((column) => ({ ...column }));
    // Where `netto` and `brutto` alternate, a blank is a word that was lost.
    const alternates = layer.filter(({ meaning }) => meaning.gross !== undefined).length > 2;
    let carried: Label | undefined;
    for (const [index, column] of columns.entries()) {
      const own = layer.find(({ from, to }) => from <= index && index < to);
      const left = before[index - 1];
      const isUnit = carried?.meaning.units[0] && carried.meaning.codes.length === 0;
      const joined = isUnit ? left?.meaning.codes[0] === column.meaning.codes[0] : left?.path === column.path;
      carried = own ?? (joined && !alternates ? carried : undefined);
      column.meaning = combined(
        column.meaning,
        carried && (own || !isUnit ? carried.meaning : { ...NO_MEANING, units: carried.meaning.units }),
      );
      column.path += `|${carried?.from}`;
      column.own ||= own !== undefined;
    }
  }
  const { meaning, own } = columns[slot.from]!;
  return {
    meaning,
    unsure:
      (meaning.groups.length > 0 && hasLostGroup(layers, slot)) ||
      (!own && meaning.groups.length + meaning.codes.length > 0),
  };
}

/** A blank right of a group's name continues it only if the name's own column is subdivided too, and no merged cell repeats its text. */
function hasLostGroup(layers: readonly Layer[], slot: Slot): boolean {
  const covers = (layer: Layer, extent: Extent): boolean => layer.some((label) => overlapOf(label, extent) > 0);
  const names = layers.flat().filter(({ meaning }) => meaning.groups.length > 0);
  const origin = names.filter(({ from }) => from <= slot.from).at(-1);
  if (!origin || covers(names, slot)) return false;
  return (
    layers.flat().some(({ from, to }) => to - from > 1) ||
    layers.some((layer) => covers(layer, slot) && !covers(layer, origin))
  );
}

/** The words above a figure are read as one label, since a header wraps over several lines. */
export function alignedColumn(layers: readonly Layer[], slot: Slot, line: Line): Column {
  const above = layers.flatMap((layer) => {
    const [nearest, next] = [...layer].sort((first, second) => overlapOf(second, slot) - overlapOf(first, slot));
    if (!nearest || nearest.meaning.groups.length > 0 || overlapOf(nearest, slot) < -SLACK) return [];
    return { label: nearest, unsure: next !== undefined && overlapOf(next, slot) > 0 };
  });
  const layered = combined(...above.map(({ label }) => label.meaning));
  const joined = meaningOf(
    above
      .map(({ label }) => label.words)
      .join(' ')
      .replace(/(\d) ?- /g, '$1-'),
  );
  const meaning = { ...joined, units: layered.units, strange: [] };
  const { codes, conditions } = joined;
  const facts = conditions.map(({ fact }) => fact);
  const unsure = above.some((each) => each.unsure) || codes.length > 1 || new Set(facts).size < facts.length;
  const groups = layers.flatMap(groupLabels).sort((left, right) => left.from - right.from);
  if (groups.length === 0) return { meaning, unsure };
  const gap = (label: Label): number => Math.abs(middleOf(label) - middleOf(slot));
  const [nearest, next] = [...groups].sort((first, second) => gap(first) - gap(second));
  const each = line.slots.length / groups.length;
  const counted = each === 1 || each === 2 ? groups[Math.floor(line.slots.indexOf(slot) / each)] : undefined;
  const inOrder = counted && gap(counted) <= gap(nearest!) + 2 * SLACK ? counted : undefined;
  const clear = inOrder ?? (!next || gap(nearest!) * 2 <= gap(next));
  // A figure halfway between two groups is probably merged over both.
  const between =
    clear || line.slots.length > 1
      ? undefined
      : { ...NO_MEANING, groups: [...nearest!.meaning.groups, ...next!.meaning.groups] };
  return { meaning: combined(meaning, (inOrder ?? nearest!).meaning, between), unsure: unsure || !clear };
}

/** Each group of a header in text as a label of its own, with the words that follow it; a list is one label. */
export function groupLabels(layer: Layer): Label[] {
  return layer.flatMap((label) => {
    const groups = groupsIn(label.words).filter(({ from }) => !/(,|\/| i| oraz) ?$/.test(label.words.slice(0, from)));
    return groups.map(({ from, to }, index) => {
      const words = label.words.slice(from, groups[index + 1]?.from);
      const end = groups.length > 1 ? label.from + to : label.to;
      return { from: label.from + from, to: end, words, meaning: { ...meaningOf(words), strange: [] } };
    });
  });
}

/** Whether the component has one rate for all these groups, whatever the operator. */
export function isCommon({ codes: [code = ''] }: { codes: readonly string[] }, columns: readonly Meaning[]): boolean {
  if (code !== 'przejsciowa') return code === QUALITY || STATUTORY_CODES.includes(code);
  return new Set(columns.flatMap(({ groups }) => groups.map((name) => name[0]))).size === 1;
}

/** Such a rate is often printed once, in a cell merged over the groups up to the next column of units. */
export function sharedColumn(
  layers: readonly Layer[],
  line: Line,
  slot: Slot,
  column: Meaning,
  row: Meaning,
): Column | undefined {
  const fences = line.labels.map(({ from }) => from);
  const from = Math.max(-1, ...fences.filter((fence) => fence < slot.from));
  const to = Math.min(...fences.filter((fence) => fence > slot.from));
  const inside = (extent: Extent): boolean => extent.to > from && extent.from < to;
  const columns = layers
    .flatMap(groupLabels)
    .filter(inside)
    .map((label) => label.meaning);
  if (line.spacing === 'plain' || line.slots.filter(inside).length > 1 || !isCommon(combined(column, row), columns))
    return undefined;
  return { meaning: { ...column, conditions: [], groups: [...new Set(columns.flatMap(({ groups }) => groups))] } };
}
