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
  /** A `spare` one is read only where the columns with names of their own do not give the row's energy. */
  readonly zones: readonly (Column & { readonly zone: string; readonly spare: boolean })[];
  readonly invoiceLines: readonly (Column & { readonly code: string })[];
  readonly options: readonly (Column & { readonly slot: OptionSlot })[];
  /** Ambiguous columns that are left out and not refused. */
  readonly doubts: readonly { readonly position: number; readonly words: Text }[];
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

/** Of two columns with one meaning, the lesser is left out. Two equals are refused or, if `lenient`, both left out. */
function withoutRepeats(columns: readonly Column[], lenient: boolean): Column[] {
  const taken = new Map<string, Column>();
  const repeated = new Set<string>();
  for (const column of [...columns].sort((first, second) => rankOf(first) - rankOf(second))) {
    const rival = taken.get(column.name);
    if (!rival) taken.set(column.name, column);
    else if (rival.plain === column.plain && !DESCRIPTIVE.includes(column.name) && column.name !== 'okres.daty') {
      if (!lenient || !column.plain)
        throw invalid(portfolioMessages.repeatedColumn(rival.header, column.header), 'tabela');
      repeated.add(column.name);
    }
  }
  if (taken.has('od') && taken.has('do')) taken.delete('okres.daty');
  return columns.filter((column) => taken.get(column.name) === column && !repeated.has(column.name));
}

function remarksOn(all: readonly Column[], unused: readonly Heading[]): Text[] {
  const ignored = unused.filter(({ names }) => !DESCRIPTIVE.includes(names[0] ?? '')).map(({ header }) => header);
  const isTitled = ({ header, name }: Column): boolean =>
    [columnTitle(name), columnWords(name)].flatMap(Object.values).includes(header);
  const worded = all.filter((column) => column.plain && !isTitled(column));
  return [
    ...(worded.length > 0
      ? [portfolioMessages.takenAs(worded.map(({ header, name }) => [header, columnWords(name)]))]
      : []),
    ...(ignored.length > 0 ? [portfolioMessages.ignoredColumns(ignored)] : []),
  ];
}

/** @param hasTariff Whether the formula gives one for the rows that name none. */
export function readColumns(headings: readonly Heading[], reader: OptionReader, hasTariff: boolean): Columns {
  const read = headings.flatMap((heading, position) =>
    heading.names.length === 1 ? columnOf(heading, heading.names[0]!, position, reader) : [],
  );
  // A table headed with the columns' own names has always been free to hold others, which must not upset it.
  const byNames = ['grupa', 'od', 'do', 'energia'].every((name) =>
    read.some((column) => !column.plain && column.name.split('.')[0] === name),
  );
  const keepsTariff = byNames && hasTariff && read.some(({ header }) => header === 'grupa');
  const all = withoutRepeats(
    read.filter(({ name, plain }) => !(keepsTariff && plain && name === 'taryfa')),
    byNames,
  );
  const named = Object.fromEntries(all.map((column) => [column.name, column]));
  const unused = headings.filter(
    ({ header }, position) => header !== '' && !all.some((used) => used.position === position),
  );
  const doubts = unused.flatMap((heading) => {
    const { header, names } = heading;
    const ofAmount = names.includes('faktura');
    const settled = ofAmount ? TOTALS.some((name) => named[name]) : names.every((name) => named[name]);
    if (names.length < 2 || settled) return [];
    const words = portfolioMessages.ambiguousColumn(header, names.map(columnWords));
    if (!byNames) throw invalid(words, 'tabela');
    return { position: headings.indexOf(heading), words };
  });
  const under = (head: string): Column[] => all.filter(({ name }) => name.startsWith(`${head}.`));
  return {
    headers: headings.map(({ header }) => header),
    all,
    named,
    zones: under('energia').map((column) => ({
      ...column,
      zone: column.name.slice('energia.'.length),
      spare: byNames && column.plain,
    })),
    invoiceLines: under('faktura').map((column) => ({ ...column, code: column.name.split('.')[1]! })),
    options: all.flatMap(({ slot, ...column }) => (slot ? { ...column, slot } : [])),
    doubts,
    remarks: [...remarksOn(all, unused), ...doubts.map(({ words }) => words)],
  };
}
