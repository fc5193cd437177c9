import { COLUMNS } from '../../engine/tariff/vocabulary';
import type { Area, Position, Workbook } from '../workbook/workbook';
import type { TariffSource } from './choice';
import { CHOSEN_NAME, nextSuffix, OWN_NAME, suffixesOf } from './names';

/** A tariff table, or the cell of a formula that spills one. Whatever is later added below it belongs to it. */
export type OwnTable = Position | Area;

const ROOM_ROWS = 3000;

export function sameCorner(first: Position, second: Position): boolean {
  return first.sheet === second.sheet && first.row === second.row && first.column === second.column;
}

async function namedTables(workbook: Workbook): Promise<{ name: string; table: Area }[]> {
  const tables = [];
  for (const suffix of suffixesOf(await workbook.names(), OWN_NAME)) {
    const table = await workbook.namedArea(OWN_NAME + suffix);
    if (table) tables.push({ name: OWN_NAME + suffix, table });
  }
  return tables;
}

/** In an older workbook the one own tariff has no name but that of the shared choice. */
export async function readOwnTariffs(workbook: Workbook): Promise<TariffSource[]> {
  const tables: { name?: string; table: Area }[] = await namedTables(workbook);
  const shared = await workbook.namedArea(CHOSEN_NAME);
  if (shared && shared.rows > 1 && !tables.some(({ table }) => sameCorner(table, shared)))
    tables.push({ table: shared });
  const sources = [];
  for (const each of tables) sources.push({ ...each, input: await workbook.read(each.table) });
  return sources;
}

/** Returns the table's name. A table that has one keeps it. */
export async function nameOwnTariff(workbook: Workbook, table: OwnTable): Promise<string> {
  const known = (await namedTables(workbook)).find((each) => sameCorner(each.table, table));
  const name = known?.name ?? OWN_NAME + nextSuffix(await workbook.names(), OWN_NAME);
  const { sheet, row, column } = table;
  const { rows, columns } = 'rows' in table && table.columns > 1 ? table : { rows: 1, columns: COLUMNS.length };
  await workbook.setGrowingName(name, { sheet, row, column, rows: Math.max(ROOM_ROWS, rows), columns });
  await workbook.calculated({ sheet, row, column, rows: 1, columns: 1 });
  return name;
}
