import { testsFact } from '../../tariff/conditions';
import type { RateUnit } from '../../tariff/units';
import { type RateCode, STATUTORY_CODES } from '../../tariff/vocabulary';
import type { Meaning } from '../labels/meaning';
import { hasFigures, type Label, type Line } from './line';
import { isUnitAlone } from './stacked-figures';
import type { Table } from './tables';

/** What holds for a table as a whole. */
export interface Frame {
  /** What its caption and the corner of its header say of every figure. */
  readonly outer: Meaning;
  readonly codes: ReadonlySet<RateCode>;
  readonly units: readonly RateUnit[];
  readonly zones: ReadonlySet<string>;
  /** Whether it has columns of net figures and of gross ones. */
  readonly bothPrices: boolean;
  readonly networkGroups: readonly string[];
  readonly hasColumns: boolean;
  readonly top: number;
  readonly groupsDown: boolean;
  readonly groupsAcross: boolean;
  /** The place of its first line with figures, and where the leftmost figure starts. */
  readonly firstRow: number;
  readonly firstColumn: number;
  /** Where the labels of its rows end. */
  readonly labelsEnd: number;
  /** Rows on a later page than the header, whose figures stand unlike those of any row under it. */
  readonly adrift: readonly Line[];
  /** The statutory charge that the caption names where the header names another. */
  readonly disputed?: RateCode;
}

export function frameOf(lines: readonly Line[], { caption, pageBreak = Infinity }: Table): Frame {
  const said = (some: readonly Line[]): Meaning[] => some.flatMap(({ labels }) => labels.map(({ meaning }) => meaning));
  const everything = said(lines);
  const firstRow = lines.findIndex(hasFigures);
  const header = said(lines.slice(0, firstRow));
  const named = new Set(everything.flatMap(({ codes }) => codes));
  const groupsDown = lines
    .slice(firstRow)
    .some(({ labels }) => labels.slice(0, 2).some(({ meaning }) => meaning.groups[0]));
  const prices = new Set(everything.flatMap(({ gross }) => gross ?? []));
  const [captioned] = caption.codes.length === 1 ? caption.codes : [];
  const isLevy = (code: string): boolean => code === 'przejsciowa' || STATUTORY_CODES.includes(code);
  const disputed = captioned && named.size === 1 && !named.has(captioned) && [captioned, ...named].every(isLevy);
  // The caption names the charge or the groups only where the table itself names none.
  const outer = {
    ...caption,
    codes: captioned && named.size === 0 ? [captioned] : [],
    groups: everything.some(({ groups }) => groups[0]) ? [] : caption.groups,
    units: [],
    foreign: named.size === 0 && caption.foreign,
    gross:
      prices.size === 2
        ? undefined
        : (header.find(({ gross }) => gross === false)?.gross ?? cornerPrices(lines, firstRow) ?? caption.gross),
    everyGroup: !groupsDown && (caption.everyGroup ?? header.some(({ everyGroup }) => everyGroup)),
  };
  return {
    outer,
    codes: new Set([...named, ...outer.codes]),
    units: [caption, ...everything].flatMap(({ units }) => units),
    zones: new Set(everything.flatMap(({ zones }) => zones)),
    bothPrices: lines
      .slice(0, firstRow)
      .some(({ labels }) => new Set(labels.flatMap(({ meaning }) => meaning.gross ?? [])).size === 2),
    networkGroups: named.has('sieciowa_zmienna') ? [caption, ...everything].flatMap(({ groups }) => groups) : [],
    hasColumns: lines.some(({ slots }) => slots.length > 1),
    labelsEnd: Math.max(
      0,
      ...lines.flatMap(({ labels, slots }) => labels.flatMap(({ to }) => (to <= (slots[0]?.from ?? 0) ? to : []))),
    ),
    top: lines[0]!.row,
    groupsDown,
    groupsAcross: !groupsDown && header.some(({ groups }) => groups[0]),
    firstRow,
    firstColumn: Math.min(...lines.flatMap(({ slots }) => slots.map(({ from }) => from))),
    adrift: lines.filter(
      (line) =>
        line.row > pageBreak && !lines.some((other) => other.row < pageBreak && shapeOf(other) === shapeOf(line)),
    ),
    disputed: disputed ? captioned : undefined,
  };
}

function shapeOf({ slots }: Line): string {
  return slots.map(({ from }) => from).join();
}

/** `brutto` over the labels speaks for the table; over one column, for that column alone. */
function cornerPrices(lines: readonly Line[], firstRow: number): boolean | undefined {
  const { from } = lines[firstRow]!.slots[0]!;
  const corner = lines.slice(0, firstRow).flatMap(({ labels }) => labels.filter((label) => label.from < from));
  return corner.find(({ meaning }) => meaning.gross)?.meaning.gross;
}

/** Whether a label in a line without figures stands over the figures, rather than beside the rows below it. */
export function headsColumns(
  label: Label,
  line: Line,
  atTop: boolean,
  { firstColumn, labelsEnd, groupsDown }: Frame,
): boolean {
  const { groups, codes, gross, year } = label.meaning;
  if (line.spacing === 'cells') {
    // The first columns may be empty all the way down.
    const overEmpty =
      atTop &&
      label.from >= labelsEnd &&
      (label !== line.labels[0] || (label.from > 0 && (groupsDown || codes.length === 0)));
    return (
      label.from >= firstColumn ||
      (isUnitAlone(label) ? label.to > firstColumn || (overEmpty && groupsDown) : overEmpty)
    );
  }
  if (groupsDown) return groups.length === 0 && (line.spacing === 'plain' || atTop || label.to > firstColumn);
  if (groups.length > 0) return atTop;
  if (line.spacing === 'aligned') return label.from >= firstColumn - 4 && (atTop || !isUnitAlone(label));
  return (
    atTop &&
    codes.length === 0 &&
    (testsFact(label.meaning, 'sezon') ||
      (gross ?? year) !== undefined ||
      /netto.*brutto|brutto.*netto/i.test(label.words))
  );
}
