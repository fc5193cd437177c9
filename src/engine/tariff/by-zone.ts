import { Decimal, sum, ZERO } from '../basics/decimal';
import { invalid } from '../basics/errors';
import type { Group } from './model';
import { findZone, type ZoneValues } from './zone-values';
import { zoneMessages } from './zone-words';

/** An option given as one figure, or by zone as `name.ZONE`: then by the zone's code, with the whole under `''`. */
export type ByZone = Decimal | ReadonlyMap<string, Decimal>;

function isFigure(given: ByZone): given is Decimal {
  return Decimal.isDecimal(given);
}

/** The figure given without a zone. */
export function wholeOf(given: ByZone | undefined): Decimal | undefined {
  return given === undefined || isFigure(given) ? given : given.get('');
}

/** The whole or, without it, the sum of the zones. */
export function totalOf(given: ByZone): Decimal {
  return isFigure(given) ? given : (given.get('') ?? sum([...given.values()]));
}

export function mapZones(given: ByZone, convert: (figure: Decimal) => Decimal): ByZone {
  return isFigure(given) ? convert(given) : new Map([...given].map(([zone, figure]) => [zone, convert(figure)]));
}

/** Whether some zone has a figure above zero: blank cells can arrive as 0. */
export function hasZones(given: ByZone | undefined): given is ReadonlyMap<string, Decimal> {
  return (
    given !== undefined && !isFigure(given) && [...given].some(([zone, figure]) => zone !== '' && !figure.isZero())
  );
}

/** The figures in the order of the group's zones, if any are given. A zone that the group lacks is refused. */
export function zonesOf(group: Group, given: ByZone | undefined, name: string): (Decimal | undefined)[] | undefined {
  if (!hasZones(given)) return undefined;
  for (const [zone, figure] of given) if (zone !== '' && !figure.isZero()) findZone(group, zone, name);
  return group.zones.map(({ code }) => given.get(code));
}

export function isAboveZero(given: ByZone | undefined): given is ByZone {
  return given !== undefined && (hasZones(given) || !totalOf(given).isZero());
}

/** As a function's argument would hold it: the zones, else the one figure. A whole beside the zones must be their sum. */
export function statedZones(group: Group, given: ByZone, name: string): ZoneValues {
  const values = zonesOf(group, given, name);
  if (!values) return { values: [totalOf(given)] };
  const [whole, total] = [wholeOf(given), sum(values.map((figure) => figure ?? ZERO))];
  if (whole && !whole.isZero() && !whole.eq(total)) throw invalid(zoneMessages.zonesApart(name, total, whole), name);
  return { names: group.zones.map(({ code }) => code), values };
}
