import { instantsOf, isoWallTime, spanAround, startOfDay, wallTimeOf } from '../../../src/engine/basics/clock';
import { dayOf } from '../../../src/engine/basics/day';

const warsaw = new Intl.DateTimeFormat('sv-SE', { timeZone: 'Europe/Warsaw', dateStyle: 'short', timeStyle: 'short' });
const byIntl = (instant: number) => warsaw.format((instant - dayOf(1970, 1, 1) * 1440) * 60_000);
const wall = (year: number, month: number, day: number, hour: number) => dayOf(year, month, day) * 1440 + hour * 60;

test('agrees with Intl on both sides of every change, and between them, from 1990 to 2099', () => {
  let changes = 0;
  for (let span = spanAround(wall(1990, 1, 1, 0)); span.to < wall(2100, 1, 1, 0); span = spanAround(span.to)) {
    for (const instant of [span.to - 1, span.to, span.to + 100_000]) {
      expect(isoWallTime(wallTimeOf(instant))).toBe(byIntl(instant));
    }
    changes++;
  }
  expect(changes).toBe(220);
});

test('spring skips an hour and autumn repeats one', () => {
  expect(instantsOf(wall(2026, 3, 29, 2))).toEqual([]);
  expect(instantsOf(wall(2026, 3, 29, 3))).toEqual([wall(2026, 3, 29, 1)]);
  expect(instantsOf(wall(2026, 10, 25, 2))).toEqual([wall(2026, 10, 25, 0), wall(2026, 10, 25, 1)]);
  expect(instantsOf(wall(2026, 10, 25, 3))).toEqual([wall(2026, 10, 25, 2)]);
});

test.each([
  [dayOf(2026, 3, 29), 23],
  [dayOf(2026, 7, 1), 24],
  [dayOf(2026, 10, 25), 25],
])('day %d has %d civil hours and 24 of winter time', (day, hours) => {
  expect(startOfDay(day + 1) - startOfDay(day)).toBe(hours * 60);
  expect(startOfDay(day + 1, 'winter') - startOfDay(day, 'winter')).toBe(24 * 60);
});

test('winter time is UTC+1 in July', () => {
  expect(isoWallTime(wallTimeOf(wall(2026, 7, 1, 10), 'winter'))).toBe('2026-07-01 11:00');
});
