import { TaryfaError } from '../../src/engine/basics/errors';
import { call } from '../../src/functions/call';
import { messageOf } from '../../src/functions/output';

export function formula(name, ...inputs) {
  return call(name, inputs);
}

/** The rows of a table result as objects keyed by its header. */
export function records(name, ...inputs) {
  const [header, ...rows] = formula(name, ...inputs);
  return rows.map((row) => Object.fromEntries(header.map((column, index) => [column, row[index]])));
}

/** The Excel error of a call, as `#VALUE! message`. */
export function failure(name, ...inputs): string {
  try {
    return `no error: ${JSON.stringify(call(name, inputs))}`;
  } catch (error) {
    if (error instanceof TaryfaError) return `${error.code} ${messageOf(error, 'pl')}`;
    throw error;
  }
}

/** The lines of one component of a bill, each as quantity, rate and amount. */
export function linesOf(code, ...inputs) {
  return records('RACHUNEK', ...inputs)
    .filter((line) => line.kod === code)
    .map((line) => [Number(line.ilosc.toFixed(4)), line.stawka, line.kwota]);
}

export function notesOf(code, ...inputs): string {
  return records('RACHUNEK', ...inputs)
    .filter((line) => line.kod === code)
    .map((line) => line.uwagi)
    .join(' ');
}

export function withCell(table, old, fresh) {
  expect(table.flat()).toContain(old);
  return table.map((row) => row.map((cell) => (cell === old ? fresh : cell)));
}
