import { invalid } from '../../engine/basics/errors';
import { closest, keyOf } from '../../engine/basics/spelling';
import type { Text } from '../../engine/basics/text';
import { zoneCodeOf } from '../../engine/tariff/zone-names';
import type { OptionReader, OptionSlot } from '../options';
import { type Heading, INVOICE_CODES, invoiceCodeOf } from './headings';
import { columnTitle, columnWords } from './titles';
import { portfolioMessages } from './words';

export interface Column {
  /** One spelling for each meaning, such as `energia.szczyt`. */
  readonly name: string;
  readonly header: string;
  readonly position: number;
  /** Whether it holds numbers, as opposed to names, dates or choices. */
  readonly numeric: boolean;
  /** From the header, as in `energia [MWh]`. */
  readonly unit: string;
  readonly plain: boolean;
  readonly slot?: OptionSlot;
}

/** What each column of a portfolio means. */
export interface Columns {
  /** Of every column, read or not, with the units from a row of their own. */
  readonly headers: readonly string[];
  readonly all: readonly Column[];
  readonly named: Readonly<Partial<Record<string, Column>>>;
  readonly zones: readonly (Column & { readonly zone: string })[];
  readonly invoiceLines: readonly (Column & { readonly code: string })[];
  readonly options: readonly (Column & { readonly slot: OptionSlot })[];
  /** How plain headers were taken, and which were not. */
  readonly remarks: readonly Text[];
}

const DESCRIPTIVE = ['punkt', 'numer', 'rodzaj', 'uwagi'];
const TEXTS = [...DESCRIPTIVE, 'taryfa', 'grupa', 'od', 'do', 'okres.daty', 'opcje'];
const TOTALS = ['faktura', 'dystrybucja', 'faktura.netto'];

function columnOf({ header, unit, plain }: Heading, typed: string, position: number, reader: OptionReader): Column {
  const [head = '', suffix = '', ...rest] = typed.split('.');
  const column = { name: typed, header, position, unit, plain, numeric: !TEXTS.includes(typed) };
  if (suffix !== '' && keyOf(head) === 'energia')
    return { ...column, name: `energia.${zoneCodeOf([suffix, ...rest].join('.'))}` };
  if (suffix !== '' && keyOf(head) === 'faktura') {
    const code = invoiceCodeOf(suffix);
    if (!code) throw invalid(portfolioMessages.unknownInvoiceCode(header, closest(suffix, INVOICE_CODES)), 'tabela');
    return { ...column, name: ['faktura', code, ...rest.map(zoneCodeOf)].join('.') };
  }
  const slot = reader.slotFor(typed);
  if (!slot) return column;
  const { name, type } = slot.field;
  const numeric = type.kind === 'number' || type.kind === 'share';
  return { ...column, name: slot.member ? `${name}.${slot.member}` : name, numeric, slot };
}

/** A column's own name outranks plain words, and a point's number its name. */
function rankOf({ plain, header }: Column): number {
  if (!plain) return 0;
  return /ppe/i.test(header) ? 1 : 2;
}

function withoutRepeats(columns: readonly Column[]): Column[] {
  const taken = new Map<string, Column>();
  for (const column of [...columns].sort((first, second) => rankOf(first) - rankOf(second))) {
    const rival = taken.get(column.name);
    if (!rival) taken.set(column.name, column);
    else if (rival.plain === column.plain && !DESCRIPTIVE.includes(column.name) && column.name !== 'okres.daty') {
      throw invalid(portfolioMessages.repeatedColumn(rival.header, column.header), 'tabela');
    }
  }
  if (taken.has('od') && taken.has('do')) taken.delete('okres.daty');
  return columns.filter((column) => taken.get(column.name) === column);
}

export function readColumns(headings: readonly Heading[], reader: OptionReader): Columns {
  const all = withoutRepeats(
    headings.flatMap((heading, position) =>
      heading.names.length === 1 ? columnOf(heading, heading.names[0]!, position, reader) : [],
    ),
  );
  const named = Object.fromEntries(all.map((column) => [column.name, column]));
  const unused = headings.filter(
    ({ header }, position) => header !== '' && !all.some((used) => used.position === position),
  );
  const ignored = unused.filter(({ names }) => !DESCRIPTIVE.includes(names[0] ?? '')).map(({ header }) => header);
  const plain = all.filter((column) => column.plain);
  const unobvious = plain.filter(
    ({ header, name }) => ![columnTitle(name), columnWords(name)].flatMap(Object.values).includes(header),
  );
  const remarks = [
    ...(unobvious.length > 0
      ? [portfolioMessages.takenAs(unobvious.map(({ header, name }) => [header, columnWords(name)]))]
      : []),
    ...(ignored.length > 0 ? [portfolioMessages.ignoredColumns(ignored)] : []),
  ];
  for (const { header, names } of unused) {
    const settled = names.includes('faktura') ? TOTALS.some((name) => named[name]) : names.every((name) => named[name]);
    if (names.length < 2 || settled) continue;
    const doubt = portfolioMessages.ambiguousColumn(header, names.map(columnWords));
    // A table headed with the columns' own names has always been free to hold others beside them.
    if (plain.some(({ name }) => !DESCRIPTIVE.includes(name))) throw invalid(doubt, 'tabela');
    remarks.push(doubt);
  }
  const under = (head: string): Column[] => all.filter(({ name }) => name.startsWith(`${head}.`));
  return {
    headers: headings.map(({ header }) => header),
    all,
    named,
    zones: under('energia').map((column) => ({ ...column, zone: column.name.slice('energia.'.length) })),
    invoiceLines: under('faktura').map((column) => ({ ...column, code: column.name.split('.')[1]! })),
    options: all.flatMap(({ slot, ...column }) => (slot ? { ...column, slot } : [])),
    remarks,
  };
}
