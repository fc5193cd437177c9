import { dateOf, daysIn, monthsTouching, overlap, type Period } from '../basics/day';
import { Decimal } from '../basics/decimal';
import { Ratio } from '../basics/ratio';

/** How many months a period is charged for, and how they fall on any part of it. */
export class Months {
  private constructor(
    private readonly period: Period,
    readonly total: Ratio,
    /** Each calendar month bears one charge of its own, however few of its days are billed. */
    private readonly monthByMonth = false,
  ) {}

  /** Whole months count as such; otherwise each calendar month gives its share of days. */
  static charged(period: Period, given?: Decimal): Months {
    const count = given ?? wholeMonths(period);
    return new Months(period, count === undefined ? calendarShare(period, period) : Ratio.of(count));
  }

  /** Each calendar month gives its share of days, as the seller's fee is counted (§ 23(3)). */
  static byDays(period: Period, given?: Decimal): Months {
    return new Months(period, given ? Ratio.of(given) : calendarShare(period, period));
  }

  /** The subscription is due in full for each month that ends in the period, so consecutive bills do not repeat it. */
  static subscribed(period: Period, given?: Decimal, contractEnds = false): Months {
    const whole = given?.ceil() ?? wholeMonths(period);
    const count = whole ?? endsWithin(monthsTouching(period), period, contractEnds);
    return new Months(period, Ratio.of(count), contractEnds && whole === undefined);
  }

  /** With ten-day billing the monthly rate is due in thirds. */
  static subscribedByTenDays(period: Period, given?: Decimal, contractEnds = false): Months {
    if (given) return new Months(period, Ratio.of(Decimal.max(1, given.times(3).round())).over(3));
    const thirds = monthsTouching(period).flatMap(({ from, to }) => [
      { from, to: from + 9 },
      { from: from + 10, to: from + 19 },
      { from: from + 20, to },
    ]);
    const touched = thirds.filter((third) => overlap(third, period));
    return new Months(period, Ratio.of(endsWithin(touched, period, contractEnds)).over(3));
  }

  /** In proportion to days, except that whole calendar months stay whole. */
  within(part: Period): Ratio {
    const { period, total } = this;
    if (part.from === period.from && part.to === period.to) return total;
    if (this.monthByMonth)
      return monthShares(
        monthsTouching(period).flatMap((month) => overlap(month, period) ?? []),
        part,
      );
    const byCalendar = calendarShare(period, period);
    const whole = monthsTouching(period).filter((month) => month.from >= period.from && month.to <= period.to);
    const looseDays = daysIn(period) - daysWithin(whole, period);
    const rest = total.minus(whole.length);
    if (looseDays === 0 || Ratio.ZERO.exceeds(rest) || total.minus(byCalendar).isZero()) {
      return total.times(calendarShare(period, part)).over(byCalendar);
    }
    const looseShare = Ratio.of(daysIn(part) - daysWithin(whole, part)).over(looseDays);
    return monthShares(whole, part).plus(rest.times(looseShare));
  }
}

/** 15 January to 14 February is one month. */
function wholeMonths(period: Period): number | undefined {
  const first = dateOf(period.from);
  const after = dateOf(period.to + 1);
  return first.day === after.day ? (after.year - first.year) * 12 + after.month - first.month : undefined;
}

function endsWithin(touched: readonly Period[], period: Period, contractEnds: boolean): number {
  return contractEnds ? touched.length : Math.max(1, touched.filter(({ to }) => to <= period.to).length);
}

function calendarShare(period: Period, part: Period): Ratio {
  return monthShares(monthsTouching(period), part);
}

function monthShares(months: readonly Period[], part: Period): Ratio {
  return Ratio.sum(
    months.map((month) => {
      const days = daysWithin([month], part);
      if (days === 0) return Ratio.ZERO;
      return days === daysIn(month) ? Ratio.ONE : Ratio.of(days).over(daysIn(month));
    }),
  );
}

function daysWithin(months: readonly Period[], part: Period): number {
  return months.reduce((days, month) => {
    const common = overlap(month, part);
    return days + (common ? daysIn(common) : 0);
  }, 0);
}
