import fc from 'fast-check';
import { Decimal, decimalOf, sum, ZERO } from '../../../src/engine/basics/decimal';
import { type Series, seriesFrom } from '../../../src/engine/meter/profile';

const fixed = (places: number) => fc.nat(99_999_999).map((units) => units / 10 ** places);
const lists = fc
  .constantFrom(
    fixed(3),
    fixed(6),
    fixed(9),
    fixed(2).map((value) => value * 3),
    fc.double({ min: 0, max: 1e11, noNaN: true }).map((value) => (value < 1e-9 ? 0 : value)),
  )
  .chain((values) => fc.array(values, { minLength: 12, maxLength: 12 }));
const strings = (values: Decimal[]) => values.map(String);
const valuesOf = (series: Series) => Array.from({ length: series.length }, (_, index) => series.at(index).toString());

test('every operation equals decimal.js, whichever way the values are held', () => {
  const property = fc.property(lists, lists, (first, second) => {
    const series = seriesFrom(first);
    const exact = first.map(decimalOf);
    const groups = [exact.slice(0, 3), exact.slice(3, 7), exact.slice(7, 11), exact.slice(11)];
    expect(String(series.total(2, 9))).toBe(String(sum(exact.slice(2, 9))));
    expect(
      strings(
        series.sumBy(
          first.map((_, index) => index % 2),
          3,
          1,
          5,
        ),
      ),
    ).toEqual(strings([exact[2]!.plus(exact[4]!), exact[1]!.plus(exact[3]!), ZERO]));
    expect(strings(series.largest(3, 1))).toEqual(
      strings(
        exact
          .slice(1)
          .sort((a, b) => b.cmp(a))
          .slice(0, 3),
      ),
    );
    expect(valuesOf(series.grouped(4, 1, 'sum'))).toEqual(strings(groups.map(sum)));
    expect(valuesOf(series.grouped(4, 1, 'max'))).toEqual(strings(groups.map((group) => Decimal.max(...group))));
    expect(valuesOf(series.placed(4, -1, 2))).toEqual(strings([ZERO, exact[1]!, ZERO, exact[2]!]));
    expect(valuesOf(series.excessOver(seriesFrom(second)))).toEqual(
      strings(exact.map((value, index) => Decimal.max(0, value.minus(decimalOf(second[index]!))))),
    );
  });
  fc.assert(property, { seed: 4, numRuns: 400 });
});

test('binary noise past 15 digits is dropped', () => {
  expect(
    seriesFrom([0.1 + 0.2, 1.1 * 3])
      .total()
      .toString(),
  ).toBe('3.6');
});

test('a total too large for a double stays exact', () => {
  expect(seriesFrom(new Array(20).fill(999_999_999_999.999)).total().toString()).toBe('19999999999999.98');
});

test('a mean power is divided once, after summing', () => {
  expect(seriesFrom(new Array(12).fill(1), { exponent: 0, divisor: 12 }).total().toString()).toBe('1');
});

test.each([536_870.911, 536_870.912, 2_147_483.646, 2_147_483.647, 2_147_483.648])(
  'readings of %d, at the edge of 32 bits alone or in fours, stay exact',
  (reading) => {
    const series = seriesFrom(new Array(8).fill(reading));
    const times = (count) => decimalOf(reading).times(count).toString();
    expect(valuesOf(series.grouped(4, 0, 'max'))).toEqual([times(1), times(1)]);
    expect(valuesOf(series.grouped(4, 0, 'sum'))).toEqual([times(4), times(4)]);
    expect(valuesOf(series.grouped(2, 0, 'sum').grouped(4, 0, 'sum'))).toEqual([times(8)]);
  },
);
