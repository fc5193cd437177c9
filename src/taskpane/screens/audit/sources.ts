import { type Cell, type Grid, tidy } from '../../../engine/basics/cell';
import { invalid, orError, TaryfaError } from '../../../engine/basics/errors';
import type { Language, Text } from '../../../engine/basics/text';
import { parseDate } from '../../../engine/basics/typed-date';
import { parseNumber } from '../../../engine/basics/typed-number';
import { MOST_CELLS } from '../../../engine/meter/limits';
import { invoiceColumns, remarksOf } from '../../../files/ksef/invoice-table';
import { readInvoices } from '../../../files/ksef/read-invoices';
import { skippedFile } from '../../../files/ksef/words';
import { checkFileSize, readSheets } from '../../../files/read-file';
import type { Column } from '../../../functions/portfolio/columns';
import { portfolioOptions, readPortfolio } from '../../../functions/portfolio/read-table';
import type { ValuesOf } from '../../../functions/value-type';
import { inputMessages } from '../../../functions/words';
import { tariffsByDate } from '../../choice/defaults';
import { type AuditTable, tableOfRecords } from '../../layouts/audit-table';
import { a1 } from '../../workbook/address';
import type { Progress, Workbook } from '../../workbook/workbook';
import { auditWords as words } from './words';

/** Invoices as they were read, before the user has answered anything. */
export interface Source {
  readonly table: AuditTable;
  readonly summary: Text;
  /** How the columns were taken. */
  readonly remarks: readonly Text[];
  readonly skipped: readonly Text[];
}

export const NO_OPTIONS = {} as ValuesOf<typeof portfolioOptions>;

const TABLE_FILE = /\.(csv|tsv|txt|xlsx?|xlsm)$/i;

const bytesOf = async (file: File): Promise<Uint8Array> => new Uint8Array(await file.arrayBuffer());

async function ksefSource(files: readonly File[], language: Language, onProgress: Progress): Promise<Source> {
  const given = files.map((file) => ({
    name: file.name,
    size: file.size,
    load: (): Promise<Uint8Array> => bytesOf(file),
  }));
  const { rows, count, skipped } = await readInvoices(given, onProgress);
  const records = rows.map((row) => {
    const { od, do: to, faktura } = row.cells;
    return {
      ...row.cells,
      od: parseDate(od),
      do: parseDate(to),
      dystrybucja: faktura,
      uwagi: remarksOf(row, language),
    };
  });
  const read = invoiceColumns(rows).map((name) => (name === 'faktura' ? 'dystrybucja' : name));
  const table = tableOfRecords([...new Set(['numer', 'punkt', 'taryfa', ...read])], records);
  return { table, summary: words.invoicesRead(count), remarks: [], skipped: skipped.map(skippedFile) };
}

/** A CSV's text becomes the number or date that PORTFEL takes it for. */
function typed(cell: Cell, column: Column | undefined): Cell {
  if (typeof cell !== 'string' || !column) return cell;
  if (column.name === 'od' || column.name === 'do') return parseDate(cell) ?? cell;
  const figure = column.numeric && column.unit !== '%' ? parseNumber(cell) : undefined;
  return figure && !figure.isZero() ? figure.toNumber() : cell;
}

/** The user's own columns are kept as they are. Rows of totals and units are left behind. */
export function tableSource(grid: Grid, name: string): Source {
  // Any tariff will do for reading the header; the rows' own are asked for later.
  const read = readPortfolio(grid, { fields: portfolioOptions, shared: NO_OPTIONS, tariff: tariffsByDate()[0] });
  const rows = [...read.rows].filter(({ bill, leftOut }) => bill ?? leftOut);
  if (rows.length === 0) throw invalid(words.noRows);
  const { all, headers, remarks } = read.columns;
  const kept = headers.flatMap((header, position) => {
    const column = all.find((each) => each.position === position);
    return header === '' ? [] : { header, position, column };
  });
  // A figure in doubt is told by the marks of the others, which must then stay as they were typed.
  const inDoubt = rows.some(({ cellIn }) => all.some((column) => orError(() => cellIn(column)) instanceof TaryfaError));
  const cellsOf = (cells: readonly Cell[]): Cell[] =>
    kept.map(
      ({ position, column }) => (inDoubt && column?.numeric ? cells[position] : typed(cells[position], column)) ?? '',
    );
  const columns = kept.map(({ header, column }) => ({ header: tidy(header), name: column?.name, unit: column?.unit }));
  const table = { columns, rows: rows.map(({ cells }) => cellsOf(cells)), own: [] };
  return { table, summary: words.rowsRead(rows.length, name), remarks, skipped: [] };
}

/** Of a workbook, the first sheet that holds invoices. */
async function fileSource(file: File, onProgress: Progress): Promise<Source> {
  checkFileSize(file.size);
  const sheets = await readSheets(await bytesOf(file), onProgress);
  const named = (sheet: string): string => (sheets.length > 1 ? `${file.name} (${sheet})` : file.name);
  const sources = sheets.map(({ grid, name }) => orError(() => tableSource(grid, named(name))));
  const [first, ...others] = sources.filter((source): source is Source => !(source instanceof TaryfaError));
  if (!first) throw sources[0] instanceof TaryfaError ? sources[0] : invalid(words.noRows);
  return others.length > 0 ? { ...first, skipped: [words.otherSheets(others.length)] } : first;
}

export function filesSource(files: readonly File[], language: Language, onProgress: Progress): Promise<Source> {
  if (files.some(({ name }) => !TABLE_FILE.test(name))) return ksefSource(files, language, onProgress);
  return files.length === 1 ? fileSource(files[0]!, onProgress) : Promise.reject(invalid(words.oneTable));
}

/** One selected cell stands for its whole sheet. */
export async function selectionSource(workbook: Workbook, onProgress: Progress): Promise<Source> {
  const { area: selected } = await workbook.selection();
  const area = selected.rows * selected.columns === 1 ? await workbook.usedArea(selected.sheet) : selected;
  if (!area) throw invalid(words.noRows);
  if (area.rows * area.columns > MOST_CELLS) throw invalid(inputMessages.tooManyCells('tabela', MOST_CELLS));
  return tableSource(await workbook.read(area, onProgress), `${area.sheet}!${a1(area)}`);
}
