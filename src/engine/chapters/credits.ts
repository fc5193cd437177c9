import { dateOf } from '../basics/day';
import type { Decimal } from '../basics/decimal';
import { Ratio } from '../basics/ratio';
import { verbatim, withComma } from '../basics/text';
import type { Line } from '../tariff/line';
import {
  evidenceNotes,
  type Figure,
  findFigure,
  notInTariff,
  pickRow,
  requireFigure,
  rowFault,
  ruleRows,
} from '../tariff/lookup';
import { allOf, probing } from '../tariff/missing';
import type { Tariff } from '../tariff/model';
import type { NotedValue, Scenario } from '../tariff/scenario';
import { tableMessages } from '../tariff/table-words';
import { findUnit } from '../tariff/units';
import type { Voltage } from '../tariff/vocabulary';
import { itemLine, multiplied, named, needed } from './chapter-rules';
import { creditInputs, creditMessages, creditTopics } from './credit-words';
import { labelOf } from './fee-parts';
import { type ListItem, listItems, requireItem } from './item-codes';
import { approvalDay, marketPrice, type PriceOptions } from './market-price';

export interface CreditOptions extends Scenario, PriceOptions {
  /** The deviation above which the whole energy is credited, for a tariff that leaves it to the regulation. */
  readonly threshold?: Decimal;
  readonly wage?: Decimal;
}

export interface VoltageEvent {
  /** Beyond the allowed limits, as a share; either way. */
  readonly deviation: Decimal;
  /** kWh delivered that day. */
  readonly energy: Decimal;
  readonly hours?: Decimal;
}

/** A figure in zł, or the divisor of the average wage; once, or for each day. */
const CREDIT_UNITS = ['zł', 'zł/dzień', 'dzielnik', 'dzielnik/dzień'];

/** W_UT for one day (sopla-2023 3.4.1). */
export function voltageCreditLines(tariff: Tariff, event: VoltageEvent, options: CreditOptions): Line[] {
  const subject = { tariff, facts: {} };
  const stated = findFigure(subject, 'bonifikata_prog', options.day);
  const hourly = findFigure(subject, 'bonifikata_godzina', options.day);
  if (!stated && !hourly) throw notInTariff(tariff, creditTopics.voltageCredit);
  const threshold = options.threshold ?? stated?.number;
  if (!threshold) throw notInTariff(tariff, creditTopics.voltageFormula, 'prog');
  const share = Ratio.of(event.deviation.abs()).over(threshold);
  const clause = stated?.clause ?? hourly?.clause ?? '';
  const energyLine = (): Line =>
    itemLine(options, {
      ...named('bonifikata_napiecie'),
      quantity: share.times(share).atMost(1).times(event.energy),
      unit: 'kWh',
      clause,
      rate: () => marketPrice(subject, options),
    });
  if (!share.exceeds(1)) return [energyLine()];
  const rate = (): NotedValue => {
    if (!hourly) throw notInTariff(tariff, creditTopics.hourlyCredit, 'stawka.bonifikata_godzina');
    return { value: hourly.number, notes: [] };
  };
  const lineFor = (quantity: Decimal | number): Line =>
    itemLine(options, { ...named('bonifikata_godzina'), quantity, unit: 'h', clause: hourly?.clause ?? clause, rate });
  const hourlyLine = (): Line =>
    probing(
      () => lineFor(needed(event.hours, 'godziny', creditInputs.hours)),
      () => lineFor(1),
    );
  return allOf([energyLine, hourlyLine]);
}

/** A multiple of the market price for each undelivered kWh (sopla-2023 3.4.3). */
export function outageCreditLine(tariff: Tariff, voltage: Voltage, energy: Decimal, options: CreditOptions): Line {
  const subject = { tariff, facts: { napiecie: voltage } };
  const { number, clause } = requireFigure(subject, 'bonifikata_przerwa', creditTopics.outageCredit, options.day);
  const rate = (): NotedValue => multiplied(marketPrice(subject, options), number);
  return itemLine(options, { ...named('bonifikata_przerwa'), quantity: energy, unit: 'kWh', clause, rate });
}

/** For a missed service standard (sopla-2023 3.4.5). */
export function serviceCreditLine(
  tariff: Tariff,
  point: string,
  days: Decimal | undefined,
  options: CreditOptions,
): Line {
  const items = listItems(tariff, ['bonifikata'], options.day);
  if (items.length === 0) throw notInTariff(tariff, creditTopics.serviceCredit);
  const item = requireItem(items, point, 'punkt');
  const credit = creditOf(item);
  if (!credit) throw notInTariff(tariff, creditTopics.serviceCredit);
  const { number, clause, unit } = credit;
  const shareOfWage = (): NotedValue => {
    const { value, notes } = averageWage(tariff, options);
    return { value: value.div(number), notes: [verbatim(`${withComma(value)} zł / ${withComma(number)}.`), ...notes] };
  };
  const daily = unit.endsWith('dzień');
  const lineFor = (quantity: Decimal | number): Line =>
    itemLine(options, {
      code: item.code,
      label: verbatim(labelOf(item)),
      quantity,
      unit: daily ? 'dzień' : 'szt.',
      clause,
      rate: unit.startsWith('zł') ? number : shareOfWage,
    });
  return probing(
    () => lineFor(daily ? needed(days, 'dni', creditInputs.days) : 1),
    () => lineFor(1),
  );
}

/** The row of a service credit, with its unit spelt as in `CREDIT_UNITS`. */
export function creditOf({ rows }: ListItem): Figure | undefined {
  const row = pickRow(rows, {});
  if (!row?.number) return undefined;
  const unit = findUnit(CREDIT_UNITS, row.unit);
  if (!unit) throw rowFault(row, tableMessages.notOneOf('jednostka', row.unit, CREDIT_UNITS));
  if (unit.startsWith('dzielnik') && row.number.lt(1)) throw rowFault(row, tableMessages.notADivisor);
  return { ...row, number: row.number, unit };
}

/** The printed wage, even if it is of the wrong year; else the national one of the year before approval. */
function averageWage(tariff: Tariff, { wage, day }: CreditOptions): NotedValue {
  if (wage) return { value: wage, notes: [] };
  const approved = approvalDay(tariff, day);
  const dueYear = approved === undefined ? 0 : dateOf(approved).year - 1;
  const subject = { tariff, facts: { rok: dueYear } };
  const rows = ruleRows(subject, 'wynagrodzenie');
  const printed = pickRow(
    rows.map((row) => ({ ...row, conditions: [] })),
    {},
    day,
  );
  if (printed?.number) {
    const year = Number(rows.find(({ line }) => line === printed.line)?.conditions[0]?.values[0] ?? dueYear);
    return { value: printed.number, notes: year === dueYear || dueYear === 0 ? [] : [creditMessages.staleWage(year)] };
  }
  const national = requireFigure(subject, 'wynagrodzenie_krajowe', creditTopics.wage, day, 'wynagrodzenie');
  return { value: national.number, notes: evidenceNotes(national) };
}
