import { dayOf, isoDate } from '../../../src/engine/basics/day';
import { easterSunday, holidaysOf, isHoliday } from '../../../src/engine/basics/holidays';

test('lists the holidays of 2026', () => {
  const days = [...holidaysOf(2026)].sort().map((day) => isoDate(day).slice(5));
  expect(days.join(' ')).toBe('01-01 01-06 04-05 04-06 05-01 05-03 05-24 06-04 08-15 11-01 11-11 12-24 12-25 12-26');
});

test.each(['2000-04-23', '2008-03-23', '2016-03-27', '2024-03-31', '2038-04-25', '2049-04-18', '2076-04-19'])(
  'Easter falls on %s',
  (date) => expect(isoDate(easterSunday(Number(date.slice(0, 4))))).toBe(date),
);

test.each([
  [2010, 1, 6, false],
  [2011, 1, 6, true],
  [2024, 12, 24, false],
  [2025, 12, 24, true],
  [2017, 11, 12, false],
  [2018, 11, 12, true],
  [2019, 11, 12, false],
])('%d-%d-%d is a holiday: %s', (year, month, day, free) => expect(isHoliday(dayOf(year, month, day))).toBe(free));
