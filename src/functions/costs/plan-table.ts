import { type PlanRow, rowError } from '../../engine/analysis/costs/plan';
import { type Cell, type Grid, isBlank, isEmpty, isErrorCell, tidy } from '../../engine/basics/cell';
import { invalid, orError, TaryfaError } from '../../engine/basics/errors';
import { fold, keyOf } from '../../engine/basics/spelling';
import { zoneCodeOf } from '../../engine/tariff/zone-names';
import type { ValueType } from '../value-type';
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
const NAME_AND_UNIT = /^(.*?) ?(?:[[(]([^[\]()]*)[\])])?$/;
const ZONED = /^(energia|waga)[ .:_-]+(?!czynna$|roczna$|razem$)(.+)$/;
const TOTAL_ROW = /^(razem|suma|ogolem|lacznie|total)( \w+)?:?$/;
const DASH = /^[-–—]$/;

/** Headers as people word them, in Polish and as an English pane writes them. */
const SPELLINGS: readonly (readonly [key: string, spelling: RegExp])[] = [
  ['pozycja', /^(nazwa(kosztu)?|pozycjakosztow|wyszczegolnienie|item)$/],
  ['kwota', /^(wartosc|kwotaroczna|amount)$/],
  ['rodzaj', /^(rodzajkosztu|typ|kind)$/],
  ['napiecie', /^(poziomnapiecia|voltage)$/],
  ['klucz', /^(kluczpodzialu|key)$/],
  ['grupy', /^(tylkogrupy|(only)?groups)$/],
  ['grupa', /^(grupataryfowa|group)$/],
  ['liczniki', /^(liczba(licznikow|ukladow\w*)|meters)$/],
  ['moc', /^(mocumowna|power)$/],
  ['energia', /^(energia(czynna|roczna|razem)|energy)$/],
  ['udzialstalych', /^((limitudzialu|udzial)(oplat)?stalych|fixedsharecap)$/],
  ['fazy', /^(liczbafaz|phases)$/],
];

/** One key for every spelling of a header, or of a cost's key that names it. */
export function columnKey(typed: string): string {
  const name = fold(NAME_AND_UNIT.exec(tidy(typed))?.[1])
    .replace(/^energy\b/, 'energia')
    .replace(/^weight\b/, 'waga');
  const [, head, zone] = ZONED.exec(name) ?? [];
  if (head) return `${head}.${zoneCodeOf(zone)}`;
  return SPELLINGS.find(([, spelling]) => spelling.test(keyOf(name)))?.[0] ?? keyOf(name);
}

/**
 * Reads each row under the header; titles above it, blank rows and a row of totals are passed over.
 * @param needed The column that names a row, those that mark the header, and one that only a row of totals leaves blank.
 */
export function readPlanTable<Item>(
  grid: Grid,
  table: PlanRow['table'],
  needed: { readonly name: string; readonly header: readonly string[]; readonly blankInTotals?: string },
  readRow: (cells: PlanCells) => Item,
): Item[] {
  const keysOf = (cells: readonly Cell[]): string[] =>
    cells.map((cell) => (isBlank(cell) ? '' : columnKey(tidy(cell))));
  const top = grid
    .slice(0, MOST_TITLE_ROWS)
    .findIndex((cells) => needed.header.every((key) => keysOf(cells).includes(key)));
  const header = grid[top];
  if (!header) throw invalid(planMessages.noHeader(table, needed.header), table);
  const columns = keysOf(header);
  const twice = columns.findIndex((key, position) => key !== '' && columns.indexOf(key) < position);
  if (twice >= 0) throw invalid(planMessages.repeatedColumn(table, tidy(header[twice])), table);
  const items: Item[] = [];
  for (const [index, cells] of grid.entries()) {
    if (index <= top || cells.every(isBlank)) continue;
    const cellIn = (column: string | undefined): Cell => cells[columns.indexOf(column ?? '-')];
    const row = { table, line: index + 1, name: isBlank(cellIn(needed.name)) ? '' : tidy(cellIn(needed.name)) };
    if (TOTAL_ROW.test(fold(row.name)) && isBlank(cellIn(needed.blankInTotals))) continue;
    if (items.length === MOST_ROWS) throw invalid(planMessages.tooLong(table, MOST_ROWS), table);
    const read = <Value>(column: string, type: ValueType<Value>): Value | undefined => {
      const cell = cellIn(column);
      if (isBlank(cell) || DASH.test(tidy(cell))) return undefined;
      const [, name = '', unit = ''] = NAME_AND_UNIT.exec(tidy(header[columns.indexOf(column)])) ?? [];
      if (isErrorCell(cell)) throw rowError(row, planMessages.errorCell(name, tidy(cell)));
      const value = orError(() => type.read(withUnit(cell, unit, type), name));
      if (value instanceof TaryfaError) throw rowError(row, value.text);
      return value;
    };
    items.push(readRow({ ...row, columns, read, isEmpty: (column) => isEmpty(cellIn(column)) }));
  }
  if (items.length === 0) throw invalid(planMessages.noRows(table), table);
  return items;
}

/** A bare number takes the unit of its header. Under `%`, a cell that shows 60% already holds 0.6. */
function withUnit(cell: Cell, unit: string, type: ValueType<unknown>): Cell {
  if (!type.unit || !/\d$/.test(tidy(cell)) || (unit === '%' && typeof cell === 'number' && cell <= 1)) return cell;
  return `${tidy(cell)} ${unit.replace(/ ?(\/ ?(rok|year|r\.?)|rocznie)$/i, '')}`;
}
