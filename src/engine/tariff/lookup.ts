import type { Day } from '../basics/day';
import type { Decimal } from '../basics/decimal';
import { invalid, lacking, type TaryfaError, unavailable, unknownFigure } from '../basics/errors';
import type { Text } from '../basics/text';
import { type Facts, isCalendarFact, judge } from './conditions';
import type { Group, Row, Tariff } from './model';
import { rateMessages } from './rate-words';
import { tableMessages } from './table-words';
import { CARRIED_OVER, EXCEPTION_FACTS } from './vocabulary';

/** Whom a rule is looked up for. */
export interface Subject {
  readonly tariff: Tariff;
  readonly group?: Group;
  readonly facts: Facts;
}

export type Figure = Row & { readonly number: Decimal };

export const NO_ROWS: readonly Row[] = [];

/**
 * The one row that applies. Throws when the choice rests on a missing fact, or when two rows disagree.
 * Without a day, what the tariff itself prints comes before later figures.
 */
export function pickRow(rows: readonly Row[], facts: Facts, day?: Day, fits?: (row: Row) => boolean): Row | undefined {
  let best: Row | undefined;
  let rival: Row | undefined;
  let bestRank = -1;
  let missingFact = '';
  let missingRank = -1;
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index]!;
    if ((day !== undefined && (day < row.from || day > row.to)) || (fits && !fits(row))) continue;
    const verdict = judge(row.conditions, facts, day);
    if (verdict === false) continue;
    const rank = rankOf(row, day);
    if (verdict !== true) {
      if (rank > missingRank) missingFact = verdict;
      missingRank = Math.max(missingRank, rank);
    } else if (rank > bestRank) {
      best = row;
      bestRank = rank;
      rival = undefined;
    } else if (rank === bestRank && best && !sameValue(best, row)) rival = row;
  }
  if (missingRank > bestRank) {
    const option = optionFor(missingFact);
    throw lacking(rateMessages.missingFact(option, rows[0]?.code ?? ''), option);
  }
  if (best && rival) throw invalid(rateMessages.twoRows(best.line, rival.line, best.code), 'taryfa', rival.line);
  return best;
}

/** Exceptions first, then the later start, then the narrower row. */
export function rankOf(row: Row, day: Day | undefined): number {
  let rank = Math.max(startOf(row), 0) * 1e3 + (row.zone === '' ? 0 : 2) + (row.groups.length === 0 ? 0 : 1);
  for (const { fact } of row.conditions) rank += EXCEPTION_FACTS.includes(fact) ? 1e9 : 4;
  return day === undefined && row.evidence === '' ? rank + 1e8 : rank;
}

export function startOf(row: Row): Day {
  return row.since ?? row.from;
}

export function sameValue(first: Row, second: Row): boolean {
  const [left, right] = [first.price?.value ?? first.number, second.price?.value ?? second.number];
  return left && right ? left.eq(right) : first.word === second.word;
}

export function optionFor(fact: string): string {
  if (isCalendarFact(fact)) return 'data';
  return fact === 'branza' ? 'udzial_oze' : fact;
}

/** The tariff's rows for a rule; the regulation's if the table inherits and never names the rule. */
export function ruleRows({ tariff, group }: Subject, code: string): readonly Row[] {
  const own = (group ?? tariff).sheet.rules.get(code);
  if (own || !tariff.inherits) return own ?? NO_ROWS;
  const defaults = tariff.law.regulation.rules.get(code);
  return defaults && !tariff.rows.some((row) => row.kind === 'regula' && row.code === code) ? defaults : NO_ROWS;
}

/** The tariff's rule, else the national one. */
export function findRule(subject: Subject, code: string, day?: Day): Row | undefined {
  const rows = ruleRows(subject, code);
  const own = rows.length > 0 ? pickRow(rows, subject.facts, day) : undefined;
  if (own) return own;
  const national = subject.tariff.law.national.rules.get(code);
  return national && pickRow(national, subject.facts, day ?? firstDay(subject.tariff));
}

export function ruleHolds(subject: Subject, code: string, day?: Day): boolean {
  return findRule(subject, code, day)?.word === 'tak';
}

export function billsWholeUnits(subject: Subject, day?: Day): boolean {
  return findRule(subject, 'dokladnosc', day) !== undefined;
}

export function findFigure(subject: Subject, code: string, day?: Day): Figure | undefined {
  const row = findRule(subject, code, day);
  return row?.number && (row as Figure);
}

/** `#N/A` for what the tariff lacks, with the reason where only a part of its text is known. */
export function notInTariff(tariff: Tariff, topic: Text, needs?: string): TaryfaError {
  const words = rateMessages.notInTariff(tariff.id, topic, findRule({ tariff, facts: {} }, 'zakres_tekstu')?.word);
  return needs === undefined ? unavailable(words) : unknownFigure(words, needs);
}

/** A rule that the calculation cannot do without; `nie` says the same as no row. */
export function requireRule(subject: Subject, code: string, topic: Text, day?: Day): Row {
  const row = findRule(subject, code, day);
  if (!row || row.word === 'nie') throw notInTariff(subject.tariff, topic);
  return row;
}

/** @param needs The option that gives the figure in the tariff's place. */
export function requireFigure(subject: Subject, code: string, topic: Text, day?: Day, needs?: string): Figure {
  const row = findFigure(subject, code, day);
  if (!row) throw notInTariff(subject.tariff, topic, needs);
  return row;
}

/** Rows of a list such as the flat fees; the regulation's if the table inherits and has none. */
export function listRows(tariff: Tariff, kind: string): readonly Row[] {
  const own = tariff.rows.filter((row) => row.kind === kind);
  return own.length > 0 || !tariff.inherits ? own : tariff.law.regulation.rows.filter((row) => row.kind === kind);
}

/** The day that stands in for a missing date when national figures are read. */
export function firstDay(tariff: Tariff): Day | undefined {
  if (tariff.asOn) return tariff.asOn.day;
  return Number.isFinite(tariff.validity.from) ? tariff.validity.from : tariff.approved;
}

/** What the user should know about a figure that rests on secondary sources. */
export function evidenceNotes(row: Row): Text[] {
  if (row.evidence === CARRIED_OVER) return [rateMessages.carriedOver(row)];
  return row.evidence === '1' || row.evidence === '2' ? [rateMessages.weakEvidence(row.evidence, row.label)] : [];
}

/** The error for a row of the table that cannot be used as it stands. */
export function rowFault({ line }: Pick<Row, 'line'>, words: Text): TaryfaError {
  return invalid(tableMessages.inRow(line, words), 'taryfa', line);
}
