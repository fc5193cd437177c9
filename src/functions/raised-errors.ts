// Excel shows an error's message in a tooltip but has no API that reads it, so the pane asks here. No result depends on it.

export interface RaisedError {
  readonly functionId: string;
  readonly code: string;
  readonly message: string;
}

const CAPACITY = 5000;

// functions.js and the pane are separate bundles in one page.
const page = globalThis as { taryfaErrors?: Map<string, RaisedError> };
const byCell = (page.taryfaErrors ??= new Map<string, RaisedError>());

/** Excel quotes a sheet's name only where it must, and may put the workbook's name before it. */
function cellKey(address: string): string {
  return address.replace(/\[.*\]|['$]/g, '').toUpperCase();
}

export function recordError(address: string, error: RaisedError): void {
  const key = cellKey(address);
  byCell.delete(key);
  byCell.set(key, error);
  if (byCell.size > CAPACITY) byCell.delete(byCell.keys().next().value as string);
}

/** Another function in the same formula may still be failing, so only this function's error is dropped. */
export function recordSuccess(address: string, functionId: string): void {
  if (byCell.size > 0 && raisedAt(address)?.functionId === functionId) byCell.delete(cellKey(address));
}

export function raisedAt(address: string): RaisedError | undefined {
  return byCell.get(cellKey(address));
}
