import { invalid, type TaryfaError } from '../engine/basics/errors';
import { inputMessages } from './words';
import { type Cell, isBlank, tidy } from '../engine/basics/cell';
import { findByKey, keyOf, closest } from '../engine/basics/spelling';
import type { Field, Fields, Input } from './value-type';
import { gridOf, isMissing } from './values/cells';

export type OptionValues = Record<string, unknown>;

/** Where the value of a named option goes. */
export interface OptionSlot {
  readonly key: string;
  readonly field: Field<unknown>;
  /** The key inside a family such as `stawka.KOD`. */
  readonly member?: string;
}

const HEADER_KEYS = ['opcja', 'opcje', 'nazwa', 'option'];

export class OptionReader {
  private readonly slots: ReadonlyMap<string, OptionSlot>;

  /** @param argumentNames Those of the same function, which are easily taken for options. */
  constructor(
    private readonly fields: Fields,
    private readonly argumentNames: readonly string[] = [],
  ) {
    this.slots = new Map(Object.entries(fields).map(([key, field]) => [keyOf(field.name), { key, field }]));
  }

  /** Text such as `fazy=3; vat=5%`, cells of such text, or two columns of name and value. */
  read(input: Input): OptionValues {
    const values: OptionValues = {};
    for (const [name, cell] of namedCells(input)) {
      const slot = this.slotFor(name);
      if (!slot) throw this.unknown(name);
      if (isMissing(slot.field, cell)) continue;
      if (isSet(values, slot)) throw invalid(inputMessages.repeatedOption(name), 'opcje');
      setOption(values, slot, cell);
    }
    return values;
  }

  slotFor(name: Cell): OptionSlot | undefined {
    const [head = '', ...suffix] = tidy(name).split('.');
    const slot = this.slots.get(keyOf(head));
    if (slot?.field.keyOf) return { ...slot, member: slot.field.keyOf(suffix.join('.')) };
    return suffix.length === 0 ? slot : undefined;
  }

  private unknown(name: string): TaryfaError {
    const argument = findByKey(this.argumentNames, name);
    if (argument)
      return invalid(inputMessages.argumentAsOption(argument, this.argumentNames.indexOf(argument) + 1), 'opcje');
    const names = Object.values(this.fields).map((field) => field.name);
    return invalid(inputMessages.unknownOption(name, closest(name, names)), 'opcje');
  }
}

function isSet(values: OptionValues, { key, member }: OptionSlot): boolean {
  const value = values[key];
  return member !== undefined && value instanceof Map ? value.has(member) : value !== undefined;
}

/** A family's map is copied, so values may be shared between rows of a portfolio. */
export function setOption(values: OptionValues, { key, field, member }: OptionSlot, cell: Cell): void {
  const value = field.type.read(cell, field.name);
  const earlier = values[key];
  values[key] = member === undefined ? value : new Map(earlier instanceof Map ? earlier : []).set(member, value);
}

function namedCells(input: Input): (readonly [string, Cell])[] {
  if (input === null || input === undefined) return [];
  return gridOf(input).flatMap((row, index) => {
    const [name, value] = row;
    if (row.length !== 2 || tidy(name).includes('='))
      return row.flatMap((cell) => (isBlank(cell) ? [] : fromText(cell)));
    if (index === 0 && HEADER_KEYS.includes(keyOf(name))) return [];
    if (!isBlank(name)) return [[tidy(name), value] as const];
    if (isBlank(value)) return [];
    throw invalid(inputMessages.namelessOption(value), 'opcje');
  });
}

/** A name alone switches a flag on. */
function fromText(cell: Cell): (readonly [string, Cell])[] {
  const parts = String(cell).split(/[;\n]/).map(tidy);
  return parts.filter(Boolean).map((part) => {
    const sign = part.indexOf('=');
    return sign < 0 ? [part, 'tak'] : [part.slice(0, sign).trim(), part.slice(sign + 1).trim()];
  });
}
