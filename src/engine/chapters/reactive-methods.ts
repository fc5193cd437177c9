import type { Period } from '../basics/day';
import { Decimal, sum, ZERO } from '../basics/decimal';
import type { Text } from '../basics/text';
import { type Customer, withFacts } from '../tariff/customer';
import { findFigure, notInTariff, requireFigure } from '../tariff/lookup';
import { allOf } from '../tariff/missing';
import type { NotedValue } from '../tariff/scenario';
import { meanRate, multiplied } from './chapter-rules';
import { excessMessages, excessTopics } from './excess-words';
import { approvalPrice } from './market-price';

/** How a tariff turns a poor power factor into kWh, and what it charges for each. */
export interface ReactiveMethod {
  /** The share of the active energy that is charged. */
  chargedShare(tangent: Decimal, agreed: Decimal): NotedValue;
  /** zł for a kWh or kvarh of a zone, or of the whole day when `zone` is undefined. */
  price(zone: string | undefined): NotedValue;
  /** For inductive energy drawn without active energy. */
  idlePrice(): NotedValue;
}

export interface FormulaOptions {
  /** C_rk, zł/MWh. */
  readonly approvalPrice?: Decimal;
  /** k. */
  readonly priceMultiple?: Decimal;
}

/** O_b = k × C_rk × (√((1 + tg²φ) / (1 + tg²φ₀)) − 1) × A (sopla-2023 3.3.6). */
export function byFormula(customer: Customer, options: FormulaOptions, period?: Period): ReactiveMethod {
  const price = (): NotedValue => {
    const [multiple, market] = allOf([
      (): Decimal =>
        options.priceMultiple ??
        requireFigure(customer, 'bierna_krotnosc', excessTopics.reactiveMultiple, period?.to, 'k').number,
      (): NotedValue => approvalPrice(customer, options.approvalPrice, period?.to),
    ]);
    return multiplied(market, multiple);
  };
  const chargedShare = (tangent: Decimal, agreed: Decimal): NotedValue => ({
    value: tangent.pow(2).plus(1).div(agreed.pow(2).plus(1)).sqrt().minus(1),
    notes: [],
  });
  return { chargedShare, price, idlePrice: price };
}

/**
 * A percentage of the value of the active energy, at its price plus the variable rate (bze-2000 VII.6-12).
 * @param active kWh by zone, which weigh the mean price.
 */
export function byTable(customer: Customer, active: readonly Decimal[], period?: Period): ReactiveMethod {
  const zonePrice = (zone: string): NotedValue => {
    const energy = meanRate(customer, 'energia', zone, period);
    if (!energy) throw notInTariff(customer.tariff, excessTopics.activePrice);
    const network = meanRate(customer, 'sieciowa_zmienna', zone, period);
    return { value: energy.value.plus(network?.value ?? 0), notes: [...energy.notes, ...(network?.notes ?? [])] };
  };
  const across = (combine: (prices: Decimal[]) => Decimal): NotedValue => {
    const prices = customer.group.zones.map(({ code }) => zonePrice(code));
    return {
      value: combine(prices.map(({ value }) => value)),
      notes: prices.flatMap(({ notes }): readonly Text[] => notes),
    };
  };
  const idlePrice = (): NotedValue => across((prices) => Decimal.min(...prices));
  const meanPrice = (): NotedValue =>
    sum(active).isZero()
      ? idlePrice()
      : across((prices) => sum(prices.map((price, zone) => price.times(active[zone] ?? 0))).div(sum(active)));
  const chargedShare = (tangent: Decimal, agreed: Decimal): NotedValue => {
    const excess = tangent.minus(agreed).toDecimalPlaces(2);
    if (excess.isZero()) return { value: ZERO, notes: [] };
    const subject = withFacts(customer, { nadwyzka_tgfi: excess.toNumber() });
    const percent =
      findFigure(subject, 'bierna_doplata', period?.to)?.number ??
      requireFigure(subject, 'bierna_doplata_wzor', excessTopics.reactive, period?.to).number.times(excess);
    return { value: percent.div(100), notes: [excessMessages.surcharge(percent)] };
  };
  return { chargedShare, price: (zone) => (zone === undefined ? meanPrice() : zonePrice(zone)), idlePrice };
}
