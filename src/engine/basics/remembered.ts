import type { Period } from './day';

/** What the map holds under the key, worked out on first use. */
export function remembered<Key, Value>(known: Map<Key, Value>, key: Key, work: () => Value): Value {
  let value = known.get(key);
  if (value === undefined && !known.has(key)) known.set(key, (value = work()));
  return value as Value;
}

export function periodKey({ from, to }: Period): number {
  // A month's key is then a small integer, which a map finds fastest.
  return (to - from) * 1e5 + from;
}
