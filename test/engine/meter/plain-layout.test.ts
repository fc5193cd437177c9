import fc from 'fast-check';
import { dateOrderOf } from '../../../src/engine/meter/date-order';
import { findLayout } from '../../../src/engine/meter/layout';
import { plainLayout } from '../../../src/engine/meter/plain-layout';
import { withStampsJoined } from '../../../src/engine/meter/stamp-parts';

const JANUARY = 46023;
const SECOND = 1 / 86_400;

const header = fc.tuple(
  fc.constantFrom('Data i czas', 'od', 'Koniec okresu', 'UTC', 'Godzina', 'Dzień', '', '2026-01-01 00:00'),
  fc.constantFrom('Pobór [kWh]', 'MWh', 'Moc [kW]', 'Stan licznika', 'Wartość', 'Noc', 'Czas', 'Minuta', 'x', ''),
);
const readings = fc
  .constantFrom(
    fc.nat(999_999).map((units) => units / 1000),
    fc.nat(100),
    fc.constant(0),
    fc.constant('end'),
  )
  .chain((reading) => fc.array(reading, { minLength: 1, maxLength: 40, size: 'max' }));
const stray = fc.constantFrom(['', ''], ['Suma', 5], [JANUARY, ''], [JANUARY, 3, 4]);

const tables = fc
  .record({
    header: fc.option(header),
    readings,
    minutes: fc.constantFrom(15, 60, -60, 1440),
    early: fc.constantFrom(0, 0, 0, SECOND),
    stray: fc.option(fc.tuple(fc.nat(9), stray), { freq: 2 }),
  })
  .map(({ header, readings, minutes, early, stray }) => {
    const stamp = (index) => JANUARY + (index * minutes) / 1440 - early;
    const rows = readings.map((reading, index) => [stamp(index), reading === 'end' ? stamp(index + 1) : reading]);
    if (stray) rows.splice(stray[0], 0, stray[1]);
    return header ? [header, ...rows] : rows;
  });

test('a layout told by the header alone is the one that the rows would give, for any kind of readings', () => {
  let plainTables = 0;
  const property = fc.property(tables, fc.constantFrom(undefined, 'use', 'registers'), (table, kind) => {
    const plain = plainLayout(table);
    if (!plain) return;
    plainTables++;
    expect(withStampsJoined(table)).toBe(table);
    expect(dateOrderOf(table)).toBe('dayFirst');
    expect({ ...plain, sample: [] }).toEqual({ ...findLayout(table, kind), sample: [] });
  });
  fc.assert(property, { seed: 4, numRuns: 2000 });
  expect(plainTables).toBeGreaterThan(200);
});
