import type { Language } from '../../../engine/basics/text';
import { findByKey } from '../../../engine/basics/spelling';
import { call } from '../../../functions/call';
import type { TariffSource } from '../../choice/choice';
import { attempt, rowsOf } from '../../forms/outcome';
import { taryfaCalls } from '../../formulas/parse';
import { TABLE_ROWS } from '../../layouts/tariff-table';
import type { Area, Position, Value, Workbook } from '../../workbook/workbook';

/** A tariff table on a sheet. */
export interface Draft extends TariffSource {
  readonly input: Value[][];
  readonly table: Area;
}

export interface Finding {
  readonly level: string;
  readonly message: string;
  readonly cell?: Position;
}

const SPARE_ROWS = 100;

/** The sheet from A1, with room for more rows, up to the column where a live check of it stands. */
export async function readDraft(workbook: Workbook, sheet: string): Promise<Draft> {
  const used = (await workbook.usedArea(sheet)) ?? { row: 0, column: 0, rows: 1, columns: 1 };
  const checks = (await workbook.formulas(sheet)).filter(
    ({ formula = '', column }) => column > 0 && taryfaCalls(formula).some(({ name }) => name.endsWith('.SPRAWDZ')),
  );
  const width = Math.min(used.column + used.columns, ...checks.map(({ column }) => column));
  const rows = Math.max(TABLE_ROWS, used.row + used.rows + SPARE_ROWS);
  const whole = await workbook.read({ sheet, row: 0, column: 0, rows, columns: width });
  let columns = width;
  while (columns > 1 && whole.every((row) => row[columns - 1] === '')) columns--;
  return { input: whole.map((row) => row.slice(0, columns)), table: { sheet, row: 0, column: 0, rows, columns } };
}

/** Tables may be stacked, so the column is that of the nearest header above the row. */
function cellAt({ input, table }: Draft, line: number, name: string): Position {
  const names = (row: readonly Value[]): (string | undefined)[] =>
    row.map((cell) => findByKey([name, 'kod', 'rodzaj'], cell));
  const header = input
    .slice(0, line)
    .map(names)
    .reverse()
    .find((row) => row.includes('kod') || row.includes('rodzaj'));
  return { sheet: table.sheet, row: line - 1, column: Math.max(0, header?.indexOf(name) ?? 0) };
}

export function findingsOf(draft: Draft, language: Language): Finding[] {
  const { value, error } = attempt(() => call('SPRAWDZ', [draft.input], language));
  if (error) return [{ level: 'blad', message: error.text[language] }];
  return rowsOf(value).map(({ poziom, opis, wiersz, kolumna }) => ({
    level: String(poziom),
    message: String(opis).replace(/^\p{L}+ /u, (word) => word.charAt(0).toUpperCase() + word.slice(1)),
    cell: typeof wiersz === 'number' && wiersz > 0 ? cellAt(draft, wiersz, String(kolumna || 'wartosc')) : undefined,
  }));
}
