import { plainWords } from '../labels/spelling';
import type { Label, Line } from './line';

export const PAGE = /^strona \d+$/i;
const FOOTNOTE = /^[^\w*⁰¹²³⁴-⁹]{0,2}([⁰¹²³⁴-⁹*]+|\d(?=\)| ?[-–] ))[⁾)]?[\s\-–]*(?=\p{L})/u;
const HEADING =
  /^\W*\d+\.\d+\.?\s|\btabel|\bstaw(ki|ek) (op.at )?(netto |brutto )?(dla|obow|stosow|na rok|[wz] (roku )?20)/;
const HEADER_WORD =
  /^(l\.? ?p\b|jedn(\.|ostk)|j\.m|wyszczeg|grup[ay]( taryfow[a-z]*)?( \(.*)?$|taryfowa$)|^.{0,60} jedn(\.|ostka)( |$)/;
const SHORT_LINE = 70;

/** The mark that a footnote explains, and its words. */
export function footnoteOf({ words, labels }: Line): { mark: string; words: string } | undefined {
  const [opening, mark] = FOOTNOTE.exec(words) ?? [];
  if (!opening || !mark) return undefined;
  // `1) Składnik stały` numbers a row, and `1 - miesięczny` heads a column.
  const isLabel = labels.some(({ meaning }) => meaning.codes.length > 0) || /^\d\W+(faz|mies)/i.test(words);
  return /^\d/.test(mark) && isLabel && (words.length < SHORT_LINE || labels.length > 1)
    ? undefined
    : { mark, words: words.slice(opening.length) };
}

/** Whether a line without figures names the columns of a table. */
export function isHeader(line: Line): boolean {
  const { labels, spacing } = line;
  if (isProse(line)) return false;
  const codes = new Set(labels.flatMap(({ meaning }) => meaning.codes));
  // One group at the very left labels a row.
  const headsColumn = (label: Label): boolean =>
    label !== labels[0] ||
    (spacing === 'cells'
      ? label.from > 1
      : label.meaning.groups.length > 1 || /^(l\.? ?p|staw|wyszcz|sk.adnik|rodzaj|op.ata)/i.test(label.words));
  return (
    codes.size > 1 ||
    labels.some(
      (label) => (label.meaning.groups.length > 0 && headsColumn(label)) || HEADER_WORD.test(plainWords(label.words)),
    )
  );
}

/** Whether a line without figures is a heading, a footnote or running text, rather than part of a table. */
export function isProse(line: Line): boolean {
  const [label, second] = line.labels;
  if (!label) return false;
  if (PAGE.test(line.words) || footnoteOf(line)) return true;
  if (second && (line.spacing === 'cells' || label.words.length < SHORT_LINE)) return false;
  const { groups, strange, codes, units } = label.meaning;
  const words = plainWords(line.words);
  // `2.1. Składnik stały` numbers a row, and `Stawki opłat dla odbiorców:` opens a list inside the table.
  const isRow = units.length > 0 || (codes.length === 1 && /^[\d. ]*s.{1,3}adnik/.test(words));
  if (/\btabel/.test(words) || (HEADING.test(words) && !isRow)) return true;
  const namesGroups = groups.length > 0 && /\bgrup/.test(words) && !/^(odbiorcy|l\.? ?p|wyszcz)/.test(words);
  const listsCharges = line.spacing === 'cells' && codes.length > 1;
  return namesGroups || listsCharges || strange.length > (codes.length > 0 ? 4 : 2) || /\d,\d+ ?z/.test(words);
}
