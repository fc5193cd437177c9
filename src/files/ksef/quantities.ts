import { CAPACITY_COEFFICIENTS } from '../../engine/analysis/audit/suspects';
import { daysIn } from '../../engine/basics/day';
import { type Decimal, sum, ZERO } from '../../engine/basics/decimal';
import type { Text } from '../../engine/basics/text';
import type { Item } from './item';
import {
  byZone,
  coded,
  columns,
  energyOf,
  factorOf,
  isNear,
  type Quantities,
  THOUSAND,
  totalOf,
  withoutCopies,
} from './measures';
import type { Point } from './points';
import { rowMessages } from './words';

const DAYS_IN_MONTH = 30.4;
const USUAL_TANGENT = 0.4;

/** What the quality, OZE and cogeneration charges are billed on, where at least two of them agree. */
function leviedEnergy(items: readonly Item[]): Decimal | undefined {
  const totals = ['jakosciowa', 'oze', 'kogeneracyjna'].flatMap((code) => totalOf(byZone(coded(items, code))) ?? []);
  return totals.find((total, index) => totals.slice(index + 1).some((other) => other.eq(total)));
}

/** A line that is printed twice is an overcharge, and not more energy. */
function variableLines(items: readonly Item[]): Item[] {
  const lines = coded(items, 'sieciowa_zmienna');
  const once = withoutCopies(lines);
  return once.length < lines.length && totalOf(byZone(once))?.eq(leviedEnergy(items) ?? NaN) ? once : lines;
}

/** Net metering can lessen the variable charge's energy, but nothing adds to it alone. */
export function overstatesEnergy({ items }: Point): boolean {
  const [variable, levied] = [totalOf(byZone(variableLines(items))), leviedEnergy(items)];
  return variable !== undefined && levied !== undefined && levied.gt(0) && variable.gt(levied.times(1.01).plus(1));
}

/** The variable network charge says what was distributed; other lines only stand in for it. */
function activeEnergy({ items, readings }: Point, notes: Text[]): Map<string, Decimal> | undefined {
  const sources = [
    [rowMessages.sources.network, variableLines(items)],
    [rowMessages.sources.network, coded(readings, 'sieciowa_zmienna')],
    [
      rowMessages.sources.sale,
      items.filter(({ code, side, quantity }) => code === 'energia' || (!code && side === 'seller' && quantity)),
    ],
    [rowMessages.sources.meter, coded(readings, 'energia')],
    [rowMessages.sources.quality, coded(items, 'jakosciowa')],
    [rowMessages.sources.renewables, coded(items, 'oze')],
  ] as const;
  const [first, ...others] = sources.flatMap(([source, lines]) => {
    const zones = byZone(lines);
    return zones ? [{ source, zones, total: totalOf(zones)! }] : [];
  });
  if (!first) return undefined;
  const differing = others.filter(({ total }) => total.minus(first.total).abs().gt(first.zones.size));
  if (differing.length > 0) notes.push(rowMessages.energiesDiffer(first, differing));
  const zoned = first.zones.has('')
    ? others.find(({ zones, total }) => !zones.has('') && total.eq(first.total))
    : undefined;
  return (zoned ?? first).zones;
}

/** A fixed charge's quantity may be kW or kW times months, which only a period of whole months can tell apart. */
function powerOf({ items, facts: { from, to } }: Point, notes: Text[]): Decimal | undefined {
  if (from === undefined || to === undefined) return undefined;
  const months = daysIn({ from, to }) / DAYS_IN_MONTH;
  const perPower = coded(items, 'sieciowa_stala').filter(
    ({ unit, quantity }) => (unit === 'kw' || unit === 'mw') && quantity?.gt(0),
  );
  const lines = withoutCopies(perPower, Math.max(1, Math.round(months)));
  const powers = lines.map(({ quantity, unit }) => quantity!.times(unit === 'mw' ? THOUSAND : 1));
  if (lines.length === 0) return undefined;
  const timesMonths = lines.some((line) => ![1, THOUSAND].some((factor) => isNear(factorOf(line) ?? 1, factor)));
  const whole = Math.abs(months - Math.round(months)) < 0.1 && months > 0.5;
  const power = timesMonths ? powers[0]! : sum(powers).div(Math.round(months)).toDecimalPlaces(3);
  const steady = powers.every((each) => each.eq(powers[0]!));
  if (timesMonths ? !steady : !whole || !(steady || power.isInteger())) return undefined;
  notes.push(rowMessages.powerFromCharge);
  return power;
}

