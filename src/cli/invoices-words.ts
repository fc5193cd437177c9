import { type Text, text } from '../engine/basics/text';
import { MOST_ARCHIVE_MB, MOST_INVOICE_MB, MOST_INVOICES } from '../files/ksef/limits';

export const invoicesMessages = {
  command: text(
    'zamienia faktury z KSeF na tabelę dla funkcji PORTFEL',
    'turns invoices from KSeF into a table for the function PORTFEL',
  ),
  files: text(
    `pliki XML (do ${MOST_INVOICE_MB} MB), archiwa ZIP (do ${MOST_ARCHIVE_MB} MB) albo foldery; razem do ${MOST_INVOICES} faktur`,
    `XML files (up to ${MOST_INVOICE_MB} MB), ZIP archives (up to ${MOST_ARCHIVE_MB} MB) or folders; up to ${MOST_INVOICES} invoices in all`,
  ),
  skipped: (file: Text): Text => text(`Pominięto ${file.pl}`, `Skipped ${file.en}`),
  toReview: (rows: number): Text =>
    text(`Wiersze do przejrzenia (kolumna uwagi): ${rows}.`, `Rows to review (the column uwagi): ${rows}.`),
};
