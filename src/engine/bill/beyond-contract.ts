import { type Decimal, ZERO } from '../basics/decimal';
import { invalid, lacking } from '../basics/errors';
import { exemption, lossShare, type Settlement } from '../chapters/corrections';
import { exceededPowerLines, excessLine, excessRule, indicatorRule } from '../chapters/exceeded-power';
import { excessMessages } from '../chapters/excess-words';
import { settleReactive } from '../chapters/stated-reactive';
import { type ByZone, isAboveZero, statedZones } from '../tariff/by-zone';
import type { Line } from '../tariff/line';
import { ruleHolds } from '../tariff/lookup';
import { rateMessages } from '../tariff/rate-words';
import type { ZoneValues } from '../tariff/zone-values';
import type { Bill } from './bill';
import { billMessages } from './words';

/** As OPLATA_BIERNA gives them, from the bill's own active energy. */
export function reactiveEnergyLines(bill: Bill, code: 'bierna_indukcyjna' | 'bierna_pojemnosciowa'): Line[] {
  const { customer, options, period } = bill;
  const inductive = code === 'bierna_indukcyjna';
  const given = inductive ? options.inductive : options.capacitive;
  if (!isAboveZero(given)) return [];
  const stated = (energy: ByZone, name: string): ZoneValues => statedZones(customer.group, energy, name);
  const readings = inductive
    ? { inductive: stated(given, 'indukcyjna') }
    : {
        inductive: { values: [ZERO] },
        capacitive: { values: stated(given, 'pojemnosciowa').values.map((energy) => energy ?? ZERO) },
      };
  const settled = settleReactive(customer, { ...readings, active: meteredEnergy(bill) }, options, period);
  const lines = settled.lines.filter((line) => line.code === code);
  return inductive || options.ordered ? noted(bill, { ...settled, lines }) : lines;
}

/** Without losses, which the chapter adds by its own rule. */
function meteredEnergy({ request, period, usage, options }: Bill): ZoneValues {
  const metered = request.meter?.(period).zones ?? usage.zones;
  const given = (request.meter ? undefined : request.energy) ?? { values: metered.map((energy) => energy.toDecimal()) };
  return options.wholeKwh ? { ...given, values: given.values.map((energy) => energy?.round()) } : given;
}

/** As PRZEKROCZENIE_MAKS gives it, or from the sum of the ten largest excesses. */
export function exceededPowerCharge(bill: Bill): Line[] {
  const { customer, options, period } = bill;
  const peak = aboveZero(options.peak);
  const excesses = aboveZero(options.excesses);
  if (!peak && !excesses) return [];
  if (peak && excesses) throw invalid(billMessages.twoExcesses, 'nadwyzki_mocy');
  if (options.ordered) return noted(bill, exemption(customer, 'przekroczenie_zwolnienie', period.to));
  const lines = excesses ? [excessLine(excessRule(customer, period), excesses)] : indicatedLines(bill, peak!);
  if (lines.length === 0) return noted(bill, { lines, notes: [excessMessages.noExcess] });
  return noted(bill, {
    lines,
    notes: ruleHolds(customer, 'kontrola_mocy', period.to) ? [] : [excessMessages.uncontrolled],
  });
}

function indicatedLines({ customer, options, period, power }: Bill, peak: Decimal): Line[] {
  if (!power) throw lacking(rateMessages.missingFact('moc', 'przekroczenie'), 'moc');
  const losses = lossShare(customer, 'straty_czynne', options.losses, options, period.to);
  // A peak within the contract needs no rule, so a group without one can still state it.
  if (peak.times((losses ?? ZERO).plus(1)).lte(power)) return [];
  return exceededPowerLines(indicatorRule(customer, period), power, [peak], losses);
}

function aboveZero(figure: Decimal | undefined): Decimal | undefined {
  return figure?.isZero() ? undefined : figure;
}

function noted(bill: Bill, { lines, notes }: Settlement): Line[] {
  bill.notes.push(...notes.filter((note) => !bill.notes.some(({ en }) => en === note.en)));
  return lines;
}
