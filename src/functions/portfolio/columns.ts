import { TOTAL_CODES } from '../../engine/analysis/portfolio';
import { invalid } from '../../engine/basics/errors';
import { portfolioMessages } from './words';
import { rateCodeOf } from '../../engine/tariff/table/row-reader';
import { COMPONENT_CODES } from '../../engine/tariff/vocabulary';
import { zoneCodeOf } from '../../engine/tariff/zone-names';
import { type Cell, isBlank, tidy } from '../../engine/basics/cell';
import { findByKey, keyOf, nearest } from '../../engine/basics/spelling';
import { billArguments } from '../declarations/bills';
import type { OptionReader, OptionSlot } from '../options';

export type ArgumentKey = keyof typeof billArguments;

export interface Column {
  readonly name: string;
  readonly position: number;
  /** Whether it holds numbers, as opposed to names, dates or choices. */
  readonly numeric: boolean;
  /** From the header, as in `energia [MWh]`. */
  readonly unit: string;
}

/** What each column of a portfolio means. */
export interface Columns {
  readonly arguments: Partial<Record<ArgumentKey | 'options' | 'invoice', Column>>;
  readonly zones: (Column & { readonly zone: string })[];
  readonly invoiceLines: (Column & { readonly code: string })[];
  readonly options: (Column & { readonly slot: OptionSlot })[];
  readonly numeric: Column[];
  readonly ignored: string[];
}

const NAME_AND_UNIT = /^(.*?) ?[[(]([^[\]()]*)[\])]$/;
const INVOICED_TOTAL = /^faktura(netto|brutto)(zl|pln)?$/;
const NOT_NUMERIC: readonly string[] = ['tariff', 'group', 'from', 'to', 'options'];
const INVOICE_CODES = [...COMPONENT_CODES, ...TOTAL_CODES];

const ARGUMENT_KEYS = new Map<string, keyof Columns['arguments']>([
  ...Object.entries(billArguments).map(([key, { name }]) => [keyOf(name), key as ArgumentKey] as const),
  ['opcje', 'options'],
  ['faktura', 'invoice'],
  ['grupataryfowa', 'group'],
  ['dataod', 'from'],
  ['datado', 'to'],
  ['mocumowna', 'power'],
]);

function split(cell: Cell): { name: string; unit: string } {
  const [, name = tidy(cell), unit = ''] = NAME_AND_UNIT.exec(tidy(cell)) ?? [];
  const invoiced = INVOICED_TOTAL.exec(keyOf(name) + keyOf(unit))?.[1];
  if (invoiced) return { name: invoiced === 'netto' ? 'faktura' : `faktura.${invoiced}`, unit: '' };
  return { name, unit };
}

export function isHeader(cells: readonly Cell[]): boolean {
  const keys = cells.map((cell) => ARGUMENT_KEYS.get(keyOf(split(cell).name)));
  return keys.includes('group') && keys.includes('from') && keys.includes('to');
}

export function readColumns(header: readonly Cell[], reader: OptionReader): Columns {
  const columns: Columns = { arguments: {}, zones: [], invoiceLines: [], options: [], numeric: [], ignored: [] };
  const meanings = new Set<string>();
  for (const [position, cell] of header.entries()) {
    if (isBlank(cell)) continue;
    const { name, unit } = split(cell);
    const column = { name, position, unit, numeric: holdsNumbers(name, reader) };
    const meaning = place(columns, column, reader);
    if (meaning !== undefined && column.numeric) columns.numeric.push(column);
    if (meaning === undefined) columns.ignored.push(tidy(cell));
    else if (meanings.has(meaning)) throw invalid(portfolioMessages.repeatedColumn(name), 'tabela');
    else meanings.add(meaning);
  }
  return columns;
}

/** Files the column under its meaning and names that meaning; undefined for a column that has none. */
function place(columns: Columns, column: Column, reader: OptionReader): string | undefined {
  const { name } = column;
  const argument = ARGUMENT_KEYS.get(keyOf(name));
  if (argument) {
    columns.arguments[argument] = column;
    return argument;
  }
  const [head, ...rest] = name.split('.');
  const suffix = rest.join('.');
  if (keyOf(head) === 'energia' && suffix !== '') {
    columns.zones.push({ ...column, zone: zoneCodeOf(suffix) });
    return `energia.${zoneCodeOf(suffix)}`;
  }
  if (keyOf(head) === 'faktura' && suffix !== '') {
    const code = findByKey(INVOICE_CODES, suffix) ?? rateCodeOf(suffix);
    if (!code) throw invalid(portfolioMessages.unknownInvoiceCode(name, nearest(suffix, INVOICE_CODES)), 'tabela');
    columns.invoiceLines.push({ ...column, code });
    return `faktura.${code}`;
  }
  const slot = reader.slotFor(name);
  if (slot) columns.options.push({ ...column, slot });
  return slot && `${slot.key}.${slot.member}`;
}

function holdsNumbers(name: string, reader: OptionReader): boolean {
  const kind = reader.slotFor(name)?.field.type.kind;
  return kind ? kind === 'number' || kind === 'share' : !NOT_NUMERIC.includes(ARGUMENT_KEYS.get(keyOf(name)) ?? '');
}
