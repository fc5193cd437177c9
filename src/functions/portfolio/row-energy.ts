import { isBlank, isEmpty } from '../../engine/basics/cell';
import { type Decimal, sum } from '../../engine/basics/decimal';
import { invalid } from '../../engine/basics/errors';
import { type Text, verbatim } from '../../engine/basics/text';
import type { Group, Tariff } from '../../engine/tariff/model';
import { knownZoneLabel } from '../../engine/tariff/zone-names';
import { findZone, type ZoneValues } from '../../engine/tariff/zone-values';
import { energy } from '../values/scalars';
import type { CellIn } from './cells';
import type { Column, Columns } from './columns';
import { portfolioMessages } from './words';

/** Invoices name the dearer and the cheaper of two zones either way, whatever the tariff calls them. */
const TWO_ZONES = [
  ['szczyt', 'dzien'],
  ['pozaszczyt', 'noc', 'pozostale'],
];
const MORE_ZONES = [['pozaszczyt', 'pozostale']];

const isNumbered = (zone: string): boolean => /^[1-9]$/.test(zone);

/** The group's own code for a zone that is given by its number or by its other name. */
export function zoneInGroup(group: Group, zone: string, notes: Text[]): string {
  if (group.zones.some(({ code }) => code === zone)) return zone;
  const byName = (group.zones.length === 2 ? TWO_ZONES : MORE_ZONES).find((names) => names.includes(zone));
  const own = isNumbered(zone) ? group.zones[Number(zone) - 1] : group.zones.find(({ code }) => byName?.includes(code));
  if (own) notes.push(portfolioMessages.zoneTakenAs(knownZoneLabel(zone) ?? verbatim(zone), own.label));
  return own?.code ?? zone;
}

/** A one-zone group takes the sum of any zone columns. Given both zones and a total, they must agree. */
export function energyOf(
  cellIn: CellIn,
  columns: Columns,
  tariff: Tariff,
  group: Group,
  notes: Text[],
): ZoneValues | undefined {
  const valueIn = (column?: Column): Decimal | undefined => {
    const cell = cellIn(column);
    return isEmpty(cell) ? undefined : energy.read(cell, 'energia');
  };
  const total = valueIn(columns.named.energia);
  const singleZone = group.zones.length === 1;
  const isGiven = (): boolean =>
    (singleZone && total?.gt(0)) || columns.zones.some((column) => !column.spare && !isBlank(cellIn(column)));
  const values = columns.zones.map((column) => (column.spare && isGiven() ? undefined : valueIn(column)));
  const filled = values.filter((value) => value !== undefined);
  for (const [index, { zone }] of columns.zones.entries()) {
    // `energia.bierna` is no zone of any group, and must not be added in.
    if (singleZone && values[index]?.gt(0) && !isZone(tariff, zone)) findZone(group, zone, 'energia');
  }
  if (filled.length === 0 || (singleZone && total && sum(filled).isZero())) return total && { values: [total] };
  if (total && !total.isZero() && !total.eq(sum(filled)))
    throw invalid(portfolioMessages.zonesDisagree(total, sum(filled)), 'energia');
  if (singleZone) return { values: [sum(filled)] };
  const names = columns.zones.map(({ zone }, index) => zoneInGroup(group, zone, values[index]?.gt(0) ? notes : []));
  // A 0 under another name of the same zone may be a blank cell.
  const isIdle = (index: number): boolean =>
    values[index]?.isZero() === true &&
    names.some((name, other) => name === names[index] && (values[other]?.gt(0) || (other < index && values[other])));
  return { names, values: values.map((value, index) => (isIdle(index) ? undefined : value)) };
}

function isZone(tariff: Tariff, code: string): boolean {
  const inGroup = ({ zones }: Group): boolean => zones.some((zone) => zone.code === code);
  return isNumbered(code) || knownZoneLabel(code) !== undefined || [...tariff.groups.values()].some(inGroup);
}
