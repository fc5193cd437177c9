import type { Text } from '../../basics/text';
import { testsFact } from '../../tariff/conditions';
import type { RateUnit } from '../../tariff/units';
import { type RateCode, ZONED_CODES } from '../../tariff/vocabulary';
import { WHOLE_DAY } from '../../tariff/zone-names';
import { combined, type Meaning, NO_MEANING } from '../labels/meaning';
import { alignedColumn, cellColumn, type Column, type Layer } from './columns';
import type { Figure } from './figures';
import { hasFigures, type Label, type Line, type Slot } from './line';
import { isCommon, plainColumns, zoneFits } from './plain-columns';
import { lenderOf, printsPairs, RowLabels } from './row-labels';
import type { Table } from './tables';
import { layoutDoubts } from './words';

/** A figure with all that its labels say of it. Without a component, it was not understood. */
export interface Entry {
  readonly figure: Figure;
  readonly meaning: Meaning;
  /** Every unit that its table prints, for a figure that has none beside it. */
  readonly units: readonly RateUnit[];
  readonly doubts: readonly Text[];
}

export function entriesOf({ lines, caption }: Table): Entry[] {
  const everything = lines.flatMap(({ labels }) => labels.map(({ meaning }) => meaning));
  const named = new Set(everything.flatMap(({ codes }) => codes));
  const units = [caption, ...everything].flatMap((meaning) => meaning.units);
  const outer = outerMeaning(
    lines,
    caption,
    named.size > 0,
    everything.some(({ groups }) => groups.length > 0),
  );
  const firstColumn = Math.min(...lines.flatMap(({ slots }) => slots.map(({ from }) => from)));
  const groupsDown = lines.some((line) => hasFigures(line) && line.labels[0]?.meaning.groups[0]);
  const firstRow = lines.findIndex(hasFigures);
  const layers: Layer[] = [];
  const rows = new RowLabels();
  const entries: Entry[] = [];
  for (const [index, line] of lines.entries()) {
    if (!hasFigures(line)) {
      const heads = (label: Label): boolean => headsColumn(label, line, firstColumn, groupsDown, index < firstRow);
      if (line.slots.length === 0) layers.push(line.labels.filter(heads));
      const rest = line.labels.filter((label) => !heads(label));
      if (line.slots.length === 0 || rest[0]?.meaning.codes[0]) rows.heading(rest);
      continue;
    }
    const lender = lenderOf(lines, index);
    const labels = (lender ?? line).labels.filter(({ from }) => from < ((lender ?? line).slots[0]?.from ?? Infinity));
    const row = rows.row(line, labels);
    const columns = columnsOf(layers, line, row.meaning);
    for (const [place, slot] of line.slots.entries()) {
      const column = columns?.[place];
      const shared = column && sharedGroups(layers, line, slot, combined(column.meaning, row.meaning));
      for (const figure of slot.figures) {
        const said = combined(outer, column?.meaning, row.meaning, unitBeside(line, slot), shared, figure.meaning);
        const [inRow, inColumn] = [row.meaning.codes[0], column?.meaning.codes[0]];
        const meaning = { ...said, codes: column ? componentsOf(said, named) : [] };
        const doubts = [
          ...(column?.unsure || (row.meaning.groups[0] && column?.meaning.groups[0]) ? [layoutDoubts.column] : []),
          ...(lender && !printsPairs(meaning) ? [layoutDoubts.row] : []),
          ...(row.unsure || (inRow && inColumn && inRow !== inColumn) ? [layoutDoubts.component] : []),
        ];
        entries.push({ figure, meaning, units, doubts });
      }
    }
  }
  return lines[firstRow]?.spacing === 'cells' ? entries : distrustShifted(entries);
}

/** The caption names the component or the groups only where the table itself names none. */
function outerMeaning(lines: readonly Line[], caption: Meaning, namesCodes: boolean, namesGroups: boolean): Meaning {
  const corner = lines.slice(0, lines.findIndex(hasFigures)).flatMap(({ labels }) => labels[0]?.meaning ?? []);
  const priced = lines.flatMap(({ labels, slots }) =>
    slots.length > 0 ? [] : labels.map(({ meaning }) => meaning.gross),
  );
  const mixed = priced.includes(true) && priced.includes(false);
  return {
    ...caption,
    codes: namesCodes || caption.codes.length > 1 ? [] : caption.codes,
    groups: namesGroups ? [] : caption.groups,
    units: [],
    foreign: !namesCodes && caption.foreign,
    gross: mixed ? undefined : (priced.find((gross) => gross !== undefined) ?? caption.gross),
    everyGroup: corner.some(({ everyGroup }) => everyGroup),
  };
}

