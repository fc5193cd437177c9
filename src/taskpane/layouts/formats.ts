// English format codes; Excel shows them with the user's separators.
import type { ValueType } from '../../functions/value-type';

export const MONEY = '#,##0.00 "zł"';
export const SIGNED_MONEY = '+#,##0.00 "zł";-#,##0.00 "zł";0.00 "zł"';
export const RATE = '#,##0.00####';
export const QUANTITY = '#,##0.0##';
export const PERCENT = '0.00%';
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
  /** Of its header. */
  readonly align?: 'right';
}

const figures = (width: number, format: string): ColumnLook => ({ width, format, align: 'right' });

const LOOKS: readonly (readonly [names: string, look: ColumnLook])[] = [
  ['kwota netto vat brutto roznica razem', figures(15, MONEY)],
  ['ilosc kwh energia pobrana wprowadzona', figures(12, QUANTITY)],
  ['zmiana', figures(10, PERCENT)],
  ['stawka', figures(11, RATE)],
  ['kod strefa', { width: 20 }],
  ['pozycja skladnik operator decyzja warunek', { width: 34 }],
  ['uwagi opis grupy strefy', { width: 60 }],
  ['podstawa', { width: 16 }],
];

/** For a column of a function's result, by its name. */
export function columnLook(name: unknown): ColumnLook {
  return LOOKS.find(([names]) => names.split(' ').includes(String(name)))?.[1] ?? { width: 12 };
}
