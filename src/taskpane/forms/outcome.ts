import { TOTAL_CODES } from '../../engine/analysis/audit/invoice';
import { orError, TaryfaError } from '../../engine/basics/errors';
import { Decimal } from '../../engine/basics/decimal';
import type { Language } from '../../engine/basics/text';
import { BILL_COLUMNS } from '../../functions/money';
import type { Result, ResultCell } from '../../functions/output';
import { inputsOf } from './entries';
import type { Form } from './form';

export type Table = readonly (readonly ResultCell[])[];
/** A row of a table, by the names in its header. */
export type TableRow = Readonly<Record<string, ResultCell | undefined>>;

export type Outcome<Value = Result> = { value: Value; error?: undefined } | { value?: undefined; error: TaryfaError };

export function attempt<Value>(work: () => Value): Outcome<Value> {
  const value = orError(work);
  return value instanceof TaryfaError ? { error: value } : { value };
}

export const AS_TABLE = ['wynik', 'tabela'] as const;
export const LABELLED = ['etykiety', 'tak'] as const;

/** A money function gives its lines. */
export function evaluate(form: Form, language: Language): Outcome {
  const { declaration } = form;
  return attempt(() =>
    declaration.evaluate(inputsOf(form, declaration.returns === 'money' ? [AS_TABLE] : []), language),
  );
}

export function tableOf(result: Result): Table {
  return Array.isArray(result) ? result : [[result]];
}

export function rowsOf(result: Result): TableRow[] {
  const [header = [], ...rows] = tableOf(result);
  return rows.map((row) => Object.fromEntries(header.map((name, column) => [name, row[column]])));
}

export function isBill(result: Result): boolean {
  const [header = []] = tableOf(result);
  return BILL_COLUMNS.every((name, column) => header[column] === name);
}

export function isTotal(row: TableRow): boolean {
  return TOTAL_CODES.some((code) => code === row.kod);
}

/** The sum of a bill's rows with this code, exact to the grosz. */
export function amountOf(rows: readonly TableRow[], code: string): number {
  return Decimal.sum(0, ...rows.filter(({ kod }) => kod === code).map(({ kwota }) => Number(kwota))).toNumber();
}

export function difference(amount: number, base: number): number {
  return new Decimal(amount).minus(base).toNumber();
}
