import { combined, type Meaning, NO_MEANING } from '../labels/meaning';
import { captionOf, headingOfSet, type TableSet } from './captions';
import { type Extent, hasFigures, type Line } from './line';
import { footnoteOf, isHeader, isProse, PAGE } from './line-kinds';

export interface Table {
  /** Its headers and its rows, without blank ones. */
  readonly lines: readonly Line[];
  /** What the headings above it say. */
  readonly caption: Meaning;
  /** Whether it belongs to the earlier year's rates that a tariff prints for protected customers. */
  readonly frozen: boolean;
  /** The row after which it goes on without its header, on a new page. */
  readonly pageBreak?: number;
}

const MOST_HEADER_LINES = 40;
const SHORT_LINE = 70;

/** A table runs from its header to the last row of figures before the next header or running text. */
export function tablesOf(lines: readonly Line[]): Table[] {
  const tables: (Table & { lines: Line[]; pageBreak?: number })[] = [];
  let gap: Line[] = [];
  let set: TableSet = { meaning: NO_MEANING, frozen: false };
  for (const line of lines) {
    if (!hasFigures(line)) {
      gap.push(line);
      continue;
    }
    const current = tables.at(-1);
    const page = gap.find(({ words }) => PAGE.test(words));
    if (current && page && line.spacing === 'cells' && gap.every(({ words }) => words === '' || PAGE.test(words))) {
      current.pageBreak ??= page.row;
      gap = [];
    }
    const start = startOfTable(gap, current);
    const own = [...gap.slice(start).filter(({ words }) => words !== ''), line].slice(-MOST_HEADER_LINES);
    if (current && start === undefined) current.lines.push(...own);
    else {
      const above = gap
        .slice(0, start)
        .filter((each) => each.words !== '' && !PAGE.test(each.words) && !footnoteOf(each));
      set = headingOfSet(above, own.slice(0, -1)) ?? set;
      tables.push({ lines: own, caption: combined(set.meaning, captionOf(above)), frozen: set.frozen });
    }
    gap = [];
  }
  return tables;
}

/** Where a new table starts among the lines between two rows of figures; undefined if the current one goes on. */
function startOfTable(gap: readonly Line[], current: Table | undefined): number | undefined {
  let start = current ? undefined : 0;
  let headed = false;
  for (const [index, line] of gap.entries()) {
    if (isHeader(line)) {
      const above = gap[index - 1];
      // In cells, what stands alone at the left above a header is its caption.
      const captioned = above?.words === '' || (!headed && above?.labels.length === 1 && above.labels[0]!.from === 0);
      start = line.spacing === 'cells' && captioned ? index : (start ?? 0);
      headed = true;
    } else if (isProse(line) && !(headed && mayBeInHeader(line))) {
      start = index + 1;
      headed = false;
    }
  }
  return start;
}

/** A header in text may hold a wrapped remark, or the name of its one group. */
function mayBeInHeader({ words, spacing, labels }: Line): boolean {
  const namesGroups = labels.some(({ meaning }) => meaning.groups.length > 0);
  if (PAGE.test(words) || /tabel|^\W*\d+\.\d/i.test(words)) return false;
  return namesGroups ? spacing === 'aligned' || words.endsWith(':') : words.length < SHORT_LINE;
}

/** Two tables that stand side by side, where a row names a second component between its figures. */
export function sideBySide(table: Table): Table[] | undefined {
  const seams = table.lines.flatMap(({ spacing, labels, slots }) =>
    labels.filter(
      ({ from, meaning }) =>
        spacing === 'cells' &&
        (meaning.codes[0] ?? meaning.groups[0]) &&
        from > (slots[0]?.from ?? Infinity) &&
        from < slots.at(-1)!.from,
    ),
  );
  if (seams.length === 0) return undefined;
  const seam = Math.min(...seams.map(({ from }) => from));
  const half = (inside: (extent: Extent) => boolean): Table => ({
    ...table,
    lines: table.lines.map((line) => ({
      ...line,
      labels: line.labels.filter(inside),
      slots: line.slots.filter(inside),
    })),
  });
  return [half(({ from }) => from < seam), half(({ from }) => from >= seam)].filter(({ lines }) =>
    lines.some(hasFigures),
  );
}
