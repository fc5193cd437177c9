import { Decimal, decimalOf } from './decimal';
import type { Cell } from './cell';
import { fold } from './spelling';

/** The units that may follow a number, folded and without spaces, each with its factor to the base unit. */
export type UnitFactors = ReadonlyMap<string, number>;

export function unitFactors(factors: Record<string, number>): UnitFactors {
  return new Map(Object.entries(factors));
}

/** `1,234` or `1.234`: only the numbers around it can tell a fraction from a thousand. */
export const MAYBE_THOUSANDS = /^\s*[1-9]\d{0,2}[.,]\d{3}\s*$/;

const NO_UNITS = unitFactors({});
const LONGEST_NUMBER = 60;
const SIGN_DIGITS_UNIT = /^([+-]?) ?([\d.,](?:[\d., ']*[\d])?)(e[+-]?\d{1,2})? ?(.*)$/;
const PLAIN = /^(\d+|\d{1,3}([ ']\d{3})+)?([.,]\d+)?$/;
const DOTS_GROUP = /^\d{1,3}((\.\d{3})+,\d+|(\.\d{3}){2,})$/;
const COMMAS_GROUP = /^\d{1,3}((,\d{3})+\.\d+|(,\d{3}){2,})$/;

/** A number as people type it: `12 000,5`, `12000.5`, `12 MWh`. A lone comma or dot is the decimal mark. */
export function parseNumber(cell: Cell, units: UnitFactors = NO_UNITS): Decimal | undefined {
  if (typeof cell === 'number') return Number.isFinite(cell) ? decimalOf(cell) : undefined;
  if (typeof cell !== 'string') return undefined;
  const typed = fold(cell).replace(/^[\u2212\u2013]/, '-');
  const parts = typed.length <= LONGEST_NUMBER ? SIGN_DIGITS_UNIT.exec(typed) : null;
  if (!parts) return undefined;
  const [, sign = '', grouped = '', exponent = '', unit = ''] = parts;
  const digits = plainDigits(grouped);
  const factor = unit === '' ? 1 : units.get(unit.replace(/[ .]/g, ''));
  if (digits === undefined || factor === undefined) return undefined;
  const value = new Decimal(`${sign}${digits}${exponent}`);
  return factor === 1 ? value : value.times(factor);
}

function plainDigits(grouped: string): string | undefined {
  if (PLAIN.test(grouped)) return grouped.replace(/[ ']/g, '').replace(',', '.');
  if (DOTS_GROUP.test(grouped)) return grouped.replace(/\./g, '').replace(',', '.');
  return COMMAS_GROUP.test(grouped) ? grouped.replace(/,/g, '') : undefined;
}
