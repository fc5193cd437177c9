import type { CellValueType, ICellData } from '@univerjs/presets';
import type { Value } from '../../taskpane/workbook/workbook';

// By number, so that reading a file does not need the grid.
const TYPES: Readonly<Record<string, CellValueType>> = { string: 1, number: 2, boolean: 3, forcedText: 4 };

/** Forced text is edited with an apostrophe before it, as in Excel; plain words need none. */
export function constant(value: Value): ICellData {
  const t = TYPES[typeof value === 'string' && !/^\p{L}/u.test(value) ? 'forcedText' : typeof value];
  const v = typeof value === 'boolean' ? Number(value) : value;
  return { f: null, si: null, p: null, ...(value === '' ? { v: null } : { v, t }) };
}
