import type { Clock } from '../basics/clock';
import { type Day, isoDate } from '../basics/day';
import type { Decimal } from '../basics/decimal';
import { invalid } from '../basics/errors';
import type { Text } from '../basics/text';
import type { CustomerOptions } from '../tariff/customer';
import type { Group, Tariff } from '../tariff/model';
import { zoneSource } from '../tariff/zone-calendar';
import type { HourZones } from './hour-calendar';
import type { HourlyMeter } from './hourly-meter';
import { tariffClock, type ZoneOptions } from './zone-clock';
import { checkNotAnothers, clocksInTariff, labelFit, labelledZones, misfitOf } from './zone-labels';
import { zoneFaults, zoneNotes } from './zone-words';

export type Netting = 'nie' | 'tak' | 'wszystko';

export interface ZoneEnergyOptions extends ZoneOptions, CustomerOptions {
  readonly netting?: Netting;
  readonly losses?: Decimal;
}

export interface ZoneHours {
  readonly zones: HourZones;
  /** Where they come from, unless an option says. */
  readonly notes: readonly Text[];
}

/** The clock is the option's, else the one that the data's own labels tell, else the tariff's. */
export function zoneHours(meter: HourlyMeter, tariff: Tariff, group: Group, options: ZoneEnergyOptions): ZoneHours {
  const labels = meter.profile.zones;
  if (group.zones.length === 1) return { zones: new Uint8Array(meter.drawn.length), notes: [] };
  if (options.zonesFrom === 'profil' || (labels && zoneSource(group) === 'user')) {
    if (!labels) throw invalid(zoneFaults.noZoneColumn, 'strefy');
    if (options.zonesFrom !== 'profil') checkNotAnothers(meter, group, labels);
    return { zones: labelledZones(meter, group, labels), notes: [zoneNotes.fromLabels] };
  }
  const zonesOn = (clock: Clock): HourZones => meter.calendar.zonesOf(group, clock, options.freeDays);
  if (options.zoneClock) return { zones: zonesOn(options.zoneClock), notes: [] };
  const { clock, notes } = clockOfLabels(meter, tariff, group, options);
  if (clock) return { zones: zonesOn(clock), notes: [zoneNotes.clockOfLabels(clock), ...notes] };

  const clockOn = (day: Day): Clock => tariffClock(tariff, group, day, options);
  const first = clockOn(meter.period.from);
  const last = clockOn(meter.period.to);
  let zones = zonesOn(first);
  if (first !== last) {
    let change = meter.period.to;
    while (clockOn(change - 1) === last) change--;
    const [from, to] = meter.hoursOf({ from: change, to: meter.period.to });
    zones = zones.slice();
    zones.set(zonesOn(last).subarray(from, to), from);
  }
  return { zones, notes: [zoneNotes.clockOfTariff(last), ...notes] };
}

/** Labels that fit both clocks, as in winter, tell neither. */
function clockOfLabels(
  meter: HourlyMeter,
  tariff: Tariff,
  group: Group,
  { zonesFrom, freeDays }: ZoneOptions,
): { clock?: Clock; notes: Text[] } {
  const labels = meter.profile.zones;
  if (!labels || zonesFrom === 'taryfa') return { notes: [] };
  const fit = labelFit(meter, group, labels, freeDays);
  const clocks = fit.clocks.length > 0 ? fit.clocks : clocksInTariff(meter, tariff, freeDays);
  const fault = clocks.length === 0 && misfitOf(meter, group, labels, fit);
  if (fault) throw fault;
  return {
    clock: clocks.length === 1 ? clocks[0] : undefined,
    notes: fit.clocks.length > 0 ? [] : [zoneNotes.otherLabels],
  };
}

export interface ZoneEnergy {
  /** `2026-07` */
  readonly month: string;
  readonly zone: string;
  readonly energy: Decimal;
}

export function zoneEnergies(
  meter: HourlyMeter,
  tariff: Tariff,
  group: Group,
  options: ZoneEnergyOptions = {},
): ZoneEnergy[] {
  const { zones } = zoneHours(meter, tariff, group, options);
  const series = (options.netting ?? 'nie') === 'nie' ? meter.drawn : meter.netted();
  const factor = options.losses?.plus(1);
  return meter.months.flatMap((month) =>
    meter.sumBy(series, zones, group.zones.length, month).map((energy, place) => ({
      month: isoDate(month.from).slice(0, 7),
      zone: group.zones[place]!.code,
      energy: factor ? energy.times(factor) : energy,
    })),
  );
}
