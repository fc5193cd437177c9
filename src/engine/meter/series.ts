import { Decimal, decimalOf, scaledDecimal, ZERO } from '../basics/decimal';
import { addInto, keepLargest, largestIn, scaleInto, type Units } from './series-loops';

/** Exact amounts, none negative. Ranges are `from` up to, but without, `to`; by default the whole series. */
export interface Series {
  readonly length: number;
  at(index: number): Decimal;
  total(from?: number, to?: number): Decimal;
  /** `buckets[i]`, below `bucketCount`, is the bucket of value `i`. */
  sumBy(buckets: ArrayLike<number>, bucketCount: number, from?: number, to?: number): Decimal[];
  /** Up to `count` values, the largest first. */
  largest(count: number, from?: number, to?: number): Decimal[];
  /** One value for every `size` values. The first group lacks its first `lead` values. */
  grouped(size: number, lead: number, take: 'sum' | 'max'): Series;
  /** Value by value, what is left after taking the other series away, or zero. */
  excessOver(other: Series): Series;
  /** A series of `length` with value `i` at `offset + i * stride` and zero elsewhere. */
  placed(length: number, offset: number, stride: number): Series;
  /** The nearest doubles, for cells and charts, never for money. */
  toNumbers(): Float64Array;
  /** Numbers in proportion to the values. Shared, so never to be written to. */
  proportions(): ArrayLike<number>;
}

/** A value is its units times 10^exponent, over the divisor. */
export interface Scale {
  readonly exponent: number;
  readonly divisor: number;
}

const UNSCALED: Scale = { exponent: 0, divisor: 1 };
const USUAL_PLACES = 3;
const MOST_PLACES = 9;
/** Below this an integer has the 15 digits that Excel keeps, and every partial sum is exact in a double. */
const LARGEST_TOTAL = 1e15;

/** Takes finite numbers, none negative, at the 15 digits that Excel keeps. */
export function seriesFrom(values: ArrayLike<number>, scale: Scale = UNSCALED): Series {
  const largest = largestIn(values);
  for (let places = USUAL_PLACES; places <= MOST_PLACES; places += 3) {
    const most = largest * 10 ** places + 1;
    const units = unitsUpTo(most, values.length);
    if (scaleInto(units, values, 10 ** places) < LARGEST_TOTAL) {
      return new IntegerSeries(units, { exponent: scale.exponent - places, divisor: scale.divisor }, most);
    }
  }
  const factor = new Decimal(`1e${scale.exponent}`);
  const exact = (value: number): Decimal => (scale.exponent ? decimalOf(value).times(factor) : decimalOf(value));
  return new DecimalSeries(Array.from(values, exact), scale.divisor);
}

/** Half the memory for all but the largest readings. */
function unitsUpTo(most: number, length: number): Units {
  return most < 2 ** 31 ? new Int32Array(length) : new Float64Array(length);
}

function divided(value: Decimal, divisor: number): Decimal {
  return divisor === 1 ? value : value.div(divisor);
}

function decimalsOf(series: Series): Decimal[] {
  return Array.from({ length: series.length }, (_, index) => series.at(index));
}

class IntegerSeries implements Series {
  readonly length: number;

  constructor(
    private readonly units: Units,
    private readonly scale: Scale,
    /** No value has more units. */
    private readonly most = Infinity,
  ) {
    this.length = units.length;
  }

  at(index: number): Decimal {
    return this.amount(this.units[index]!);
  }

  total(from = 0, to = this.length): Decimal {
    const { units } = this;
    let total = 0;
    for (let index = from; index < to; index++) total += units[index]!;
    return this.amount(total);
  }

  sumBy(buckets: ArrayLike<number>, bucketCount: number, from = 0, to = this.length): Decimal[] {
    const sums = new Float64Array(bucketCount);
    addInto(sums, this.units, buckets, from, to);
    return this.amounts(sums);
  }

  largest(count: number, from = 0, to = this.length): Decimal[] {
    const top = new Float64Array(Math.min(count, to - from));
    if (top.length > 0) keepLargest(top, this.units, from, to);
    return this.amounts(top);
  }

  grouped(size: number, lead: number, take: 'sum' | 'max'): Series {
    if (size === 1) return this;
    const { units } = this;
    const summing = take === 'sum';
    const most = summing ? this.most * size : this.most;
    const groups = unitsUpTo(most, Math.ceil((this.length + lead) / size));
    for (let group = 0, index = 0; group < groups.length; group++) {
      const end = Math.min(units.length, (group + 1) * size - lead);
      let result = 0;
      for (; index < end; index++) result = summing ? result + units[index]! : Math.max(result, units[index]!);
      groups[group] = result;
    }
    return new IntegerSeries(groups, this.scale, most);
  }

