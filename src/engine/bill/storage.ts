import { Decimal, ONE, sum, ZERO } from '../basics/decimal';
import { invalid } from '../basics/errors';
import { Ratio } from '../basics/ratio';
import { verbatim, withComma } from '../basics/text';
import { customerNotes, powerRate } from '../chapters/chapter-rules';
import { chapterMessages } from '../chapters/words';
import type { Statement } from '../tariff/line';
import { requireRule } from '../tariff/lookup';
import { valuesByZone, type ZoneValues } from '../tariff/zone-values';
import { prepareBill, requestAsOn } from './bill';
import { componentLines } from './component-lines';
import type { BillOptions, BillRequest } from './request';
import { siteTopics } from './site-words';

export interface StorageRequest extends Omit<BillRequest, 'energy'> {
  readonly power: Decimal;
  /** E_pm, kWh. */
  readonly drawn: ZoneValues;
  /** E_w, kWh. */
  readonly fed: Decimal;
  /** What the site's other load took of `drawn`, in the same proportion in every zone (sopla-2023 3.1.45). */
  readonly otherLoad?: Decimal;
}

/** kWh in one imbalance settlement period. */
export interface SiteInterval {
  readonly charged: Decimal;
  readonly discharged: Decimal;
  readonly fromGrid: Decimal;
  readonly toGrid: Decimal;
  readonly generated: Decimal;
  readonly otherLoad: Decimal;
}

/** K, to two places (sopla-2023 3.1.43); 0 when nothing is drawn (pge-2026 3.1.42). */
export function storageCoefficient(drawn: Decimal, fed: Decimal): Decimal {
  return fed.gte(drawn) ? ZERO : ONE.minus(fed.div(drawn)).toDecimalPlaces(2);
}

/** E_w of pumped storage with natural inflow (sopla-2023 3.1.41). */
export function pumpedStorageEnergy(fed: Decimal, pumpedWater: Decimal, allWater: Decimal): Decimal {
  return fed.times(pumpedWater).div(allWater);
}

/** E_p and E_w of storage that is part of a generating unit (sopla-2023 3.1.46). */
export function sharedSiteEnergy(intervals: readonly SiteInterval[]): { drawn: Decimal; fed: Decimal } {
  const drawn = intervals.map(({ charged, fromGrid, otherLoad }) => fromGrid.minus(otherLoad).clamp(0, charged));
  const fed = intervals.map(({ discharged, toGrid, generated }) =>
    discharged.isZero() ? ZERO : Decimal.min(discharged, toGrid.times(discharged).div(discharged.plus(generated))),
  );
  return { drawn: sum(drawn), fed: sum(fed) };
}

/** O_mee: the fixed rate on K × power, and the variable rates on what was not fed back (sopla-2023 3.1.40). */
export function storageCharge(given: StorageRequest, options: BillOptions): Statement {
  const request = requestAsOn(given, options.asOn);
  const { tariff, group, fed, power } = request;
  const { clause } = requireRule({ tariff, group, facts: {} }, 'magazyn', siteTopics.storage, request.to);
  const zones = valuesByZone(group, request.drawn, 'pobrana');
  const drawn = sum(zones).minus(request.otherLoad ?? 0);
  if (drawn.lt(0)) throw invalid(chapterMessages.above('inny_pobor', 'pobrana'), 'inny_pobor');
  const bill = prepareBill({ ...request, energy: { values: zones } }, options);
  powerRate(bill.customer, bill.period);
  const coefficient = storageCoefficient(drawn, fed);
  const lost = drawn.gt(fed) ? Ratio.of(drawn.minus(fed)).over(sum(zones)) : Ratio.ZERO;
  const lines = [
    ...componentLines(bill, {
      code: 'sieciowa_stala',
      notes: [verbatim(`K = ${withComma(coefficient)}.`)],
      quantityIn: (part) => bill.months.within(part).times(power).times(coefficient),
    }),
    ...group.zones.flatMap((zone, index) =>
      componentLines(bill, {
        code: 'sieciowa_zmienna',
        zone: zone.code,
        quantityIn: (part) => lost.times(bill.usageIn(part).zones[index] ?? 0),
      }),
    ),
  ];
  return {
    tariff,
    lines: lines.map((line) => ({ ...line, clause: `${clause}, ${line.clause}` })),
    notes: [...bill.notes, ...customerNotes(group, options)],
    period: bill.period,
  };
}
