import type { Day } from '../basics/day';
import { Decimal, ONE, sum, ZERO } from '../basics/decimal';
import { invalid } from '../basics/errors';
import { verbatim, withComma } from '../basics/text';
import { valueMessages } from '../basics/words';
import { testsFact } from '../tariff/conditions';
import { customerOf, type CustomerOptions } from '../tariff/customer';
import { findGroup } from '../tariff/groups';
import type { Line } from '../tariff/line';
import { requireFigure } from '../tariff/lookup';
import { allOf } from '../tariff/missing';
import type { Tariff } from '../tariff/model';
import type { NotedValue } from '../tariff/scenario';
import { withVat } from '../tariff/vat';
import { itemLine, named, needed, periodOn, powerRate, yesOrNo } from './chapter-rules';
import { feeItems, type FeePart, labelOf, ORDINARY_CASE, partsOf, type PartUnit } from './fee-parts';
import { codeKey, itemCoded, itemsUnder, type ListItem, unknownCode } from './item-codes';
import { serviceInputs, serviceMessages, serviceTopics } from './service-words';
import { wanted } from './words';

export interface Order {
  readonly code: string;
  readonly quantity: Decimal;
}

export interface ServiceOptions extends CustomerOptions {
  readonly oneVisit?: boolean;
  /** By `codeKey` of a fee's code; under the empty key, the cost of the only fee that has one. */
  readonly costs?: ReadonlyMap<string, Decimal>;
  readonly group?: string;
  readonly power?: Decimal;
  /** The case in which the tariff waives a fee, such as a check that finds the operator's meter faulty. */
  readonly waived?: boolean;
  /** The customer reported the damage. */
  readonly reported?: boolean;
  readonly day?: Day;
}

interface Ordered {
  readonly item: ListItem;
  readonly quantity: Decimal;
  readonly cost: Decimal | undefined;
}

export function serviceLines(tariff: Tariff, orders: readonly Order[], options: ServiceOptions): Line[] {
  const items = feeItems(tariff, options.day);
  const ordered = orders.flatMap((order) => resolve(items, order, options)).filter(({ quantity }) => quantity.gt(0));
  const reportable = ordered.some(({ item }) => item.rows.some((row) => testsFact(row, 'zgloszenie')));
  if (options.reported && !reportable) throw invalid(serviceMessages.nothingReported, 'zgloszenie');
  const sharing = ordered.filter(({ item, cost }) => hasCost(item) && !cost);
  const shared = new Set(sharing.map(({ item }) => item)).size === 1 ? options.costs?.get('') : undefined;
  const lines = allOf(ordered.map((fee) => (): Line => feeLine(tariff, { ...fee, cost: fee.cost ?? shared }, options)));
  return options.oneVisit ? [...lines, ...oneVisitLines(tariff, ordered, lines, options)] : lines;
}

function has(item: ListItem, ...units: PartUnit[]): boolean {
  return partsOf(item, ORDINARY_CASE).some(({ unit }) => units.includes(unit));
}

function hasCost(item: ListItem): boolean {
  return has(item, '× koszt', '× koszt netto');
}

/** A row without its letter is enough if it has one variant, a "first and each next", or two that a cost tells apart. */
function resolve(items: readonly ListItem[], { code, quantity }: Order, { costs }: ServiceOptions): Ordered[] {
  const of = (item: ListItem, count = quantity): Ordered => ({
    item,
    quantity: count,
    cost: costs?.get(codeKey(item.code)) ?? costs?.get(codeKey(code)),
  });
  const exact = itemCoded(items, code);
  if (exact) return [of(exact)];
  const [first, second, ...others] = itemsUnder(items, code);
  if (first && !second) return [of(first)];
  if (first && second && others.length === 0) {
    if (has(second, 'zł/następną')) return [of(first, Decimal.min(quantity, 1)), of(second, quantity.minus(1))];
    if (hasCost(second) && !hasCost(first)) return [of(of(second).cost || costs?.has('') ? second : first)];
  }
  throw unknownCode(items, code, 'kody');
}

function feeLine(tariff: Tariff, { item, quantity, cost }: Ordered, options: ServiceOptions): Line {
  const hourly = has(item, 'zł/h');
  if (!hourly && !quantity.isInteger()) throw invalid(valueMessages.notWhole('ilosci', quantity), 'ilosci');
  const parts = partsOf(item, { zwolnienie: yesOrNo(options.waived), zgloszenie: yesOrNo(options.reported) });
  const rate = (): NotedValue => {
    if (parts.length === 0) return { value: ZERO, notes: [serviceMessages.waived] };
    const amounts: Decimal[] = [];
    for (const part of parts) amounts.push(part.row.number.times(baseOf(tariff, part, amounts, cost, options)));
    return {
      value: sum(amounts),
      notes: parts.length > 1 ? [verbatim(`${amounts.map(withComma).join(' + ').replace('+ -', '− ')}.`)] : [],
    };
  };
  return itemLine(options, {
    code: item.code,
    label: verbatim(labelOf(item)),
    quantity,
    unit: hourly ? 'h' : 'szt.',
    clause: item.rows[0]?.clause ?? '',
    rate,
  });
}

/** What the figure of a part is multiplied by. */
function baseOf(
  tariff: Tariff,
  { unit }: FeePart,
  earlier: readonly Decimal[],
  cost: Decimal | undefined,
  options: ServiceOptions,
): Decimal {
  if (unit === '% upustu') return sum(earlier).div(-100);
  if (unit === '× moc × stawka stała') {
    const [group, power] = allOf([
      (): string => needed(options.group, 'grupa', serviceInputs.group),
      (): Decimal => needed(options.power, 'moc', wanted.power),
    ]);
    const customer = customerOf(tariff, findGroup(tariff, group), options, options);
    return powerRate(customer, periodOn(options.day)).value.times(power);
  }
  const base = unit.includes('koszt') ? needed(cost, 'koszt', serviceInputs.cost) : ONE;
  return unit.endsWith('netto') && tariff.gross ? withVat(base, tariff, options.day) : base;
}

/** Each service after the first is cheaper (sopla-2023 5.2). Hours of supervision, or several seals, are one service. */
function oneVisitLines(
  tariff: Tariff,
  ordered: readonly Ordered[],
  lines: readonly Line[],
  options: ServiceOptions,
): Line[] {
  const { number, clause } = requireFigure({ tariff, facts: {} }, 'jeden_dojazd', serviceTopics.oneVisit, options.day);
  const services = ordered.map(({ item, quantity }, index) => {
    if (item.rows[0]?.kind !== 'usluga' || has(item, 'zł/następną')) return ZERO;
    const count = has(item, 'zł/h') ? ONE : quantity;
    // A waived fee, or one below the price of the trip, has nothing to take it from.
    return lines[index]?.amount.gte(number.times(count)) ? count : ZERO;
  });
  const further = sum(services).minus(1);
  if (further.lte(0)) return [];
  return [itemLine(options, { ...named('jeden_dojazd'), quantity: further.neg(), unit: 'szt.', clause, rate: number })];
}
