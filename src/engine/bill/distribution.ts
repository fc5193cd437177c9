import type { Line, Statement } from '../tariff/line';
import { ONE } from '../basics/decimal';
import { allOf, probing } from '../tariff/missing';
import type { ZoneValues } from '../tariff/zone-values';
import { capacityLines } from './capacity';
import { energyLines } from './energy';
import { fixedNetworkLines, transitionalLines } from './power-charges';
import { qualityLines } from './quality';
import { subscriptionLines } from './subscription';
import { supportLines } from './support-charges';
import { variableNetworkLines } from './variable-network';
import { type Bill, prepareBill } from './bill';
import { billRemarks } from './remarks';
import type { BillOptions, BillRequest } from './request';

const CHARGES: readonly (readonly [code: string, lines: (bill: Bill) => Line[]])[] = [
  ['sieciowa_stala', fixedNetworkLines],
  ['sieciowa_zmienna', variableNetworkLines],
  ['jakosciowa', (bill): Line[] => qualityLines(bill)],
  ['abonamentowa', subscriptionLines],
  ['przejsciowa', transitionalLines],
  ['oze', (bill): Line[] => supportLines(bill, 'oze')],
  ['kogeneracyjna', (bill): Line[] => supportLines(bill, 'kogeneracyjna')],
  ['mocowa', capacityLines],
];

/** The two sums that the tariffs name: the distribution service, O_ud, and the statutory rest, O_oi. */
export const COMPONENT_SETS: Readonly<Record<string, readonly string[]>> = {
  ud: ['sieciowa_stala', 'sieciowa_zmienna', 'jakosciowa', 'abonamentowa'],
  oi: ['przejsciowa', 'oze', 'kogeneracyjna', 'mocowa'],
};

/** All distribution charges of a period. The energy itself is added only when `components` names it. */
export function billDistribution(request: BillRequest, options: BillOptions = {}): Statement {
  const bill = probing(
    () => prepareBill(request, options),
    () => linesOf(prepareBill({ ...request, energy: someEnergy(request) }, options)),
  );
  const lines = linesOf(bill);
  bill.notes.push(...billRemarks(bill));
  return { tariff: bill.request.tariff, lines, notes: bill.notes, period: bill.period };
}

function linesOf(bill: Bill): Line[] {
  const { components } = bill.options;
  const charges = components ? CHARGES.filter(([code]) => components.includes(code)) : CHARGES;
  const works = charges.map(
    ([, lines]) =>
      (): Line[] =>
        lines(bill),
  );
  if (components?.includes('energia')) works.push(() => energyLines(bill));
  return ([] as Line[]).concat(...allOf(works));
}

/** Stands in for missing energy, so that the same error can name what else is missing. */
function someEnergy({ energy, group, capacityEnergy }: BillRequest): ZoneValues {
  return energy ?? { values: group.zones.map(() => ONE.plus(capacityEnergy ?? 0)) };
}

export function billEnergy(request: BillRequest, options: BillOptions = {}): Statement {
  return billDistribution(request, { ...options, components: ['energia'] });
}
