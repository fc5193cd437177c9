import { leaveMemory, takeMemory } from '../../../src/engine/meter/spare-memory';

test('memory that was left is handed out once, cleared, and only where it is large enough', () => {
  const used = Uint8Array.of(1, 2, 3, 4).buffer;
  leaveMemory(used);
  expect(takeMemory(5).byteLength).toBe(5);
  expect(takeMemory(3)).toBe(used);
  expect([...new Uint8Array(used, 0, 3)]).toEqual([0, 0, 0]);
  expect(takeMemory(3)).not.toBe(used);
});
