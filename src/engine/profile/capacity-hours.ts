import type { Day, Period } from '../basics/day';
import { kindOfDay, WORKING_DAY } from '../basics/day-kinds';
import { type TaryfaError, unknownFigure } from '../basics/errors';
import { meterMessages } from './words';
import { type Decimal, ONE, sum } from '../basics/decimal';
import { AS_ON } from '../tariff/as-on';
import type { Row } from '../tariff/model';
import { CAPACITY, type CapacityRules, type CapacityTerms, OTHER, termsFrom } from './capacity-terms';
import type { HourlyMeter } from './hourly-meter';
import type { Series } from '../meter/profile';
import { periodKey, remembered } from '../basics/remembered';

export interface CapacityEnergy {
  readonly drawn: Decimal;
  /** Each part times its coefficient. */
  readonly weighted: Decimal;
}

/** Working days that get one coefficient together: hours `from` up to `to`, which end by `lastDay`. */
interface Judged {
  readonly terms: CapacityTerms;
  readonly lastDay: Day;
  readonly from: number;
  to: number;
}

/** Nearer to a threshold than this, doubles cannot be trusted to tell the side. */
const DOUBT = 1e-9;

function addByRole(
  sums: Float64Array,
  hours: Float64Array,
  values: Float64Array,
  roles: Uint8Array,
  from: number,
  to: number,
): void {
  for (let index = from; index < to; index++) {
    sums[roles[index]!]! += values[index]!;
    hours[roles[index]!]!++;
  }
}

function markHours(marks: Uint8Array, roles: Uint8Array, from: number, to: number, mark: number): void {
  for (let index = from; index < to; index++) if (roles[index] === CAPACITY) marks[index] = mark;
}

/** The capacity hours of a profile, each marked with its coefficient under art. 70a of the capacity market act. */
export class CapacityHours {
  /** The rows that gave the hours. */
  readonly sources = new Set<Row>();
  private readonly unknownDays: Day[] = [];
  /** For each hour of a working day, `CAPACITY` or `OTHER`; else 0. */
  private readonly roles: Uint8Array;
  /** For each capacity hour, 1 plus its place in `coefficients`; else 0. */
  private readonly marks: Uint8Array;
  /** By role, the energy and the hours of the days being judged. */
  private readonly sums = new Float64Array(3);
  private readonly hours = new Float64Array(3);
  private readonly coefficients: Decimal[] = [];
  private readonly energies = new Map<number, CapacityEnergy>();

  constructor(
    private readonly meter: HourlyMeter,
    private readonly series: Series,
    rules: CapacityRules,
  ) {
    this.roles = new Uint8Array(series.length);
    this.marks = new Uint8Array(series.length);
    const approximate = series.proportions();
    for (const judged of this.assignRoles(rules)) this.mark(judged, this.difference(judged, approximate));
  }

  /** Why the energy of these days cannot be told, if it cannot. */
  obstacleIn(part: Period): TaryfaError | undefined {
    const day = this.unknownDayIn(part);
    return day === undefined
      ? undefined
      : unknownFigure(meterMessages.noCapacityHours(day), 'godziny_mocowe', { instead: AS_ON });
  }

  /** Undefined when capacity hours are not known for some of the days. */
  energyIn(part: Period): CapacityEnergy | undefined {
    if (this.unknownDayIn(part) !== undefined) return undefined;
    return remembered(this.energies, periodKey(part), () => {
      const parts = this.series.sumBy(this.marks, this.coefficients.length + 1, ...this.meter.hoursOf(part)).slice(1);
      const weighted = parts.map((energy, place) =>
        energy.isZero() ? energy : energy.times(this.coefficients[place]!),
      );
      return { drawn: sum(parts), weighted: sum(weighted) };
    });
  }

  /** The coefficient of every capacity hour of these days. */
  coefficientsIn(part: Period): Decimal[] {
    const marks = this.marks.subarray(...this.meter.hoursOf(part));
    return Array.from(marks).flatMap((mark) => this.coefficients[mark - 1] ?? []);
  }

  private unknownDayIn({ from, to }: Period): Day | undefined {
    return this.unknownDays.find((day) => day >= from && day <= to);
  }

  private assignRoles(rules: CapacityRules): Judged[] {
    const { roles } = this;
    const all: Judged[] = [];
    let terms: CapacityTerms | undefined;
    let judged: Judged | undefined;
    this.meter.eachRun('civil', (day, hour, index, length) => {
      if (kindOfDay(day) !== WORKING_DAY) return;
      if (!terms || day > terms.to) {
        terms = termsFrom(day, rules);
        if (terms.source) this.sources.add(terms.source);
      }
      const { hourRoles } = terms;
      if (!hourRoles) {
        this.unknownDays.push(day);
        return;
      }
      roles.set(length === 24 ? hourRoles : hourRoles.subarray(hour, hour + length), index);
      if (!judged || day > judged.lastDay)
        all.push((judged = { terms, lastDay: terms.judgedUntil(day), from: index, to: index }));
      judged.to = index + length;
    });
    return all;
  }

  private mark({ terms, from, to }: Judged, difference: number): void {
    const { roles, marks, coefficients } = this;
    const coefficient = terms.coefficientAt(difference);
    const mark = coefficients.indexOf(coefficient) + 1 || coefficients.push(coefficient);
    markHours(marks, roles, from, to, mark);
  }

  /** The mean of capacity hours over that of the other hours of working days, less 1, on the right side of every threshold. */
  private difference({ terms, from, to }: Judged, approximate: Float64Array): number {
    const { roles, meter } = this;
    const { sums, hours } = this;
    sums[CAPACITY] = sums[OTHER] = hours[CAPACITY] = hours[OTHER] = 0;
    addByRole(sums, hours, approximate, roles, from, to);
    if (from === 0) hours[roles[0]!]! -= 1 - meter.coverOf(0);
    if (to === roles.length && to > 1) hours[roles[to - 1]!]! -= 1 - meter.coverOf(to - 1);
    const inside = sums[CAPACITY];
    const outside = sums[OTHER];
    const hoursInside = hours[CAPACITY];
    const hoursOutside = hours[OTHER];
    if (outside === 0 || hoursInside === 0) return Infinity;
    const difference = (inside * hoursOutside) / (outside * hoursInside) - 1;
    const near = terms.thresholds.find((threshold) => Math.abs(difference - threshold) < DOUBT);
    if (near === undefined) return difference;
    const exact = this.series.sumBy(roles, 3, from, to);
    const atThreshold = exact[OTHER]!.times(hoursInside).times(ONE.plus(near));
    // Energy from mean power can be a recurring decimal, whose last digits mean nothing.
    return near + DOUBT * exact[CAPACITY]!.times(hoursOutside).toSD(40).cmp(atThreshold.toSD(40));
  }
}
