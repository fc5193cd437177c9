import { type Decimal, ONE, sum, ZERO } from '../../basics/decimal';
import { keyOf } from '../../basics/spelling';
import { buildGroups } from '../../tariff/groups';
import { pickRow } from '../../tariff/lookup';
import type { Group, Law } from '../../tariff/model';
import { readRow } from '../../tariff/table/row-reader';
import type { Voltage } from '../../tariff/vocabulary';
import { inPrintedOrder, WHOLE_DAY } from '../../tariff/zone-names';
import { derivationOf, type DerivedKind, G12AS } from '../derived-groups';
import { energyOf, growthOf, powerUseOf, rowError, type Volume } from './plan';
import { costMessages } from './words';

/** A row of the volumes as its rate group counts it: a derived group's quantities are times its multiples. */
export interface Member extends Pick<Volume, 'meters' | 'power' | 'energy'> {
  readonly volume: Volume;
}

/** A group whose rates are calculated, with the groups that follow it. */
export interface RateGroup {
  /** Its first row, which gives the name. */
  readonly row: Volume;
  readonly voltage: Voltage;
  readonly household: boolean;
  readonly members: readonly Member[];
  /** The ratio of the zones' rates, for every zone, in the order in which tariffs print them. */
  readonly weights: ReadonlyMap<string, Decimal>;
  readonly cap?: Decimal;
}

export function rateGroups(volumes: readonly Volume[], law: Law): RateGroup[] {
  const families = new Map<string, Member[]>();
  for (const volume of volumes.filter(({ name }) => !derivationOf(name))) {
    families.set(keyOf(volume.name), [...(families.get(keyOf(volume.name)) ?? []), { ...volume, volume }]);
  }
  const ordinary = [...families.values()].map((members) => ({ members, group: rateGroup(members) }));
  for (const volume of volumes) {
    const derivation = derivationOf(volume.name);
    if (!derivation) continue;
    const [base] = derivation.bases.flatMap((name) =>
      ordinary.filter(({ group }) => keyOf(group.row.name) === keyOf(name) && group.weights.has(WHOLE_DAY)),
    );
    if (!base) throw rowError(volume, costMessages.noBase(derivation.bases));
    base.members.push(derivedMember(volume, derivation.kind, law));
  }
  return ordinary.map(({ group }) => group);
}

/** What the name alone says of a group. */
export function groupNamed(name: string): Group | undefined {
  const cells: Readonly<Record<string, string>> = { rodzaj: 'grupa', grupa: name };
  return buildGroups([readRow((column) => cells[column], 1)]).get(keyOf(name));
}

function rateGroup(members: readonly Member[]): RateGroup {
  const rows = members.map(({ volume }) => volume);
  const row = rows[0] as Volume;
  const named = groupNamed(row.name);
  if (!named) throw rowError(row, costMessages.oneGroup);
  const household = named.purpose === 'dom';
  const voltage = named.voltage ?? row.options.voltage ?? (household ? 'nN' : undefined);
  if (!voltage) throw rowError(row, costMessages.noVoltage);
  const agreed = (pick: (volume: Volume) => Decimal | undefined): Decimal | undefined => {
    const stated = rows.map(pick).find(Boolean);
    const other = rows.find((volume) => stated && pick(volume)?.eq(stated) === false);
    if (other) throw rowError(other, costMessages.rowsDisagree);
    return stated;
  };
  const zones = inPrintedOrder([...new Set(rows.flatMap(({ energy }) => [...energy.keys()]))]);
  const unzoned = rows.find(({ energy }) => zones.length > 1 && energy.has(WHOLE_DAY));
  if (unzoned) throw rowError(unzoned, costMessages.needsZones(zones.filter((zone) => zone !== WHOLE_DAY)));
  const weights = new Map(zones.map((zone) => [zone, agreed((volume) => volume.weights.get(zone)) ?? ONE]));
  return { row, voltage, household, members, weights, cap: agreed(({ cap }) => cap) };
}

function derivedMember(volume: Volume, kind: DerivedKind, law: Law): Member {
  const { meters, power } = volume;
  const energy = energyOf(volume);
  if (kind === 'g12as') {
    if (volume.energy.has(WHOLE_DAY)) throw rowError(volume, costMessages.needsZones(['dzien', 'noc']));
    const relief = growthOf(volume, volume.energy.get('noc') ?? ZERO).times(ONE.minus(G12AS.night));
    return { volume, meters: meters.times(G12AS.fixed), power, energy: new Map([[WHOLE_DAY, energy.minus(relief)]]) };
  }
  const facts = { sm: powerUseOf(volume)?.toNumber() ?? 0, cel: kind === 'em' ? 'ladowanie' : 'straz' };
  const multiple = (rule: string): Decimal => pickRow(law.regulation.rules.get(rule) ?? [], facts)?.number ?? ONE;
  const [fixed, variable] =
    kind === 'em' ? [multiple('mnoznik_stalej'), multiple('mnoznik_zmiennej')] : [ONE, multiple('udzial_zmiennej')];
  return { volume, meters, power: power.times(fixed), energy: new Map([[WHOLE_DAY, energy.times(variable)]]) };
}

/** What the fixed rate is charged on in one month (§ 15(4)). */
export function fixedUnits({ household }: RateGroup, members: readonly Member[]): Decimal {
  return sum(members.map(({ meters, power }) => (household ? meters : power)));
}

export function weightedEnergy({ weights }: RateGroup, members: readonly Member[]): Decimal {
  return sum(members.flatMap(({ energy }) => [...energy].map(([zone, kWh]) => kWh.times(weights.get(zone) ?? ONE))));
}
