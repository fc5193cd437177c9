import { invalid } from '../basics/errors';
import { componentLabels } from '../tariff/line-words';
import { chapterMessages, chapterTopics, wanted } from './words';
import { Decimal, ONE, sum } from '../basics/decimal';
import { Ratio } from '../basics/ratio';
import type { TheftKind } from '../tariff/chapter-vocabulary';
import { type Customer, withFacts } from '../tariff/customer';
import { billsWholeUnits, type Figure, findFigure, findRule } from '../tariff/lookup';
import { type Rate, rateOn } from '../tariff/rates';
import { scenarioRate } from '../tariff/scenario';
import { QUANTITY_UNITS } from '../tariff/units';
import type { RateCode } from '../tariff/vocabulary';
import { valuesByZone, type ZoneValues } from '../tariff/zone-values';
import type { Text } from '../basics/text';
import { chapterFigure, multiplied, needed, totalOrZones, yesOrNo } from './chapter-rules';
import { type Line, priced, type Statement } from '../tariff/line';
import { marketPrice, type PriceOptions } from './market-price';

export interface Theft {
  readonly kind: TheftKind;
  /** kWh of all the months together. */
  readonly energy: ZoneValues;
  readonly power?: Decimal;
}

export interface TheftOptions extends PriceOptions {
  readonly months?: Decimal;
  /** How long it lasted is established. */
  readonly proven?: boolean;
  readonly repeated?: boolean;
  /** The energy is read from a meter that the operator accepts, so no minimum applies. */
  readonly fromMeter?: boolean;
}

const MONTHS_IN_YEAR = 12;
const ON_POWER: readonly RateCode[] = ['sieciowa_stala', 'przejsciowa'];

type Charge = Pick<Line, 'zone'> & {
  readonly code: RateCode;
  readonly quantity: Decimal;
  readonly rate: Omit<Rate, 'clause'>;
};

/** A multiple of the price of the energy and of the network rates (sopla-2023 6.2-6.5, bze-2000 VIII). */
export function theftCharge(offender: Customer, theft: Theft, options: TheftOptions): Statement {
  const { day, months = ONE } = options;
  const customer = withFacts(offender, { pobor: theft.kind, udowodniony: yesOrNo(options.proven) });
  const rule = chapterFigure(customer, 'nielegalny_krotnosc', chapterTopics.theft, day);
  const atHighest = findRule(customer, 'nielegalny_ceny', day)?.word === 'najwyzsze';
  if (theft.kind === 'bez_umowy' && !atHighest && customer.group.zones.length > 1) {
    throw invalid(chapterMessages.oneZoneGroup(rule.clause), 'grupa');
  }
  const notes: Text[] = options.months ? [] : [chapterMessages.assumed('miesiace=1')];
  const billed = (value: Decimal): Decimal => (billsWholeUnits(customer, day) ? value.round() : value);
  const zones = (atHighest ? totalOrZones : valuesByZone)(customer.group, theft.energy, 'energia').map(billed);
  const least = options.fromMeter ? undefined : findFigure(customer, 'nielegalny_minimum', day);
  const total = Decimal.max(sum(zones), least?.number ?? 0);
  if (least && total.gt(sum(zones))) notes.push(chapterMessages.raisedToMinimum(least.number, least.clause));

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
  const fixed = ON_POWER.flatMap((code) =>
    charged(code, ({ basis }) => (basis === 'kW' ? months.times(power()) : months)),
  );
  const variable =
    zones.length === customer.group.zones.length && total.eq(sum(zones))
      ? customer.group.zones.flatMap((zone, index) =>
          charged('sieciowa_zmienna', () => zones[index] ?? total, zone.code),
        )
      : highest('sieciowa_zmienna');
  const atMarketPrice = (): Charge => {
    const price = scenarioRate(customer.scenario, 'energia', 'kWh', () => marketPrice(customer, options));
    return { code: 'energia', quantity: total, rate: { ...price, basis: 'kWh' } };
  };
  const onEnergy = atHighest ? [...highest('energia'), ...highest('sieciowa_zmienna')] : [atMarketPrice(), ...variable];

  const repeat = repeatMultiple(customer, options);
  const multiple = rule.number.times(repeat?.number ?? 1);
  const clause = repeat ? `${rule.clause}, ${repeat.clause}` : rule.clause;
  const lines = [...onEnergy, ...charged('jakosciowa', () => total), ...fixed].map((charge) =>
    lineOf({ ...charge, rate: { ...charge.rate, ...multiplied(charge.rate, multiple) } }, clause),
  );
  const ordinary = findRule(customer, 'nielegalny_przesyl', day);
  if (ordinary?.word === 'tak') lines.push(...[...variable, ...fixed].map((charge) => lineOf(charge, ordinary.clause)));
  return { tariff: customer.tariff, lines, notes };
}

/** For a repeat, or for more than a year of it (bze-2000 VIII.6). */
function repeatMultiple(customer: Customer, { repeated, months, day }: TheftOptions): Figure | undefined {
  if (repeated) return chapterFigure(customer, 'nielegalny_ponownie', chapterTopics.repeatedTheft, day);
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
