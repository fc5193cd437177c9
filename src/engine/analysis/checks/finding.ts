import type { Text } from '../../basics/text';
import type { Row } from '../../tariff/model';
import type { Column } from '../../tariff/vocabulary';

export const LEVELS = ['blad', 'ostrzezenie', 'info'] as const;
export type Level = (typeof LEVELS)[number];

export interface Finding {
  readonly level: Level;
  readonly code: string;
  readonly group?: string;
  /** The row of the table, counted from 1. */
  readonly line?: number;
  readonly column?: Column;
  readonly text: Text;
}

/** One finding for each group that the row names, so that the result can be filtered by group. */
export function aboutValue(row: Row, level: Level, code: string, text: Text): Finding[] {
  const groups = row.groups.length > 0 ? row.groups : [undefined];
  return groups.map((group) => ({ level, code, group, line: row.line, column: 'wartosc', text }));
}
