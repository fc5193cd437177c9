import type { Period } from '../basics/day';
import { Decimal, sum, ZERO } from '../basics/decimal';
import { invalid } from '../basics/errors';
import { Ratio } from '../basics/ratio';
import type { Text } from '../basics/text';
import type { ReactiveControl } from '../tariff/chapter-vocabulary';
import type { Customer } from '../tariff/customer';
import { type Line, priced } from '../tariff/line';
import { componentLabels } from '../tariff/line-words';
import { billsWholeUnits, findFigure, findRule, requireFigure, requireRule, type Subject } from '../tariff/lookup';
import { type NotedValue, scenarioRate } from '../tariff/scenario';
import { excessMessages, excessTopics } from './excess-words';
import { byFormula, byTable, type FormulaOptions } from './reactive-methods';

/** As metered, in the order of the group's zones. Whole-day control only needs the totals of the reactive series. */
export interface ReactiveUsage {
  /** kWh. */
  readonly active: readonly Decimal[];
  /** kvarh. */
  readonly inductive: readonly Decimal[];
  readonly capacitive: readonly Decimal[];
}

export interface ReactiveOptions extends FormulaOptions {
  /** tg φ₀. */
  readonly agreedTangent?: Decimal;
  readonly control?: ReactiveControl;
  /** Decimal places of tg φ, for an operator that rounds it. */
  readonly tangentPlaces?: Decimal;
  /** `inductive` is the directly measured excess (sopla-2023 3.3.7). */
  readonly measuredExcess?: boolean;
  /** Shares of the metered active energy, added to the active and to the inductive energy. */
  readonly losses?: Decimal;
  readonly reactiveLosses?: Decimal;
}

interface Charged {
  readonly code: 'bierna_indukcyjna' | 'bierna_pojemnosciowa';
  readonly zone?: string;
  readonly quantity: Decimal;
  readonly unit: string;
  readonly clause: string;
  readonly notes: readonly Text[];
  price(): NotedValue;
}

export function reactiveControl(subject: Subject, options: ReactiveOptions, period?: Period): ReactiveControl {
  return options.control ?? (findRule(subject, 'bierna_kontrola', period?.to)?.word === 'strefy' ? 'strefy' : 'doba');
}

/** The lines of one billing period. There are none, and no price is needed, when nothing is due. */
export function reactiveLines(
  customer: Customer,
  metered: ReactiveUsage,
  options: ReactiveOptions,
  period?: Period,
): Line[] {
  return chargedEnergy(customer, metered, options, period)
    .filter(({ quantity }) => quantity.gt(0))
    .map(({ price, quantity, notes, ...line }) => {
      const rate = scenarioRate(customer.scenario, line.code, 'kWh', price);
      return priced({
        ...line,
        ...period,
        label: componentLabels[line.code],
        quantity: Ratio.of(quantity),
        rate: rate.value,
        notes: [...notes, ...rate.notes],
      });
    });
}

function chargedEnergy(
  customer: Customer,
  metered: ReactiveUsage,
  options: ReactiveOptions,
  period?: Period,
): Charged[] {
  const rule = requireRule(customer, 'bierna_metoda', excessTopics.reactive, period?.to);
  const agreed = agreedTangent(customer, options, period);
  const byZone = customer.group.zones.length > 1 && reactiveControl(customer, options, period) === 'strefy';
  const rounded = billsWholeUnits(customer, period?.to);
  const corrected = (reading: Decimal, active: Decimal, losses: Decimal = ZERO): Decimal => {
    const value = Decimal.max(0, reading.plus(active.times(losses)));
    return rounded ? value.round() : value;
  };
  const active = metered.active.map((reading) => corrected(reading, reading, options.losses));
  const method = rule.word === 'wzor' ? byFormula(customer, options, period) : byTable(customer, active, period);
  const inFull = { unit: 'kvarh', clause: findRule(customer, 'bierna_cala', period?.to)?.clause ?? rule.clause };

  const inductiveIn = (zone: string | undefined, of: (series: readonly Decimal[]) => Decimal): Charged => {
    const line = { code: 'bierna_indukcyjna', zone } as const;
    const inductive = corrected(of(metered.inductive), of(metered.active), options.reactiveLosses);
    if (of(active).isZero()) {
      return {
        ...line,
        ...inFull,
        quantity: inductive,
        notes: [excessMessages.noActiveEnergy],
        price: method.idlePrice,
      };
    }
    const exact = inductive.div(of(active)).plus(options.measuredExcess ? agreed : 0);
    const tangent = options.tangentPlaces ? exact.toDecimalPlaces(options.tangentPlaces.toNumber()) : exact;
    const share = tangent.gt(agreed) ? method.chargedShare(tangent, agreed) : { value: ZERO, notes: [] };
    const notes = [excessMessages.tangents(tangent, agreed), ...share.notes];
    const quantity = of(active).times(share.value);
    return { ...line, quantity, unit: 'kWh', clause: rule.clause, notes, price: () => method.price(zone) };
  };

  const inductive = byZone
    ? customer.group.zones.map(({ code }, index) => inductiveIn(code, (series) => series[index] ?? ZERO))
    : [inductiveIn(undefined, sum)];
  const quantity = corrected(sum(metered.capacitive), ZERO);
  return [
    ...inductive,
    { code: 'bierna_pojemnosciowa', ...inFull, quantity, notes: [], price: () => method.price(undefined) },
  ];
}

function agreedTangent(customer: Customer, { agreedTangent: given }: ReactiveOptions, period?: Period): Decimal {
  if (!given) return requireFigure(customer, 'tgfi0', excessTopics.reactive, period?.to, 'tgfi0').number;
  const least = findFigure(customer, 'tgfi0_min', period?.to);
  if (least && given.lt(least.number)) throw invalid(excessMessages.lowTangent(least.number, least.clause), 'tgfi0');
  return given;
}
