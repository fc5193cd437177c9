import { type Day, monthAround, type Period } from '../calendar/day';
import { kindOfDay, WORKING_DAY } from '../calendar/day-kinds';
import { invalid, type TaryfaError, unavailable } from '../errors';
import { meterMessages } from '../messages/meter';
import { type Decimal, ONE, sum, ZERO } from '../numbers/decimal';
import type { Facts } from '../tariff/conditions';
import { parseHours } from '../tariff/hours';
import { NO_ROWS, pickRow } from '../tariff/lookup';
import type { Row } from '../tariff/model';
import type { DayRun, HourlyMeter } from './hourly-meter';
import type { Series } from './profile';
import { periodKey, remembered } from './remembered';

export const CAPACITY_RULES = ['godziny_mocowe', 'wsp_mocowy_okres', 'wsp_mocowy_prog'] as const;
type RuleCode = (typeof CAPACITY_RULES)[number];

/** The rows of each rule: a tariff's own first, then the national ones. */
export interface CapacityRules {
  readonly sheets: readonly ReadonlyMap<string, readonly Row[]>[];
  readonly facts: Facts;
  /** Capacity hours given by the user, for every day. */
  readonly hours?: readonly number[];
}

export interface CapacityEnergy {
  readonly drawn: Decimal;
  /** Each part times its coefficient. */
  readonly weighted: Decimal;
}

const OUTSIDE = 0;
const CAPACITY = 1;
const OTHER = 2;

/** Nearer to a threshold than this, doubles cannot be trusted to tell the side. */
const DOUBT = 1e-9;

/** The capacity hours of a profile, each marked with its coefficient under art. 70a of the capacity market act. */
export class CapacityHours {
  /** The rows that gave the hours. */
  readonly sources = new Set<Row>();
  private readonly unknownDays: Day[] = [];
  /** For each hour, 0 outside capacity hours, else 1 plus its place in `coefficients`. */
  private readonly marks: Uint8Array;
  private readonly coefficients: Decimal[] = [];
  private readonly roles: Uint8Array;
  private readonly approximate: Float64Array;
  private readonly thresholds: readonly number[];
  private readonly energies = new Map<number, CapacityEnergy>();
  private readonly masks = new Map<Row | undefined, Uint8Array | undefined>();

  constructor(
    private readonly meter: HourlyMeter,
    private readonly series: Series,
    private readonly rules: CapacityRules,
  ) {
    this.marks = new Uint8Array(series.length);
    this.roles = new Uint8Array(series.length);
    this.approximate = series.toNumbers();
    this.thresholds = rules.sheets
      .flatMap((sheet) => sheet.get('wsp_mocowy_prog') ?? NO_ROWS)
      .flatMap((row) => row.conditions.flatMap(({ fact, values }) => (fact === 'roznica' ? values.map(Number) : [])));
    let judged: Period | undefined;
    for (const run of meter.runs('civil')) {
      if (kindOfDay(run.day) !== WORKING_DAY || !this.assignRoles(run)) continue;
      if (judged && run.day <= judged.to) continue;
      if (judged) this.judge(judged);
      judged = this.judgedAround(run.day);
    }
    if (judged) this.judge(judged);
  }

  /** Why the energy of these days cannot be told, if it cannot. */
  obstacleIn({ from, to }: Period): TaryfaError | undefined {
    const day = this.unknownDays.find((unknown) => unknown >= from && unknown <= to);
    return day === undefined ? undefined : unavailable(meterMessages.noCapacityHours(day), 'godziny_mocowe');
  }

  /** Undefined when capacity hours are not known for some of the days. */
  energyIn(part: Period): CapacityEnergy | undefined {
    if (this.unknownDays.some((day) => day >= part.from && day <= part.to)) return undefined;
    return remembered(this.energies, periodKey(part), () => {
      const parts = this.series.sumBy(this.marks, this.coefficients.length + 1, ...this.meter.hoursOf(part)).slice(1);
      const weighted = parts.map((energy, place) => (energy.isZero() ? ZERO : energy.times(this.coefficients[place]!)));
      return { drawn: sum(parts), weighted: sum(weighted) };
    });
  }

