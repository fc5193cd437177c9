import { dateOf, type Day } from '../basics/day';
import { invalid } from '../basics/errors';
import { closest, findByKey } from '../basics/spelling';
import { withComma } from '../basics/text';
import { parseNumber, unitFactors } from '../basics/typed-number';
import { spelledOut } from './plain-conditions';
import { tableMessages } from './table-words';
import { FACTS } from './vocabulary';

type Comparison = '=' | '<>' | '<' | '<=' | '>' | '>=';

/** `fazy=3`, `moc<=40` or, with alternatives, `dzien=sobota/niedziela`. */
export interface Condition {
  readonly fact: string;
  readonly comparison: Comparison;
  readonly values: readonly (string | number)[];
}

/** What is known of the customer. A list holds several words at once, as a day is both `sobota` and `wolny`. */
export type Facts = Readonly<Record<string, string | number | readonly string[] | undefined>>;

const CLAUSE = /^([^<>=]+)(<=|>=|<>|<|>|=)([^<>=]+)$/;
const THRESHOLD_UNITS = unitFactors({ '%': 0.01, kw: 1, kwh: 1, a: 1 });

export function parseConditions(typed: string): Condition[] {
  const clauses = typed.replace(/≤/g, '<=').replace(/≥/g, '>=').split(';');
  return clauses
    .filter((clause) => clause.trim() !== '')
    .flatMap(spelledOut)
    .map(parseCondition);
}

function parseCondition(clause: string): Condition {
  const [, name = '', comparison, alternatives = ''] = CLAUSE.exec(clause) ?? [];
  if (!comparison) throw invalid(tableMessages.badCondition(clause));
  const fact = findByKey(Object.keys(FACTS), name);
  const spec = FACTS[fact ?? ''];
  if (!fact || !spec) throw invalid(tableMessages.unknownWord('warunek', name, closest(name, Object.keys(FACTS))));
  const values = alternatives.split('/').map((typed) => {
    const value = spec === 'number' ? parseNumber(typed, THRESHOLD_UNITS)?.toNumber() : findByKey(spec, typed);
    if (value !== undefined) return value;
    throw invalid(spec === 'number' ? tableMessages.badCondition(clause) : tableMessages.notOneOf(fact, typed, spec));
  });
  const ordering = comparison !== '=' && comparison !== '<>';
  if (ordering && (spec !== 'number' || values.length > 1)) throw invalid(tableMessages.badCondition(clause));
  return { fact, comparison: comparison as Comparison, values };
}

export function writeConditions(conditions: readonly Condition[]): string {
  const written = (value: string | number): string => (typeof value === 'number' ? withComma(value) : value);
  return conditions.map(({ fact, comparison, values }) => fact + comparison + values.map(written).join('/')).join('; ');
}

/** Whether all hold or, when that cannot be told, the name of the fact that is missing. */
export function judge(conditions: readonly Condition[], facts: Facts, day?: Day): boolean | string {
  let verdict: boolean | string = true;
  for (let index = 0; index < conditions.length; index++) {
    const condition = conditions[index]!;
    const known = facts[condition.fact] ?? calendarFact(condition.fact, day);
    if (known === undefined) verdict = verdict === true ? condition.fact : verdict;
    else if (!holds(condition, known)) return false;
  }
  return verdict;
}

export function testsFact(row: { readonly conditions: readonly Condition[] }, name: string): boolean {
  return row.conditions.some(({ fact }) => fact === name);
}

export function isCalendarFact(fact: string): boolean {
  return fact === 'sezon' || fact === 'miesiac';
}

/** Every tariff turns its seasons on 1 April and 1 October. */
function calendarFact(fact: string, day: Day | undefined): string | number | undefined {
  if (day === undefined || !isCalendarFact(fact)) return undefined;
  const { month } = dateOf(day);
  if (fact === 'miesiac') return month;
  return month >= 4 && month <= 9 ? 'lato' : 'zima';
}

function holds({ comparison, values }: Condition, known: string | number | readonly string[]): boolean {
  if (comparison === '=' || comparison === '<>') {
    const among = typeof known === 'object' ? known.some((word) => values.includes(word)) : values.includes(known);
    return among === (comparison === '=');
  }
  const gap = Number(known) - Number(values[0]);
  if (gap === 0) return comparison === '<=' || comparison === '>=';
  return gap < 0 === comparison.startsWith('<');
}
