import type { Period } from '../basics/day';
import { Ratio } from '../basics/ratio';
import { hasZones, wholeOf } from '../tariff/by-zone';
import { withLeastPower } from '../tariff/customer';
import type { Line } from '../tariff/line';
import { type QualityStretch, qualityStretches } from '../tariff/quality-zones';
import { QUALITY } from '../tariff/vocabulary';
import type { Bill } from './bill';
import { componentLines, energyChargeLines } from './component-lines';
import { networkShare } from './network-share';
import { qualitySplit } from './quality-split';
import { qualityMessages } from './quality-words';
import { specialRate } from './special-customer';
import { byDays } from './usage';

/**
 * It falls on consumed energy, which for a generator or a sub-network is not the energy drawn (sopla-2023 1.2.6).
 * @param consumed kWh, where they are not the energy drawn. By default a 0 is taken for a blank cell.
 */
export function qualityLines(bill: Bill, consumed = statedConsumption(bill)): Line[] {
  const { shareIn, notes } = consumed ? { shareIn: undefined, notes: [qualityMessages.stated] } : networkShare(bill);
  const energyIn = (part: Period): Ratio =>
    consumed
      ? byDays({ zones: [consumed] }, bill.period, part).total
      : bill.usageIn(part).total.times(shareIn?.() ?? 1);
  const stretches = stretchesOf(bill);
  const split = stretches.some(({ zones }) => zones.length > 0) ? qualitySplit(bill, stretches, energyIn) : undefined;
  return stretches.flatMap(({ zones, ...period }) => {
    const special = specialRate(bill.customer, period.from);
    const component = {
      code: QUALITY,
      period,
      factor: special?.share,
      notes: [...notes, ...(special?.notes ?? [])],
    } as const;
    if (!split) {
      return shareIn
        ? energyChargeLines(bill, component, shareIn)
        : componentLines(bill, { ...component, quantityIn: energyIn });
    }
    return (zones.length > 0 ? zones : [undefined]).flatMap((zone) =>
      componentLines(bill, { ...component, zone, quantityIn: (part) => split(zone, part) }),
    );
  });
}

function statedConsumption({ options }: Bill): Ratio | undefined {
  const whole = wholeOf(options.qualityEnergy);
  return whole && !whole.isZero() ? Ratio.of(whole) : undefined;
}

function stretchesOf(bill: Bill): QualityStretch[] {
  const { customer, period, options, notes } = bill;
  const { quality } = customer.group;
  const splitGiven = hasZones(options.qualityEnergy);
  // One rate for all zones needs no split.
  const replaced =
    options.rates?.has(QUALITY) && ![...options.rates.keys()].some((key) => key.startsWith(`${QUALITY}.`));
  const stretches =
    !quality || (replaced && !splitGiven)
      ? [{ ...period, zones: [] }]
      : qualityStretches(withLeastPower(customer), period);
  if (splitGiven && stretches.every(({ zones }) => zones.length === 0)) notes.push(qualityMessages.splitIgnored);
  return stretches;
}
