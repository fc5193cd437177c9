import { type Day, isoDate } from '../basics/day';
import { keyOf } from '../basics/spelling';
import type { Language, Text } from '../basics/text';
import { writeConditions } from '../tariff/conditions';
import type { Row } from '../tariff/model';
import { type Column, COLUMNS } from '../tariff/vocabulary';

/** A row of a tariff table, by its columns. */
export type TableRow = Partial<Record<Column, TableCell>>;
export type TableCell = string | number | Text;

export function cellsOfRows(rows: readonly TableRow[]): TableCell[][] {
  return [[...COLUMNS], ...rows.map((row) => COLUMNS.map((column) => row[column] ?? ''))];
}

export function inLanguage(cells: readonly TableCell[][], language: Language): (string | number)[][] {
  return cells.map((row) => row.map((cell) => (typeof cell === 'object' ? cell[language] : cell)));
}

export function typedDay(day: Day | undefined): string {
  return day !== undefined && Number.isFinite(day) ? isoDate(day) : '';
}

/** The columns that say when and for whom a row holds. */
export function scopeOf(row: Pick<Row, 'zone' | 'conditions'> & Partial<Pick<Row, 'from' | 'to'>>): TableRow {
  return { strefa: row.zone, warunek: writeConditions(row.conditions), od: typedDay(row.from), do: typedDay(row.to) };
}

export function among(names: readonly string[], name: string): boolean {
  return names.some((each) => keyOf(each) === keyOf(name));
}
