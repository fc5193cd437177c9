import { combined, type Meaning, meaningOf, NO_MEANING } from '../labels/meaning';
import { plainWords } from '../labels/spelling';
import { hasFigures, type Line } from './line';

export interface Table {
  /** Its headers and its rows, without blank ones. */
  readonly lines: readonly Line[];
  /** What the headings above it say. */
  readonly caption: Meaning;
  /** Whether it belongs to the earlier year's rates that a tariff prints for protected customers. */
  readonly frozen: boolean;
}

export const PAGE = /^strona \d+$/i;
const FOOTNOTE = /^\W{0,2}([⁰¹²³⁴-⁹*]+|\d(?=\)| ?[-–] ))[⁾)]?[\s\-–]*(?=\p{L})/u;
const HEADING = /^\W*\d+\.\d+\.?\s|\btabel|\bstaw(ki|ek) op.at (dla|za|obow)/;
const HEADER_WORD = /^(l\.? ?p\b|jedn(\.|ostk)|wyszczeg|grup[ay]( taryfow[a-z]*)?$|taryfowa$)/;
const FROZEN = /uprawnion|zamroz|do wysokosci limit/;
const MOST_HEADER_LINES = 40;
const CAPTION_LINES = 4;

/** The mark that a footnote explains, and its words. */
export function footnoteOf({ words, labels }: Line): { mark: string; words: string } | undefined {
  const [opening, mark] = FOOTNOTE.exec(words) ?? [];
  if (!opening || !mark) return undefined;
  // `1) Składnik stały` numbers a row.
  const isRow =
    /^\d/.test(mark) &&
    words.length < 70 &&
    labels.some(({ meaning }) => meaning.codes.length > 0 || /faz|mies/.test(words));
  return isRow ? undefined : { mark, words: words.slice(opening.length) };
}

/** A table runs from its header to the last row of figures before the next header or running text. */
export function tablesOf(lines: readonly Line[]): Table[] {
  const tables: (Table & { lines: Line[] })[] = [];
  let gap: Line[] = [];
  let set = { meaning: NO_MEANING, frozen: false };
  for (const line of lines) {
    if (!hasFigures(line)) {
      gap.push(line);
      continue;
    }
    const current = tables.at(-1);
    const start = startOfTable(gap, !current);
    const own = [...gap.slice(start).filter(({ words }) => words !== ''), line].slice(-MOST_HEADER_LINES);
    if (current && start === undefined) current.lines.push(...own);
    else {
      const above = gap.slice(0, start).filter(({ words }) => words !== '' && !PAGE.test(words));
      const captions = above.slice(-CAPTION_LINES).filter((caption) => !footnoteOf(caption));
      set =
        setOf([...above.slice(-2 * CAPTION_LINES), ...own.filter(({ slots }) => slots.length === 0)], captions) ?? set;
      tables.push({ lines: own, caption: combined(set.meaning, captionOf(captions)), frozen: set.frozen });
    }
    gap = [];
  }
  return tables;
}

/** Where a new table starts among the lines between two rows of figures; undefined if the old one goes on. */
function startOfTable(gap: readonly Line[], isFirst: boolean): number | undefined {
  let start = isFirst ? 0 : undefined;
  let headed = false;
  for (const [index, line] of gap.entries()) {
    if (isHeader(line)) {
      const followsBlank = line.spacing === 'cells' && gap[index - 1]?.words === '';
      start = followsBlank ? index : (start ?? 0);
      headed = true;
    } else if (
      isProse(line) &&
      !(
        headed &&
        line.words.length < 70 &&
        !line.labels[0]?.meaning.groups[0] &&
        !PAGE.test(line.words) &&
        !/tabel/i.test(line.words)
      )
    ) {
      start = index + 1;
      headed = false;
    }
  }
  return start;
}

function isHeader(line: Line): boolean {
  const { labels, spacing } = line;
  if (isProse(line)) return false;
  const codes = new Set(labels.flatMap(({ meaning }) => meaning.codes));
  const groups = labels.filter(({ meaning }) => meaning.groups.length > 0);
  const namesColumns =
    groups.length > 1 ||
    groups.some((label) =>
      spacing === 'cells'
        ? label.from > 1 || label !== labels[0]
        : label !== labels[0] || label.meaning.groups.length > 1 || /^(l\.? ?p|staw|wyszcz)/i.test(label.words),
    );
  return namesColumns || codes.size > 1 || labels.some(({ words }) => HEADER_WORD.test(plainWords(words)));
}

function isProse(line: Line): boolean {
  const [label, second] = line.labels;
  if (!label) return false;
  if (PAGE.test(line.words) || footnoteOf(line)) return true;
  if (second && (line.spacing === 'cells' || label.words.length < 60)) return false;
  const { groups, strange, codes, units } = label.meaning;
  const words = plainWords(line.words);
  if (
    HEADING.test(words) &&
    (units.length === 0 || /tabel/.test(words)) &&
    !/za uslug[a-z]* dystryb[a-z]*:$/.test(words)
  )
    return true;
  return (
    (groups.length > 0 && /\bgrup/.test(words) && !/^odbiorcy/.test(words)) ||
    strange.length > (codes.length > 0 ? 4 : 2) ||
    /\d,\d+ ?z/.test(words)
  );
}

/** Running text above a table says little that is safe to apply to its figures. */
function captionOf(captions: readonly Line[]): Meaning {
  const meanings = captions
    .filter(({ words }) => words.length < 200 && !/\d,\d/.test(words))
    .map(({ words }) => {
      const { codes, groups, units, gross, foreign, conditions, strange, from, to } = meaningOf(words);
      const seasons = conditions.filter(({ fact }) => fact === 'sezon');
      const terse = strange.length < 3;
      const dates = terse && /staw/i.test(words) ? { from, to } : {};
      return {
        ...NO_MEANING,
        ...dates,
        codes,
        groups,
        units,
        gross,
        foreign,
        conditions: terse && seasons.length === 1 ? seasons : [],
      };
    });
  const nearest = meanings.at(-1);
  return { ...combined(...meanings), foreign: nearest?.foreign };
}

/** A heading with a year or dates holds for every table down to the next such heading. */
function setOf(above: readonly Line[], captions: readonly Line[]): { meaning: Meaning; frozen: boolean } | undefined {
  for (let index = above.length - 1; index >= 0; index--) {
    const line = above[index]!;
    if (!/staw(ki|ek)|tabel/i.test(line.words) || footnoteOf(line) || /\d,\d/.test(line.words)) continue;
    const { codes, year, from, to, strange } = meaningOf(line.words);
    const frozen = FROZEN.test(plainWords(`${line.words} ${above[index + 1]?.words ?? ''}`));
    const dated = (year ?? from ?? to) !== undefined && codes.length !== 1 && strange.length < 4;
    if (dated || (frozen && captions.includes(line))) return { meaning: { ...NO_MEANING, year, from, to }, frozen };
  }
  return undefined;
}
