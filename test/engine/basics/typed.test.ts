import { dayOf } from '../../../src/engine/basics/day';
import { parseDate } from '../../../src/engine/basics/typed-date';
import { parseNumber, unitFactors } from '../../../src/engine/basics/typed-number';
import { keyOf, closest, parseFlag } from '../../../src/engine/basics/spelling';

const units = unitFactors({ kwh: 1, mwh: 1000 });

test.each([
  ['12 000,5', '12000.5'],
  ['12\u00a0000,5', '12000.5'],
  ['12\u202f000', '12000'],
  ['12000.5', '12000.5'],
  ['1.234', '1.234'],
  ['1,234', '1.234'],
  ['1.234,5', '1234.5'],
  ['1.234.567', '1234567'],
  ['1,234.5', '1234.5'],
  [' 12 MWh ', '12000'],
  ['12kWh', '12'],
  ['\u22125', '-5'],
  [',5', '0.5'],
  ['1E+03', '1000'],
  [0.1 + 0.2, '0.3'],
])('the number %p is %s', (typed, value) => {
  expect(parseNumber(typed, units)?.toFixed()).toBe(value);
});

test.each(['', 'abc', '12 kW', '1 2', '410 1330', '1,2,3', '1..2', '.', '12-13', '1e999', NaN, Infinity, true, null])(
  '%p is not a number',
  (typed) => expect(parseNumber(typed, units)).toBeUndefined(),
);

test.each([
  '2023-07-01',
  '2023/7/1',
  '2023.07.01',
  '1.07.2023',
  '01.07.2023 r.',
  '01-07-2023r',
  '1/7/2023',
  '1 lipca 2023',
  '2023-07-01 00:00',
  '45108',
  45108.75,
])('%p is 1 July 2023', (typed) => expect(parseDate(typed)).toBe(dayOf(2023, 7, 1)));

test.each(['2023-02-29', '31.04.2023', '2023-13-01', '1.07.23', '07/2023', '1 xyz 2023', 2023, 12000, 100000, true])(
  '%p is not a date',
  (typed) => expect(parseDate(typed)).toBeUndefined(),
);

test('a key ignores case, diacritics, spaces and dashes', () => {
  expect(['Sieciowa STAŁA', 'sieciowa_stala', ' sieciowa\u00a0stała\u200b'].map(keyOf)).toEqual(
    Array(3).fill('sieciowastala'),
  );
  expect(keyOf('PGE \u2013 2026')).toBe('pge2026');
});

test('flags and suggestions', () => {
  expect([true, 'TAK', 'prawda', 1, false, 'Nie', 'FAŁSZ', 'może'].map(parseFlag)).toEqual([
    true,
    true,
    true,
    true,
    false,
    false,
    false,
    undefined,
  ]);
  expect(closest('licznki', ['fazy', 'liczniki'])).toBe('liczniki');
});
