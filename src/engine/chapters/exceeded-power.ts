import type { Period } from '../basics/day';
import { type Decimal, ONE, sum } from '../basics/decimal';
import { Ratio } from '../basics/ratio';
import type { Text } from '../basics/text';
import type { Customer } from '../tariff/customer';
import { type Line, priced } from '../tariff/line';
import { componentLabels } from '../tariff/line-words';
import { billsWholeUnits, findFigure, requireFigure } from '../tariff/lookup';
import { type NotedValue, scenarioRate } from '../tariff/scenario';
import { powerRate } from './chapter-rules';
import { excessMessages, excessTopics } from './excess-words';
import { chapterMessages } from './words';

/** A month's charge is `rate` × `multiple` × the sum of its `count` largest hourly excesses, rounded once. */
export interface ExcessRule {
  readonly count: number;
  readonly multiple: Decimal;
  /** zł/kW, under the scenario. */
  readonly rate: NotedValue;
  readonly clause: string;
  /** Powers are rounded to whole kW, after any losses are added. */
  readonly wholeUnits: boolean;
  readonly period?: Period;
}

/** For a meter that records every hour (sopla-2023 3.2.11a). Without a period, the rate is the printed one. */
export function excessRule(customer: Customer, period?: Period): ExcessRule {
  const row = requireFigure(customer, 'przekroczenie_liczba', excessTopics.exceededPower, period?.to);
  const multiple = findFigure(customer, 'przekroczenie_krotnosc', period?.to)?.number ?? ONE;
  return { count: row.number.toNumber(), multiple, clause: row.clause, ...pricing(customer, period) };
}

/** For a meter that keeps only the period's maximum (sopla-2023 3.2.11b). */
export function indicatorRule(customer: Customer, period?: Period): ExcessRule {
  const row = requireFigure(customer, 'przekroczenie_maks', excessTopics.exceededPower, period?.to);
  return { count: 1, multiple: row.number, clause: row.clause, ...pricing(customer, period) };
}

function pricing(customer: Customer, period: Period | undefined): Pick<ExcessRule, 'rate' | 'wholeUnits' | 'period'> {
  const rate = scenarioRate(customer.scenario, 'przekroczenie', 'kW', () => powerRate(customer, period));
  return { rate, wholeUnits: billsWholeUnits(customer, period?.to), period };
}

/** A metered power as it is billed. */
export function billedPower(rule: ExcessRule, metered: Decimal, losses?: Decimal): Decimal {
  const power = losses ? metered.times(losses.plus(1)) : metered;
  return rule.wholeUnits ? power.round() : power;
}

/**
 * One line, or none when nothing is exceeded.
 * @param peaks One month's hourly powers in kW as metered, in any order; the `count` largest are enough.
 */
export function exceededPowerLines(
  rule: ExcessRule,
  contracted: Decimal,
  peaks: readonly Decimal[],
  losses?: Decimal,
): Line[] {
  const limit = billedPower(rule, contracted);
  const excesses = peaks
    .map((peak) => billedPower(rule, peak, losses).minus(limit))
    .filter((excess) => excess.gt(0))
    .sort((first, second) => second.comparedTo(first))
    .slice(0, rule.count);
  if (excesses.length === 0) return [];
  return [excessLine(rule, sum(excesses), rule.count > 1 ? [excessMessages.excesses(excesses.length)] : [])];
}

/** @param excess The sum of the excesses that count, in kW. */
export function excessLine(rule: ExcessRule, excess: Decimal, remarks: readonly Text[] = []): Line {
  const notes = [...rule.rate.notes, ...remarks];
  if (!rule.multiple.eq(1)) notes.push(chapterMessages.multiple(rule.multiple));
  return priced({
    code: 'przekroczenie',
    label: componentLabels.przekroczenie,
    ...rule.period,
    quantity: Ratio.of(excess.times(rule.multiple)),
    unit: 'kW',
    rate: rule.rate.value,
    clause: rule.clause,
    notes,
  });
}
