import { Decimal, ONE, numberOf, product, productToGrosz, sum, toGrosz, ZERO } from './decimal';

type Factor = Ratio | Decimal | number;

/** An exact quantity. Its division is put off, so that a line is rounded from its true value. */
export class Ratio {
  static readonly ZERO: Ratio = new Ratio(ZERO, ONE);
  static readonly ONE: Ratio = new Ratio(ONE, ONE);

  private constructor(
    private readonly numerator: Decimal,
    private readonly denominator: Decimal,
  ) {}

  static of(value: Factor): Ratio {
    if (value instanceof Ratio) return value;
    if (typeof value !== 'number') return new Ratio(value, ONE);
    return value === 1 ? Ratio.ONE : new Ratio(new Decimal(value), ONE);
  }

  static sum(values: readonly Ratio[]): Ratio {
    if (values.length > 1 && values.every(({ denominator }) => denominator === ONE)) {
      return new Ratio(sum(values.map(({ numerator }) => numerator)), ONE);
    }
    return values.reduce((total, value) => total.plus(value), Ratio.ZERO);
  }

  times(factor: Factor): Ratio {
    const other = Ratio.of(factor);
    if (other === Ratio.ONE) return this;
    return new Ratio(product(this.numerator, other.numerator), product(this.denominator, other.denominator));
  }

  /** The divisor must be above zero. */
  over(divisor: Factor): Ratio {
    const other = Ratio.of(divisor);
    return new Ratio(product(this.numerator, other.denominator), product(this.denominator, other.numerator));
  }

  plus(addend: Factor): Ratio {
    const other = Ratio.of(addend);
    if (this === Ratio.ZERO) return other;
    if (this.denominator === other.denominator || this.denominator.eq(other.denominator)) {
      return new Ratio(this.numerator.plus(other.numerator), this.denominator);
    }
    return new Ratio(
      product(this.numerator, other.denominator).plus(product(other.numerator, this.denominator)),
      product(this.denominator, other.denominator),
    );
  }

  minus(subtrahend: Factor): Ratio {
    const other = Ratio.of(subtrahend);
    return this.plus(new Ratio(other.numerator.neg(), other.denominator));
  }

  exceeds(limit: Factor): boolean {
    const other = Ratio.of(limit);
    return product(this.numerator, other.denominator).gt(product(other.numerator, this.denominator));
  }

  atMost(limit: Factor): Ratio {
    return this.exceeds(limit) ? Ratio.of(limit) : this;
  }

  atLeast(limit: Factor): Ratio {
    return this.exceeds(limit) ? this : Ratio.of(limit);
  }

  /** This many times the rate, rounded once. */
  pricedAt(rate: Decimal): Decimal {
    return this.denominator === ONE ? productToGrosz(this.numerator, rate) : toGrosz(this.times(rate).toDecimal());
  }

  isZero(): boolean {
    return this.numerator.isZero();
  }

  /** Near enough for words, never for money. */
  toNumber(): number {
    return numberOf(this.numerator) / numberOf(this.denominator);
  }

  toDecimal(): Decimal {
    return this.denominator === ONE ? this.numerator : this.numerator.div(this.denominator);
  }
}
