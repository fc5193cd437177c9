import type { Bill } from './bill';
import { componentLines } from './component-lines';
import { checkWithinUse } from './usage';
import type { Period } from '../basics/day';
import { lacking } from '../basics/errors';
import { billMessages } from './words';
import { Ratio } from '../basics/ratio';
import { type Customer, withFacts, withLeastPower } from '../tariff/customer';
import { probing } from '../tariff/missing';
import { capacityBasis } from '../tariff/rate-source';
import { rateMessages } from '../tariff/rate-words';
import { findRule, ruleHolds } from '../tariff/lookup';
import type { Rate } from '../tariff/rates';
import type { Text } from '../basics/text';
import type { Line } from '../tariff/line';

/** A monthly band for households and small customers; for the rest, the energy of capacity hours. */
export function capacityLines(bill: Bill): Line[] {
  const notes: Text[] = [];
  const quantityIn = (part: Period, rate: Rate): Ratio => {
    if (rate.basis !== 'month') return capacityEnergy(bill, part, notes);
    if (!bill.siren && bill.request.yearlyUse?.isZero()) notes.push(billMessages.zeroTaken('zuzycie_roczne'));
    return bill.months.within(part);
  };
  const sirenYear = bill.siren && bill.usage.total.times(12).over(bill.months.total);
  const customer = sirenYear
    ? withFacts(bill.customer, { zuzycie_roczne: sirenYear.toDecimal().toNumber() })
    : undefined;
  return probing(
    () => componentLines(bill, { code: 'mocowa', customer, notes, quantityIn }),
    () => probe(bill, withLeastPower(customer ?? bill.customer)),
  );
}

/** What the charge needs beside its rate and the power. */
function probe(bill: Bill, customer: Customer): void {
  if (capacityBasis(customer, bill.period.to) === 'kWh') capacityEnergy({ ...bill, customer }, bill.period, []);
  else if (customer.facts.zuzycie_roczne === undefined && !bill.options.rates?.has('mocowa')) {
    throw lacking(rateMessages.missingFact('zuzycie_roczne', 'mocowa'), 'zuzycie_roczne');
  }
}

function capacityEnergy(bill: Bill, part: Period, notes: Text[]): Ratio {
  const { capacity, total } = bill.usage;
  if (!capacity) throw lacking(billMessages.noCapacityEnergy, 'energia_mocowa');
  checkWithinUse(capacity, total, 'energia_mocowa');
  if (capacity.isZero() && !bill.request.meter) notes.push(billMessages.zeroTaken('energia_mocowa'));
  const drawnIn = (days: Period): Ratio => bill.usageIn(days).capacity ?? Ratio.ZERO;
  const rule = findRule(bill.customer, 'wsp_mocowy', part.to);
  if (rule?.word !== 'tak') {
    if (bill.options.capacityCoefficient) notes.push(billMessages.coefficientIgnored);
    return drawnIn(part);
  }
  if (rule.from <= part.from || ruleHolds(bill.customer, 'wsp_mocowy', part.from)) return weighted(bill, part, notes);
  const before = drawnIn({ from: part.from, to: rule.from - 1 });
  return before.plus(weighted(bill, { from: rule.from, to: part.to }, notes));
}

/** Art. 70a of the capacity market act. */
function weighted(bill: Bill, part: Period, notes: Text[]): Ratio {
  const { capacity = Ratio.ZERO, weightedCapacity } = bill.usageIn(part);
  const given = bill.options.capacityCoefficient;
  if (given) {
    notes.push(billMessages.coefficient(given));
    return capacity.times(given);
  }
  if (!weightedCapacity) notes.push(billMessages.coefficientAssumed);
  else if (!capacity.isZero())
    notes.push(billMessages.coefficientComputed(weightedCapacity.over(capacity).toDecimal()));
  return weightedCapacity ?? capacity;
}
