import { invalid, orError, TaryfaError, unavailable } from '../basics/errors';
import { billMessages } from '../bill/words';
import { meterMessages } from '../profile/words';
import { decisionMessages } from './decision-words';
import { Decimal } from '../basics/decimal';
import type { GroupMeter } from '../profile/group-meter';
import { peakPower } from '../profile/metered-charges';
import { rateRows } from '../tariff/rate-source';
import { withIdleNote } from '../tariff/scenario';
import { checkPeriod } from '../tariff/validity';
import type { Text } from '../basics/text';
import { PowerCosts, type Regime } from './optimal-power-costs';

/** kW. More than any customer draws, so a sign of the wrong unit. */
export const MOST_POWER = 1_000_000;

export interface PowerLimits {
  /** The fuse before the meter, A. */
  readonly fuse?: number;
  /** kW, both included. */
  readonly leastPower?: Decimal;
  readonly mostPower?: Decimal;
}

interface Choice {
  readonly power: number;
  readonly grosze: number;
}

/**
 * The whole kW, within the group's bounds, with the lowest total; the higher on a tie.
 * Where power is not controlled it may not be exceeded, so only powers that cover the peak are tried.
 */
export function optimalPower(source: GroupMeter, limits: PowerLimits = {}): number {
  const { group, meter } = source;
  const costs = new PowerCosts(source, limits.fuse);
  const peak = peakPower(source, meter.period);
  if (!hasPowerRate(costs)) throw unavailable(decisionMessages.noPowerRate(group.name));
  if (peak.gt(MOST_POWER)) throw invalid(decisionMessages.hugePeak(peak), 'jednostka');
  const ranges = rangesOfPower(costs, limits).filter(([first]) => costs.suitsGroup(first));
  if (ranges.length === 0) throw invalid(decisionMessages.noPowerToTry(group.name), 'opcje');
  let best: Choice | undefined;
  for (const [first, last] of ranges) {
    const least = Math.max(first, Math.ceil(costs.uncontrolledPeak(first)));
    if (least > last) continue;
    const regime = costs.regimeAt(least);
    if (regime.slope === 0) throw unavailable(decisionMessages.noPowerRate(group.name));
    best = better(cheapestIn(regime, least, last), best);
  }
  if (!best) throw unavailable(decisionMessages.peakAboveGroup(group.name, peak), 'grupa');
  return best.power;
}

export interface PowerCost {
  readonly power: Decimal;
  /** The net total of the bills at this power, or why there is none. */
  readonly net: Decimal | TaryfaError;
  readonly notes: readonly Text[];
}

/** The total against contracted power, without billing the profile again for each. What concerns all is in the first row. */
export function costsByPower(source: GroupMeter, powers: readonly Decimal[], fuse?: number): PowerCost[] {
  const costs = new PowerCosts(source, fuse);
  const { tariff, group, meter, options } = source;
  // The bill at the lowest power has exceeded power wherever any has.
  if (powers.length > 0) orError(() => costs.regimeAt(costs.billed(Decimal.min(...powers))));
  const results = powers.map((power): PowerCost => {
    const billed = costs.billed(power);
    const peak = costs.uncontrolledPeak(billed);
    const notes = [
      ...(costs.suitsGroup(billed) ? [] : [billMessages.outsideCriteria(group.name)]),
      ...(peak > billed ? [meterMessages.uncontrolledPeak(new Decimal(peak))] : []),
    ];
    const net = orError(() => costs.regimeAt(billed).net(billed));
    return { power, net, notes: net instanceof TaryfaError ? [net.text] : notes };
  });
  if (results[0] && results.every(({ net }) => net instanceof TaryfaError)) throw results[0].net;
  const lines = costs.statements().flatMap((statement) => statement.lines);
  const { notes } = withIdleNote(options, { lines, notes: checkPeriod(tariff, meter.period, options.outsideValidity) });
  return results.map((result, row) => (row === 0 ? { ...result, notes: [...result.notes, ...notes] } : result));
}

function hasPowerRate(costs: PowerCosts): boolean {
  const customer = costs.customerAt(1);
  const rows = [...rateRows(customer, 'sieciowa_stala'), ...rateRows(customer, 'przejsciowa')];
  return rows.length === 0 || rows.some(({ price }) => price?.basis === 'kW');
}

/** Whole kW, cut wherever a test of power may change its answer. Both ends are included. */
function rangesOfPower({ conditions }: PowerCosts, limits: PowerLimits): (readonly [number, number])[] {
  const least = limits.leastPower?.ceil().toNumber() ?? 1;
  const most = Math.min(limits.mostPower?.floor().toNumber() ?? MOST_POWER, MOST_POWER);
  const cuts = conditions
    .flatMap(({ values }) => values.map(Number))
    .flatMap((at) => [Math.ceil(at), Math.floor(at) + 1]);
  const starts = [...new Set([least, ...cuts])].filter((start) => start >= least && start <= most);
  return starts
    .sort((lower, higher) => lower - higher)
    .map((start, index) => [start, (starts[index + 1] ?? most + 1) - 1]);
}

/** Finds the bottom of the unrounded cost, then prices every power so near to it that rounding could decide. */
function cheapestIn(regime: Regime, first: number, last: number): Choice {
  let [bottom, above] = [first, last];
  while (bottom < above) {
    const middle = Math.floor((bottom + above) / 2);
    if (regime.estimate(middle + 1) < regime.estimate(middle)) bottom = middle + 1;
    else above = middle;
  }
  const ceiling = regime.estimate(bottom) + regime.slack;
  let best: Choice = { power: bottom, grosze: regime.grosze(bottom) };
  for (const step of [-1, 1]) {
    for (
      let power = bottom + step;
      power >= first && power <= last && regime.estimate(power) <= ceiling;
      power += step
    ) {
      best = better({ power, grosze: regime.grosze(power) }, best);
    }
  }
  return best;
}

function better(choice: Choice, rival: Choice | undefined): Choice {
  if (!rival || choice.grosze < rival.grosze) return choice;
  return choice.grosze === rival.grosze && choice.power > rival.power ? choice : rival;
}
