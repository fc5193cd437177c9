import { type Clock, wallTimeOf } from '../basics/clock';
import { isoDate } from '../basics/day';
import { dayPattern, zoneSource } from '../tariff/zone-calendar';
import { invalid } from '../basics/errors';
import { meterMessages } from './words';
import type { Decimal } from '../basics/decimal';
import type { Group } from '../tariff/model';
import { zoneCodeOf } from '../tariff/zone-names';
import type { HourlyMeter } from './hourly-meter';
import type { ZoneColumn } from '../meter/profile';

export interface ZoneOptions {
  /** The clock that switches the meter's zones; winter time by default. */
  readonly zoneClock?: Clock;
  /** False for a meter that cannot tell free days. */
  readonly freeDays?: boolean;
  /** `profil` takes the zones from the profile's own column, in place of the tariff's hours. */
  readonly zonesFrom?: 'taryfa' | 'profil';
}

export type Netting = 'nie' | 'tak' | 'wszystko';

export interface ZoneEnergyOptions extends ZoneOptions {
  readonly netting?: Netting;
  readonly losses?: Decimal;
}

export function takesZoneColumn(meter: HourlyMeter, group: Group, { zonesFrom }: ZoneOptions): boolean {
  if (group.zones.length === 1) return false;
  return zonesFrom === 'profil' || (zoneSource(group) === 'user' && meter.profile.zones !== undefined);
}

/** For each billed hour, its place in the group's zones. */
export function zoneHours(meter: HourlyMeter, group: Group, options: ZoneOptions): Uint8Array {
  if (takesZoneColumn(meter, group, options)) {
    if (!meter.profile.zones) throw invalid(meterMessages.noZoneColumn, 'strefy');
    return fromColumn(meter, group, meter.profile.zones);
  }
  const zones = new Uint8Array(meter.drawn.length);
  if (group.zones.length === 1) return zones;
  meter.eachRun(options.zoneClock ?? 'winter', (day, hour, index, length) => {
    const pattern = dayPattern(group, day, options.freeDays);
    zones.set(length === 24 ? pattern : pattern.subarray(hour, hour + length), index);
  });
  return zones;
}

/** An interval without energy needs no zone, as in a gap that was filled with zeros. */
function fromColumn(meter: HourlyMeter, group: Group, { names, indexes }: ZoneColumn): Uint8Array {
  const { start, minutes, count, drawn, clock } = meter.profile;
  const places = names.map((name) => group.zones.findIndex(({ code }) => code === zoneCodeOf(name)));
  const zones = new Uint8Array(meter.drawn.length);
  const [first, end] = meter.hoursOf(meter.period);
  let lastHour = -1;
  for (let index = 0; index < count; index++) {
    const instant = start + index * minutes;
    const hour = Math.floor((instant - meter.start) / 60);
    const place = places[indexes[index]!]!;
    if (hour < first || hour >= end || (place < 0 && drawn.at(index).isZero())) continue;
    if (place < 0) {
      throw invalid(meterMessages.unknownZone(names[indexes[index]!]!, wallTimeOf(instant, clock), group), 'profil');
    }
    if (hour === lastHour && zones[hour] !== place) {
      throw invalid(meterMessages.zoneInsideHour(wallTimeOf(instant, clock)), 'profil');
    }
    zones[hour] = place;
    lastHour = hour;
  }
  return zones;
}

export interface ZoneEnergy {
  /** `2026-07` */
  readonly month: string;
  readonly zone: string;
  readonly energy: Decimal;
}

export function zoneEnergies(meter: HourlyMeter, group: Group, options: ZoneEnergyOptions = {}): ZoneEnergy[] {
  const zones = zoneHours(meter, group, options);
  const series = (options.netting ?? 'nie') === 'nie' ? meter.drawn : meter.netted();
  const factor = options.losses?.plus(1);
  return meter.months.flatMap((month) =>
    series.sumBy(zones, group.zones.length, ...meter.hoursOf(month)).map((energy, place) => ({
      month: isoDate(month.from).slice(0, 7),
      zone: group.zones[place]!.code,
      energy: factor ? energy.times(factor) : energy,
    })),
  );
}
