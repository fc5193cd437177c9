import { ONE } from '../basics/decimal';
import type { Line, Statement } from '../tariff/line';
import { forAll, probing } from '../tariff/missing';
import { withinTariff } from '../tariff/validity';
import type { ZoneValues } from '../tariff/zone-values';
import { exceededPowerCharge, reactiveEnergyLines } from './beyond-contract';
import { type Bill, prepareBill } from './bill';
import { capacityLines } from './capacity';
import { fixedNetworkLines, transitionalLines } from './power-charges';
import { qualityLines } from './quality';
import { billRemarks } from './remarks';
import type { BillOptions, BillRequest } from './request';
import { chargesExcise, energyLines, exciseLines, sellerFeeLines } from './seller';
import { subscriptionLines } from './subscription';
import { supportLines } from './support-charges';
import { variableNetworkLines } from './variable-network';

const CHARGES: readonly { readonly code: string; readonly linesOf: (bill: Bill) => Line[] }[] = [
  { code: 'sieciowa_stala', linesOf: fixedNetworkLines },
  { code: 'sieciowa_zmienna', linesOf: variableNetworkLines },
  { code: 'jakosciowa', linesOf: (bill): Line[] => qualityLines(bill) },
  { code: 'abonamentowa', linesOf: subscriptionLines },
  { code: 'przejsciowa', linesOf: transitionalLines },
  { code: 'oze', linesOf: (bill): Line[] => supportLines(bill, 'oze') },
  { code: 'kogeneracyjna', linesOf: (bill): Line[] => supportLines(bill, 'kogeneracyjna') },
  { code: 'mocowa', linesOf: capacityLines },
  { code: 'przekroczenie', linesOf: exceededPowerCharge },
  { code: 'bierna_indukcyjna', linesOf: (bill): Line[] => reactiveEnergyLines(bill, 'bierna_indukcyjna') },
  { code: 'bierna_pojemnosciowa', linesOf: (bill): Line[] => reactiveEnergyLines(bill, 'bierna_pojemnosciowa') },
  { code: 'energia', linesOf: energyLines },
  { code: 'handlowa', linesOf: sellerFeeLines },
  { code: 'akcyza', linesOf: exciseLines },
];

/** The two sums that the tariffs name, the distribution service (O_ud) and the statutory rest (O_oi); and the seller's lines. */
export const COMPONENT_SETS: Readonly<Record<string, readonly string[]>> = {
  ud: ['sieciowa_stala', 'sieciowa_zmienna', 'jakosciowa', 'abonamentowa'],
  oi: ['przejsciowa', 'oze', 'kogeneracyjna', 'mocowa'],
  sprzedaz: ['energia', 'handlowa', 'akcyza'],
};

/** All distribution charges of a period. The invoice's other lines are added when their quantities or prices are given. */
export function billDistribution(request: BillRequest, options: BillOptions = {}): Statement {
  return withinTariff(request.tariff, (asOn) =>
    statementOf(request, asOn === undefined ? options : { ...options, asOn }),
  );
}

function statementOf(request: BillRequest, options: BillOptions): Statement {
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
  const lines: Line[] = [];
  forAll(CHARGES, ({ code, linesOf: linesOfCharge }) => {
    if (!components || components.includes(code)) lines.push(...linesOfCharge(bill));
  });
  return lines;
}

/** Stands in for missing energy, so that the same error can name what else is missing. */
function someEnergy({ energy, group, capacityEnergy }: BillRequest): ZoneValues {
  return energy ?? { values: group.zones.map(() => ONE.plus(capacityEnergy ?? 0)) };
}

/** The seller's lines alone. */
export function billEnergy(request: BillRequest, options: BillOptions = {}): Statement {
  const components = ['energia', 'handlowa', ...(chargesExcise(options) ? ['akcyza'] : [])];
  return billDistribution(request, { ...options, components });
}
