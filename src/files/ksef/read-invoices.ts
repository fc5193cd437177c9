import { invalid, orError, TaryfaError } from '../../engine/basics/errors';
import type { Text } from '../../engine/basics/text';
import { breathe, type OnProgress } from '../sheet';
import { isArchive, listArchive, unpack } from './archive';
import { isForElectricity, readDocument } from './document';
import { type InvoiceRow, invoiceRows } from './invoice-rows';
import { MB, MOST_ARCHIVE_MB, MOST_INVOICE_MB, MOST_INVOICES } from './limits';
import { fileMessages, rowMessages } from './words';
import { parseXml } from './xml-tree';

/** An XML file or a ZIP of them, loaded only if its size allows. */
export interface InvoiceFile {
  readonly name: string;
  readonly size: number;
  load(): Promise<Uint8Array>;
}

export interface Skipped {
  readonly file: string;
  readonly why: Text;
}

export interface Invoices {
  readonly rows: InvoiceRow[];
  /** How many invoices the rows come from. */
  count: number;
  readonly skipped: Skipped[];
}

/** So many invoices are read between two reports of progress. */
const STRIDE = 100;

/** Gathers the invoices one at a time. A file that fails is named, and spoils no other. */
class Batch {
  readonly read: Invoices = { rows: [], count: 0, skipped: [] };
  private readonly seen = new Map<string, { file: string; content: string }>();
  private readonly billed = new Map<string, InvoiceRow>();

  add(file: string, content: Uint8Array | TaryfaError): void {
    const fault = content instanceof TaryfaError ? content : orError(() => this.take(file, content));
    if (fault instanceof TaryfaError) this.read.skipped.push({ file, why: fault.text });
  }

  private take(file: string, bytes: Uint8Array): void {
    if (bytes.length > MOST_INVOICE_MB * MB) throw invalid(fileMessages.invoiceTooLarge);
    const document = readDocument(parseXml(bytes));
    if (!isForElectricity(document)) throw invalid(fileMessages.notElectricity(document.number));
    const rows = invoiceRows(document);
    const key = `${document.issuer.taxId} ${document.number}`;
    const content = JSON.stringify(rows.map(({ cells }) => cells));
    const earlier = this.seen.get(key);
    if (earlier?.content === content) throw invalid(fileMessages.repeated(document.number, earlier.file));
    if (!earlier) this.seen.set(key, { file, content });
    for (const row of rows) {
      if (earlier) row.notes.push(rowMessages.sameNumber(earlier.file));
      this.noteDoubleBilling(row);
      this.read.rows.push(row);
    }
    this.read.count++;
  }

  private noteDoubleBilling(row: InvoiceRow): void {
    const { punkt, od, do: to, faktura } = row.cells;
    if (!punkt || !od || !faktura) return;
    const key = `${punkt} ${od} ${to}`;
    const earlier = this.billed.get(key);
    if (earlier) row.notes.push(rowMessages.samePeriod(String(earlier.cells.numer)));
    else this.billed.set(key, row);
  }
}

async function loaded(file: InvoiceFile): Promise<Uint8Array | TaryfaError> {
  const limit = /\.xml$/i.test(file.name) ? MOST_INVOICE_MB : MOST_ARCHIVE_MB;
  if (file.size > limit * MB)
    return invalid(limit === MOST_INVOICE_MB ? fileMessages.invoiceTooLarge : fileMessages.archiveTooLarge);
  try {
    return await file.load();
  } catch (error) {
    return error instanceof TaryfaError ? error : invalid(fileMessages.unreadable);
  }
}

/** The rows of every electricity invoice in the files. It is an error if there is none. */
export async function readInvoices(files: readonly InvoiceFile[], onProgress?: OnProgress): Promise<Invoices> {
  if (files.length > MOST_INVOICES) throw invalid(fileMessages.tooMany);
  const batch = new Batch();
  let [met, total] = [0, files.length];
  const add = async (name: string, content: Uint8Array | TaryfaError, done: number): Promise<void> => {
    batch.add(name, content);
    if (++met % STRIDE === 0) await breathe(onProgress, done / files.length);
  };
  for (const [index, file] of files.entries()) {
    const bytes = await loaded(file);
    const entries = bytes instanceof TaryfaError || !isArchive(bytes) ? undefined : orError(() => listArchive(bytes));
    if (!Array.isArray(entries)) {
      await add(file.name, entries ?? bytes, index);
      continue;
    }
    if ((total += entries.length - 1) > MOST_INVOICES) throw invalid(fileMessages.tooMany);
    let place = 0;
    for (const [name, content] of unpack(bytes as Uint8Array, entries)) {
      await add(`${file.name}/${name}`, content, index + place++ / entries.length);
    }
  }
  if (batch.read.count === 0) throw invalid(fileMessages.noInvoices(batch.read.skipped));
  onProgress?.(1);
  return batch.read;
}
