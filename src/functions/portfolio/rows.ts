import { type Audit, auditBill, type Invoice } from '../../engine/analysis/portfolio';
import { billDistribution } from '../../engine/bill/distribution';
import { invalid, orError, TaryfaError } from '../../engine/basics/errors';
import { portfolioMessages } from './words';
import { type Decimal, sum } from '../../engine/basics/decimal';
import { findGroup } from '../../engine/tariff/groups';
import type { Group, Tariff } from '../../engine/tariff/model';
import { checkScenario, withIdleNote } from '../../engine/tariff/scenario';
import { knownZoneLabel } from '../../engine/tariff/zone-names';
import { findZone, type ZoneValues } from '../../engine/tariff/zone-values';
import { type Grid, isBlank, isEmpty } from '../../engine/basics/cell';
import { keyOf } from '../../engine/basics/spelling';
import { billArguments } from '../declarations/bills';
import { billOptions } from '../declarations/common';
import { scenarioOptions, vatOption } from '../money';
import { OptionReader, type OptionValues, setOption } from '../options';
import type { Output } from '../output';
import type { Field, ValuesOf } from '../value-type';
import { isMissing, readField } from '../values/cells';
import { energy, MONEY, number } from '../values/scalars';
import { type CellIn, rowReader } from './cells';
import { type Column, type Columns, isHeader, readColumns } from './columns';

export const portfolioOptions = { ...billOptions, ...scenarioOptions, vat: vatOption };
type Options = ValuesOf<typeof portfolioOptions>;

export const RESULT_COLUMNS = ['netto', 'vat', 'brutto', 'roznica', 'uwagi'];
const MOST_TITLE_ROWS = 10;
const reader = new OptionReader(portfolioOptions);
const invoiced = number({ ...MONEY, min: -1e12 });

/** One result row for each row under the header. A bad row spoils no other. */
export function* portfolioRows(table: Grid, shared: Options, ownTariff?: Tariff): Generator<Output[]> {
  const headerRow = table.slice(0, MOST_TITLE_ROWS).findIndex(isHeader);
  if (headerRow < 0) throw invalid(portfolioMessages.noHeader, 'tabela');
  const columns = readColumns(table[headerRow] ?? [], reader);
  if (!columns.arguments.tariff && !ownTariff) throw invalid(portfolioMessages.noTariff, 'tabela');
  let remarks = columns.ignored.length > 0 ? [portfolioMessages.ignoredColumns(columns.ignored)] : [];
  const rows = table.slice(headerRow + 1);
  const readRow = rowReader(rows, columns);
  yield RESULT_COLUMNS;
  for (const cells of rows) {
    if (cells.every(isBlank)) {
      yield RESULT_COLUMNS.map(() => '');
      continue;
    }
    const audit = orError(() => auditRow(readRow(cells), columns, shared, ownTariff));
    if (audit instanceof TaryfaError) yield [audit, audit, audit, audit, [audit.text, ...remarks]];
    else yield [audit.net, audit.vat, audit.gross, audit.difference, [...audit.notes, ...remarks]];
    remarks = [];
  }
}

function auditRow(cellIn: CellIn, columns: Columns, shared: Options, ownTariff?: Tariff): Audit {
  const named = columns.arguments;
  const read = <Value>(field: Field<Value>, column?: Column): Value => readField(field, cellIn(column)) as Value;
  const tariffCell = cellIn(named.tariff);
  const takesOwn = ownTariff && (isBlank(tariffCell) || keyOf(tariffCell) === keyOf(ownTariff.id));
  const tariff = takesOwn ? ownTariff : read(billArguments.tariff, named.tariff);
  const group = findGroup(tariff, read(billArguments.group, named.group));
  const options = rowOptions(cellIn, columns, shared);
  checkScenario(options, tariff);
  const request = {
    tariff,
    group,
    from: read(billArguments.from, named.from),
    to: read(billArguments.to, named.to),
    energy: energyOf(cellIn, columns, tariff, group),
    power: read(billArguments.power, named.power),
    capacityEnergy: read(billArguments.capacityEnergy, named.capacityEnergy),
    yearlyUse: read(billArguments.yearlyUse, named.yearlyUse),
  };
  const bill = withIdleNote(options, billDistribution(request, options));
  return auditBill(bill, invoiceOf(cellIn, columns), options.vat);
}

/** The row's own options outrank those of the formula. */
function rowOptions(cellIn: CellIn, columns: Columns, shared: Options): Options {
  const typed = cellIn(columns.arguments.options);
  if (columns.options.length === 0 && isBlank(typed)) return shared;
  const options: OptionValues = { ...shared };
  for (const column of columns.options) {
    const cell = cellIn(column);
    // A 0 under `stawka.KOD`, or against the formula's own option, is an unused cell; a true zero is typed as text.
    const { member, key, field } = column.slot;
    const unused = member === undefined && !(key in shared) ? isMissing(field, cell) : isBlank(cell);
    if (!unused) setOption(options, column.slot, cell);
  }
  for (const [key, value] of Object.entries(reader.read(typed))) {
    const earlier = options[key];
    options[key] = value instanceof Map && earlier instanceof Map ? new Map([...earlier, ...value]) : value;
  }
  return options as Options;
}

/** A one-zone group takes the sum of any zone columns. Given both zones and a total, they must agree. */
function energyOf(cellIn: CellIn, columns: Columns, tariff: Tariff, group: Group): ZoneValues | undefined {
  const valueIn = (column?: Column): Decimal | undefined => {
    const cell = cellIn(column);
    return isEmpty(cell) ? undefined : energy.read(cell, 'energia');
  };
  const total = valueIn(columns.arguments.energy);
  const values = columns.zones.map(valueIn);
  const filled = values.filter((value) => value !== undefined);
  const singleZone = group.zones.length === 1;
  for (const [index, { zone }] of columns.zones.entries()) {
    // `energia.bierna` is no zone of any group, and must not be added in.
    if (singleZone && values[index]?.gt(0) && !isZone(tariff, zone)) findZone(group, zone, 'energia');
  }
  if (filled.length === 0 || (singleZone && total && sum(filled).isZero())) return total && { values: [total] };
  if (total && !total.isZero() && !total.eq(sum(filled)))
    throw invalid(portfolioMessages.zonesDisagree(total, sum(filled)), 'energia');
  return singleZone ? { values: [sum(filled)] } : { names: columns.zones.map(({ zone }) => zone), values };
}

function isZone(tariff: Tariff, code: string): boolean {
  const inGroup = ({ zones }: Group): boolean => zones.some((zone) => zone.code === code);
  return knownZoneLabel(code) !== undefined || [...tariff.groups.values()].some(inGroup);
}

function invoiceOf(cellIn: CellIn, columns: Columns): Invoice {
  const amountIn = (column: Column | undefined, name: string): Decimal | undefined => {
    const cell = cellIn(column);
    return isBlank(cell) ? undefined : invoiced.read(cell, name);
  };
  const lines = columns.invoiceLines.flatMap((column) => {
    const amount = amountIn(column, `faktura.${column.code}`);
    return amount ? [[column.code, amount] as const] : [];
  });
  return { net: amountIn(columns.arguments.invoice, 'faktura'), lines };
}
