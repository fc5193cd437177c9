/** KSeF's own limits for an invoice with an attachment, and for an export. */
export const MOST_INVOICE_MB = 3;
export const MOST_INVOICES = 10_000;

export const MOST_ARCHIVE_MB = 100;
export const MOST_UNPACKED_MB = 500;

export const MB = 2 ** 20;
