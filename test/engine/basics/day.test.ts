import { dateOf, dayOf } from '../../../src/engine/basics/day';

test('every day from 1900 to 2200 is taken apart as Date puts it together', () => {
  const wrong = Array.from({ length: 110_000 }, (_, serial) => serial).filter((serial) => {
    const { year, month, day } = dateOf(serial);
    return (
      dayOf(year, month, day) !== serial || new Date(Date.UTC(year, month - 1, day)).getUTCDate() !== day || month > 12
    );
  });
  expect(wrong).toEqual([]);
});
