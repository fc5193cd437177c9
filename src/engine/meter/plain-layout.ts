import type { Grid } from '../basics/cell';
import { DAY_MINUTES } from '../basics/clock';
import { FIRST_DAY } from '../basics/typed-date';
import { findLayout, type Layout } from './layout';
import { isLastSecond, NO_STAMP, serialStamp } from './stamps';
import { type Row, spreadRows, topRows } from './table';
import { byLabel, meaningOf, RANK } from './vocabulary';

const ANY_READINGS: Grid = [
  [FIRST_DAY + 1 / 24, 1.5],
  [FIRST_DAY + 2 / 24, 2.5],
];

const layoutUnder = byLabel((header: string) => findLayout([...(JSON.parse(header) as Grid), ...ANY_READINGS]));

/** The usual range has a time and a reading in each row. Its layout then follows from its header alone, or from the lack of one. */
export function plainLayout(table: Grid): Layout | undefined {
  const header = table.slice(0, 1).filter(namesReadings);
  const top = topRows(table);
  if (top[header.length] !== header.length) return undefined;
  const sampled = top.concat(spreadRows(table, top)).slice(header.length);
  const walls = sampled.map((row) => plainStamp(table[row]!));
  const isPlain = !walls.includes(NO_STAMP) && walls.some((wall) => wall % DAY_MINUTES > 0);
  return isPlain ? layoutUnder(JSON.stringify(header)) : undefined;
}

function namesReadings(row: Row): boolean {
  const label = row.at(1);
  const isWords = row.length === 2 && typeof label === 'string' && typeof row.at(0) === 'string';
  return isWords && (meaningOf(label)?.rank ?? 0) > RANK.unknown;
}

/** A reading that could be a date, or a stamp on a minute's last second, would tell more of the table than its header does. */
function plainStamp(row: Row): number {
  const serial = row.at(0);
  const reading = row.at(1);
  const isPlain = row.length === 2 && typeof serial === 'number' && typeof reading === 'number' && reading < FIRST_DAY;
  return isPlain && !isLastSecond(serial) ? serialStamp(serial) : NO_STAMP;
}
