import type { Language } from '../../engine/basics/text';
import { COMPONENT_CODES } from '../../engine/tariff/vocabulary';
import { inPrintedOrder } from '../../engine/tariff/zone-names';
import type { InvoiceRow } from './invoice-rows';

/** In order. Those with a star are there only when some row fills them, as are the zones of any. */
const COLUMNS = [
  ...'numer punkt taryfa* grupa od do energia moc energia_mocowa wsp_mocowy* zuzycie_roczne* fazy*'.split(' '),
  ...'energia_jakosciowa* indukcyjna* pojemnosciowa* tgfi0* moc_maks* nadwyzki_mocy* faktura'.split(' '),
  ...COMPONENT_CODES.map((code) => `faktura.${code}*`),
  ...'faktura.bierna* sprzedaz inne* rodzaj* uwagi'.split(' '),
];

export function invoiceColumns(rows: readonly InvoiceRow[]): string[] {
  const filled = new Set(rows.flatMap(({ cells }) => Object.keys(cells)));
  return COLUMNS.flatMap((column) => {
    const name = column.replace('*', '');
    const zones =
      name === 'faktura'
        ? []
        : [...filled].flatMap((key) => (key.startsWith(`${name}.`) ? key.slice(name.length + 1) : []));
    return [
      ...(name === column || filled.has(name) ? [name] : []),
      ...inPrintedOrder(zones).map((zone) => `${name}.${zone}`),
    ];
  });
}

export function remarksOf({ notes }: InvoiceRow, language: Language): string {
  return notes.map((note) => note[language]).join(' ');
}

/** A table that PORTFEL takes as it is. */
export function invoiceTable(rows: readonly InvoiceRow[], language: Language): (string | number)[][] {
  const columns = invoiceColumns(rows);
  const cellsOf = (row: InvoiceRow): (string | number)[] =>
    columns.map((name) => (name === 'uwagi' ? remarksOf(row, language) : (row.cells[name] ?? '')));
  return [columns, ...rows.map(cellsOf)];
}
