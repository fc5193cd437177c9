import { type Language, type Text, text } from '../engine/basics/text';
import { componentLabels } from '../engine/tariff/line-words';
import { knownZoneLabel } from '../engine/tariff/zone-names';
import { columnLabels } from './column-words';
import type { ResultCell } from './output';
import { optional } from './value-type';
import { flag } from './values/scalars';

/** Words for a table's codes, in its header or in its cells. `null` leaves that column out. */
export type Labels = Readonly<Record<string, Text | null>>;

export const labelsOption = optional(
  'etykiety',
  flag,
  text(
    'Tabela do czytania: zwykłe nagłówki i nazwy zamiast kodów, daty jako dd.mm.rrrr',
    'A table for reading: plain headers and names in place of codes, dates as dd.mm.yyyy',
  ),
);

const DAY_OR_MONTH = /^\d{4}-\d\d(-\d\d)?$/;

/** Only these columns hold dates; an invoice's number or a site's name may look like one. */
const DATE_COLUMNS = ['od', 'do', 'data', 'miesiac'];

function labelIn(labels: Labels, code: string): Text | null | undefined {
  return Object.hasOwn(labels, code) ? labels[code] : undefined;
}

function dotted(code: string): string {
  return DAY_OR_MONTH.test(code) ? code.split('-').reverse().join('.') : code;
}

function cellLabel(column: string, code: string, own: Labels, language: Language): string {
  if (DATE_COLUMNS.includes(column)) return labelIn(own, code)?.[language] ?? dotted(code);
  const usual = column === 'strefa' ? knownZoneLabel(code) : labelIn(componentLabels, code);
  return (labelIn(own, code) ?? usual)?.[language] ?? code;
}

/** The table as people read it. */
export function labelled(table: ResultCell[][], own: Labels, language: Language): ResultCell[][] {
  const [header = [], ...rows] = table;
  const codes = header.map(String);
  const kept = (_: unknown, column: number): boolean => labelIn(own, codes[column] ?? '') !== null;
  const heading = (cell: ResultCell): ResultCell =>
    typeof cell === 'string' ? ((labelIn(own, cell) ?? labelIn(columnLabels, cell))?.[language] ?? dotted(cell)) : cell;
  const body = (cell: ResultCell, column: number): ResultCell =>
    typeof cell === 'string' ? cellLabel(codes[column] ?? '', cell, own, language) : cell;
  return [header.map(heading), ...rows.map((row) => row.map(body))].map((row) => row.filter(kept));
}
