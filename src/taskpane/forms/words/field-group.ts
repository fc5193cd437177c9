import { type Text, text } from '../../../engine/basics/text';

type Pair = readonly [pl: string, en: string];

/** Arguments and options that belong together, in the order in which they are offered. */
export interface FieldGroup {
  readonly title: Text;
  /** By name, or by function and name. */
  readonly labels: ReadonlyMap<string, Text>;
}

export function textsOf(pairs: Readonly<Record<string, Pair>>): ReadonlyMap<string, Text> {
  return new Map(Object.entries(pairs).map(([key, [pl, en]]) => [key, text(pl, en)]));
}

export function fieldGroup([pl, en]: Pair, labels: Readonly<Record<string, Pair>>): FieldGroup {
  return { title: text(pl, en), labels: textsOf(labels) };
}
