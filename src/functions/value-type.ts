import type { Cell, Grid } from '../engine/basics/cell';
import type { Text } from '../engine/basics/text';

/** What a formula passes for one argument. */
export type Input = Cell | Grid;

/** Tells a form which control to show. */
export type ValueKind =
  | 'tariff'
  | 'tariffs'
  | 'group'
  | 'date'
  | 'number'
  | 'share'
  | 'flag'
  | 'choice'
  | 'text'
  | 'zones'
  | 'list'
  | 'table'
  | 'options';

export interface ValueType<Value> {
  readonly kind: ValueKind;
  /** Whether Excel is to pass a range. */
  readonly range?: boolean;
  readonly unit?: string;
  readonly choices?: readonly string[];
  /** Whether 0 is a value. Elsewhere it is taken for a blank cell. */
  readonly zeroCounts?: boolean;
  /** Whether `read` takes cells that hold errors, and says itself what each of them spoils. */
  readonly takesErrors?: boolean;
  /** Never called with a blank. `name` is for the error message. */
  read(input: Input, name: string): Value;
}

/** An argument or an option. */
export interface Field<Value> {
  /** As users type it. */
  readonly name: string;
  /** One line. */
  readonly help: Text;
  readonly type: ValueType<Value>;
  readonly required: boolean;
  /** An argument that must be written in the formula, yet may be a blank cell. */
  readonly positional?: boolean;
  /** An argument that follows `opcje`, which keeps its place when arguments are appended. */
  readonly afterOptions?: boolean;
  /** An option written `name.KEY`, any number of times; its value is a map by this key. */
  readonly keyOf?: (suffix: string) => string;
}

/** Keyed by the English names that the engine takes; the order of the keys is the order of the arguments. */
export type Fields = Readonly<Record<string, Field<unknown>>>;
export type ValuesOf<Declared extends Fields> = {
  readonly [Key in keyof Declared]: Declared[Key] extends Field<infer Value> ? Value : never;
};

export function required<Value>(name: string, type: ValueType<Value>, help: Text): Field<Value> {
  return { name, type, help, required: true };
}

export function optional<Value>(name: string, type: ValueType<Value>, help: Text): Field<Value | undefined> {
  return { name, type, help, required: false };
}

export function family<Value>(
  name: string,
  type: ValueType<Value>,
  keyOf: (suffix: string) => string,
  help: Text,
): Field<ReadonlyMap<string, Value> | undefined> {
  // The option reader gathers what `type` reads into the map.
  return { name, type: type as ValueType<never>, help, required: false, keyOf };
}
