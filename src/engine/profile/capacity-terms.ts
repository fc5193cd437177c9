import { type Day, monthAround } from '../basics/day';
import { invalid } from '../basics/errors';
import { remembered } from '../basics/remembered';
import { meterMessages } from './words';
import { type Decimal, ONE } from '../basics/decimal';
import { type Facts, isCalendarFact } from '../tariff/conditions';
import { parseHours } from '../tariff/hours';
import { NO_ROWS, pickRow } from '../tariff/lookup';
import type { Row, Sheet } from '../tariff/model';

export const CAPACITY_RULES = ['godziny_mocowe', 'wsp_mocowy_okres', 'wsp_mocowy_prog'] as const;

/** The roles of a working day's hours. */
export const CAPACITY = 1;
export const OTHER = 2;

export interface CapacityRules {
  readonly national: Sheet;
  /** Where a tariff has rules of its own, which come first. */
  readonly own?: { readonly sheet: Sheet; readonly facts: Facts };
  /** Capacity hours given by the user, for every working day. */
  readonly hours?: readonly number[];
}

/** The rules of the capacity charge from some day until one of them can change. */
export interface CapacityTerms {
  readonly to: Day;
  /** By the hour of the civil clock; undefined when capacity hours are not known. */
  readonly hourRoles: Uint8Array | undefined;
  readonly source: Row | undefined;
  /** The differences at which the coefficient changes. */
  readonly thresholds: readonly number[];
  /** The last day of the month, the ten days or the day that is judged as a whole. */
  judgedUntil(day: Day): Day;
  coefficientAt(difference: number): Decimal;
}

const rolesByRow = new WeakMap<Row, Uint8Array>();

export function termsFrom(from: Day, { national, own, hours }: CapacityRules): CapacityTerms {
  const sheets = own ? [own.sheet.rules, national.rules] : [national.rules];
  const facts = own?.facts ?? {};
  const rule = (code: (typeof CAPACITY_RULES)[number], known = facts): Row | undefined =>
    sheets.reduce<Row | undefined>((row, sheet) => row ?? pickRow(sheet.get(code) ?? NO_ROWS, known, from), undefined);
  const named: number[] = [];
  let to = Infinity;
  for (const sheet of sheets) {
    for (const code of CAPACITY_RULES) {
      for (const row of sheet.get(code) ?? NO_ROWS) {
        if (row.to >= from) to = Math.min(to, row.from > from ? row.from - 1 : row.to);
        for (const { fact, values } of row.conditions) {
          if (fact === 'roznica') named.push(...values.map(Number));
          else if (isCalendarFact(fact)) to = Math.min(to, monthAround(from).to);
        }
      }
    }
  }
  const thresholds = [...new Set(named)];
  const source = hours ? undefined : rule('godziny_mocowe');
  const span = rule('wsp_mocowy_okres')?.word;
  const byBand: Decimal[] = [];
  return {
    to,
    hourRoles: source ? remembered(rolesByRow, source, rolesIn) : hours && rolesOf(hours),
    source,
    thresholds,
    judgedUntil(day): Day {
      if (span === 'doba') return day;
      const month = monthAround(day);
      const third = Math.floor((day - month.from) / 10);
      return span === 'dekada' && third < 2 ? month.from + third * 10 + 9 : month.to;
    },
    coefficientAt(roznica): Decimal {
      let band = 0;
      for (let index = 0; index < thresholds.length; index++) band += 1 + Math.sign(roznica - thresholds[index]!);
      return (byBand[band] ??= coefficientOf(rule('wsp_mocowy_prog', { ...facts, roznica })));
    },
  };
}

/** `ONE` itself spares the multiplication. */
function coefficientOf(row: Row | undefined): Decimal {
  return row?.number && !row.number.eq(ONE) ? row.number : ONE;
}

function rolesOf(hours: readonly number[]): Uint8Array {
  const roles = new Uint8Array(24).fill(OTHER);
  for (const hour of hours) roles[hour] = CAPACITY;
  return roles;
}

function rolesIn(row: Row): Uint8Array {
  const hours = parseHours(row.word);
  if (!hours) throw invalid(meterMessages.badCapacityRow(row.line), 'taryfa', row.line);
  return rolesOf(hours);
}
