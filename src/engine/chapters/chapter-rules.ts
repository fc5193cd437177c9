import { type Day, daysIn, type Period } from '../basics/day';
import { type Decimal, sum } from '../basics/decimal';
import { lacking } from '../basics/errors';
import { Ratio } from '../basics/ratio';
import type { Text } from '../basics/text';
import { assumedDefault } from '../tariff/assumed-words';
import type { Customer, CustomerOptions } from '../tariff/customer';
import { type Line, priced } from '../tariff/line';
import { notInTariff } from '../tariff/lookup';
import type { Group } from '../tariff/model';
import { checkUndated } from '../tariff/rate-source';
import { type Rate, rateOn, rateStretches } from '../tariff/rates';
import { type NotedValue, type Scenario, scenarioRate } from '../tariff/scenario';
import { basisOfQuantity } from '../tariff/units';
import type { RateCode } from '../tariff/vocabulary';
import { valuesByZone, type ZoneValues } from '../tariff/zone-values';
import { chapterLabels, chapterMessages, chapterTopics } from './words';

export function periodOn(day: Day | undefined): Period | undefined {
  return day === undefined ? undefined : { from: day, to: day };
}

/** The rate as printed or, over a period, weighted by the days of each stretch. */
export function meanRate(customer: Customer, code: RateCode, zone: string, period?: Period): Rate | undefined {
  if (!period) {
    checkUndated(customer, code, (row) => row.evidence === '');
    return rateOn(customer, code, zone);
  }
  const stretches = rateStretches(customer, code, zone, period);
  const [first] = stretches;
  if (!first || stretches.length === 1) return first?.rate;
  const value = sum(stretches.map((stretch) => stretch.rate.value.times(daysIn(stretch)))).div(daysIn(period));
  return { ...first.rate, value, notes: [...first.rate.notes, chapterMessages.meanRate] };
}

/** The fixed network rate for a kW. Households have none: theirs is by the month. */
export function powerRate(customer: Customer, period?: Period): Rate {
  const rate = customer.group.purpose === 'dom' ? undefined : meanRate(customer, 'sieciowa_stala', '', period);
  if (rate?.basis !== 'kW') throw notInTariff(customer.tariff, chapterTopics.chargeOnPower);
  return rate;
}

/** An input that this case cannot do without. */
export function needed<Value>(value: Value | undefined, name: string, what: Text): Value {
  if (value === undefined) throw lacking(chapterMessages.needed(name, what), name);
  return value;
}

/** A flag as a condition tests it. */
export function yesOrNo(flag: boolean | undefined): string {
  return flag ? 'tak' : 'nie';
}

export interface Item {
  readonly code: string;
  readonly label: Text;
  readonly quantity: Ratio | Decimal | number;
  readonly unit: string;
  readonly clause: string;
  /** Asked only when the scenario does not replace the rate. */
  readonly rate: Decimal | (() => NotedValue);
}

export function named(code: keyof typeof chapterLabels): Pick<Item, 'code' | 'label'> {
  return { code, label: chapterLabels[code] };
}

/** A line under the scenario. A discount has a negative quantity. */
export function itemLine(scenario: Scenario, { rate, quantity, ...item }: Item): Line {
  const baseline = typeof rate === 'function' ? rate : (): NotedValue => ({ value: rate, notes: [] });
  const { value, notes } = scenarioRate(scenario, item.code, basisOfQuantity(item.unit), baseline);
  return priced({ ...item, quantity: Ratio.of(quantity), rate: value, notes });
}

export function multiplied({ value, notes }: NotedValue, multiple: Decimal): NotedValue {
  return { value: value.times(multiple), notes: [chapterMessages.multiple(multiple), ...notes] };
}

/** One value for the whole day, or one for each zone. */
export function totalOrZones(group: Group, given: ZoneValues, argument: string): Decimal[] {
  const [first, ...others] = given.values;
  const alone = first && !given.names && others.every((value) => value === undefined);
  return alone ? [first] : valuesByZone(group, given, argument);
}

/** What was assumed of a charging station or a fire station. */
export function customerNotes(group: Group, options: CustomerOptions): Text[] {
  return group.purpose === 'ladowanie' && !options.powerUse ? [assumedDefault('sm')] : voltageNotes(group, options);
}

export function voltageNotes({ purpose, voltage }: Group, options: CustomerOptions): Text[] {
  return purpose === 'straz' && !voltage && !options.voltage ? [assumedDefault('napiecie')] : [];
}
