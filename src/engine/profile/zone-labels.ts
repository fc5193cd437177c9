import { type Clock, wallTimeOf } from '../basics/clock';
import { invalid, orError, TaryfaError } from '../basics/errors';
import type { ZoneColumn } from '../meter/profile';
import { zoneNumberIn } from '../meter/zone-labels';
import type { Group, Tariff } from '../tariff/model';
import { zoneSource } from '../tariff/zone-calendar';
import { zoneCodeOf } from '../tariff/zone-names';
import type { HourlyMeter } from './hourly-meter';
import { zoneFaults } from './zone-words';

const CLOCKS: readonly Clock[] = ['winter', 'civil'];

/** Operators call the two zones of one group by either pair of names. */
const SYNONYMS: Readonly<Record<string, string>> = {
  dzien: 'szczyt',
  szczyt: 'dzien',
  noc: 'pozaszczyt',
  pozaszczyt: 'noc',
};

/** The label's place in the group's zones, or -1. `T1` is the zone that the tariff prints first. */
function placeOf({ zones }: Group, label: string): number {
  const code = zoneCodeOf(label);
  const named = [code, zones.length === 2 && SYNONYMS[code]].map((name) =>
    zones.findIndex((zone) => zone.code === name),
  );
  const number = label.includes('+') ? 0 : (zoneNumberIn(label) ?? 0);
  return named.find((place) => place >= 0) ?? (number <= zones.length ? number - 1 : -1);
}

/** Visits the billed intervals with their hour and label, until the visitor returns true. Returns that interval, or -1. */
function findInterval(
  meter: HourlyMeter,
  { indexes }: ZoneColumn,
  visit: (hour: number, label: number, index: number) => boolean,
): number {
  const { start, minutes, count } = meter.profile;
  const [first, end] = meter.hoursOf(meter.period);
  for (let index = 0; index < count; index++) {
    const hour = Math.floor((start + index * minutes - meter.start) / 60);
    if (hour >= first && hour < end && visit(hour, indexes[index]!, index)) return index;
  }
  return -1;
}

function wallAt({ profile }: HourlyMeter, index: number): number {
  return wallTimeOf(profile.start + index * profile.minutes, profile.clock);
}

/** Numbers that stop short of the group's last zone are likelier those of the customer's present group. */
export function checkNotAnothers(meter: HourlyMeter, group: Group, labels: ZoneColumn): void {
  const isNamed = (name: string): boolean => group.zones.some(({ code }) => code === zoneCodeOf(name));
  const numbers = labels.names.map((name) => (isNamed(name) ? undefined : zoneNumberIn(name)));
  if (numbers.includes(group.zones.length)) return;
  const index = findInterval(meter, labels, (_, label) => numbers[label] !== undefined);
  if (index >= 0)
    throw invalid(zoneFaults.unknownZone(labels.names[labels.indexes[index]!]!, wallAt(meter, index), group), 'profil');
}

/** For each billed hour, the place of its label. An interval without energy needs none, as in a gap filled with zeros. */
export function labelledZones(meter: HourlyMeter, group: Group, labels: ZoneColumn): Uint8Array {
  const places = labels.names.map((name) => placeOf(group, name));
  const zones = new Uint8Array(meter.drawn.length);
  let lastHour = -1;
  findInterval(meter, labels, (hour, label, index) => {
    const place = places[label]!;
    if (place < 0 && meter.profile.drawn.at(index).isZero()) return false;
    if (place < 0) throw invalid(zoneFaults.unknownZone(labels.names[label]!, wallAt(meter, index), group), 'profil');
    if (hour === lastHour && zones[hour] !== place)
      throw invalid(zoneFaults.zoneInsideHour(wallAt(meter, index)), 'profil');
    zones[hour] = place;
    lastHour = hour;
    return false;
  });
  return zones;
}

/** How the data's labels stand to the hours of one group. */
export interface LabelFit {
  /** The clocks on which they agree. In winter the two do not differ. */
  readonly clocks: readonly Clock[];
  /** The latest interval up to which one of the clocks holds. */
  readonly misfit: number;
}

/** Labels fit where each keeps to one zone and each zone to one label, whatever they are called. */
export function labelFit(meter: HourlyMeter, group: Group, labels: ZoneColumn, freeDays?: boolean): LabelFit {
  const kinds = labels.names.map((name) =>
    name === '' || name.includes('+') ? undefined : (zoneNumberIn(name) ?? zoneCodeOf(name)),
  );
  const misfits = CLOCKS.map((clock) => {
    const zones = meter.calendar.zonesOf(group, clock, freeDays);
    const kindOfZone: (string | number | undefined)[] = [];
    return findInterval(meter, labels, (hour, label) => {
      const [kind, zone] = [kinds[label], zones[hour]!];
      if (kind === undefined || kindOfZone[zone] === kind) return false;
      if (kindOfZone[zone] !== undefined || kindOfZone.includes(kind)) return true;
      kindOfZone[zone] = kind;
      return false;
    });
  });
  return { clocks: CLOCKS.filter((_, place) => misfits[place]! < 0), misfit: Math.max(...misfits) };
}

/** The clocks on which the labels fit any group of the tariff: the meter is the same whichever group is tried on it. */
export function clocksInTariff(meter: HourlyMeter, tariff: Tariff, freeDays?: boolean): readonly Clock[] {
  const labels = meter.profile.zones;
  return meter.once(tariff.groups, () => {
    const groups = [...tariff.groups.values()].filter(
      (group) => group.zones.length > 1 && zoneSource(group) === 'table',
    );
    const fits = labels ? groups.map((group) => orError(() => labelFit(meter, group, labels, freeDays))) : [];
    return CLOCKS.filter((clock) => fits.some((fit) => !(fit instanceof TaryfaError) && fit.clocks.includes(clock)));
  });
}

/** The fault of labels that claim to be this group's zones and fit it on neither clock; nothing if they claim no such thing. */
export function misfitOf(
  meter: HourlyMeter,
  group: Group,
  labels: ZoneColumn,
  { misfit }: LabelFit,
): TaryfaError | undefined {
  const places = labels.names.filter((name) => name !== '' && !name.includes('+')).map((name) => placeOf(group, name));
  // A meter of one zone labels every hour alike.
  if (places.includes(-1) || new Set(places).size < 2) return undefined;
  return invalid(
    zoneFaults.neitherClock(labels.names[labels.indexes[misfit]!]!, wallAt(meter, misfit), group),
    'zegar',
  );
}
