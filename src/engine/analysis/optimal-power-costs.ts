import { billedPower, exceededPowerLines } from '../chapters/exceeded-power';
import { amountOf, type Line, priced, type Statement } from '../tariff/line';
import { netTotal } from '../tariff/totals';
import { totalLabels } from '../tariff/line-words';
import { type Decimal, decimalOf, sum } from '../basics/decimal';
import { Ratio } from '../basics/ratio';
import type { GroupMeter } from '../profile/group-meter';
import { chargesExcess, type Excess, excessIn, peakPower } from '../profile/metered-charges';
import { billProfile } from '../profile/monthly-bills';
import { remembered } from '../basics/remembered';
import { type Condition, judge } from '../tariff/conditions';
import { type Customer, customerOf } from '../tariff/customer';
import { billsWholeUnits } from '../tariff/lookup';
import { meetsCriteria } from '../tariff/open-groups';
import { QUANTITY_UNITS } from '../tariff/units';

/** A line of the bills whose amount depends on the contracted power. */
interface PowerLine {
  /** In zł, unrounded. */
  estimate(power: number): number;
  exact(power: Decimal): Decimal;
}

/** An estimate this near to half a grosz is not trusted to round the right way. */
const DOUBT = 1e-3;

/** The bills of a profile at all the powers that share their rates and rules. One billing is enough to know them. */
export class Regime {
  /** zł for each further kW, before any saving on exceeded power. */
  readonly slope: number;
  /** The most by which rounding can put two totals out of the order of their estimates, in zł. */
  readonly slack: number;
  readonly statement: Statement;
  private readonly lines: readonly PowerLine[];
  private readonly constantGrosze: number;

  constructor(source: GroupMeter, customer: Customer, power: Decimal) {
    this.statement = billProfile(source, power);
    const { lines } = this.statement;
    const onPower = lines.filter(({ unit }) => unit === QUANTITY_UNITS.kW).map((line) => proportional(line, power));
    const excesses = source.meter.months.flatMap((month) => excessIn(source, customer, month) ?? []);
    const others = lines.filter(({ unit, code }) => unit !== QUANTITY_UNITS.kW && code !== 'przekroczenie');
    this.lines = [...onPower, ...excesses.map((excess) => exceeded(excess, source.options.losses))];
    this.slope = onPower.reduce((total, line) => total + line.estimate(1), 0);
    this.slack = (this.lines.length + 1) / 100;
    this.constantGrosze = groszeOf(sum(others.map(({ amount }) => amount)));
  }

  /** The part of the total that depends on power, unrounded: a convex function. */
  estimate(power: number): number {
    return this.lines.reduce((total, line) => total + line.estimate(power), 0);
  }

  /** The exact total, with each line rounded as on the bill. */
  grosze(power: number): number {
    return this.lines.reduce((total, line) => {
      const estimate = line.estimate(power) * 100;
      const clear = Math.abs((estimate % 1) - 0.5) > DOUBT + estimate * 1e-13;
      return total + (clear ? Math.round(estimate) : groszeOf(line.exact(decimalOf(power))));
    }, this.constantGrosze);
  }

  net(power: number): Decimal {
    const rate = decimalOf(this.grosze(power)).div(100);
    const total = priced({
      code: '',
      label: totalLabels.net,
      quantity: Ratio.ONE,
      unit: '',
      rate,
      clause: '',
      notes: [],
    });
    return netTotal({ ...this.statement, lines: [total] });
  }
}

/** One group's bills for a profile, against contracted power in kW. */
export class PowerCosts {
  /** Every test of power that the tariff or the law makes. */
  readonly conditions: readonly Condition[];
  private readonly regimes = new Map<string, Regime>();

  /** @param fuse In A; a large one can open a group to low powers. */
  constructor(
    readonly source: GroupMeter,
    private readonly fuse?: number,
  ) {
    const { rows, law } = source.tariff;
    const national = [...law.national.rates.values(), ...law.national.rules.values()].flat();
    const billing = [...rows, ...law.regulation.rows, ...national].filter(
      ({ kind }) => kind === 'stawka' || kind === 'regula',
    );
    const all = [...billing.map(({ conditions }) => conditions), ...source.group.criteria].flat();
    this.conditions = all.filter(({ fact }) => fact === 'moc');
  }

  /** The power as the tariff bills it. */
  billed(power: Decimal): number {
    const { tariff, group, meter } = this.source;
    return (billsWholeUnits({ tariff, group, facts: {} }, meter.period.from) ? power.round() : power).toNumber();
  }

  regimeAt(power: number): Regime {
    const key = this.conditions.map((condition) => judge([condition], { moc: power })).join();
    return remembered(this.regimes, key, () => new Regime(this.source, this.customerAt(power), decimalOf(power)));
  }

  /** The bills that were made so far, one for each regime. */
  statements(): Statement[] {
    return [...this.regimes.values()].map(({ statement }) => statement);
  }

  suitsGroup(power: number): boolean {
    const { group, options } = this.source;
    return meetsCriteria(group, { voltage: group.voltage ?? options.voltage ?? 'nN', power, fuse: this.fuse });
  }

  /** The peak of the months in which exceeding this power would cost nothing, and so is not allowed at all. */
  uncontrolledPeak(power: number): number {
    const { source } = this;
    const customer = this.customerAt(power);
    const free = source.meter.months.filter((month) => !chargesExcess(customer, source.options, month));
    return Math.max(0, ...free.map((month) => peakPower(source, month).toNumber()));
  }

  customerAt(power: number): Customer {
    const { tariff, group, options } = this.source;
    return customerOf(tariff, group, options, { power: decimalOf(power), yearlyUse: options.yearlyUse });
  }
}

function groszeOf(amount: Decimal): number {
  return amount.times(100).toNumber();
}

function proportional({ quantity, rate }: Line, billedAt: Decimal): PowerLine {
  const months = quantity.over(billedAt);
  const perKilowatt = months.times(rate).toDecimal().toNumber();
  return { estimate: (power) => perKilowatt * power, exact: (power) => amountOf(months.times(power), rate) };
}

function exceeded({ rule, peaks }: Excess, losses: Decimal | undefined): PowerLine {
  const powers = peaks.map((peak) => billedPower(rule, peak, losses).toNumber());
  const rate = rule.rate.value.times(rule.multiple).toNumber();
  return {
    estimate: (power) => rate * powers.reduce((total, peak) => total + Math.max(0, peak - power), 0),
    exact: (power) => sum(exceededPowerLines(rule, power, peaks, losses).map(({ amount }) => amount)),
  };
}
