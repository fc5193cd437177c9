import { Decimal, sum } from '../basics/decimal';
import { invalid, unavailable } from '../basics/errors';
import type { LimitCategory } from '../tariff/chapter-vocabulary';
import { pickRow } from '../tariff/lookup';
import type { Law } from '../tariff/model';
import { needed } from './chapter-rules';
import { chapterMessages, wanted } from './words';

export interface LimitOptions {
  /** `taryfa` for the limits as the tariffs print them, before the statute raised them. */
  readonly state?: 'ustawa' | 'taryfa';
  readonly plots?: Decimal;
  readonly days?: Decimal;
  readonly months?: Decimal;
}

export const DAYS_IN_2023 = 365;

/** S_m = E_o / (P × l_o × 24) (sopla-2023 2.1.11). */
export function powerUse(energy: Decimal, power: Decimal, days: Decimal): Decimal {
  return energy.div(power.times(days).times(24));
}

/** The daily mean of a sound period, over the days of the fault (sopla-2023 2.3.5-2.3.7). */
export function correctedEnergy(
  energy: Decimal,
  soundDays: Decimal,
  faultyDays: Decimal,
  seasonality?: Decimal,
): Decimal {
  return energy
    .times(faultyDays)
    .times(seasonality ?? 1)
    .div(soundDays);
}

/** Parts in proportion that add up: the last units go to the largest remainders, the earlier on a tie. */
export function apportion(amount: Decimal, weights: readonly Decimal[], places = 2): Decimal[] {
  const total = sum(weights);
  if (total.isZero()) throw invalid(chapterMessages.noWeights, 'wagi');
  const scale = new Decimal(10).pow(places).times(amount.lt(0) ? -1 : 1);
  const units = amount.times(scale).round();
  const shares = weights.map((weight) => {
    const scaled = units.times(weight);
    return { whole: scaled.divToInt(total), remainder: scaled.mod(total) };
  });
  const spare = units.minus(sum(shares.map(({ whole }) => whole))).toNumber();
  const favoured = new Set(
    [...shares].sort((first, second) => second.remainder.comparedTo(first.remainder)).slice(0, spare),
  );
  return shares.map((share) => share.whole.plus(favoured.has(share) ? 1 : 0).div(scale));
}

/** kWh at frozen prices in 2023, for a new point by days and for a new entitlement by months (sopla-2023 3.1.29-3.1.39). */
export function frozenPriceLimit(law: Law, category: LimitCategory, options: LimitOptions): Decimal {
  const { state = 'ustawa', days, months } = options;
  if (days && months) throw invalid(chapterMessages.eitherOr('dni', 'miesiace'), 'opcje');
  const row = pickRow(law.national.rules.get('limit_zuzycia') ?? [], { kategoria: category, stan: state });
  if (!row?.number) throw unavailable(chapterMessages.unknownCode('kategoria', category, ''), 'kategoria');
  const limit = row.number.times(category === 'dzialki' ? needed(options.plots, 'dzialki', wanted.plots) : 1);
  if (days) return limit.times(days).div(DAYS_IN_2023);
  return months ? limit.times(months).div(12) : limit;
}
