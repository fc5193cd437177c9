import type { Day } from '../basics/day';
import { unavailable } from '../basics/errors';
import { remembered, rememberedUpTo } from '../basics/remembered';
import { buildGroups } from './groups';
import type { Law, Row, Sheet, Tariff } from './model';
import { periodMessages } from './period-words';
import { sheetOf } from './sheet';

/** The option, as users type it. */
export const AS_ON = 'stan_na';

const MOST_REMEMBERED_DAYS = 32;
const known = new WeakMap<Tariff, Map<Day, Tariff>>();

/**
 * The tariff and the law as in force on one day, for any dates. Whatever is calculated from it takes that day's rates
 * and rules, while days, holidays and seasons stay the billed period's. Without a day, or asked again, it is the same tariff.
 */
export function tariffAsOn(tariff: Tariff, day: Day | undefined): Tariff {
  if (day === undefined || tariff.asOn?.day === day) return tariff;
  const dated = tariff.asOn?.dated ?? tariff;
  const byDay = remembered(known, dated, () => new Map<Day, Tariff>());
  return rememberedUpTo(MOST_REMEMBERED_DAYS, byDay, day, () => heldOn(dated, day));
}

function heldOn(dated: Tariff, day: Day): Tariff {
  const rows = inForce(dated.rows, day);
  const groups = buildGroups(rows);
  // Stacked versions can leave a gap, in which no group has a row.
  if (day < dated.validity.from || day > dated.validity.to || groups.size === 0) {
    throw unavailable(periodMessages.asOnOutside(dated, day), AS_ON);
  }
  return {
    ...dated,
    validity: { from: -Infinity, to: Infinity },
    versions: 1,
    rows,
    groups,
    sheet: sheetOf(rows.filter((row) => row.groups.length === 0)),
    law: lawOn(dated.law, day),
    asOn: { day, dated, note: periodMessages.asOn(day) },
  };
}

export function lawOn({ national, regulation }: Law, day: Day): Law {
  const defaults = inForce(regulation.rows, day);
  return { national: sheetOn(national, day), regulation: { ...sheetOf(defaults), rows: defaults } };
}

function sheetOn({ rates, rules }: Sheet, day: Day): Sheet {
  return sheetOf(inForce([...rates.values(), ...rules.values()].flat(), day));
}

/** Assigned, not spread: V8 then gives all the rows one shape, and look-ups stay fast. */
function inForce(rows: readonly Row[], day: Day): Row[] {
  return rows
    .filter(({ from, to }) => from <= day && day <= to)
    .map((row) => Object.assign({}, row, { since: row.from, from: -Infinity, to: Infinity }));
}
