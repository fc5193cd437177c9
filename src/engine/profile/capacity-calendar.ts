import type { Day } from '../basics/day';
import { kindOfDay, WORKING_DAY } from '../basics/day-kinds';
import type { Row } from '../tariff/model';
import { type CapacityRules, type CapacityTerms, termsFrom } from './capacity-terms';
import type { HourCalendar } from './hour-calendar';

/** Working days that get one coefficient together: hours `from` up to `to`, which end by `lastDay`. */
export interface Judged {
  readonly terms: CapacityTerms;
  readonly lastDay: Day;
  readonly from: number;
  to: number;
}

/** The rules of the capacity charge laid over the billed hours. */
export interface CapacityCalendar {
  /** For each hour of a working day, `CAPACITY` or `OTHER`; else 0. */
  readonly roles: Readonly<Uint8Array>;
  readonly judged: readonly Judged[];
  /** Working days whose capacity hours are not known. */
  readonly unknownDays: readonly Day[];
  /** The rows that gave the hours. */
  readonly sources: ReadonlySet<Row>;
}

/** The law's own rules are the same for every customer, so they are laid out once. */
export function capacityCalendar(calendar: HourCalendar, rules: CapacityRules): CapacityCalendar {
  const work = (): CapacityCalendar => layOut(calendar, rules);
  return rules.own || rules.hours ? work() : calendar.once(rules.national, 'capacity', work);
}

function layOut(calendar: HourCalendar, rules: CapacityRules): CapacityCalendar {
  const roles = new Uint8Array(calendar.length);
  const judged: Judged[] = [];
  const unknownDays: Day[] = [];
  const sources = new Set<Row>();
  let terms: CapacityTerms | undefined;
  let last: Judged | undefined;
  calendar.eachRun('civil', (day, hour, index, length) => {
    if (kindOfDay(day) !== WORKING_DAY) return;
    if (!terms || day > terms.to) {
      terms = termsFrom(day, rules);
      if (terms.source) sources.add(terms.source);
    }
    const { hourRoles } = terms;
    if (!hourRoles) {
      unknownDays.push(day);
      return;
    }
    roles.set(length === 24 ? hourRoles : hourRoles.subarray(hour, hour + length), index);
    if (!last || day > last.lastDay)
      judged.push((last = { terms, lastDay: terms.judgedUntil(day), from: index, to: index }));
    last.to = index + length;
  });
  return { roles, judged, unknownDays, sources };
}
