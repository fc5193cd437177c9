import type { Period } from '../basics/day';
import { unmeteredEnergy } from './unmetered';
import { invalid } from '../basics/errors';
import { billMessages } from './words';
import type { Decimal } from '../basics/decimal';
import { Ratio } from '../basics/ratio';
import { type Customer, customerOf } from '../tariff/customer';
import { billsWholeUnits } from '../tariff/lookup';
import { checkPeriod } from '../tariff/validity';
import { valuesByZone } from '../tariff/zone-values';
import type { Text } from '../basics/text';
import { Months } from './months';
import type { BillOptions, BillRequest, Usage } from './request';
import { type BilledUsage, byDays, converted } from './usage';

/** A request with its quantities worked out, ready for each charge to price. */
export interface Bill {
  readonly request: BillRequest;
  readonly options: BillOptions;
  readonly customer: Customer;
  readonly period: Period;
  readonly months: Months;
  readonly power: Decimal | undefined;
  /** An alarm siren in the unmetered group, which bears no charge on power. */
  readonly siren: boolean;
  readonly usage: BilledUsage;
  /** Charges add what concerns the whole bill. */
  readonly notes: Text[];
  usageIn(part: Period): BilledUsage;
}

export function prepareBill(request: BillRequest, options: BillOptions): Bill {
  const { tariff, group, meter } = request;
  const period = { from: request.from, to: request.to };
  const notes = checkPeriod(tariff, period, options.outsideValidity);
  const stated = customerOf(tariff, group, options, request);
  // Only what a meter shows is rounded (bze-2000 I.6).
  const wholeUnits = group.purpose !== 'bez_licznika' && billsWholeUnits(stated, period.from);
  const power = wholeUnits ? request.power?.round() : request.power;
  const customer = power === request.power ? stated : customerOf(tariff, group, options, { ...request, power });
  const months = Months.charged(period, options.months);
  const unmetered = unmeteredEnergy(customer, period, months, power, options, notes);
  const convert = meterCorrection(options.losses, wholeUnits);
  const usage = converted(
    unmetered ? { ...statedCapacity(request), zones: [unmetered] } : statedUsage(request),
    convert,
  );
  if (options.losses && !options.losses.isZero()) notes.push(billMessages.losses(options.losses));
  const usageIn = (part: Period): BilledUsage => {
    if (part.from === period.from && part.to === period.to) return usage;
    return meter && !unmetered ? converted(meter(part), convert) : byDays(usage, period, part);
  };
  const siren = unmetered !== undefined && options.siren === true;
  return { request, options, customer, period, months, power, siren, usage, notes, usageIn };
}

function statedCapacity({ capacityEnergy }: BillRequest): Pick<Usage, 'capacity'> {
  return { capacity: capacityEnergy && Ratio.of(capacityEnergy) };
}

function statedUsage(request: BillRequest): Usage {
  if (request.meter) return request.meter({ from: request.from, to: request.to });
  if (!request.energy) throw invalid(billMessages.noEnergy(request.group.purpose === 'bez_licznika'), 'energia');
  const zones = valuesByZone(request.group, request.energy, 'energia').map((energy) => Ratio.of(energy));
  return { zones, capacity: statedCapacity(request).capacity };
}

/** Losses are added first; a tariff that bills whole kWh then rounds. */
export function meterCorrection(
  losses: Decimal | undefined,
  wholeUnits: boolean,
): ((reading: Ratio) => Ratio) | undefined {
  if (!losses && !wholeUnits) return undefined;
  const factor = losses ? Ratio.of(losses.plus(1)) : Ratio.ONE;
  return (reading) => (wholeUnits ? Ratio.of(reading.times(factor).toDecimal().round()) : reading.times(factor));
}
