import type { Cell } from '../basics/cell';
import type { Decimal } from '../basics/decimal';
import { invalid } from '../basics/errors';
import type { Group, Zone } from './model';
import { rateMessages } from './rate-words';
import { zoneCodeOf } from './zone-names';

/** One value per zone: in the tariff's order, or each beside its zone's name. A blank cell is undefined. */
export interface ZoneValues {
  readonly values: readonly (Decimal | undefined)[];
  readonly names?: readonly string[];
}

export function findZone(group: Group, typed: Cell, argument: string): Zone {
  const code = zoneCodeOf(typed);
  const zone = group.zones.find((candidate) => candidate.code === code);
  if (!zone) throw invalid(rateMessages.unknownZone(argument, typed, group), argument);
  return zone;
}

/** The values in the order of the group's zones. Spare cells may be blank, so one range can serve mixed groups. */
export function valuesByZone(group: Group, given: ZoneValues, argument: string): Decimal[] {
  const values = given.names ? arranged(group, given.names, given.values, argument) : given.values;
  const wanted = values.slice(0, group.zones.length).filter((value) => value !== undefined);
  const spare = values.slice(group.zones.length).some((value) => value && !value.isZero());
  if (spare || wanted.length < group.zones.length) throw invalid(rateMessages.valuePerZone(argument, group), argument);
  return wanted;
}

function arranged(
  group: Group,
  names: readonly string[],
  values: ZoneValues['values'],
  argument: string,
): ZoneValues['values'] {
  const inOrder = group.zones.map((): Decimal | undefined => undefined);
  for (const [index, name] of names.entries()) {
    const value = values[index];
    const idle = !value || (value.isZero() && !group.zones.some(({ code }) => code === zoneCodeOf(name)));
    if (idle) continue;
    const position = group.zones.indexOf(findZone(group, name, argument));
    if (inOrder[position]) throw invalid(rateMessages.repeatedZone(argument, name), argument);
    inOrder[position] = value;
  }
  return inOrder;
}
