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

const NO_ZONES: readonly string[] = [];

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
  const lines: Line[] = [];
  for (const period of stretches) {
    const special = specialRate(bill.customer, period.from);
    const factor = special?.share;
    const all = special ? [...notes, ...special.notes] : notes;
    if (shareIn && !split) {
      lines.push(...energyChargeLines(bill, { code: QUALITY, period, factor, notes: all }, shareIn));
      continue;
    }
    for (const zone of period.zones.length > 0 ? period.zones : [undefined]) {
      const quantityIn = split ? (part: Period): Ratio => split(zone, part) : energyIn;
      lines.push(...componentLines(bill, { code: QUALITY, zone, period, factor, notes: all, quantityIn }));
    }
  }
  return lines;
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
      ? [{ from: period.from, to: period.to, zones: NO_ZONES }]
      : qualityStretches(withLeastPower(customer), period);
  if (splitGiven && stretches.every(({ zones }) => zones.length === 0)) notes.push(qualityMessages.splitIgnored);
  return stretches;
}
