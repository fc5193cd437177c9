import { type Day, dayOf, monthsTouching, type Period } from '../basics/day';
import type { Decimal } from '../basics/decimal';
import { lacking } from '../basics/errors';
import { isCalendarFact, judge } from './conditions';
import type { Customer } from './customer';
import { ruleHolds } from './lookup';
import type { Group, Row, Zone } from './model';
import { rateRows } from './rate-source';
import { QUALITY } from './vocabulary';
import { zoneMessages } from './zone-words';

/** The option, as users type it. */
export const QUALITY_ENERGY = 'energia_jakosciowa';

/** Stands in for the date of a table that has none (§ 56(6)). */
export const ZONES_BEGIN = dayOf(2027, 1, 1);

/** Days on which the quality rate has the same zones; none where it is one rate. */
export interface QualityStretch extends Period {
  readonly zones: readonly string[];
}

/** The customers on the monthly capacity bands and the special ones pay one rate (§ 20(3), § 55(1)). */
export function paysOneQualityRate(customer: Customer, day?: Day): boolean {
  return customer.facts.odbiorca === 'specjalny' || ruleHolds(customer, 'mocowa_ryczalt', day);
}

/** The period, cut where the zones that price this customer's quality charge begin, end or change. */
export function qualityStretches(customer: Customer, period: Period): QualityStretch[] {
  const { quality } = customer.group;
  if (!quality) return [{ ...period, zones: [] }];
  const rates = rateRows(customer, QUALITY).filter(({ zone }) => zone !== '');
  const bands = customer.tariff.law.national.rules.get('mocowa_ryczalt') ?? [];
  const rows = [...rates, ...quality.zones.flatMap((zone) => zone.rows), ...bands];
  const seasonal = rows.some(({ conditions }) => conditions.some(({ fact }) => isCalendarFact(fact)));
  const turns = [...rows, ...(seasonal ? monthsTouching(period) : [])].flatMap(({ from, to }) => [from, to + 1]);
  const starts = [...new Set([period.from, ...turns.filter((day) => day > period.from && day <= period.to)])];
  const stretches: QualityStretch[] = [];
  for (const [index, from] of starts.sort((earlier, later) => earlier - later).entries()) {
    const to = (starts[index + 1] ?? period.to + 1) - 1;
    const inForce = quality.zones.filter((zone) => existsOn(from, zone, rates)).map(({ code }) => code);
    const zones = inForce.length === 0 || paysOneQualityRate(customer, from) ? [] : inForce;
    const same = stretches.at(-1)?.zones.join() === zones.join();
    stretches.push({ from: same ? stretches.pop()!.from : from, to, zones });
  }
  return stretches;
}

/** A zone may have hours in one season only, and its rates may start later than its hours. */
function existsOn(day: Day, zone: Zone, rates: readonly Row[]): boolean {
  const dated = ({ from, to }: Row): boolean => from <= day && day <= to;
  const defining = zone.rows.length > 0 ? zone.rows : rates.filter((row) => row.zone === zone.code);
  const begun = rates.length === 0 || rates.some(dated);
  return begun && defining.some((row) => dated(row) && judge(row.conditions, {}, day) !== false);
}

/**
 * The kWh of each zone that the stretches have. All the zones that lack theirs are asked for at once.
 * @param given In the order of the zones of `quality`.
 */
export function requireQualitySplit(
  quality: Group,
  stretches: readonly QualityStretch[],
  given: readonly (Decimal | undefined)[] | undefined,
): [zone: string, energy: Decimal][] {
  const zones = [...new Set(stretches.flatMap((stretch) => stretch.zones))];
  const energyIn = (zone: string): Decimal | undefined => given?.[quality.zones.findIndex(({ code }) => code === zone)];
  const absent = zones.filter((zone) => !energyIn(zone)).map((zone) => `${QUALITY_ENERGY}.${zone}`);
  if (absent.length > 0) throw lacking(zoneMessages.noQualitySplit(absent), ...absent);
  return zones.map((zone) => [zone, energyIn(zone)!]);
}
