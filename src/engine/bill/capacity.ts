import type { Period } from '../basics/day';
import { lacking, orError, TaryfaError } from '../basics/errors';
import { Ratio } from '../basics/ratio';
import type { Text } from '../basics/text';
import { assumedDefault } from '../tariff/assumed-words';
import { type Customer, withFacts, withLeastPower } from '../tariff/customer';
import type { Line } from '../tariff/line';
import { findRule, ruleHolds } from '../tariff/lookup';
import { probing } from '../tariff/missing';
import { capacityBasis } from '../tariff/rate-source';
import { rateMessages } from '../tariff/rate-words';
import { type Rate, rateStretches } from '../tariff/rates';
import type { Bill } from './bill';
import { componentLines } from './component-lines';
import { billNotes } from './note-words';
import { checkWithinUse } from './usage';
import { billMessages } from './words';

/** A monthly band for households and small customers; for the rest, the energy of capacity hours. */
export function capacityLines(bill: Bill): Line[] {
  const notes: Text[] = [];
  const quantityIn = (part: Period, rate: Rate): Ratio => {
    if (rate.basis !== 'month') return capacityEnergy(bill, part, notes);
    if (!bill.siren && bill.request.yearlyUse?.isZero()) notes.push(billNotes.noYearlyUse);
    return bill.months.within(part);
  };
  const sirenYear = bill.siren && bill.usage.total.times(12).over(bill.months.total);
  const customer = sirenYear
    ? withFacts(bill.customer, { zuzycie_roczne: sirenYear.toDecimal().toNumber() })
    : undefined;
  const sized = (): Customer => withLeastPower(customer ?? bill.customer);
  return probing(
    () => componentLines(bill, { code: 'mocowa', customer, notes, quantityIn }),
    () => checkRate(bill, sized()),
    () => checkQuantity(bill, sized()),
  );
}

/** Without the power, the rate is unknown only if it is so for small and large customers alike. */
function checkRate({ period }: Bill, customer: Customer): void {
  const powers = customer.facts.moc === undefined ? [0, Infinity] : [customer.facts.moc];
  const errors = powers.map((moc) => orError(() => rateStretches(withFacts(customer, { moc }), 'mocowa', '', period)));
  const unknown = errors.filter((error) => error instanceof TaryfaError).filter(({ unknown }) => unknown);
  if (unknown[0] && unknown.length === powers.length) throw unknown[0];
}

/** What the charge is counted on. Without the power it can be either of two. */
function checkQuantity(bill: Bill, customer: Customer): void {
  const basis = orError(() => capacityBasis(customer, bill.period.to));
  const yearly = customer.facts.zuzycie_roczne !== undefined || bill.options.rates?.has('mocowa') === true;
  if (basis === 'kWh') capacityEnergy({ ...bill, customer }, bill.period, []);
  else if (yearly) return;
  else if (basis === 'month') throw lacking(rateMessages.missingFact('zuzycie_roczne', 'mocowa'), 'zuzycie_roczne');
  else if (!bill.usage.capacity) {
    const reason = billMessages.eitherCapacityInput;
    throw new TaryfaError('#VALUE!', reason, 'zuzycie_roczne', undefined, ['zuzycie_roczne', 'energia_mocowa'], {
      reason,
    });
  }
}

function capacityEnergy(bill: Bill, part: Period, notes: Text[]): Ratio {
  const { capacity, total } = bill.usage;
  if (!capacity) throw lacking(billMessages.noCapacityEnergy, 'energia_mocowa');
  checkWithinUse(capacity, total, 'energia_mocowa');
  if (capacity.isZero() && !bill.request.meter) notes.push(billNotes.noCapacityUse);
  const drawnIn = (days: Period): Ratio => bill.usageIn(days).capacity ?? Ratio.ZERO;
  const rule = findRule(bill.customer, 'wsp_mocowy', part.to);
  if (rule?.word !== 'tak') {
    if (bill.options.capacityCoefficient) notes.push(billNotes.coefficientIgnored);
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
    notes.push(billNotes.coefficient(given));
    return capacity.times(given);
  }
  if (!weightedCapacity) notes.push(assumedDefault('wsp_mocowy'));
  else if (!capacity.isZero()) notes.push(billNotes.coefficientComputed(weightedCapacity.over(capacity).toNumber()));
  return weightedCapacity ?? capacity;
}
