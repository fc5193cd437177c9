import { startOfDay, wallTimeOf } from '../basics/clock';
import { daysIn, monthAround } from '../basics/day';
import type { Line } from '../tariff/line';
import { assumptions } from '../tariff/line-words';
import { meterMessages } from './words';
import type { Decimal } from '../basics/decimal';
import type { Customer } from '../tariff/customer';
import { evidenceNotes } from '../tariff/lookup';
import { QUANTITY_UNITS } from '../tariff/units';
import type { Text } from '../basics/text';
import type { GroupMeter } from './group-meter';
import type { HourlyMeter } from './hourly-meter';
import { chargesExcess, chargesReactiveEnergy, hasReactive, includesReactive, peakPower } from './metered-charges';
import { optionsToShare, SHARED_OUT } from './month-options';
import { instantAt } from '../meter/profile';
import { includes } from './profile-options';
import { takesZoneColumn } from './zone-hours';

/** What a bill from a profile assumed, and what it left unused. */
export function profileNotes(source: GroupMeter, customer: Customer, lines: readonly Line[], power?: Decimal): Text[] {
  const { meter, options, capacity } = source;
  const notes = meter.profile.report.filter(({ warning }) => warning).map(({ text }) => text);
  notes.push(...periodNotes(meter), ...zoneNotes(source), ...powerNotes(source, customer, power));
  const shared = optionsToShare(options).map((key) => SHARED_OUT[key]);
  if (shared.length > 0 && meter.months.length > 1) notes.push(meterMessages.sharedOut(shared));
  if (options.netting === 'wszystko') notes.push(meterMessages.allNetted);
  if (!options.netting && meter.profile.others.fed?.values.total().gt(0)) notes.push(meterMessages.fedIgnored);
  if (options.reactive === undefined && includesReactive(options)) {
    const charged = chargesReactiveEnergy(customer, options);
    if (charged !== hasReactive(source)) notes.push(meterMessages[charged ? 'reactiveAbsent' : 'reactiveIgnored']);
  }
  if (capacity && lines.some(({ code, unit }) => code === 'mocowa' && unit === QUANTITY_UNITS.kWh)) {
    for (const row of capacity.sources) {
      notes.push(meterMessages.capacityHours(row.word, evidenceNotes(row).length > 0));
    }
  }
  return notes;
}

function periodNotes(meter: HourlyMeter): Text[] {
  const { months, profile, period } = meter;
  const notes: Text[] = [];
  for (const month of new Set([months[0]!, months.at(-1)!])) {
    if (meter.isOverrun(month)) notes.push(meterMessages.overrun(month.from));
    else if (daysIn(month) < daysIn(monthAround(month.from))) notes.push(meterMessages.partMonth(month));
  }
  const [start, end] = [profile.start, instantAt(profile, profile.count)];
  const lastDay = period.to - (meter.isOverrun(months.at(-1)!) ? 1 : 0);
  if (start > startOfDay(period.from, profile.clock) || end < startOfDay(lastDay + 1, profile.clock)) {
    notes.push(meterMessages.partDay(wallTimeOf(start, profile.clock), wallTimeOf(end, profile.clock)));
  }
  return notes;
}

function zoneNotes({ meter, group, options }: GroupMeter): Text[] {
  if (group.zones.length === 1) return [];
  if (takesZoneColumn(meter, group, options)) return [meterMessages.zoneColumnUsed];
  return [
    ...(meter.profile.zones && !options.zonesFrom ? [meterMessages.zoneColumnIgnored] : []),
    ...(options.zoneClock ? [] : [assumptions.assumedDefault('zegar=zimowy')]),
  ];
}

function powerNotes(source: GroupMeter, customer: Customer, power: Decimal | undefined): Text[] {
  const { meter, options } = source;
  if (!power || !includes(options, 'przekroczenie')) return [];
  if (chargesExcess(customer, options, meter.period)) {
    return meter.profile.minutes > 15 ? [meterMessages.coarsePeaks(meter.profile.minutes)] : [];
  }
  const peak = peakPower(source, meter.period);
  return peak.gt(power) ? [meterMessages.uncontrolledPeak(peak)] : [];
}
