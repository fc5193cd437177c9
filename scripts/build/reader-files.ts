/** What the readers of PDFs and scans fetch from the add-in's own address. */
export function copyReaderFiles(_dist: string): void {}