  excessOver(other: Series): Series {
    if (other instanceof IntegerSeries && other.scale.divisor === this.scale.divisor) {
      const shift = this.scale.exponent - other.scale.exponent;
      const [mine, theirs] = shift > 0 ? [10 ** shift, 1] : [1, 10 ** -shift];
      const excess = new Float64Array(this.length);
      let total = 0;
      for (let index = 0; index < excess.length; index++) {
        const own = this.units[index]! * mine;
        excess[index] = Math.max(0, own - other.units[index]! * theirs);
        total += own;
      }
      if (total < LARGEST_TOTAL) return new IntegerSeries(excess, shift > 0 ? other.scale : this.scale);
    }
    return new DecimalSeries(decimalsOf(this), 1).excessOver(other);
  }

  placed(length: number, offset: number, stride: number): Series {
    const units = new Float64Array(length);
    // A typed array ignores writes outside its bounds.
    for (let index = 0; index < this.length; index++) units[offset + index * stride] = this.units[index]!;
    return new IntegerSeries(units, this.scale);
  }

  toNumbers(): Float64Array {
    const denominator = 10 ** -this.scale.exponent * this.scale.divisor;
    const { units } = this;
    const numbers = new Float64Array(units.length);
    for (let index = 0; index < units.length; index++) numbers[index] = units[index]! / denominator;
    return numbers;
  }

  proportions(): ArrayLike<number> {
    return this.units;
  }

  private amounts(units: Float64Array): Decimal[] {
    const amounts = new Array<Decimal>(units.length);
    for (let index = 0; index < units.length; index++) amounts[index] = this.amount(units[index]!);
    return amounts;
  }

  private amount(units: number): Decimal {
    return units === 0 ? ZERO : divided(scaledDecimal(units, -this.scale.exponent), this.scale.divisor);
  }
}

/** For readings too fine or too large for integers. */
class DecimalSeries implements Series {
  readonly length: number;

  constructor(
    private readonly values: readonly Decimal[],
    private readonly divisor: number,
  ) {
    this.length = values.length;
  }

  at(index: number): Decimal {
    return divided(this.values[index]!, this.divisor);
  }

  total(from = 0, to = this.length): Decimal {
    const total = this.values.slice(from, to).reduce((sum, value) => sum.plus(value), ZERO);
    return divided(total, this.divisor);
  }

  sumBy(buckets: ArrayLike<number>, bucketCount: number, from = 0, to = this.length): Decimal[] {
    const sums = new Array<Decimal>(bucketCount).fill(ZERO);
    for (let index = from; index < to; index++) {
      const bucket = buckets[index]!;
      sums[bucket] = sums[bucket]!.plus(this.values[index]!);
    }
    return sums.map((sum) => divided(sum, this.divisor));
  }

  largest(count: number, from = 0, to = this.length): Decimal[] {
    const descending = this.values.slice(from, to).sort((first, second) => second.cmp(first));
    return descending.slice(0, count).map((value) => divided(value, this.divisor));
  }

  grouped(size: number, lead: number, take: 'sum' | 'max'): Series {
    if (size === 1) return this;
    const groups = new Array<Decimal>(Math.ceil((this.length + lead) / size)).fill(ZERO);
    this.values.forEach((value, index) => {
      const group = Math.floor((index + lead) / size);
      if (take === 'sum') groups[group] = groups[group]!.plus(value);
      else if (value.gt(groups[group]!)) groups[group] = value;
    });
    return new DecimalSeries(groups, this.divisor);
  }

  excessOver(other: Series): Series {
    const excess = decimalsOf(this).map((value, index) => Decimal.max(ZERO, value.minus(other.at(index))));
    return new DecimalSeries(excess, 1);
  }

  placed(length: number, offset: number, stride: number): Series {
    const values = Array.from({ length }, (_, index) => this.values[(index - offset) / stride] ?? ZERO);
    return new DecimalSeries(values, this.divisor);
  }

  toNumbers(): Float64Array {
    return Float64Array.from(decimalsOf(this), (value) => value.toNumber());
  }

  proportions(): ArrayLike<number> {
    return this.toNumbers();
  }
}
