import type { Row, Sheet } from './model';

export function sheetOf(rows: readonly Row[]): Sheet {
  return { rates: byCode(rows, 'stawka'), rules: byCode(rows, 'regula') };
}

function byCode(rows: readonly Row[], kind: string): Map<string, Row[]> {
  const index = new Map<string, Row[]>();
  for (const row of rows) {
    if (row.kind !== kind) continue;
    const alike = index.get(row.code);
    if (alike) alike.push(row);
    else index.set(row.code, [row]);
  }
  return index;
}
