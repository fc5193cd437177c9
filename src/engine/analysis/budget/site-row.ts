import type { Day, Period } from '../../basics/day';
import { type Decimal, ONE } from '../../basics/decimal';
import { invalid } from '../../basics/errors';
import { periodKey, remembered, rememberedUpTo } from '../../basics/remembered';
import { keyOf } from '../../basics/spelling';
import { COMPONENT_SETS } from '../../bill/distribution';
import { findGroup } from '../../tariff/groups';
import type { Tariff } from '../../tariff/model';
import { periodMessages } from '../../tariff/period-words';
import { type BilledPart, billParts, type BudgetOptions, type Growth } from './billed-parts';
import { type Billable, type Part, partsOf } from './parts';
import { budgetMessages } from './words';

/** Last year's invoice, or a site's whole year. */
export interface SiteRow extends Billable {
  readonly options: BudgetOptions;
}

export interface BudgetTerms {
  readonly year: number;
  /** Those of the formula, which are assumptions; what a row adds to them is a fact of that site. */
  readonly shared: BudgetOptions;
  /** In place of the budget, the cost of the rows as they were. */
  readonly lastYear?: boolean;
  /** The tariff of the budget's year, by the one that it replaces. */
  readonly successors: ReadonlyMap<Tariff, Tariff>;
}

const SELLER_KEYS = (COMPONENT_SETS.sprzedaz ?? []).map(keyOf);

/** The row in the budget's year. */
export function budgetParts(row: SiteRow, { year, successors }: BudgetTerms): BilledPart[] {
  const successor = successors.get(row.request.tariff);
  return billParts(row.options, knownParts(row.request, year), growthOf(row), (part) => {
    const { request, options } = row;
    if (!successor) return row;
    const moved = { ...request, tariff: successor, group: findGroup(successor, request.group.name) };
    if (options.asOn === undefined || covers(successor, day(options.asOn))) return { request: moved, options };
    // A forecast from the old tariff stands only for the days that the new one does not reach.
    if (!covers(successor, part)) return row;
    const [rates, changes] = [sellerEntries(options.rates), sellerEntries(options.changes)];
    return { request: moved, options: { ...options, asOn: undefined, rates, changes }, note: budgetMessages.real };
  });
}

/** The row at its own dates and rates, with the budget's volume if `grown`. */
export function lastYearParts(row: SiteRow, { shared }: BudgetTerms, grown: boolean): BilledPart[] {
  const { request, options } = row;
  const { tariff } = request;
  const own = [...(options.rates ?? [])].filter(([key, rate]) => shared.rates?.get(key) !== rate);
  const actual = { ...options, asOn: undefined, changes: undefined, rates: own.length > 0 ? new Map(own) : undefined };
  return billParts(row.options, knownParts(request), grown ? growthOf(row) : NO_GROWTH, (part) => {
    if (covers(tariff, part) || options.outsideValidity) return { request, options: actual };
    const asOn = part.from < tariff.validity.from ? tariff.validity.from : tariff.validity.to;
    return { request, options: { ...actual, asOn }, note: budgetMessages.nearestDay };
  });
}

const MOST_DAYS = 400;
const MOST_REMEMBERED = 2000;
const partsByPeriod = new Map<number, Part[]>();

/** The rows of a portfolio share few periods. */
export function knownParts(period: Period, year?: number): Part[] {
  if (period.from > period.to) throw invalid(periodMessages.reversed(period), 'do');
  if (period.to - period.from >= MOST_DAYS) throw invalid(budgetMessages.tooLong, 'do');
  return rememberedUpTo(MOST_REMEMBERED, partsByPeriod, periodKey(period) * 1e4 + (year ?? 0), () =>
    partsOf(period, year),
  );
}

const NO_GROWTH: Growth = { factor: ONE };
const growths = new WeakMap<Decimal, Growth>();

function growthOf({ options: { volume } }: SiteRow): Growth {
  if (!volume || volume.isZero()) return NO_GROWTH;
  return remembered(growths, volume, () => ({ factor: volume.plus(1), note: budgetMessages.volume(volume) }));
}

function day(only: Day): Period {
  return { from: only, to: only };
}

export function covers({ validity }: Tariff, period: Period): boolean {
  return validity.from <= period.from && period.to <= validity.to;
}

function sellerEntries<Value>(overlay: ReadonlyMap<string, Value> | undefined): Map<string, Value> | undefined {
  const kept = [...(overlay ?? [])].filter(([key]) => SELLER_KEYS.includes(key.split('.')[0] ?? ''));
  return kept.length > 0 ? new Map(kept) : undefined;
}
