import { type Cell, type Grid, isBlank, tidy } from '../../engine/basics/cell';
import { invalid } from '../../engine/basics/errors';
import type { OptionReader } from '../options';
import { byContents } from './contents';
import { type Heading, headingOf } from './headings';
import { isUnit } from './wording';
import { portfolioMessages } from './words';

export interface Header {
  /** Its place in the table, from 0; the lower row of a header that has two. */
  readonly row: number;
  readonly headings: readonly Heading[];
  /** Whether the row under it gives the units. */
  readonly hasUnitsRow: boolean;
}

const MOST_TITLE_ROWS = 10;
const MOST_COLUMNS = 500;
const SAMPLED_ROWS = 200;
const LONGEST_HEADER = 120;
const NO_UNIT = /^[[(]?([-–—x]|(dd|rrrr|yyyy)[-./ dmry]+|data|szt\.?|m-?c)?[\])]?$/i;

const wordsIn = (cell: Cell): string => (typeof cell === 'string' ? tidy(cell.slice(0, LONGEST_HEADER)) : '');

function hasFigures(cells: readonly Cell[]): boolean {
  return cells.some((cell) => !isBlank(cell) && /^\d/.test(tidy(cell)));
}

function isUnitsRow(cells: readonly Cell[]): boolean {
  const words = cells.map(wordsIn).filter((cell) => !NO_UNIT.test(cell));
  return !hasFigures(cells) && words.filter(isUnit).length > words.length / 2;
}

function withUnits(headers: readonly string[], units: readonly Cell[]): string[] {
  return headers.map((header, column) => {
    const unit = wordsIn(units[column]);
    return header === '' || NO_UNIT.test(unit) ? header : `${header} [${unit.replace(/^[[(]|[\])]$/g, '')}]`;
  });
}

/** A merged cell holds its words on the left only: `Okres` stands over both `od` and `do`. */
function joined(upper: readonly Cell[], lower: readonly string[]): string[] {
  let over = '';
  return lower.map((under, column) => {
    const own = wordsIn(upper[column]);
    const words = `${own === '' && under !== '' ? over : own} ${under}`.trim();
    if (own !== '' || under === '') over = under === '' ? '' : own;
    return words;
  });
}

function isComplete(headings: readonly Heading[]): boolean {
  const has = (name: string): boolean => headings.some(({ names }) => names.includes(name));
  return has('grupa') && ((has('od') && has('do')) || has('okres.daty'));
}

const understood = ({ headings }: Header): number => headings.filter(({ names }) => names.length > 0).length;

/** The first row that names the group and the period; with the row above or below it, if the two say more. */
export function findHeader(table: Grid, reader: OptionReader): Header {
  const wordsAt = (row: number): string[] => (table[row] ?? []).slice(0, MOST_COLUMNS).map(wordsIn);
  const headerAt = (row: number, words: readonly string[]): Header[] => {
    const under = table.slice(row + 1, row + SAMPLED_ROWS);
    const hasUnitsRow = isUnitsRow(under[0] ?? []);
    const headings = (hasUnitsRow ? withUnits(words, under[0] ?? []) : words).map((header, column) =>
      byContents(
        headingOf(header, reader),
        () => under.slice(Number(hasUnitsRow)).map((cells) => cells[column]),
        reader,
      ),
    );
    return isComplete(headings) ? [{ row, headings, hasUnitsRow }] : [];
  };
  for (let row = 0; row < Math.min(table.length, MOST_TITLE_ROWS); row++) {
    const [upper, lower] = [wordsAt(row), wordsAt(row + 1)];
    const double = hasFigures(table[row + 1] ?? []) ? [] : headerAt(row + 1, joined(upper, lower));
    const found = [...headerAt(row, upper), ...(double.length > 0 ? headerAt(row + 1, lower) : []), ...double];
    if (found.length > 0) return found.reduce((best, each) => (understood(each) > understood(best) ? each : best));
  }
  throw invalid(portfolioMessages.noHeader, 'tabela');
}
