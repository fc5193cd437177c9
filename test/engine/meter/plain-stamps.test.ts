import fc from 'fast-check';
import { NO_STAMP, StampReader } from '../../../src/engine/meter/stamps';

test('the short cut for plain stamps reads them as the general rule does, wrong ones included', () => {
  const date = fc.constantFrom('2026-01-31', '31.01.2026', '2026-02-30', '29.02.2024', '1989-12-31', '1.2.2026');
  const time = fc.stringMatching(/^[0-2x]?[0-9]:[0-6][0-9x]$/);
  const property = fc.property(fc.array(fc.tuple(date, time), { maxLength: 8 }), (stamps) => {
    const plain = new StampReader();
    for (const [day, clock] of stamps) {
      expect(plain.read(`${day} ${clock}`)).toBe(new StampReader().read(`${day} ${clock}:00`));
    }
  });
  fc.assert(property, { seed: 4, numRuns: 300 });
  expect(['2026-01-31 24:00', '2026-01-31 24:01'].map((stamp) => new StampReader().read(stamp))).toEqual([
    46054 * 1440,
    NO_STAMP,
  ]);
});
