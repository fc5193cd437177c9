import type { Bill } from './bill';
import { componentLines } from './component-lines';
import { byDays } from './usage';
import type { Period } from '../basics/day';
import { unavailable } from '../basics/errors';
import { billMessages, topics } from './words';
import { rateMessages } from '../tariff/rate-words';
import { Ratio } from '../basics/ratio';
import { testsFact } from '../tariff/conditions';
import { rateRows } from '../tariff/rate-source';
import type { Line } from '../tariff/line';
import { networkShare } from './network-share';

/** It falls on consumed energy, which for a generator or a sub-network is not the energy drawn (sopla-2023 1.2.6). */
export function qualityLines(bill: Bill): Line[] {
  const { qualityEnergy } = bill.options;
  checkSpecialRate(bill);
  if (qualityEnergy) {
    const consumed = { zones: [Ratio.of(qualityEnergy)] };
    const quantityIn = (part: Period): Ratio => byDays(consumed, bill.period, part).total;
    return componentLines(bill, { code: 'jakosciowa', notes: [billMessages.qualityEnergy], quantityIn });
  }
  const { share, notes } = networkShare(bill);
  return componentLines(bill, {
    code: 'jakosciowa',
    notes,
    quantityIn: (part) => bill.usageIn(part).total.times(share),
  });
}

/** A special customer draws at 110 kV or more (energa-2026 2.15). */
function checkSpecialRate({ customer, options }: Bill): void {
  const special = options.customerKind === 'specjalny' && customer.facts.napiecie === 'WN';
  if (!special || options.rates?.has('jakosciowa')) return;
  if (rateRows(customer, 'jakosciowa').some((row) => testsFact(row, 'odbiorca'))) return;
  throw unavailable(rateMessages.notInTariff(customer.tariff.id, topics.specialCustomer), 'stawka.jakosciowa');
}
