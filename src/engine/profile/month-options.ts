import { prepareBill } from '../bill/bill';
import type { BillOptions, BillRequest } from '../bill/request';
import { startOfDay } from '../basics/clock';
import { dateOf, type Day, dayOf, type Period } from '../basics/day';
import { limitedDays } from '../bill/frozen-prices';
import { invalid } from '../basics/errors';
import { meterMessages } from './words';
import { Decimal } from '../basics/decimal';
import type { GroupMeter } from './group-meter';
import type { HourlyMeter } from './hourly-meter';
import { optionsToShare, sharedByMonth } from './shared-options';

/** The options of each month's bill, so that nothing given once is counted in every month. */
export function monthOptions(source: GroupMeter, requests: readonly BillRequest[]): BillOptions[] {
  const { options, meter } = source;
  if (requests.length === 1) return [options];
  const last = requests.filter((month) => !meter.isOverrun(month)).length - 1;
  if (options.months && last > 0) throw invalid(meterMessages.monthsOfMany, 'miesiace');
  const shared = optionsToShare(options);
  if (shared.length === 0 && !options.limitLeft && !options.contractEnds) return requests.map(() => options);
  const limits = limitsLeft(requests, options);
  const shares = sharedByMonth(shared, requests, options);
  return requests.map((_, index) => ({
    ...options,
    ...shares[index],
    limitLeft: limits[index],
    contractEnds: options.contractEnds && index === last,
  }));
}

/** The limit of frozen prices runs down with the energy of the days on which they hold. */
function limitsLeft(requests: readonly BillRequest[], options: BillOptions): (Decimal | undefined)[] {
  let left = options.limitLeft;
  if (!left) return [];
  const limits = requests.map((request) => {
    const bill = prepareBill(request, options);
    const days = limitedDays(bill);
    const atStart = days && left;
    if (days && left) left = Decimal.max(0, left.minus(bill.usageIn(days).total.toDecimal()));
    return atStart;
  });
  return limits.some(Boolean) ? limits : [left];
}

/** The kWh of the year that ends with the month, or of the profile's first year until then. Undefined without a whole year. */
export function recordedYearlyUse(meter: HourlyMeter, month: Period): Decimal | undefined {
  const { recorded } = meter;
  const firstYearEnd = yearsLater(recorded.from, 1) - 1;
  if (firstYearEnd > recorded.to) return undefined;
  const to = Math.max(month.to, firstYearEnd);
  const from = Math.max(recorded.from, yearsLater(to + 1, -1));
  if (meter.profile.gaps.some((gap) => gap.from < startOfDay(to + 1) && gap.to > startOfDay(from))) return undefined;
  return meter.drawn.total(...meter.hoursOf({ from, to }));
}

function yearsLater(from: Day, years: number): Day {
  const { year, month, day } = dateOf(from);
  return dayOf(year + years, month, day);
}
