import { SELLER_CODES } from '../../engine/analysis/audit/line-names';
import { type Cell, type Grid, isBlank, tidy } from '../../engine/basics/cell';
import { invalid, orError, type TaryfaError } from '../../engine/basics/errors';
import { keyOf } from '../../engine/basics/spelling';
import type { Text } from '../../engine/basics/text';
import type { Tariff } from '../../engine/tariff/model';
import { invoiceOptions } from '../declarations/invoice-options';
import { scenarioOptions, vatOption } from '../money';
import { OptionReader } from '../options';
import type { Fields, ValuesOf } from '../value-type';
import { type CellIn, markRemarks, rowReader } from './cells';
import { type Columns, readColumns } from './columns';
import { findHeader } from './header';
import { idleRows } from './idle-rows';
import { type RowBill, rowBill, type Setting } from './row-bill';
import { portfolioMessages } from './words';

/** Each is an option of the formula, and may be a column. */
export const portfolioOptions = { ...invoiceOptions, ...scenarioOptions, vat: vatOption };
export type PortfolioOptions = ValuesOf<typeof portfolioOptions>;

export interface TableRow<Options> {
  /** Counted from 1 at the top of the range. */
  readonly line: number;
  /** Empty where the table or the row names none. */
  readonly site: string;
  readonly cells: readonly Cell[];
  readonly cellIn: CellIn;
  /** None for a blank row, a total, the units, and an invoice that is `leftOut`. */
  readonly bill?: RowBill<Options> | TaryfaError;
  /** Why a correction or a forecast is not billed. */
  readonly leftOut?: Text;
}

export interface Portfolio<Options> {
  readonly columns: Columns;
  /** One for each row under the header, read as it is asked for. */
  readonly rows: Iterable<TableRow<Options>>;
}

export interface TableSpec<Declared extends Fields> {
  /** `portfolioOptions`, and any of the caller's own. */
  readonly fields: Declared;
  readonly shared: ValuesOf<Declared>;
  /** For rows that name no tariff, or this one. */
  readonly tariff?: Tariff;
  /** For rows that name them. */
  readonly moreTariffs?: readonly (Tariff | undefined)[];
  /** Whether a seller's own invoice is billed for its lines, given a price. Its energy is on the operator's too. */
  readonly checksSales?: boolean;
}

const LEFT_OUT = new Map<string, Text>(Object.entries(portfolioMessages.notAudited));

/** Turns a table of invoices into requests for bills. A fault of the header is thrown; that of a row stays in it. */
export function readPortfolio<Declared extends Fields>(
  table: Grid,
  spec: TableSpec<Declared>,
): Portfolio<ValuesOf<Declared>> {
  const reader = new OptionReader(spec.fields);
  const header = findHeader(table, reader);
  const columns = readColumns(header.headings, reader, spec.tariff !== undefined);
  if (!columns.named.taryfa && !spec.tariff) throw invalid(portfolioMessages.noTariff, 'tabela');
  const own = (spec.moreTariffs ?? []).some(Boolean) ? spec.moreTariffs! : [];
  const setting: Setting = { columns, reader, shared: spec.shared, usual: spec.tariff, own };
  const body = table.slice(header.row + 1);
  const readRow = rowReader(body, columns);
  const isIdle = idleRows(body, columns);
  const { punkt, rodzaj } = columns.named;
  const ofSale = { ...setting, shared: { ...spec.shared, components: SELLER_CODES } };
  const hasPrice = (cells: readonly Cell[]): boolean =>
    'energyPrices' in spec.shared ||
    columns.options.some(({ slot, position }) => slot.key === 'energyPrices' && !isBlank(cells[position]));

  function* rows(): Generator<TableRow<ValuesOf<Declared>>> {
    for (const [index, cells] of body.entries()) {
      const line = header.row + index + 2;
      const cellIn = readRow(cells);
      if ((index === 0 && header.hasUnitsRow) || isIdle(cells, index)) {
        yield { line, site: '', cells, cellIn };
        continue;
      }
      const site = punkt && !isBlank(cells[punkt.position]) ? tidy(cells[punkt.position]) : '';
      const kind = rodzaj ? keyOf(cells[rodzaj.position]) : '';
      const sale = kind === 'sprzedaz' && spec.checksSales && hasPrice(cells);
      const leftOut = sale ? undefined : LEFT_OUT.get(kind);
      const bill = leftOut
        ? undefined
        : orError(() => rowBill(cellIn, sale ? ofSale : setting) as RowBill<ValuesOf<Declared>>);
      yield { line, site, cells, cellIn, bill, leftOut };
    }
  }
  return { columns: { ...columns, remarks: [...columns.remarks, ...markRemarks(body, columns)] }, rows: rows() };
}
