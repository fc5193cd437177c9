import type { Period } from './day';

/** A `Map` or a `WeakMap`. */
interface Store<Key, Value> {
  get(key: Key): Value | undefined;
  has(key: Key): boolean;
  set(key: Key, value: Value): unknown;
}

/** What the store holds under the key, worked out on first use. */
export function remembered<Key, Value>(known: Store<Key, Value>, key: Key, work: (key: Key) => Value): Value {
  let value = known.get(key);
  if (value === undefined && !known.has(key)) known.set(key, (value = work(key)));
  return value as Value;
}

/** The same for a map that outlives a call: past `most` entries it starts afresh. */
export function rememberedUpTo<Key, Value>(
  most: number,
  known: Map<Key, Value>,
  key: Key,
  work: (key: Key) => Value,
): Value {
  if (known.size > most) known.clear();
  return remembered(known, key, work);
}

/** The function with its answers kept. */
export function remembering<Key, Value>(work: (key: Key) => Value, most = Infinity): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => rememberedUpTo(most, known, key, work);
}

export function periodKey({ from, to }: Period): number {
  // A month's key is then a small integer, which a map finds fastest.
  return (to - from) * 1e5 + from;
}
