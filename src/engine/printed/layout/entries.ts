import type { Text } from '../../basics/text';
import { testsFact } from '../../tariff/conditions';
import type { RateUnit } from '../../tariff/units';
import type { RateCode } from '../../tariff/vocabulary';
import { hasBaseUse, isCharging, zoneFits } from '../labels/group-names';
import { combined, type Meaning, qualifies } from '../labels/meaning';
import { alignedColumn, cellColumn, type Column, type Layer, sharedColumn } from './columns';
import { componentsOf, crossesZones, isGroupless, unitBeside } from './figure-meaning';
import type { Figure } from './figures';
import { type Frame, frameOf, headsColumns } from './frame';
import { hasFigures, type Line } from './line';
import { componentsAcross } from './plain-components';
import { groupsAcross, lacksColumns } from './plain-groups';
import { RowLabels, type RowMeaning } from './row-labels';
import { adjoinsLabel, lendersOf, rejoined } from './stacked-figures';
import { sideBySide, type Table } from './tables';
import { layoutDoubts } from './words';

/** A figure with all that its labels say of it. Without a component, it was not understood. */
export interface Entry {
  readonly figure: Figure;
  readonly meaning: Meaning;
  /** The components that its labels name, even where the figure was not understood. */
  readonly mentioned?: readonly RateCode[];
  /** The groups whose variable rates its table is meant to give. */
  readonly networkGroups?: readonly string[];
  /** Every unit that its table prints, for a figure that has none beside it. */
  readonly units: readonly RateUnit[];
  readonly doubts: readonly Text[];
  /** The row in which its table starts. */
  readonly table?: number;
}

export function entriesOf(table: Table): Entry[] {
  const halves = sideBySide(table);
  if (halves) return halves.flatMap(entriesOf);
  const lines = rejoined(table.lines);
  const frame = frameOf(lines, table);
  const lenders = lendersOf(lines);
  const oneColumn = new Set(lines.flatMap(({ labels }) => labels.flatMap(({ meaning }) => meaning.groups))).size < 2;
  const layers: Layer[] = [];
  const rows = new RowLabels();
  const entries = lines.flatMap((line, index) => {
    if (hasFigures(line)) {
      const { labels, slots } = lenders.get(line) ?? line;
      const adjoins = lenders.get(line) === lines[index - 1] && adjoinsLabel(lines, index, oneColumn);
      const row = rows.row(
        line,
        labels.filter(({ from }) => from < (slots[0]?.from ?? Infinity)),
      );
      return rowEntries(line, adjoins ? undefined : lenders.get(line), row, layers, frame);
    }
    const over = line.labels.filter(
      (label) => line.slots.length === 0 && headsColumns(label, line, index < frame.firstRow, frame),
    );
    if (over.length > 0) layers.push(over);
    rows.heading(
      line,
      line.labels.filter((label) => !over.includes(label)),
    );
    return [];
  });
  const inText = lines[frame.firstRow]?.spacing !== 'cells';
  const shifted =
    inText && (entries.some(isMisfit) || (frame.groupsDown ? isMostlyUnread(entries) : lacksColumns(layers, lines)));
  return shifted ? entries.map((entry) => ({ ...entry, doubts: [...entry.doubts, layoutDoubts.column] })) : entries;
}

function rowEntries(
  line: Line,
  lender: Line | undefined,
  row: RowMeaning,
  layers: readonly Layer[],
  frame: Frame,
): Entry[] {
  const columns = columnsOf(layers, line, row.meaning, frame);
  const labels = [...(lender?.spacing === 'aligned' ? lender.labels : []), ...line.labels];
  return line.slots.flatMap((slot, place) => {
    const own = columns?.[place];
    const column = own && ((frame.groupsAcross && sharedColumn(layers, line, slot, own.meaning, row.meaning)) || own);
    return slot.figures.map((figure) => {
      const both = combined(frame.outer, column?.meaning, row.meaning, unitBeside(labels, line, slot), figure.meaning);
      const said = crossesZones(row.meaning, column?.meaning, frame)
        ? { ...both, zones: [], namesZone: undefined }
        : both;
      // In a table by groups, a figure whose group was not read is nobody's.
      const orphan =
        (frame.groupsDown || frame.groupsAcross || frame.codes.has('sieciowa_zmienna')) &&
        said.groups.length === 0 &&
        !said.everyGroup &&
        !testsFact(said, 'odbiorca');
      // A caption that lists groups does not say which column is whose.
      const unheaded =
        frame.outer.groups.length > 1 &&
        frame.hasColumns &&
        !!column &&
        !column.meaning.codes[0] &&
        !qualifies(column.meaning);
      const codes =
        !column || unheaded || (orphan && !isGroupless(said, row.meaning, frame)) ? [] : componentsOf(said, frame);
      const [inRow, inColumn] = [row.meaning.codes[0], column?.meaning.codes[0]];
      const inPairs = said.groups.length > 0 && said.groups.every((name) => isCharging(name) || hasBaseUse(name));
      const doubts = [
        (column?.unsure || frame.adrift.includes(line) || (row.meaning.groups[0] && column?.meaning.groups[0])) &&
          layoutDoubts.column,
        (lender ?? row.borrowed) && !inPairs && layoutDoubts.row,
        (row.unsure || frame.disputed || (inRow && inColumn && inRow !== inColumn)) && layoutDoubts.component,
        frame.bothPrices && line.spacing !== 'plain' && said.gross === undefined && layoutDoubts.prices,
        said.unsureGroup && layoutDoubts.group,
      ];
      return {
        figure,
        table: frame.top,
        meaning: { ...said, codes },
        mentioned: said.codes,
        networkGroups: frame.networkGroups,
        units: frame.units,
        doubts: doubts.flatMap((reason) => reason || []),
      };
    });
  });
}

function columnsOf(layers: readonly Layer[], line: Line, row: Meaning, frame: Frame): Column[] | undefined {
  if (line.spacing === 'cells') return line.slots.map((slot) => cellColumn(layers, slot));
  const aligned = line.spacing === 'aligned' && layers.some((layer) => layer.some(({ from }) => from > 7));
  if (aligned) return line.slots.map((slot) => alignedColumn(layers, slot, line));
  if (frame.groupsDown && row.codes.length === 0) return componentsAcross(layers, line, row, frame.outer.codes[0]);
  return groupsAcross(layers, line, row, frame.zones);
}

/** A row that fits a header which most rows do not fit does so by chance. */
function isMostlyUnread(entries: readonly Entry[]): boolean {
  return entries.filter(({ meaning }) => meaning.codes.length === 0).length * 2 >= entries.length;
}

/** One rate in a zone that its group cannot have shows that the columns of a table in text are out of step. */
function isMisfit({ meaning: { codes, groups, zones } }: Entry): boolean {
  return (
    codes[0] === 'sieciowa_zmienna' &&
    zones.length > 0 &&
    groups.some((group) => !zones.some((zone) => zoneFits(group, zone)))
  );
}
