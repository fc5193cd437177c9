import { orError } from '../../engine/basics/errors';
import type { Language } from '../../engine/basics/text';
import { call } from '../../functions/call';
import { RESULT_COLUMNS } from '../../functions/portfolio/rows';
import type { NewCell } from '../workbook/workbook';
import { type AuditColumn, type AuditTable, headersOf } from './audit-table';
import { DATE, MONEY, QUANTITY, SIGNED_MONEY } from './formats';

const CAUSE_WIDTH = 32;

/** Words do not fill a line to its end. */
const FILLED_WIDTH = 30;
const MOST_TALL_ROWS = 300;

export interface Look extends NewCell {
  readonly width: number;
}

export const VERDICT_LOOKS: readonly Look[] = [
  { width: 19 },
  { width: 15 },
  { width: 17, format: SIGNED_MONEY, align: 'center' },
  { width: CAUSE_WIDTH },
];
export const RESULT_LOOKS = RESULT_COLUMNS.map((name, index): Look =>
  index < 4 ? { width: 15, format: MONEY } : { width: name === 'ocena' ? 18 : 70 },
);

export function lookOf({ name = '', unit = '' }: AuditColumn): Look {
  if (name === 'od' || name === 'do') return { width: 12, format: DATE };
  // As a number, Excel would drop the last digits of a delivery point.
  if (name === 'punkt' || name === 'numer') return { width: 20, format: '@' };
  if (/^(faktura|dystrybucja|sprzedaz|inne|handlowa)/.test(name)) return { width: 15, format: MONEY };
  if (/^(energia|moc|zuzycie|indukcyjna|pojemnosciowa|nadwyzki)/.test(name))
    return { width: 15, format: /^M/i.test(unit) ? undefined : QUANTITY };
  return { width: name === 'uwagi' ? 50 : ['taryfa', 'opcje', 'okres.daty', ''].includes(name) ? 22 : 13 };
}

/** How many lines the longer causes take as they now stand, by the row. A row does not grow for text that spills in. */
export function causeLines(table: AuditTable, language: Language): Map<number, number> {
  const inputs = [
    [headersOf(table, language), ...table.rows],
    'wynik=ocena',
    null,
    ...table.own.map(({ input }) => input),
  ];
  const verdicts = orError(() => call('PORTFEL', inputs, language));
  const lengths = Array.isArray(verdicts) ? verdicts.slice(1).map((cells) => String(cells.at(-1)).length) : [];
  const tall = lengths.flatMap((length, row) =>
    length > CAUSE_WIDTH + 1 ? [[row, Math.ceil(length / FILLED_WIDTH)] as const] : [],
  );
  return new Map(tall.slice(0, MOST_TALL_ROWS));
}
