import { daysIn } from '../basics/day';
import { type Decimal, ZERO } from '../basics/decimal';
import { Ratio } from '../basics/ratio';
import { prepareBill } from '../bill/bill';
import type { BillRequest } from '../bill/request';
import { type BilledUsage, checkWithinUse } from '../bill/usage';
import { type ByZone, hasZones, isAboveZero, statedZones, wholeOf } from '../tariff/by-zone';
import type { Group } from '../tariff/model';
import type { ProfileOptions } from './profile-options';

/** The options that are kWh of the whole profile, by the names that users type. */
export const SHARED_OUT = {
  baseUse: 'zuzycie_bazowe',
  offsetEnergy: 'energia_skompensowana',
  qualityEnergy: 'energia_jakosciowa',
  clusterEnergy: 'klaster_energia',
} as const;
type SharedOption = keyof typeof SHARED_OUT;

/** These come off the energy that is billed, so they cannot exceed it. */
const RELIEFS: readonly SharedOption[] = ['offsetEnergy', 'clusterEnergy'];

export function optionsToShare(options: ProfileOptions): SharedOption[] {
  return (Object.keys(SHARED_OUT) as SharedOption[]).filter((key) => isAboveZero(options[key]));
}

/** Each month's part of the options: by its energy, zone by zone where they are given so, or by days where none was drawn. */
export function sharedByMonth(
  keys: readonly SharedOption[],
  months: readonly BillRequest[],
  options: ProfileOptions,
): Partial<ProfileOptions>[] {
  if (keys.length === 0) return [];
  const usages = months.map((month) => prepareBill(month, options).usage);
  const byOption = keys.map((key) => sharesOf(key, options[key]!, months, usages));
  return months.map((_, month) => Object.fromEntries(keys.map((key, place) => [key, byOption[place]![month]])));
}

function sharesOf(
  key: SharedOption,
  given: ByZone,
  months: readonly BillRequest[],
  usages: readonly BilledUsage[],
): ByZone[] {
  const name = SHARED_OUT[key];
  const share = (figure: Decimal, energies: readonly Ratio[], what: string): Decimal[] => {
    if (RELIEFS.includes(key)) checkWithinUse(Ratio.of(figure), Ratio.sum(energies), what);
    const weights = Ratio.sum(energies).isZero() ? months.map((month) => Ratio.of(daysIn(month))) : energies;
    const whole = Ratio.sum(weights);
    return weights.map((weight) => weight.times(figure).over(whole).toDecimal());
  };
  // A prosumer's month takes no more relief than it has netted energy.
  const billed = usages.map(({ netted, zones }) => netted ?? zones);
  const { group } = months[0]!;
  const zoned: Group | undefined = key === 'qualityEnergy' ? group.quality : group;
  const figures = zoned && hasZones(given) && statedZones(zoned, given, name).values;
  if (!figures) {
    const whole = wholeOf(given);
    return whole
      ? share(
          whole,
          billed.map((zones) => Ratio.sum(zones)),
          name,
        )
      : months.map(() => given);
  }
  const energies = key === 'qualityEnergy' ? usages.map(({ quality }) => quality!()) : billed;
  const byZone = zoned.zones.map(({ code }, zone) =>
    share(
      figures[zone] ?? ZERO,
      energies.map((month) => month[zone]!),
      `${name}.${code}`,
    ),
  );
  return months.map((_, month) => new Map(zoned.zones.map(({ code }, zone) => [code, byZone[zone]![month]!])));
}
