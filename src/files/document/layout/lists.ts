export function sortedBy<Item>(items: readonly Item[], key: (item: Item) => number): Item[] {
  return [...items].sort((a, b) => key(a) - key(b));
}

export function leastBy<Item>(items: readonly Item[], key: (item: Item) => number): Item | undefined {
  return items.length === 0 ? undefined : items.reduce((best, item) => (key(item) < key(best) ? item : best));
}

export function median(values: readonly number[]): number {
  return sortedBy(values, (value) => value)[values.length >> 1] ?? 0;
}

/** Cuts a list before each item that does not continue the run so far. */
export function runsOf<Item>(
  items: readonly Item[],
  continues: (item: Item, last: Item, run: readonly Item[]) => boolean,
): Item[][] {
  const runs: Item[][] = [];
  for (const item of items) {
    const run = runs.at(-1);
    if (run && continues(item, run.at(-1)!, run)) run.push(item);
    else runs.push([item]);
  }
  return runs;
}

export function groupsOf<Item>(items: readonly Item[], key: (item: Item) => string | number): Item[][] {
  const groups = new Map<string | number, Item[]>();
  for (const item of items) {
    const name = key(item);
    if (!groups.get(name)?.push(item)) groups.set(name, [item]);
  }
  return [...groups.values()];
}

/** The sets of items that reach each other through others. */
export function clustersOf<Item>(items: readonly Item[], touch: (a: Item, b: Item) => boolean): Item[][] {
  const clusters: Item[][] = [];
  const left = new Set(items);
  for (const seed of left) {
    left.delete(seed);
    const cluster = [seed];
    for (const member of cluster) {
      for (const other of left) if (touch(member, other) && left.delete(other)) cluster.push(other);
    }
    clusters.push(cluster);
  }
  return clusters;
}

/** From `first` to `last`, both included. */
export function range(first: number, last: number): number[] {
  return Array.from({ length: Math.max(0, last - first + 1) }, (_, index) => first + index);
}
