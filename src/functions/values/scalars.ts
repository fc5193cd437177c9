import type { Day } from '../../engine/basics/day';
import { invalid } from '../../engine/basics/errors';
import { valueMessages } from '../../engine/basics/words';
import { inputMessages } from '../words';
import { type Decimal, numberOf } from '../../engine/basics/decimal';
import { tidy } from '../../engine/basics/cell';
import { parseDate } from '../../engine/basics/typed-date';
import { parseNumber, unitFactors } from '../../engine/basics/typed-number';
import { findByKey, parseFlag } from '../../engine/basics/spelling';
import type { ValueType } from '../value-type';
import { oneCell } from './cells';

export interface NumberSpec {
  readonly unit?: string;
  /** What may be typed after the number, in lower case without diacritics, each with its factor to `unit`. */
  readonly units?: Record<string, number>;
  /** Zero makes no sense, so a 0 in a cell is a blank. */
  readonly positive?: boolean;
  readonly min?: number;
  readonly max?: number;
  readonly whole?: boolean;
}

/** Keeps every amount far inside the 15 digits that a cell holds. */
const LARGEST = 1e12;

export function number(spec: NumberSpec = {}): ValueType<Decimal> {
  const { unit, positive = false, min = 0, max = LARGEST, whole = false } = spec;
  const units = unitFactors(spec.units ?? {});
  return {
    kind: unit === '%' ? 'share' : 'number',
    unit,
    zeroCounts: !positive && min <= 0,
    read(input, name): Decimal {
      const cell = oneCell(input, name);
      const value = parseNumber(cell, units);
      if (!value) throw invalid(inputMessages.notANumber(name, cell, unit), name);
      const size = numberOf(value);
      if (size < min || size > max || (positive && size === 0)) {
        const bounds = {
          min,
          max: size > max || spec.max !== undefined ? max : undefined,
          positive,
          share: unit === '%',
        };
        throw invalid(inputMessages.outOfRange(name, cell, bounds), name);
      }
      if (whole && !value.isInteger()) throw invalid(valueMessages.notWhole(name, cell), name);
      return value;
    },
  };
}

export function share(spec: NumberSpec = {}): ValueType<Decimal> {
  return number({ unit: '%', units: { '%': 0.01 }, max: 1, ...spec });
}

export const ENERGY: NumberSpec = { unit: 'kWh', units: { kwh: 1, mwh: 1e3, gwh: 1e6, wh: 1e-3 } };
export const REACTIVE_ENERGY: NumberSpec = { unit: 'kvarh', units: { kvarh: 1, mvarh: 1e3, varh: 1e-3 } };
export const POWER: NumberSpec = { unit: 'kW', units: { kw: 1, mw: 1e3, w: 1e-3 }, max: 1e8 };
export const MONEY: NumberSpec = { unit: 'zł', units: { zl: 1, pln: 1 } };

export const energy: ValueType<Decimal> = number(ENERGY);
export const contractedPower: ValueType<Decimal> = number({ ...POWER, positive: true });
export const money: ValueType<Decimal> = number(MONEY);
export const count: ValueType<Decimal> = number({ whole: true, positive: true, max: 1e6, units: { szt: 1 } });
export const current: ValueType<Decimal> = number({ unit: 'A', units: { a: 1 }, positive: true, max: 1e6 });

export const date: ValueType<Day> = {
  kind: 'date',
  read(input, name): Day {
    const cell = oneCell(input, name);
    const day = parseDate(cell);
    if (day === undefined) throw invalid(inputMessages.notADate(name, cell), name);
    return day;
  },
};

export const flag: ValueType<boolean> = {
  kind: 'flag',
  choices: ['tak', 'nie'],
  read(input, name): boolean {
    const cell = oneCell(input, name);
    const value = parseFlag(cell);
    if (value === undefined) throw invalid(inputMessages.notOneOf(name, cell, ['tak', 'nie']), name);
    return value;
  },
};

export const words: ValueType<string> = { kind: 'text', read: (input, name): string => tidy(oneCell(input, name)) };

/** @param respell Turns other accepted spellings into one of the choices. */
export function choice<const Code extends string>(
  choices: readonly Code[],
  respell: (typed: string) => string = (typed): string => typed,
): ValueType<Code> {
  return {
    kind: 'choice',
    choices,
    read(input, name): Code {
      const cell = oneCell(input, name);
      const code = findByKey(choices, respell(tidy(cell)));
      if (code === undefined) throw invalid(inputMessages.notOneOf(name, cell, choices), name);
      return code;
    },
  };
}

export function mapped<From, To>(type: ValueType<From>, convert: (value: From, name: string) => To): ValueType<To> {
  return { ...type, read: (input, name): To => convert(type.read(input, name), name) };
}
