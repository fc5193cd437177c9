import { dateOf, dayOf, daysIn, monthAround, monthsTouching, overlap, type Period } from '../../basics/day';
import { Decimal, ONE } from '../../basics/decimal';
import type { BillOptions, BillRequest } from '../../bill/request';
import { type ByZone, mapZones } from '../../tariff/by-zone';

export interface Billable {
  readonly request: BillRequest;
  readonly options: BillOptions;
}

/** The days of a row that lie in one calendar month. */
export interface Part extends Period {
  /** From 0 for January. */
  readonly month: number;
  /** Of the row's days. */
  readonly share: Decimal;
  /** Its length and the row's, counted in months, in units of `MONTH`. */
  readonly months: { readonly own: number; readonly all: number };
  readonly endsMonth: boolean;
}

/** Rounded up far below a grosz, so that an amount of exactly half a grosz still rounds up. */
const SHARE_PLACES = 24;
/** Divisible by the length of any month. */
const MONTH = 377_580;

function portion(part: Decimal, whole: number): Decimal {
  return part.div(whole).toDecimalPlaces(SHARE_PLACES, Decimal.ROUND_UP);
}

/** @param year Moves each part to the same dates of that year; a month's last day stays its last. */
export function partsOf(period: Period, year?: number): Part[] {
  const parts = monthsTouching(period).map((whole) => {
    const days = overlap(whole, period) ?? whole;
    const { month, year: own } = dateOf(whole.from);
    const [first, last] = [dayOf(year ?? own, month, 1), dayOf(year ?? own, month + 1, 0)];
    const to = days.to === whole.to ? last : Math.min(first + days.to - whole.from, last);
    return { from: Math.min(first + days.from - whole.from, last), to, month: month - 1, endsMonth: to === last };
  });
  const days = parts.reduce((total, part) => total + daysIn(part), 0);
  const shareOf = (part: Period): Decimal => (parts.length === 1 ? ONE : portion(new Decimal(daysIn(part)), days));
  const length = (part: Period): number => (daysIn(part) * MONTH) / daysIn(monthAround(part.from));
  const all = parts.reduce((total, part) => total + length(part), 0);
  return parts.map((part) => ({ ...part, share: shareOf(part), months: { own: length(part), all } }));
}

/**
 * The bill of one part. Power and the yearly use that picks a band stay as they are.
 * @param growth Scales what is drawn, as 1.03 does by 3%.
 */
export function partOf({ request, options }: Billable, part: Part, growth: Decimal, last: boolean): Billable {
  const whole = part.share === ONE;
  const factor = whole ? growth : part.share.times(growth);
  const { from, to } = part;
  if (factor === ONE) return { request: { ...request, from, to }, options };
  const drawn = (energy: Decimal): Decimal => energy.times(factor);
  const energy = request.energy && { ...request.energy, values: request.energy.values.map((kWh) => kWh && drawn(kWh)) };
  const changed: Record<string, ByZone | boolean | undefined> = {};
  for (const key of DRAWN) if (options[key]) changed[key] = mapZones(options[key], drawn);
  if (!whole) {
    for (const key of SHARED) if (options[key]) changed[key] = options[key].times(part.share);
    // What happens once in a billing period happens in its last part.
    if (!last) for (const key of ONCE) if (options[key]) changed[key] = undefined;
    if (options.months) changed.months = portion(options.months.times(part.months.own), part.months.all);
  }
  return {
    request: { ...request, from, to, energy, capacityEnergy: request.capacityEnergy && drawn(request.capacityEnergy) },
    options: Object.keys(changed).length > 0 ? { ...options, ...changed } : options,
  };
}

const DRAWN = ['offsetEnergy', 'qualityEnergy', 'clusterEnergy', 'inductive', 'capacitive', 'hours'] as const;
const SHARED = ['baseUse', 'limitLeft', 'excesses'] as const;
const ONCE = ['peak', 'contractEnds'] as const;
