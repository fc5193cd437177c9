import { type PlanRow, rowError } from '../../engine/analysis/costs/plan';
import { type Cell, type Grid, isBlank, isEmpty, isErrorCell, tidy } from '../../engine/basics/cell';
import { invalid, orError, TaryfaError } from '../../engine/basics/errors';
import { keyOf } from '../../engine/basics/spelling';
import type { ValueType } from '../value-type';
import { columnKey, nameAndUnit, type PlanTable } from './plan-headers';
import { planMessages } from './words';

/** A row of the costs or the volumes. Columns go by `columnKey`. */
export interface PlanCells extends PlanRow {
  readonly columns: readonly string[];
  /** Undefined for a blank or a 0, which Excel does not tell apart. */
  read<Value>(column: string, type: ValueType<Value>): Value | undefined;
  /** Whether the cell is known to be blank, and not 0. */
  isEmpty(column: string): boolean;
}

const MOST_ROWS = 500;
const MOST_TITLE_ROWS = 10;
const DASH = /^[-–—]$/;

/** Reads each row under the header; titles above it and blank rows are passed over. The first known column names a row. */
export function readPlanTable<Item>(
  grid: Grid,
  table: PlanRow['table'],
  spec: { readonly known: readonly string[]; readonly header: readonly string[]; readonly options?: readonly string[] },
  readRow: (cells: PlanCells) => Item[],
): PlanTable<Item> {
  const keysOf = (cells: readonly Cell[]): string[] =>
    cells.map((cell) => (isBlank(cell) ? '' : columnKey(tidy(cell))));
  const top = grid
    .slice(0, MOST_TITLE_ROWS)
    .findIndex((cells) => spec.header.every((key) => keysOf(cells).includes(key)));
  const header = grid[top];
  if (!header) throw invalid(planMessages.noHeader(table, spec.header), table);
  const columns = keysOf(header);
  const twice = columns.findIndex((key, position) => key !== '' && key !== 'uwagi' && columns.indexOf(key) < position);
  if (twice >= 0) throw invalid(planMessages.repeatedColumn(table, tidy(header[twice])), table);
  const items: Item[] = [];
  for (const [index, cells] of grid.entries()) {
    if (index <= top || cells.every(isBlank)) continue;
    const cellIn = (column: string | undefined): Cell => cells[columns.indexOf(column ?? '-')];
    const title = cellIn(spec.known[0]);
    const row = { table, line: index + 1, name: isBlank(title) ? '' : tidy(title) };
    if (items.length === MOST_ROWS) throw invalid(planMessages.tooLong(table, MOST_ROWS), table);
    const read = <Value>(column: string, type: ValueType<Value>): Value | undefined => {
      const cell = cellIn(column);
      if (isBlank(cell) || DASH.test(tidy(cell))) return undefined;
      const { name, unit } = nameAndUnit(header[columns.indexOf(column)]);
      if (isErrorCell(cell)) throw rowError(row, planMessages.errorCell(name, tidy(cell)));
      const value = orError(() => type.read(withUnit(cell, unit, type), name));
      if (value instanceof TaryfaError) throw rowError(row, value.text);
      return value;
    };
    items.push(...readRow({ ...row, columns, read, isEmpty: (column) => isEmpty(cellIn(column)) }));
  }
  if (items.length === 0) throw invalid(planMessages.noRows(table), table);
  const meant = ['', 'uwagi', ...[...spec.known, ...(spec.options ?? [])].map(keyOf)];
  const others = columns.flatMap((key, position) => {
    const filled = grid.some((cells, index) => index > top && !isBlank(cells[position]));
    return filled && !meant.includes(key) && !/^(energia|waga)\./.test(key) ? tidy(header[position]) : [];
  });
  return { items, others, known: spec.known };
}

/** A bare number takes the unit of its header. Under `%`, a cell that shows 60% already holds 0.6. */
function withUnit(cell: Cell, unit: string, type: ValueType<unknown>): Cell {
  if (!type.unit || !/\d$/.test(tidy(cell)) || (unit === '%' && typeof cell === 'number' && cell <= 1)) return cell;
  return `${tidy(cell)} ${unit.replace(/ ?(\/ ?(rok|year|r\.?)|rocznie)$/i, '')}`;
}
