import type { Audit } from '../../../engine/analysis/audit/audit';
import { type Cell, isBlank, tidy } from '../../../engine/basics/cell';
import { TaryfaError } from '../../../engine/basics/errors';
import type { Language, Text } from '../../../engine/basics/text';
import { parseNumber } from '../../../engine/basics/typed-number';
import type { BillRequest } from '../../../engine/bill/request';
import { auditor } from '../../../functions/portfolio/auditor';
import { portfolioOptions, readPortfolio } from '../../../functions/portfolio/read-table';
import { periodOf, summaryOf } from '../../../functions/portfolio/rows';
import { type Choice, tariffKey } from '../../choice/choice';
import { type AuditTable, headersOf, tariffCell, withColumns } from '../../layouts/audit-table';
import { NO_OPTIONS } from './sources';

/** By the delivery point, then by the name of a column. */
export type PointAnswers = ReadonlyMap<string, Readonly<Record<string, string>>>;

export interface Answers {
  /** A `tariffKey`, for the rows that name none. */
  readonly usual: string;
  /** Whether each point is asked for a tariff of its own. */
  readonly mixed: boolean;
  readonly points: PointAnswers;
}

export interface ReviewedRow {
  readonly site: string;
  readonly period: string;
  /** Its cells, by the names of their columns. */
  cell(name: string): Cell;
  readonly request?: BillRequest;
  readonly audit?: Audit;
  /** The verdict, or why there is none. */
  readonly words: readonly Text[];
  /** The reader's own. */
  readonly remarks: string;
}

export interface Review {
  readonly table: AuditTable;
  readonly rows: readonly ReviewedRow[];
  /** What each delivery point still lacks. */
  readonly needs: ReadonlyMap<string, ReadonlySet<string>>;
}

/** What holds for a point on all its invoices, with the unit in which it is asked. */
const POINT_FACTS = new Map([
  ['grupa', ''],
  ['moc', 'kW'],
  ['zuzycie_roczne', 'kWh'],
  ['fazy', ''],
  ['napiecie', ''],
  ['crk', 'zł/MWh'],
]);

export function lacksTariff({ columns, rows }: AuditTable): boolean {
  const position = columns.findIndex(({ name }) => name === 'taryfa');
  return rows.some((cells) => isBlank(cells[position]));
}

/** An answer fills only blank cells, but for a point's tariff, which replaces one that could not be used. */
function answered(
  source: AuditTable,
  { usual, points }: Answers,
  tariffs: readonly Choice[],
  language: Language,
): AuditTable {
  const given = [...points.values()];
  const table = withColumns(source, [...new Set(['taryfa', ...given.flatMap(Object.keys)])]);
  const keys = new Set([usual, ...given.map(({ taryfa }) => taryfa)]);
  const chosen = tariffs.filter((choice) => keys.has(tariffKey(choice)));
  const own = chosen.filter((choice) => choice.table);
  const named = new Map(chosen.map((choice) => [tariffKey(choice), tariffCell(choice, own, language)]));
  const site = table.columns.findIndex(({ name }) => name === 'punkt');
  const rows = table.rows.map((cells) => {
    const answers = points.get(isBlank(cells[site]) ? '' : tidy(cells[site])) ?? {};
    return table.columns.map(({ name = '', unit }, position): Cell => {
      const [cell, answer = ''] = [cells[position], answers[name]?.trim()];
      if (name === 'taryfa') return named.get(answer) ?? (isBlank(cell) ? (named.get(usual) ?? '') : cell);
      if (answer === '' || !isBlank(cell)) return cell;
      const figure = parseNumber(answer)?.toNumber();
      const asked = POINT_FACTS.get(name) ?? '';
      return figure !== undefined && unit && unit.toLowerCase() !== asked.toLowerCase()
        ? `${figure} ${asked}`
        : (figure ?? answer);
    });
  });
  return { ...table, rows, own };
}

export function review(source: AuditTable, answers: Answers, tariffs: readonly Choice[], language: Language): Review {
  const table = answered(source, answers, tariffs, language);
  const moreTariffs = table.own.map(({ tariff }) => tariff);
  const spec = { fields: portfolioOptions, shared: NO_OPTIONS, moreTariffs, checksSales: true };
  const { columns, rows } = readPortfolio([headersOf(table, language), ...table.rows], spec);
  const auditOf = auditor(columns);
  const needs = new Map<string, Set<string>>();
  const reviewed = Array.from(rows, (row): ReviewedRow => {
    const { site, cells, bill, leftOut } = row;
    const request = bill instanceof TaryfaError ? undefined : bill?.request;
    const cell = (name: string): Cell => cells[columns.named[name]?.position ?? -1];
    const audit = auditOf(row);
    const read = { site, period: periodOf(row, columns), request, cell, remarks: tidy(cell('uwagi')) };
    const asked = audit instanceof TaryfaError ? questionsOn(audit, cell) : [];
    if (answers.mixed) asked.push('taryfa');
    if (asked.length > 0) needs.set(site, new Set([...(needs.get(site) ?? []), ...asked]));
    if (audit instanceof TaryfaError) return { ...read, words: isBlank(cell('taryfa')) ? [] : [audit.text] };
    return { ...read, audit, words: audit ? summaryOf(audit) : leftOut ? [leftOut] : [] };
  });
  return { table, rows: reviewed, needs };
}

/** A group or a period that the tariff lacks is most often a matter of the wrong tariff. */
function questionsOn({ allNeeds }: TaryfaError, cell: ReviewedRow['cell']): string[] {
  return allNeeds.flatMap((name) => {
    const given = !isBlank(cell(name));
    if (name === 'stan_na' || (given && (name === 'taryfa' || name === 'grupa'))) return 'taryfa';
    return POINT_FACTS.has(name) && !given ? name : [];
  });
}
