import type { Line, Statement } from '../tariff/line';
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
  ['jakosciowa', qualityLines],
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
  const bill = prepareBill(request, options);
  const lines: Line[] = [];
  for (const [code, linesOf] of CHARGES) {
    if (!options.components || options.components.includes(code)) lines.push(...linesOf(bill));
  }
  if (options.components?.includes('energia')) lines.push(...energyLines(bill));
  bill.notes.push(...billRemarks(bill));
  return { tariff: request.tariff, lines, notes: bill.notes, period: bill.period };
}

export function billEnergy(request: BillRequest, options: BillOptions = {}): Statement {
  return billDistribution(request, { ...options, components: ['energia'] });
}
