import { startOfDay, wallTimeOf } from '../basics/clock';
import { daysIn, monthAround } from '../basics/day';
import type { Line } from '../tariff/line';
import { meterMessages } from './words';
import type { Decimal } from '../basics/decimal';
import type { Customer } from '../tariff/customer';
import { evidenceNotes } from '../tariff/lookup';
import { CARRIED_OVER } from '../tariff/vocabulary';
import { QUANTITY_UNITS } from '../tariff/units';
import type { Text } from '../basics/text';
import type { GroupMeter } from './group-meter';
import type { HourlyMeter } from './hourly-meter';
import { chargesExcess, chargesReactiveEnergy, hasReactive, includesReactive, peakPower } from './metered-charges';
import { optionsToShare, SHARED_OUT } from './shared-options';
import { instantAt } from '../meter/profile';
import { includes } from './profile-options';

/** What a bill from a profile assumed, and what it left unused. */
export function profileNotes(source: GroupMeter, customer: Customer, lines: readonly Line[], power?: Decimal): Text[] {
  const { meter, options, capacity } = source;
  const notes = meter.profile.report.filter(({ warning }) => warning).map(({ text }) => text);
  notes.push(...periodNotes(meter), ...source.hours.notes, ...powerNotes(source, customer, power));
  const shared = optionsToShare(options).map((key) => SHARED_OUT[key]);
  if (shared.length > 0 && meter.months.length > 1) notes.push(meterMessages.sharedOut(shared));
  if (options.netting === 'wszystko') notes.push(meterMessages.allNetted);
  if (options.netting === 'tak' && !options.offsetEnergy) notes.push(meterMessages.variableNetted);
  if (!options.netting && meter.profile.others.fed?.values.total().gt(0)) notes.push(meterMessages.fedIgnored);
  if (options.reactive === undefined && includesReactive(options)) {
    const charged = chargesReactiveEnergy(customer, options);
    if (charged !== hasReactive(source)) notes.push(meterMessages[charged ? 'reactiveAbsent' : 'reactiveIgnored']);
  }
  if (capacity && lines.some(({ code, unit }) => code === 'mocowa' && unit === QUANTITY_UNITS.kWh)) {
    for (const row of capacity.calendar.sources) {
      notes.push(...(row.evidence === CARRIED_OVER ? evidenceNotes(row) : [meterMessages.capacityHours(row.word)]));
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

function powerNotes(source: GroupMeter, customer: Customer, power: Decimal | undefined): Text[] {
  const { meter, options } = source;
  if (!power || !includes(options, 'przekroczenie')) return [];
  if (chargesExcess(customer, options, meter.period)) {
    return meter.profile.minutes > 15 ? [meterMessages.coarsePeaks(meter.profile.minutes)] : [];
  }
  const peak = peakPower(source, meter.period);
  return peak.gt(power) ? [meterMessages.uncontrolledPeak(peak)] : [];
}
