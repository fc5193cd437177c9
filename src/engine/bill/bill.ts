import type { Day, Period } from '../basics/day';
import type { Decimal } from '../basics/decimal';
import { lacking } from '../basics/errors';
import { Ratio } from '../basics/ratio';
import type { Text } from '../basics/text';
import { lossShare } from '../chapters/corrections';
import { tariffAsOn } from '../tariff/as-on';
import { type Customer, customerOf } from '../tariff/customer';
import { findGroup } from '../tariff/groups';
import { billsWholeUnits, findRule } from '../tariff/lookup';
import { checkPeriod } from '../tariff/validity';
import { valuesByZone } from '../tariff/zone-values';
import { Months } from './months';
import { billNotes } from './note-words';
import type { BillOptions, BillRequest, Usage } from './request';
import { unmeteredEnergy } from './unmetered';
import { type BilledUsage, byDays, converted } from './usage';
import { billMessages } from './words';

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
  /** Charges on all the energy have a line for each of the group's zones. */
  readonly roundsByZone: boolean;
  /** Charges add what concerns the whole bill. */
  readonly notes: Text[];
  usageIn(part: Period): BilledUsage;
}

/** The request under the tariff as on the day of the option `stan_na`. */
export function requestAsOn<Request extends Pick<BillRequest, 'tariff' | 'group'>>(
  request: Request,
  day?: Day,
): Request {
  const tariff = tariffAsOn(request.tariff, day);
  return tariff === request.tariff ? request : { ...request, tariff, group: findGroup(tariff, request.group.name) };
}

export function prepareBill(given: BillRequest, options: BillOptions): Bill {
  const request = requestAsOn(given, options.asOn);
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
  const losses = lossShare(customer, 'straty_czynne', options.losses, options, period.to);
  const convert = meterCorrection(losses, group.purpose !== 'bez_licznika' && (options.wholeKwh ?? wholeUnits));
  const usage = converted(
    unmetered ? { ...statedCapacity(request), zones: [unmetered] } : statedUsage(request),
    convert,
  );
  if (options.wholeKwh) notes.push(billNotes.wholeKwh);
  if (losses && !losses.isZero()) notes.push(billNotes.losses(losses));
  const usageIn = (part: Period): BilledUsage => {
    if (part.from === period.from && part.to === period.to) return usage;
    return meter && !unmetered ? converted(meter(part), convert) : byDays(usage, period, part);
  };
  const siren = unmetered !== undefined && options.siren === true;
  const roundsByZone =
    group.zones.length > 1 && (options.rounding ?? findRule(customer, 'zaokraglenie', period.from)?.word) === 'strefy';
  return { request, options, customer, period, months, power, siren, usage, roundsByZone, notes, usageIn };
}

function statedCapacity({ capacityEnergy }: BillRequest): Pick<Usage, 'capacity'> {
  return { capacity: capacityEnergy && Ratio.of(capacityEnergy) };
}

function statedUsage(request: BillRequest): Usage {
  if (request.meter) return request.meter({ from: request.from, to: request.to });
  if (!request.energy) throw lacking(billMessages.noEnergy(request.group.purpose === 'bez_licznika'), 'energia');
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
