import fc from 'fast-check';
import {
  Decimal,
  decimalOf,
  numberOf,
  productToGrosz,
  scaledDecimal,
  sum,
  toGrosz,
} from '../../../src/engine/basics/decimal';

const RUNS = { seed: 4, numRuns: 3000 };

/** Up to 18 digits, often with runs of zeros, nines or a closing five, so that words end, carry and tie. */
const digits = fc
  .array(fc.oneof(fc.constantFrom('0', '0000000', '5', '9', '9999999'), fc.nat(9999).map(String)), {
    minLength: 1,
    maxLength: 5,
  })
  .map((parts) => parts.join('').slice(0, 18));
const sign = fc.constantFrom('', '', '-');
const decimals = fc
  .tuple(sign, digits, fc.integer({ min: -17, max: 3 }))
  .map(([minus, units, power]) => new Decimal(`${minus}${units}e${power}`));

/** All that decimal.js keeps of a value, but the sign of zero. */
const inside = (value: Decimal) => (value.isZero() ? [value.e, value.d] : [value.s, value.e, value.d]);

describe('the short cuts through integers equal decimal.js', () => {
  test('in making a value', () => {
    const property = fc.property(sign, digits, fc.integer({ min: -3, max: 12 }), (minus, typed, places) => {
      const units = Number(minus + typed.slice(0, 15));
      expect(inside(scaledDecimal(units, places))).toEqual(inside(new Decimal(`${units}e${-places}`)));
    });
    fc.assert(property, RUNS);
  });

  test('in reading a cell and writing one', () => {
    const property = fc.property(decimals, (value) => {
      expect(numberOf(value)).toBe(value.toNumber());
      const cell = value.toSignificantDigits(15);
      expect(inside(decimalOf(cell.toNumber()))).toEqual(inside(cell));
    });
    fc.assert(property, RUNS);
  });

  test('in rounding to the grosz', () => {
    const property = fc.property(decimals, (value) => {
      expect(inside(toGrosz(value))).toEqual(inside(value.toDecimalPlaces(2)));
    });
    fc.assert(property, RUNS);
    expect(
      ['1.005', '1.00499999999999', '0.995', '-0.005'].map((typed) => toGrosz(new Decimal(typed)).toNumber()),
    ).toEqual([1.01, 1, 1, -0.01]);
  });

  test('in pricing a quantity', () => {
    const short = decimals.map((value) => value.toSignificantDigits(6));
    const property = fc.property(fc.oneof(decimals, short), short, (quantity, rate) => {
      expect(inside(productToGrosz(quantity, rate))).toEqual(inside(quantity.times(rate).toDecimalPlaces(2)));
    });
    fc.assert(property, RUNS);
  });

  test('in summing', () => {
    const property = fc.property(fc.array(decimals, { maxLength: 6 }), (values) => {
      expect(inside(sum(values))).toEqual(inside(Decimal.sum(0, ...values)));
    });
    fc.assert(property, RUNS);
    expect(sum(Array(20).fill(new Decimal('999999999999.999'))).toFixed()).toBe('19999999999999.98');
  });
});