function coefficientOf(item: Item): Decimal | undefined {
  const band = /\bK([1-4])\b/.exec(item.name)?.[1];
  if (item.coefficient?.gt(0) && item.coefficient.lte(1)) return item.coefficient;
  if (band) return CAPACITY_COEFFICIENTS[Number(band) - 1];
  const factor = factorOf(item);
  return CAPACITY_COEFFICIENTS.slice(0, -1).find((value) =>
    [1, 1 / THOUSAND].some((scale) => isNear(factor, value.toNumber() * scale)),
  );
}

function capacityOf({ items, facts }: Point): Quantities {
  const lines = coded(items, 'mocowa');
  const energy = lines.some((line) => energyOf(line)) ? totalOf(byZone(lines)) : undefined;
  if (!energy?.gt(0) || !lines.some(coefficientOf))
    return { energia_mocowa: energy ?? facts.capacityEnergy, wsp_mocowy: facts.coefficient };
  const weighted = sum(lines.map((line) => (energyOf(line) ?? ZERO).times(coefficientOf(line) ?? 1)));
  return { energia_mocowa: energy, wsp_mocowy: weighted.div(energy).toDecimalPlaces(10) };
}

/** Only what is charged for is taken: a meter shows reactive energy also where the contract does not settle it. */
function reactiveOf({ items, readings, facts }: Point, active: Decimal | undefined): Quantities {
  const energy = (
    code: string,
    name: string,
    stated: number | undefined,
    isWhole: (billed: Decimal) => boolean,
  ): Quantities => {
    const lines = coded(items, code);
    if (lines.length === 0) return {};
    const metered = byZone(coded(readings, code), 'kvarh');
    if (metered || stated !== undefined) return metered ? columns(name, metered) : { [name]: stated };
    const billed = byZone(lines, 'kvarh');
    return billed && isWhole(totalOf(billed)!) ? columns(name, billed) : {};
  };
  // A line's kvarh that are within the contract can only be the excess, which is not the reading.
  const allowed = active?.times(facts.tangent ?? USUAL_TANGENT);
  const inductive = energy(
    'bierna_indukcyjna',
    'indukcyjna',
    facts.inductive,
    (billed) => allowed?.lt(billed) === true,
  );
  return {
    ...inductive,
    ...energy('bierna_pojemnosciowa', 'pojemnosciowa', facts.capacitive, () => true),
    tgfi0: Object.keys(inductive).length > 0 ? facts.tangent : undefined,
  };
}

/** The line's kW are the sum of ten excesses, or one that is charged ten times. */
function excessOf({ items, facts }: Point): Quantities {
  const lines = coded(items, 'przekroczenie').filter(({ amount }) => amount?.gt(0));
  const excesses = lines.map((line) => {
    const power =
      line.unit === 'kw' || line.unit === 'mw' ? line.quantity?.times(line.unit === 'mw' ? THOUSAND : 1) : undefined;
    const times = [1, 10].find((factor) => isNear(factorOf(line), factor));
    return times ? power?.times(times) : undefined;
  });
  if (lines.length === 0) return {};
  return excesses.every((excess) => excess !== undefined) ? { nadwyzki_mocy: sum(excesses) } : { moc_maks: facts.peak };
}

export function quantitiesOf(point: Point, notes: Text[]): Quantities {
  const { facts, items, disputed } = point;
  const energy = activeEnergy(point, notes);
  const quality = coded(items, 'jakosciowa');
  const pricesIn = (zone?: string): string =>
    [...new Set(quality.flatMap((line) => (line.zone === zone ? String(line.price) : [])))].join();
  const zonedQuality = quality.every(({ zone }) => zone) && new Set(quality.map(({ zone }) => pricesIn(zone))).size > 1;
  return {
    ...columns('energia', energy),
    moc: facts.power ?? (disputed.includes('power') ? undefined : powerOf(point, notes)),
    ...capacityOf(point),
    ...(zonedQuality && columns('energia_jakosciowa', byZone(quality))),
    zuzycie_roczne: facts.yearlyUse,
    fazy: facts.phases,
    ...reactiveOf(point, totalOf(energy)),
    ...excessOf(point),
  };
}