function headsColumn(label: Label, line: Line, firstColumn: number, groupsDown: boolean, atTop: boolean): boolean {
  const { groups } = label.meaning;
  if (line.spacing === 'cells') return label.from >= firstColumn;
  if (groupsDown) return groups.length === 0 && (line.spacing === 'plain' || atTop || label.to > firstColumn);
  if (groups.length > 0) return atTop;
  return line.spacing === 'aligned'
    ? label.from >= firstColumn - 4
    : atTop && label.meaning.codes.length === 0 && testsFact(label.meaning, 'sezon');
}

function columnsOf(layers: readonly Layer[], line: Line, row: Meaning): Column[] | undefined {
  if (line.spacing === 'cells') return line.slots.map((slot) => cellColumn(layers, slot));
  const aligned = line.spacing === 'aligned' && layers.some((layer) => layer.some(({ from }) => from > 7));
  return aligned ? line.slots.map((slot) => alignedColumn(layers, slot, line)) : plainColumns(layers, line, row);
}

/** A table may have a column of units before each set of groups, or print the unit after the figure. */
function unitBeside({ labels, slots }: Line, slot: Slot): Meaning {
  const units = labels.filter(({ meaning }) => meaning.units.length > 0);
  const trails =
    units.length > 0 && units.every(({ from }) => from > slots[0]!.from) && units.at(-1)!.from > slots.at(-1)!.from;
  const nearest = trails ? units.find(({ from }) => from >= slot.to) : units.filter(({ to }) => to <= slot.from).at(-1);
  return { ...NO_MEANING, units: nearest?.meaning.units ?? [] };
}

/** A rate that all groups share is often printed once, in a cell merged over them. */
function sharedGroups(layers: readonly Layer[], line: Line, slot: Slot, meaning: Meaning): Meaning | undefined {
  const fences = line.labels.map(({ from }) => from);
  const from = Math.max(-1, ...fences.filter((fence) => fence < slot.from));
  const to = Math.min(...fences.filter((fence) => fence > slot.from));
  const inside = (extent: { from: number }): boolean => extent.from > from && extent.from < to;
  const columns = layers.flat().flatMap((label) => (inside(label) && label.meaning.groups[0] ? label.meaning : []));
  if (line.spacing === 'plain' || line.slots.filter(inside).length > 1 || !isCommon(meaning, columns)) return undefined;
  return { ...NO_MEANING, groups: [...new Set(columns.flatMap(({ groups }) => groups))] };
}

/** A zone or a billing period tells its component, where the name stands too far off to be matched with the figure. */
function componentsOf({ codes, zones, conditions }: Meaning, named: ReadonlySet<RateCode>): readonly RateCode[] {
  const zoned = zones.length > 0 && zones[0] !== WHOLE_DAY;
  const fits = zoned ? codes.some((code) => [...ZONED_CODES, 'jakosciowa', 'mocowa'].includes(code)) : codes.length > 0;
  if (fits) return codes;
  if (zones.length > 0) return named.has('sieciowa_zmienna') && !named.has('energia') ? ['sieciowa_zmienna'] : [];
  if (testsFact({ conditions }, 'okres')) return named.has('abonamentowa') ? ['abonamentowa'] : [];
  return testsFact({ conditions }, 'fazy') && named.has('sieciowa_stala') ? ['sieciowa_stala'] : [];
}

/** One rate in a zone that its group cannot have shows that the columns of a table in text are out of step. */
function distrustShifted(entries: Entry[]): Entry[] {
  const shifted = entries.some(
    ({ meaning: { codes, groups, zones } }) =>
      codes[0] === 'sieciowa_zmienna' &&
      zones.length > 0 &&
      groups.some((group) => !zones.some((zone) => zoneFits(group, zone))),
  );
  return shifted ? entries.map((entry) => ({ ...entry, doubts: [...entry.doubts, layoutDoubts.column] })) : entries;
}
