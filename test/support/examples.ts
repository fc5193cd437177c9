import type { Declaration } from '../../src/functions/declaration';

/** A table need only hold the example's result in one of its cells. */
export function expectExampleResult({ example, returns }: Declaration, result: unknown) {
  const cells = [result].flat(2);
  if (returns === 'table' || cells.length > 1) expect(cells).toContain(example.result);
  else expect(cells).toEqual([example.result]);
}
