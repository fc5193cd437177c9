import type { Day, Period } from '../basics/day';
import { type Decimal, ONE, product, sum } from '../basics/decimal';
import { type TaryfaError, unknownFigure } from '../basics/errors';
import { periodKey, remembered } from '../basics/remembered';
import type { Series } from '../meter/profile';
import { AS_ON } from '../tariff/as-on';
import { type CapacityCalendar, capacityCalendar, type Judged } from './capacity-calendar';
import { CAPACITY, type CapacityRules, OTHER } from './capacity-terms';
import type { HourlyMeter } from './hourly-meter';
import { meterMessages } from './words';

export interface CapacityEnergy {
  readonly drawn: Decimal;
  /** Each part times its coefficient. */
  readonly weighted: Decimal;
}

/** Nearer to a threshold than this, doubles cannot be trusted to tell the side. */
const DOUBT = 1e-9;

/** Puts the energy and the hours of each role in its place. */
function sumByRole(
  sums: Float64Array,
  hours: Float64Array,
  values: ArrayLike<number>,
  roles: Readonly<Uint8Array>,
  from: number,
  to: number,
): void {
  let inside = 0;
  let outside = 0;
  let hoursInside = 0;
  let hoursOutside = 0;
  for (let index = from; index < to; index++) {
    if (roles[index] === CAPACITY) {
      inside += values[index]!;
      hoursInside++;
    } else if (roles[index] === OTHER) {
      outside += values[index]!;
      hoursOutside++;
    }
  }
  sums[CAPACITY] = inside;
  sums[OTHER] = outside;
  hours[CAPACITY] = hoursInside;
  hours[OTHER] = hoursOutside;
}

function markHours(marks: Uint8Array, roles: Readonly<Uint8Array>, from: number, to: number, mark: number): void {
  for (let index = from; index < to; index++) if (roles[index] === CAPACITY) marks[index] = mark;
}

/** The capacity hours of a profile, each marked with its coefficient under art. 70a of the capacity market act. */
export class CapacityHours {
  readonly calendar: CapacityCalendar;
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
    this.calendar = capacityCalendar(meter.calendar, rules);
    this.marks = new Uint8Array(series.length);
    const approximate = series.proportions();
    this.calendar.judged.forEach((judged) => this.mark(judged, this.difference(judged, approximate)));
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
      const parts = this.meter.sumBy(this.series, this.marks, this.coefficients.length + 1, part).slice(1);
      const weighted = parts.map((energy, place) => product(energy, this.coefficients[place]!));
      return { drawn: sum(parts), weighted: sum(weighted) };
    });
  }

  /** The coefficient of every capacity hour of these days. */
  coefficientsIn(part: Period): Decimal[] {
    return Array.from(this.marks.subarray(...this.meter.hoursOf(part))).flatMap(
      (mark) => this.coefficients[mark - 1] ?? [],
    );
  }

  private unknownDayIn({ from, to }: Period): Day | undefined {
    return this.calendar.unknownDays.find((day) => day >= from && day <= to);
  }

  private mark({ terms, from, to }: Judged, difference: number): void {
    const { marks, coefficients } = this;
    const coefficient = terms.coefficientAt(difference);
    const mark = coefficients.indexOf(coefficient) + 1 || coefficients.push(coefficient);
    markHours(marks, this.calendar.roles, from, to, mark);
  }

  /** The mean of capacity hours over that of the other hours of working days, less 1, on the right side of every threshold. */
  private difference({ terms, from, to }: Judged, approximate: ArrayLike<number>): number {
    const { sums, hours, meter } = this;
    const { roles } = this.calendar;
    sumByRole(sums, hours, approximate, roles, from, to);
    if (from === 0) hours[roles[0]!]! -= 1 - meter.coverOf(0);
    if (to === roles.length && to > 1) hours[roles[to - 1]!]! -= 1 - meter.coverOf(to - 1);
    const outside = sums[OTHER]!;
    const hoursInside = hours[CAPACITY]!;
    const hoursOutside = hours[OTHER]!;
    if (outside === 0 || hoursInside === 0) return Infinity;
    const difference = (sums[CAPACITY]! * hoursOutside) / (outside * hoursInside) - 1;
    const near = thresholdNear(terms.thresholds, difference);
    if (near === undefined) return difference;
    const exact = this.series.sumBy(roles, 3, from, to);
    const atThreshold = exact[OTHER]!.times(hoursInside).times(ONE.plus(near));
    // Energy from mean power can be a recurring decimal, whose last digits mean nothing.
    return near + DOUBT * exact[CAPACITY]!.times(hoursOutside).toSD(40).cmp(atThreshold.toSD(40));
  }
}

function thresholdNear(thresholds: readonly number[], difference: number): number | undefined {
  for (let index = 0; index < thresholds.length; index++) {
    if (Math.abs(difference - thresholds[index]!) < DOUBT) return thresholds[index];
  }
  return undefined;
}
