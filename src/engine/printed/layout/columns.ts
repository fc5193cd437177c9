import { groupsIn } from '../labels/group-names';
import { combined, type Meaning, meaningOf, NO_MEANING } from '../labels/meaning';
import { type Label, type Line, middleOf, overlapOf, type Slot } from './line';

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
    let carried: Label | undefined;
    for (const [index, column] of columns.entries()) {
      const own = layer.find(({ from, to }) => from <= index && index < to);
      const left = before[index - 1];
      const isUnit = carried?.meaning.units[0] && carried.meaning.codes.length === 0;
      const joined = isUnit ? left?.meaning.codes[0] === column.meaning.codes[0] : left?.path === column.path;
      carried = own ?? (joined ? carried : undefined);
      column.meaning = combined(
        column.meaning,
        carried && (own || !isUnit ? carried.meaning : { ...NO_MEANING, units: carried.meaning.units }),
      );
      column.path += `|${carried?.from}`;
      column.own ||= own !== undefined;
    }
  }
  const { meaning, own } = columns[slot.from]!;
  return { meaning, unsure: !own && meaning.groups.length + meaning.codes.length > 0 };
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
  const { codes, zones, conditions } = joined;
  const facts = conditions.map(({ fact }) => fact);
  const unsure =
    above.some((each) => each.unsure) || codes.length > 1 || zones.length > 2 || new Set(facts).size < facts.length;
  const groups = groupsAcross(layers);
  if (groups.length === 0) return { meaning, unsure };
  const gap = (label: Label): number => Math.abs(middleOf(label) - middleOf(slot));
  const [nearest, next] = [...groups].sort((first, second) => gap(first) - gap(second));
  const inOrder = groups.length === line.slots.length ? groups[line.slots.indexOf(slot)] : undefined;
  const clear = nearest === inOrder || !next || gap(nearest!) * 2 <= gap(next);
  return { meaning: combined(meaning, nearest!.meaning), unsure: unsure || !clear || (inOrder && inOrder !== nearest) };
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

function groupsAcross(layers: readonly Layer[]): Label[] {
  return layers.flatMap(groupLabels).sort((left, right) => left.from - right.from);
}
