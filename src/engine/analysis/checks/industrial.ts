import { Decimal } from '../../basics/decimal';
import { orError, TaryfaError } from '../../basics/errors';
import { keyOf } from '../../basics/spelling';
import { findRule } from '../../tariff/lookup';
import type { Group } from '../../tariff/model';
import { rateSource } from '../../tariff/rate-source';
import { halfDigit } from './derived-rates';
import type { Finding } from './finding';
import type { Probe } from './probes';
import { checkMessages } from './words';

/** § 7(15): the least share of a multi-zone group's rates. */
const LEAST_SHARES: Readonly<Record<string, Decimal>> = {
  sieciowa_stala: new Decimal('0.9'),
  sieciowa_zmienna: new Decimal('0.5'),
};

/** A group that prints its own rates does not name its base, so the one that fits it best is taken. */
export function industrialFindings(probes: readonly Probe[]): Finding[] {
  const industrial = probes.filter(({ customer, code }) => customer.group.purpose === 'przemysl' && LEAST_SHARES[code]);
  return [...new Set(industrial.map(({ customer }) => customer.group))].flatMap((group): Finding[] => {
    const own = industrial.filter(({ customer }) => customer.group === group);
    const { tariff } = (own[0] as Probe).customer;
    const named = group.sheet.rules.get('grupa_bazowa')?.map(({ word }) => keyOf(word));
    const bases = [...tariff.groups].flatMap(([key, base]) =>
      base.zones.length > 1 && (named ? named.includes(key) : isAlike(base, group)) ? base : [],
    );
    const [fewest] = bases
      .map((base) => own.flatMap((probe) => compare(probe, base)))
      .sort((first, second) => first.length - second.length);
    return fewest ?? [{ level: 'blad', code: 'przemyslowa', group: group.name, text: checkMessages.noIndustrialBase }];
  });
}

function isAlike(base: Group, group: Group): boolean {
  const zones = ({ zones: all }: Group): string => all.map(({ code }) => code).join();
  return (
    base.purpose === 'dzialalnosc' && base.voltage === (group.voltage ?? base.voltage) && zones(base) === zones(group)
  );
}

function compare({ customer, code, zone, day, row }: Probe, base: Group): Finding[] {
  const source = orError(() => rateSource({ ...customer, group: base }, code, zone, day).row);
  const least = LEAST_SHARES[code];
  if (source instanceof TaryfaError || !source?.price?.value.gt(0) || !row?.price || !least) return [];
  const rule = findRule(customer, code === 'sieciowa_stala' ? 'udzial_stalej' : 'udzial_zmiennej', day);
  const borrowed = findRule(customer, 'grupa_bazowa', day) !== undefined;
  const share = borrowed ? (rule?.number ?? new Decimal(1)) : row.price.value.div(source.price.value);
  const slack = borrowed ? 0 : halfDigit(row).div(source.price.value);
  if (share.plus(slack).gte(least) && share.minus(slack).lte(1)) return [];
  const text = checkMessages.industrial(code, borrowed ? '' : zone, share, least, base.name);
  const { line } = (borrowed && rule) || row;
  return [{ level: 'blad', code: 'przemyslowa', group: customer.group.name, line, column: 'wartosc', text }];
}
