import { dayOf, isoDate } from '../../../src/engine/basics/day';
import { defaultMonth, defaultTariff } from '../../../src/taskpane/choice/defaults';
import { choiceOf } from '../memory-workbook';

describe('defaults', () => {
  it.each([
    ['pge-2026', dayOf(2026, 6, 10), '2026-05-01'],
    ['pge-2026', dayOf(2027, 1, 31), '2026-12-01'],
    ['pge-2026', dayOf(2028, 1, 1), '2026-02-01'],
    ['pge-2026', dayOf(2026, 1, 15), '2026-01-01'],
    ['pge-2026', dayOf(2025, 12, 21), '2026-01-01'],
    ['sopla-2023', dayOf(2026, 6, 10), '2023-07-01'],
  ])('take for %s on day %i the month from %s', (id, today, first) => {
    expect(isoDate(defaultMonth(choiceOf(id).tariff, today).from)).toBe(first);
  });

  it('take a tariff in force, or else the latest', () => {
    expect([dayOf(2016, 9, 1), dayOf(2090, 1, 1)].map((day) => defaultTariff(day).id)).toEqual([
      'orlen-2016',
      'pge-2026',
    ]);
  });
});
