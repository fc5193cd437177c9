import { invalid, orError, TaryfaError } from '../../basics/errors';
import { tableMessages } from '../table-words';
import { type Cell, type Grid, isBlank, tidy } from '../../basics/cell';
import { findByKey } from '../../basics/spelling';
import { sheetOf } from '../sheet';
import { buildTariff } from './build-tariff';
import type { Fault, Law, Row, Tariff } from '../model';
import { faultCodeOf, readRow } from './row-reader';
import { type Column, COLUMNS, FORMAT_VERSION } from '../vocabulary';

type Header = ReadonlyMap<Column, number>;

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
  if (fault) throw invalid(tableMessages.inRow(fault.line, fault.text), 'taryfa');
}

function readRows(grid: Grid): { rows: Row[]; faults: Fault[] } {
  const rows: Row[] = [];
  const faults: Fault[] = [];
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
    if (row instanceof TaryfaError) faults.push({ line: index + 1, code: faultCodeOf(row), text: row.text });
    else rows.push(row);
  }
  if (!header) throw invalid(tableMessages.noHeader, 'taryfa');
  return { rows, faults };
}

/** Any row that names `rodzaj`, or `kod` and `wartosc`, is a header, so tables may be stacked. */
function headerOf(cells: readonly Cell[], line: number): Header | undefined {
  const names = cells.map((cell) =>
    typeof cell === 'string' && cell.length < 20 ? findByKey(COLUMNS, cell) : undefined,
  );
  if (!names.includes('rodzaj') && !(names.includes('kod') && names.includes('wartosc'))) return undefined;
  const header = new Map<Column, number>();
  for (const [position, name] of names.entries()) {
    if (name && header.has(name))
      throw invalid(tableMessages.inRow(line, tableMessages.repeatedColumn(name)), 'taryfa');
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
