import { Decimal, ONE, sum, ZERO } from '../../basics/decimal';
import { findByKey, keyOf } from '../../basics/spelling';
import { VOLTAGES } from '../../tariff/vocabulary';
import { type Cost, type CostKind, energyOf, rowError } from './plan';
import type { Member, RateGroup } from './rate-groups';
import { costMessages } from './words';

/** § 26(2) */
const ACCOUNT_LIMIT = new Decimal('0.02');

export interface CostShare {
  readonly cost: Cost;
  readonly group: RateGroup;
  readonly share: Decimal;
  readonly amount: Decimal;
}

/** What a group is to pay, after other revenue and the account. Nothing here is rounded. */
export interface Pools {
  readonly group: RateGroup;
  readonly fixed: Decimal;
  readonly variable: Decimal;
  readonly due: Decimal;
}

export interface Allocation {
  readonly shares: readonly CostShare[];
  readonly costs: Decimal;
  readonly otherRevenue: Decimal;
  /** The part of the regulatory account that counts this year, and the part that waits. */
  readonly account: Decimal;
  readonly carriedOver: Decimal;
  readonly pools: readonly Pools[];
}

export function allocate(items: readonly Cost[], groups: readonly RateGroup[]): Allocation {
  const ofKind = (...kinds: CostKind[]): Cost[] => items.filter(({ kind }) => kinds.includes(kind));
  const [costs, otherRevenue, balance] = [ofKind('staly', 'zmienny'), ofKind('przychod'), ofKind('konto')].map(
    totalOf,
  ) as [Decimal, Decimal, Decimal];
  if (costs.lte(0)) throw rowError(items[0] as Cost, costMessages.noCosts);
  const limit = costs.times(ACCOUNT_LIMIT);
  const account = balance.clamp(limit.neg(), limit);
  const scale = ONE.plus(account.minus(otherRevenue).div(costs));
  if (scale.lt(0)) throw rowError(ofKind('przychod')[0] as Cost, costMessages.revenueAboveCosts);
  const shares = ofKind('staly', 'zmienny').flatMap((cost) => sharesOf(cost, groups));
  const pools = groups.map((group) => {
    const pool = (kind: CostKind): Decimal =>
      totalOf(shares.filter((share) => share.group === group && share.cost.kind === kind)).times(scale);
    const [fixed, variable] = [pool('staly'), pool('zmienny')];
    return { group, fixed, variable, due: fixed.plus(variable) };
  });
  return { shares, costs, otherRevenue, account, carriedOver: balance.minus(account), pools };
}

function totalOf(items: readonly { readonly amount: Decimal }[]): Decimal {
  return items.reduce((total, { amount }) => total.plus(amount), ZERO);
}

/** A level of the network serves the customers at that level and below (§ 12, § 17). */
function sharesOf(cost: Cost, groups: readonly RateGroup[]): CostShare[] {
  const namesOf = ({ members }: RateGroup): string[] => members.map(({ volume }) => volume.name);
  const stranger = cost.groups.find((name) => !findByKey(groups.flatMap(namesOf), name));
  if (stranger) throw rowError(cost, costMessages.unknownGroup(stranger));
  const bearers = groups.filter(
    (group) =>
      VOLTAGES.indexOf(group.voltage) <= VOLTAGES.indexOf(cost.voltage ?? 'WN') &&
      (cost.groups.length === 0 || cost.groups.some((name) => findByKey(namesOf(group), name))),
  );
  if (cost.amount.isZero()) return [];
  if (bearers.length === 0) throw rowError(cost, costMessages.nobodyBears);
  const keys = bearers.map(({ members }) => sum(members.map((member) => keyValue(cost, member))));
  const whole = sum(keys);
  if (whole.isZero()) throw rowError(cost, costMessages.zeroKey(cost.key));
  return bearers.map((group, index) => {
    const key = keys[index] ?? ZERO;
    return { cost, group, share: key.div(whole), amount: cost.amount.times(key).div(whole) };
  });
}

function keyValue(cost: Cost, member: Member): Decimal {
  const key = keyOf(cost.key);
  if (key === 'moc') return member.power;
  if (key === 'liczniki') return member.meters;
  const value = key === 'energia' ? energyOf(member) : member.volume.quantity(cost.key);
  if (!value) throw rowError(cost, costMessages.unknownKey(cost.key));
  return value;
}

/** Shares are cut at 50 digits. Dropping the last of them puts a value that lies on a rounding boundary back on it. */
export function rounded(value: Decimal, places: number, down = false): Decimal {
  return value.toDecimalPlaces(30).toDecimalPlaces(places, down ? Decimal.ROUND_DOWN : Decimal.ROUND_HALF_UP);
}
