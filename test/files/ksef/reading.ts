import { invoiceTable } from '../../../src/files/ksef/invoice-table';
import { readInvoices } from '../../../src/files/ksef/read-invoices';

export function fileOf(name, content) {
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  return { name, size: bytes.length, load: async () => bytes };
}

export async function tableOf(xml) {
  return invoiceTable((await readInvoices([fileOf('f.xml', xml)])).rows, 'pl');
}

/** The rows by their columns, without blank cells. */
export async function rowsOf(xml): Promise<Record<string, string | number>[]> {
  const [header, ...rows] = await tableOf(xml);
  return rows.map((row) =>
    Object.fromEntries(header.map((name, column) => [name, row[column]]).filter(([, cell]) => cell !== '')),
  );
}