  /** The coefficient of every capacity hour of these days. */
  coefficientsIn(part: Period): Decimal[] {
    const marks = this.marks.subarray(...this.meter.hoursOf(part));
    return Array.from(marks).flatMap((mark) => this.coefficients[mark - 1] ?? []);
  }

  private rule(code: RuleCode, day: Day, facts = this.rules.facts): Row | undefined {
    for (const sheet of this.rules.sheets) {
      const row = pickRow(sheet.get(code) ?? NO_ROWS, facts, day);
      if (row) return row;
    }
    return undefined;
  }

  private assignRoles({ day, hour, index, length }: DayRun): boolean {
    const row = this.rules.hours ? undefined : this.rule('godziny_mocowe', day);
    const mask = remembered(this.masks, row, () => this.maskOf(row));
    if (!mask) this.unknownDays.push(day);
    else for (let step = 0; step < length; step++) this.roles[index + step] = mask[hour + step]!;
    return mask !== undefined;
  }

  private maskOf(row: Row | undefined): Uint8Array | undefined {
    const hours = row ? parseHours(row.word) : this.rules.hours;
    if (row && !hours) throw invalid(meterMessages.badCapacityRow(row.line), 'taryfa');
    if (row) this.sources.add(row);
    return hours && new Uint8Array(24).map((_, hour) => (hours.includes(hour) ? CAPACITY : OTHER));
  }

  /** The month, the ten days or the day over which the difference is taken. */
  private judgedAround(day: Day): Period {
    const span = this.rule('wsp_mocowy_okres', day)?.word;
    if (span === 'doba') return { from: day, to: day };
    const month = monthAround(day);
    if (span !== 'dekada') return month;
    const third = Math.min(2, Math.floor((day - month.from) / 10));
    const from = month.from + third * 10;
    return { from, to: third === 2 ? month.to : from + 9 };
  }

  private judge(days: Period): void {
    const [from, to] = this.meter.hoursOf(days);
    const roznica = this.difference(from, to);
    const row = this.rule('wsp_mocowy_prog', days.from, { ...this.rules.facts, roznica });
    const coefficient = row?.number ?? ONE;
    if (!this.coefficients.includes(coefficient)) this.coefficients.push(coefficient);
    const mark = this.coefficients.indexOf(coefficient) + 1;
    for (let index = from; index < to; index++) this.marks[index] = this.roles[index] === CAPACITY ? mark : OUTSIDE;
  }

  /** Mean energy in capacity hours over that in the other hours of working days, less 1; on the right side of every threshold. */
  private difference(from: number, to: number): number {
    const { roles, approximate, meter } = this;
    let [inside, outside, hoursInside, hoursOutside] = [0, 0, 0, 0];
    for (let index = from; index < to; index++) {
      const cover = index === 0 || index === roles.length - 1 ? meter.coverOf(index) : 1;
      if (roles[index] === CAPACITY) {
        inside += approximate[index]!;
        hoursInside += cover;
      } else if (roles[index] === OTHER) {
        outside += approximate[index]!;
        hoursOutside += cover;
      }
    }
    if (outside === 0 || hoursInside === 0) return Infinity;
    const difference = (inside * hoursOutside) / (outside * hoursInside) - 1;
    const near = this.thresholds.find((threshold) => Math.abs(difference - threshold) < DOUBT);
    if (near === undefined) return difference;
    const [, exactInside = ZERO, exactOutside = ZERO] = this.series.sumBy(roles, 3, from, to);
    const atThreshold = exactOutside.times(hoursInside).times(ONE.plus(near));
    // Energy from mean power can be a recurring decimal, whose last digits mean nothing.
    return near + DOUBT * exactInside.times(hoursOutside).toSD(40).cmp(atThreshold.toSD(40));
  }
}
