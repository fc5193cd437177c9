import { type Cell, type Grid, isBlank, tidy } from '../../engine/basics/cell';
import { invalid } from '../../engine/basics/errors';
import type { OptionReader } from '../options';
import { byContents, type Heading, headingOf } from './headings';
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

function isUnitsRow(cells: readonly Cell[]): boolean {
  const figures = cells.some((cell) => !isBlank(cell) && /^\d/.test(tidy(cell)));
  const words = cells.map(wordsIn).filter((cell) => !NO_UNIT.test(cell));
  return !figures && words.filter(isUnit).length > words.length / 2;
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

export function findHeader(table: Grid, reader: OptionReader): Header {
  const top = table.slice(0, MOST_TITLE_ROWS).map((cells) => cells.slice(0, MOST_COLUMNS).map(wordsIn));
  for (const twoRows of [false, true]) {
    for (const [row, words] of top.entries()) {
      const hasUnitsRow = isUnitsRow(table[row + 1] ?? []);
      const named = twoRows ? joined(top[row - 1] ?? [], words) : words;
      const headings = (hasUnitsRow ? withUnits(named, table[row + 1] ?? []) : named).map((header, column) =>
        byContents(headingOf(header, reader), () =>
          table.slice(row + 1, row + SAMPLED_ROWS).map((cells) => cells[column]),
        ),
      );
      if (isComplete(headings)) return { row, headings, hasUnitsRow };
    }
  }
  throw invalid(portfolioMessages.noHeader, 'tabela');
}
