import { Decimal, ONE, sum } from '../basics/decimal';
import { invalid } from '../basics/errors';
import { Ratio } from '../basics/ratio';
import type { Text } from '../basics/text';
import { assumedDefault } from '../tariff/assumed-words';
import type { TheftKind } from '../tariff/chapter-vocabulary';
import { type Customer, withFacts } from '../tariff/customer';
import { type Line, priced, type Statement } from '../tariff/line';
import { componentLabels } from '../tariff/line-words';
import { billsWholeUnits, type Figure, findFigure, findRule, requireFigure } from '../tariff/lookup';
import { allOf } from '../tariff/missing';
import { type Rate, rateOn } from '../tariff/rates';
import { scenarioRate } from '../tariff/scenario';
import { QUANTITY_UNITS } from '../tariff/units';
import { QUALITY, type RateCode } from '../tariff/vocabulary';
import { valuesByZone, type ZoneValues } from '../tariff/zone-values';
import { multiplied, needed, totalOrZones, yesOrNo } from './chapter-rules';
import { marketPrice, type PriceOptions } from './market-price';
import { qualityParts, type TheftQuality } from './theft-quality';
import { theftMessages, theftTopics } from './theft-words';
import { wanted } from './words';

export interface Theft {
  readonly kind: TheftKind;
  /** kWh of all the months together. */
  readonly energy: ZoneValues;
  readonly power?: Decimal;
}

export interface TheftOptions extends PriceOptions, TheftQuality {
  readonly months?: Decimal;
  /** How long it lasted is established. */
  readonly proven?: boolean;
  readonly repeated?: boolean;
  /** The energy is read from a meter that the operator accepts, so no minimum applies. */
  readonly fromMeter?: boolean;
}

const MONTHS_IN_YEAR = 12;

type Charge = Pick<Line, 'zone'> & {
  readonly code: RateCode;
  readonly quantity: Decimal;
  readonly rate: Omit<Rate, 'clause'>;
};

/** A multiple of the price of the energy and of the network rates (sopla-2023 6.2-6.5, bze-2000 VIII). */
export function theftCharge(offender: Customer, theft: Theft, options: TheftOptions): Statement {
  const { day, months = ONE } = options;
  const customer = withFacts(offender, { pobor: theft.kind, udowodniony: yesOrNo(options.proven) });
  const rule = requireFigure(customer, 'nielegalny_krotnosc', theftTopics.theft, day);
  const atHighest = findRule(customer, 'nielegalny_ceny', day)?.word === 'najwyzsze';
  if (theft.kind === 'bez_umowy' && !atHighest && customer.group.zones.length > 1) {
    throw invalid(theftMessages.oneZoneGroup(rule.clause), 'grupa');
  }
  const notes: Text[] = options.months ? [] : [assumedDefault('miesiace')];
  const billed = (value: Decimal): Decimal => (billsWholeUnits(customer, day) ? value.round() : value);
  const zones = (atHighest ? totalOrZones : valuesByZone)(customer.group, theft.energy, 'energia').map(billed);
  const least = options.fromMeter ? undefined : findFigure(customer, 'nielegalny_minimum', day);
  const total = Decimal.max(sum(zones), least?.number ?? 0);
  if (least && total.gt(sum(zones))) notes.push(theftMessages.raisedToMinimum(least.number, least.clause));

  const charged = (code: RateCode, quantity: (rate: Rate) => Decimal, zone = ''): Charge[] => {
    const rate = rateOn(customer, code, zone, day);
    return rate ? [{ code, zone, rate, quantity: quantity(rate) }] : [];
  };
  const highest = (code: RateCode): Charge[] =>
    customer.group.zones
      .flatMap((zone) => charged(code, () => total, zone.code))
      .sort((first, second) => second.rate.value.comparedTo(first.rate.value))
      .slice(0, 1);
  const power = (): Decimal => {
    const assumed =
      theft.power || customer.facts.fazy === undefined ? undefined : findFigure(customer, 'moc_domyslna', day);
    return billed(needed(theft.power ?? assumed?.number, 'moc', wanted.power));
  };
  const onPower = (code: RateCode): Charge[] =>
    charged(code, ({ basis }) => (basis === 'kW' ? months.times(power()) : months));
  const network = (): Charge[] =>
    zones.length === customer.group.zones.length && total.eq(sum(zones))
      ? customer.group.zones.flatMap((zone, index) =>
          charged('sieciowa_zmienna', () => zones[index] ?? total, zone.code),
        )
      : highest('sieciowa_zmienna');
  const atMarketPrice = (): Charge => {
    const price = scenarioRate(customer.scenario, 'energia', 'kWh', () => marketPrice(customer, options));
    return { code: 'energia', quantity: total, rate: { ...price, basis: 'kWh' } };
  };
  const [standing, transitional, variable, energy, quality] = allOf([
    (): Charge[] => onPower('sieciowa_stala'),
    (): Charge[] => onPower('przejsciowa'),
    network,
    (): Charge[] => (atHighest ? highest('energia') : [atMarketPrice()]),
    (): Charge[] =>
      qualityParts(customer, total, options).flatMap(([zone, part]) => charged(QUALITY, () => part, zone)),
  ]);
  const fixed = [...standing, ...transitional];
  const onEnergy = [...energy, ...(atHighest ? highest('sieciowa_zmienna') : variable)];

  const repeat = repeatMultiple(customer, options);
  const multiple = rule.number.times(repeat?.number ?? 1);
  const clause = repeat ? `${rule.clause}, ${repeat.clause}` : rule.clause;
  const lines = [...onEnergy, ...quality, ...fixed].map((charge) =>
    lineOf({ ...charge, rate: { ...charge.rate, ...multiplied(charge.rate, multiple) } }, clause),
  );
  const ordinary = findRule(customer, 'nielegalny_przesyl', day);
  if (ordinary?.word === 'tak') lines.push(...[...variable, ...fixed].map((charge) => lineOf(charge, ordinary.clause)));
  return { tariff: customer.tariff, lines, notes };
}

/** For a repeat, or for more than a year of it (bze-2000 VIII.6). */
function repeatMultiple(customer: Customer, { repeated, months, day }: TheftOptions): Figure | undefined {
  if (repeated) return requireFigure(customer, 'nielegalny_ponownie', theftTopics.repeatedTheft, day);
  return months?.gt(MONTHS_IN_YEAR) ? findFigure(customer, 'nielegalny_ponownie', day) : undefined;
}

function lineOf({ code, zone, quantity, rate }: Charge, clause: string): Line {
  return priced({
    code,
    label: componentLabels[code],
    zone,
    quantity: Ratio.of(quantity),
    unit: QUANTITY_UNITS[rate.basis],
    rate: rate.value,
    clause,
    notes: rate.notes,
  });
}
