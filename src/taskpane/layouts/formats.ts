// English format codes; Excel shows them with the user's separators.
import type { ValueType } from '../../functions/value-type';

export const MONEY = '#,##0.00 "zł"';
export const QUANTITY = '#,##0.0##';
export const PERCENT = '0.0#%';
export const DATE = 'dd.mm.yyyy';
export const DATE_TIME = 'dd.mm.yyyy hh:mm';

const UNIT_FORMATS = new Map([
  ['%', PERCENT],
  ['zł', MONEY],
  ['kWh', QUANTITY],
  ['kvarh', QUANTITY],
  ['kW', QUANTITY],
]);

export function inputFormat({ kind, unit = '' }: ValueType<unknown>): string | undefined {
  return kind === 'date' ? DATE : UNIT_FORMATS.get(unit);
}

export interface ColumnLook {
  readonly width: number;
  readonly format?: string;
}

const LOOKS: readonly (readonly [names: string, look: ColumnLook])[] = [
  ['kwota netto vat brutto roznica', { width: 14, format: MONEY }],
  ['ilosc kwh', { width: 11, format: QUANTITY }],
  ['zmiana', { width: 10, format: PERCENT }],
  ['kod', { width: 20 }],
  ['pozycja operator decyzja warunek', { width: 25 }],
  ['uwagi opis grupy strefy', { width: 50 }],
  ['strefa podstawa', { width: 13 }],
  ['stawka jednostka', { width: 10 }],
];

/** For a column of a function's result, by its name. */
export function columnLook(name: unknown): ColumnLook {
  return LOOKS.find(([names]) => names.split(' ').includes(String(name)))?.[1] ?? { width: 11 };
}
