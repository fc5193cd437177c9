import { dayOf } from '../../../src/engine/basics/day';
import { readPrinted } from '../../../src/engine/printed/read-printed';
import { bundledLaw } from '../../../src/tariffs/bundled';

/** Rows of cells from lines with bars; a line without any is one cell. */
export function gridOf(lines) {
  const rows = lines
    .trim()
    .split('\n')
    .map((line) => line.trim().split('|'));
  const width = Math.max(...rows.map(({ length }) => length));
  return rows.map((row) => Array.from({ length: width }, (_, column) => row[column] ?? ''));
}

export function read(printed, options = {}) {
  return readPrinted(typeof printed === 'string' ? gridOf(printed) : printed, {
    law: bundledLaw(),
    from: dayOf(2027, 1, 1),
    ...options,
  });
}

/** Each rate row as `groups code zone conditions value unit`, with a question mark where it is doubtful. */
export function ratesOf(printed, options) {
  return read(printed, options)
    .table.filter(([kind]) => kind === 'stawka')
    .map(([, groups, code, zone, conditions, value, unit, , , , , evidence]) =>
      [groups, code.replace('sieciowa_', ''), zone, conditions, value, unit, evidence && '?']
        .filter((part) => part !== '')
        .join(' '),
    );
}

export function findingsOf(kind, printed, options) {
  return read(printed, options).findings.flatMap((finding) => (finding.kind === kind ? finding.text.pl : []));
}
