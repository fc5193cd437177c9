import { budget } from '../../../engine/analysis/budget/budget';
import { type Cell, type Grid, isTableRow } from '../../../engine/basics/cell';
import { dayOf } from '../../../engine/basics/day';
import { orError, TaryfaError } from '../../../engine/basics/errors';
import type { Language } from '../../../engine/basics/text';
import type { Tariff } from '../../../engine/tariff/model';
import { readSites } from '../../../functions/budget/entries';
import { columnTitle } from '../../../functions/portfolio/titles';
import type { Choice } from '../../choice/choice';

export interface TableTerms {
  readonly language: Language;
  readonly year: number;
  /** For rows that name no tariff. */
  readonly usual: Choice;
  /** The own tariffs that rows may name, in the order in which the formula gets them. */
  readonly own: readonly Choice[];
}

/** What a table of sites holds, and what keeps it from being billed. */
export interface Survey {
  readonly sites: number;
  readonly tariffs: readonly Tariff[];
  /** The sites that lack a figure, by its column. */
  readonly gaps: ReadonlyMap<string, readonly string[]>;
  /** The first fault of any other kind. */
  readonly fault?: TaryfaError;
}

/** Throws where the grid is no such table. */
export function survey(grid: Grid, { usual, own, year }: TableTerms): Survey {
  const shared = {} as Parameters<typeof readSites>[1]['shared'];
  const { entries, tariffs } = readSites(grid, {
    shared,
    tariff: usual.tariff,
    moreTariffs: own.map(({ tariff }) => tariff),
  });
  const rows = orError(() =>
    budget(entries, { year, shared, successors: new Map(), lastYear: true }, 'punkt').slice(0, -1),
  );
  if (rows instanceof TaryfaError) return { sites: 0, tariffs, gaps: new Map(), fault: rows };
  const gaps = new Map<string, string[]>();
  for (const { name, error } of rows)
    for (const column of error?.missing ?? []) gaps.set(column, [...(gaps.get(column) ?? []), name]);
  return { sites: rows.length, tariffs, gaps, fault: rows.find(({ error }) => error?.missing.length === 0)?.error };
}

export function headerRow(grid: Grid): number {
  return grid.findIndex(isTableRow);
}

export function withColumn(grid: Grid, name: string, language: Language, value: Cell = ''): Grid {
  const header = headerRow(grid);
  return grid.map((cells, row) => [
    ...cells,
    row === header ? columnTitle(name)[language] : isTableRow(cells) ? value : '',
  ]);
}

/** A table without dates is about all of last year. */
export function withDates(grid: Grid, { year, language }: TableTerms): Grid {
  return withColumn(withColumn(grid, 'od', language, dayOf(year - 1, 1, 1)), 'do', language, dayOf(year - 1, 12, 31));
}
