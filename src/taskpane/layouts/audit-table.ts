import type { Cell, Grid } from '../../engine/basics/cell';
import { keyOf } from '../../engine/basics/spelling';
import type { Language } from '../../engine/basics/text';
import { columnTitle } from '../../functions/portfolio/titles';
import { findBundled } from '../../tariffs/bundled';
import type { Choice } from '../choice/choice';
import { auditSheetWords } from './audit-words';

export interface AuditColumn {
  /** As PORTFEL knows it; none for a column of the user's that it does not read. */
  readonly name?: string;
  /** The user's own. Without it, the column gets its title. */
  readonly header?: string;
  readonly unit?: string;
}

/** Invoices on their way to an audit sheet. */
export interface AuditTable {
  readonly columns: readonly AuditColumn[];
  readonly rows: Grid;
  /** The own tariffs that rows may name, in the order in which PORTFEL gets them. */
  readonly own: readonly Choice[];
}

/** PORTFEL has an argument for each. */
export const MOST_OWN_TARIFFS = 3;

/** What lets a row be of any group, and have its supply checked. */
const SPARE_COLUMNS =
  'energia energia.1 energia.2 energia.3 energia.4 moc energia_mocowa zuzycie_roczne fazy cena_energii handlowa opcje';

export function tableOfRecords(
  names: readonly string[],
  records: readonly Readonly<Record<string, Cell>>[],
): AuditTable {
  const rows = records.map((record) => names.map((name) => record[name] ?? ''));
  return { columns: names.map((name) => ({ name })), rows, own: [] };
}

export function withColumns(table: AuditTable, names: readonly string[]): AuditTable {
  const added = names.filter((name) => !table.columns.some((column) => column.name === name));
  const blanks = added.map(() => '');
  const columns = [...table.columns, ...added.map((name) => ({ name }))];
  return added.length === 0 ? table : { ...table, columns, rows: table.rows.map((row) => [...row, ...blanks]) };
}

export function withSpareColumns(table: AuditTable): AuditTable {
  return withColumns(table, ['taryfa', ...SPARE_COLUMNS.split(' ')]);
}

export function headersOf({ columns }: AuditTable, language: Language): string[] {
  return columns.map(({ name = '', header }) => header ?? columnTitle(name)[language]);
}

/** What a row's cell says to mean this tariff: its id, unless that would mean another. */
export function tariffCell(choice: Choice, own: readonly Choice[], language: Language): string {
  const { id } = choice.tariff;
  if (!choice.table) return String(choice.input);
  const shared = own.some(
    (other) => other !== choice && [other.tariff.id, other.tariff.operator].map(keyOf).includes(keyOf(id)),
  );
  return id === '' || shared || findBundled(id) ? auditSheetWords.ownName(own.indexOf(choice) + 1)[language] : id;
}
