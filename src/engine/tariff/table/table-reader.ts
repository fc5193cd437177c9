import { type Cell, type Grid, isBlank, tidy } from '../../basics/cell';
import { invalid, orError, TaryfaError } from '../../basics/errors';
import { findByKey } from '../../basics/spelling';
import { rowFault } from '../lookup';
import type { Fault, Law, Row, Tariff } from '../model';
import { sheetOf } from '../sheet';
import { tableMessages } from '../table-words';
import { type Column, COLUMNS, FORMAT_VERSION } from '../vocabulary';
import { buildTariff } from './build-tariff';
import { hoursBehind, settledHours } from './dated-hours';
import { readRow } from './row-reader';

type Header = ReadonlyMap<Column, number>;

/** Spares the rows of data a search through the names of the columns. */
const MAYBE_HEADER = /^\W*(rodzaj|k[oó]d)\W*$/i;

export const MOST_TABLE_ROWS = 5000;

export interface TableReading {
  /** Built from the rows that could be read. */
  readonly tariff: Tariff;
  readonly faults: readonly Fault[];
}

/** Reads a bundled table and a range from a sheet alike. */
export function readTable(grid: Grid, law: Law): TableReading {
  const { rows, faults } = readRows(grid);
  return { tariff: buildTariff(rows, law), faults };
}

export function soundTariff({ tariff, faults }: TableReading): Tariff {
  throwFirst(faults);
  if (tariff.groups.size === 0) throw invalid(tableMessages.noGroups, 'taryfa');
  return tariff;
}

export function readLaw(national: Grid, regulation: Grid): Law {
  const [statutes, defaults] = [readRows(national), readRows(regulation)];
  throwFirst([...statutes.faults, ...defaults.faults]);
  return { national: sheetOf(statutes.rows), regulation: { ...sheetOf(defaults.rows), rows: defaults.rows } };
}

function throwFirst([fault]: readonly Fault[]): void {
  if (fault) throw rowFault(fault, fault.text);
}

function readRows(grid: Grid): { rows: Row[]; faults: Fault[] } {
  const rows: Row[] = [];
  const faults: Fault[] = [];
  const unsettled = new Map<Row, string[]>();
  let header: Header | undefined;
  for (const [index, cells] of grid.entries()) {
    if (cells.every(isBlank)) continue;
    if (rows.length + faults.length >= MOST_TABLE_ROWS) throw invalid(tableMessages.tooLong(MOST_TABLE_ROWS), 'taryfa');
    const newHeader = headerOf(cells, index + 1);
    header = newHeader ?? header;
    const columns = header;
    if (newHeader || !columns) continue;
    const cellAt = (column: Column): Cell => cells[columns.get(column) ?? -1];
    if (isRemark(cellAt)) continue;
    const row = orError(() => ofKnownFormat(readRow(cellAt, index + 1)));
    if (row instanceof TaryfaError) faults.push(faultOf(index + 1, row));
    else {
      rows.push(row);
      if (row.kind === 'strefa' && row.word === '') unsettled.set(row, hoursBehind(cellAt('wartosc')));
    }
  }
  if (!header) throw invalid(tableMessages.noHeader, 'taryfa');
  const settled = rows.flatMap((row) => {
    const readings = unsettled.get(row);
    if (!readings) return row;
    const word = settledHours(row, readings, rows);
    if (word === undefined) faults.push(faultOf(row.line, invalid(tableMessages.hoursAsDate(readings))));
    return word === undefined ? [] : { ...row, word };
  });
  return { rows: settled, faults: faults.sort((first, second) => first.line - second.line) };
}

function faultOf(line: number, { needs, text }: TaryfaError): Fault {
  const column = findByKey(COLUMNS, needs) ?? 'wartosc';
  const dated = column === 'od' || column === 'do';
  return { line, column, code: column === 'jednostka' ? column : dated ? 'daty' : 'struktura', text };
}

/** Any row that names `rodzaj`, or `kod` and `wartosc`, is a header, so tables may be stacked. */
function headerOf(cells: readonly Cell[], line: number): Header | undefined {
  if (!cells.some((cell) => typeof cell === 'string' && MAYBE_HEADER.test(cell))) return undefined;
  const names = cells.map((cell) =>
    typeof cell === 'string' && cell.length < 20 ? findByKey(COLUMNS, cell) : undefined,
  );
  if (!names.includes('rodzaj') && !(names.includes('kod') && names.includes('wartosc'))) return undefined;
  const header = new Map<Column, number>();
  for (const [position, name] of names.entries()) {
    if (name && header.has(name)) throw rowFault({ line }, tableMessages.repeatedColumn(name));
    if (name) header.set(name, position);
  }
  return header;
}

/** A row that starts with `#`, or holds nothing but a description, is for people. */
function isRemark(cellAt: (column: Column) => Cell): boolean {
  const content: Column[] = ['rodzaj', 'grupa', 'kod', 'strefa', 'warunek', 'wartosc'];
  return tidy(cellAt('rodzaj')).startsWith('#') || content.every((column) => isBlank(cellAt(column)));
}

function ofKnownFormat(row: Row): Row {
  if (row.kind === 'taryfa' && row.code === 'format' && row.number?.gt(FORMAT_VERSION)) {
    throw invalid(tableMessages.newerFormat(row.number.toFixed(), FORMAT_VERSION));
  }
  return row;
}
