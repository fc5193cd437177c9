import type { Grid } from '../../../engine/basics/cell';
import type { Language } from '../../../engine/basics/text';
import { findByKey } from '../../../engine/basics/spelling';
import { call } from '../../../functions/call';
import type { TariffSource } from '../../choice/choice';
import { attempt, rowsOf } from '../../forms/outcome';
import { taryfaCalls } from '../../formulas/parse';
import type { Area, Position, Value, Workbook } from '../../workbook/workbook';

/** A tariff table on a sheet. */
export interface Draft extends TariffSource {
  readonly input: Value[][];
  readonly table: Area;
}

export interface Finding {
  readonly level: string;
  /** SPRAWDZ's kind of finding. */
  readonly code?: string;
  readonly message: string;
  readonly cell?: Position;
}

/** The sheet from A1, up to the column where a live check of it stands. */
export async function readDraft(workbook: Workbook, sheet: string): Promise<Draft> {
  const used = (await workbook.usedArea(sheet)) ?? { row: 0, column: 0, rows: 1, columns: 1 };
  const checks = (await workbook.formulas(sheet)).filter(
    ({ formula = '', column }) => column > 0 && taryfaCalls(formula).some(({ name }) => name.endsWith('.SPRAWDZ')),
  );
  const width = Math.min(used.column + used.columns, ...checks.map(({ column }) => column));
  const rows = used.row + used.rows;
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

/** What SPRAWDZ says of a table. A table that lies on a sheet has a cell for each finding. */
export function checksOf(table: Grid, language: Language, onSheet?: Draft): Finding[] {
  const { value, error } = attempt(() => call('SPRAWDZ', [table], language));
  if (error) return [{ level: 'blad', message: error.text[language] }];
  return rowsOf(value).map(({ poziom, kod, opis, wiersz, kolumna, grupa }) => ({
    level: String(poziom),
    code: String(kod),
    message: [grupa, opis].filter(Boolean).join(': '),
    cell:
      onSheet && typeof wiersz === 'number' && wiersz > 0
        ? cellAt(onSheet, wiersz, String(kolumna || 'wartosc'))
        : undefined,
  }));
}
