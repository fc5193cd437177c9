import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { type Command, Option } from 'commander';
import type { Text } from '../engine/basics/text';
import { invoiceTable } from '../files/ksef/invoice-table';
import { type InvoiceFile, readInvoices } from '../files/ksef/read-invoices';
import { skippedFile } from '../files/ksef/words';
import { writeCsv } from '../files/write-csv';
import { invoicesMessages as messages } from './invoices-words';
import { loadFile } from './load-file';
import { formatTable } from './print-table';
import { printable, type Session, withProgress } from './terminal';
import { commandMessages } from './words';

interface InvoicesFlags {
  readonly json?: boolean;
  readonly csv?: boolean;
}

/** Invoices pack to about a tenth of their size. */
const PACKING = 10;

export function addInvoicesCommand(program: Command, session: Session): void {
  const { language } = session;
  program
    .command('invoices')
    .description(messages.command[language])
    .argument('<files...>', messages.files[language])
    .addOption(new Option('--json', commandMessages.json[language]).conflicts('csv'))
    .option('--csv', commandMessages.csv[language])
    .action((paths: string[], flags: InvoicesFlags) => printInvoices(paths, flags, session));
}

/** A folder stands for its invoices, since Windows does not expand `*.xml`. What cannot be opened is told when it is loaded. */
function filesAt(path: string, inFolder = false): InvoiceFile[] {
  const load = (): Promise<Uint8Array> => loadFile(path);
  try {
    const found = statSync(path);
    if (inFolder || !found.isDirectory()) return [{ name: path, size: found.size, load }];
    const names = readdirSync(path).filter((name) => /\.(xml|zip)$/i.test(name));
    return names.sort().flatMap((name) => filesAt(join(path, name), true));
  } catch {
    return [{ name: path, size: 0, load }];
  }
}

async function printInvoices(paths: readonly string[], flags: InvoicesFlags, session: Session): Promise<void> {
  const { terminal, language } = session;
  const files = paths.flatMap((path) => filesAt(path));
  const size = files.reduce((total, file) => total + file.size * (/\.zip$/i.test(file.name) ? PACKING : 1), 0);
  const { rows, skipped } = await withProgress(session, size, (onProgress) => readInvoices(files, onProgress));
  const tell = (words: Text): void => terminal.error(`${printable(words[language])}\n`);
  for (const file of skipped) tell(messages.skipped(skippedFile(file)));
  const noted = rows.filter(({ notes }) => notes.length > 0).length;
  if (noted > 0) tell(messages.toReview(noted));
  const table = invoiceTable(rows, language);
  if (flags.json) terminal.out(`${JSON.stringify(table)}\n`);
  else terminal.out(flags.csv ? terminal.csvPrefix + writeCsv(table, language) : formatTable(table, language));
}
