import type { Period } from '../basics/day';
import type { Customer } from '../tariff/customer';
import { findRule } from '../tariff/lookup';
import { valuesByZone, type ZoneValues } from '../tariff/zone-values';
import { totalOrZones } from './chapter-rules';
import { type Corrections, exemption, lossShare, type Settlement } from './corrections';
import { excessMessages } from './excess-words';
import { reactiveControl, reactiveLines, type ReactiveOptions } from './reactive';

/** As a user states them: each in all or by zone. */
export interface ReactiveReadings {
  readonly active: ZoneValues;
  readonly inductive: ZoneValues;
  readonly capacitive?: ZoneValues;
}

/** The charge for reactive energy from the readings on an invoice. */
export function settleReactive(
  customer: Customer,
  { active, inductive, capacitive }: ReactiveReadings,
  options: ReactiveOptions & Corrections,
  period?: Period,
): Settlement {
  const { group } = customer;
  const day = period?.to;
  if (options.ordered) return exemption(customer, 'bierna_zwolnienie', day);
  // One reading for all zones can only be settled over the whole day (bze-2000 VII.6); a lone 0 is 0 in each zone.
  const lone = inductive.names || inductive.values.length > 1 ? undefined : inductive.values[0];
  const control = lone && (!options.control || lone.isZero()) ? 'doba' : reactiveControl(customer, options, period);
  const byPrices = findRule(customer, 'bierna_metoda', day)?.word === 'tabela';
  const usage = {
    active: (control === 'strefy' || byPrices ? valuesByZone : totalOrZones)(group, active, 'czynna'),
    inductive: (control === 'strefy' ? valuesByZone : totalOrZones)(group, inductive, 'indukcyjna'),
    capacitive: capacitive ? totalOrZones(group, capacitive, 'pojemnosciowa') : [],
  };
  const losses = lossShare(customer, 'straty_czynne', options.losses, options, day);
  const reactiveLosses = lossShare(customer, 'straty_bierne', options.reactiveLosses, options, day);
  const lines = reactiveLines(customer, usage, { ...options, control, losses, reactiveLosses }, period);
  const notes = lines.length === 0 ? [excessMessages.noReactiveExcess] : [];
  if (!options.control && group.zones.length > 1) notes.push(excessMessages.assumedControl(control));
  if (losses || reactiveLosses) notes.push(excessMessages.withLosses);
  return { lines, notes };
}
