import type { Day } from '../../basics/day';
import { type Decimal, ONE, sum, toGrosz, ZERO } from '../../basics/decimal';
import { orError, TaryfaError } from '../../basics/errors';
import type { Facts } from '../../tariff/conditions';
import { type Customer, customerOf, type CustomerOptions, withFacts } from '../../tariff/customer';
import { findGroup } from '../../tariff/groups';
import { firstDay } from '../../tariff/lookup';
import type { Group, Tariff } from '../../tariff/model';
import { rateOn } from '../../tariff/rates';
import { withoutVat } from '../../tariff/vat';
import type { RateCode } from '../../tariff/vocabulary';
import { energyOf, growthOf, MONTHS, powerUseOf, rowError, type Volume } from './plan';
import { costMessages } from './words';

/** A tariff with its rates as on one day. */
export interface Prices {
  readonly tariff: Tariff;
  readonly day?: Day;
  /** For the rows that do not state their own. */
  readonly options: CustomerOptions;
}

export interface Revenue {
  /** With the subscription, where it is due. */
  readonly fixed: Decimal;
  readonly variable: Decimal;
}

const CALENDAR: readonly Facts[] = Array.from({ length: MONTHS }, (_, index) => ({
  miesiac: index + 1,
  sezon: index >= 3 && index < 9 ? 'lato' : 'zima',
}));

export function lastDay(tariff: Tariff): Day | undefined {
  return Number.isFinite(tariff.validity.to) ? tariff.validity.to : firstDay(tariff);
}

/** Twelve like months of the network charges, net. An error names the row of the volumes. */
export function revenueOf(volume: Volume, prices: Prices): Revenue {
  const revenue = orError(() => yearOf(volume, prices));
  if (!(revenue instanceof TaryfaError)) return revenue;
  throw new TaryfaError(revenue.code, rowError(volume, revenue.text).text, revenue.needs);
}

function yearOf(volume: Volume, { tariff, day = lastDay(tariff), options }: Prices): Revenue {
  const group = findGroup(tariff, volume.name);
  const meters = volume.meters.isZero() ? ONE : volume.meters;
  // A condition on power or use is about one customer, so the group's mean stands for all.
  const size = { power: volume.power.div(meters), yearlyUse: energyOf(volume).div(meters) };
  const stated = { ...options, ...volume.options };
  const plain = customerOf(tariff, group, { ...stated, powerUse: stated.powerUse ?? powerUseOf(volume) }, size);
  /** One line for each rate that the year's months have. */
  const charge = (code: RateCode, zone: string, parts: readonly (readonly [Customer, Decimal?])[]): Decimal => {
    const lines = new Map<string, Decimal>();
    for (const [customer, energy] of parts) {
      for (const month of CALENDAR) {
        const rate = rateOn(withFacts(customer, month), code, zone, day);
        if (!rate || rate.value.isZero()) continue;
        const units = rate.basis === 'kW' ? volume.power : volume.meters;
        if (!energy && units.isZero() && !energyOf(volume).isZero())
          throw new TaryfaError('#VALUE!', costMessages.zeroVolume(rate.basis === 'kW' ? 'moc' : 'liczniki'));
        const twelveTimes = (energy ?? units.times(MONTHS)).times(rate.value);
        lines.set(String(rate.value), twelveTimes.plus(lines.get(String(rate.value)) ?? 0));
      }
    }
    const net = (amount: Decimal): Decimal => (tariff.gross ? withoutVat(amount, tariff, day) : amount);
    return sum([...lines.values()].map((twelveTimes) => toGrosz(net(twelveTimes.div(MONTHS)))));
  };
  const variable = zoneEnergy(volume, group).map(([zone, energy]) => {
    const growth = growthOf(volume, energy);
    return charge('sieciowa_zmienna', zone, [
      [plain, energy.minus(growth)],
      [withFacts(plain, { zuzycie: 'ponad_baze' }), growth],
    ]);
  });
  const fixed = (['sieciowa_stala', 'abonamentowa'] as const).map((code) => charge(code, '', [[plain]]));
  return { fixed: sum(fixed), variable: sum(variable) };
}

function zoneEnergy(volume: Volume, { zones }: Group): (readonly [zone: string, energy: Decimal])[] {
  const codes = zones.map(({ code }) => code);
  if (codes.length === 1) return codes.map((code) => [code, energyOf(volume)]);
  if ([...volume.energy].some(([zone, energy]) => !codes.includes(zone) && !energy.isZero()))
    throw new TaryfaError('#VALUE!', costMessages.needsZones(codes), 'wolumeny');
  return codes.map((code) => [code, volume.energy.get(code) ?? ZERO]);
}
