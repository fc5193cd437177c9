import type { Cell, Grid } from '../../../engine/basics/cell';
import { dayOf, overlap } from '../../../engine/basics/day';
import { invalid, orError, TaryfaError } from '../../../engine/basics/errors';
import type { Language } from '../../../engine/basics/text';
import type { Tariff } from '../../../engine/tariff/model';
import { readSites, type Sites } from '../../../functions/budget/entries';
import { columnTitle } from '../../../functions/portfolio/titles';
import type { Choice } from '../../choice/choice';
import { DATE } from '../../layouts/formats';
import { reference } from '../../workbook/address';
import type { Area, NewCell, Value, Workbook } from '../../workbook/workbook';
import { startWords as words } from './words';

export interface Setting {
  readonly workbook: Workbook;
  readonly language: Language;
  readonly year: number;
  /** For rows that name no tariff. */
  readonly usual: Choice;
  readonly ownTariffs: readonly Choice[];
}

/** A table of sites that lies in the workbook. */
export interface Source {
  /** What a formula passes for it. */
  readonly table: string;
  readonly sites: number;
  readonly tariffs: readonly Tariff[];
  /** The own tariffs that its rows name. */
  readonly named: readonly Choice[];
}

const SPARE_ROWS = 50;

export function isOfLastYear({ tariff, problem }: Choice, year: number): boolean {
  return (
    !problem && overlap(tariff.validity, { from: dayOf(year - 1, 1, 1), to: dayOf(year - 1, 12, 31) }) !== undefined
  );
}

function sitesIn(grid: Grid, { usual, ownTariffs, year }: Setting): Sites {
  const moreTariffs = ownTariffs.filter((own) => isOfLastYear(own, year)).map(({ tariff }) => tariff);
  return readSites(grid, {
    shared: {} as Parameters<typeof readSites>[1]['shared'],
    tariff: usual.tariff,
    moreTariffs,
  });
}

function described(table: string, { entries, tariffs }: Sites, { usual, ownTariffs }: Setting): Source {
  const names = entries.map(({ site, row }) => site || (row instanceof TaryfaError ? '' : row.request.group.name));
  const named = ownTariffs.filter(({ tariff }) => tariff !== usual.tariff && tariffs.includes(tariff));
  return { table: `IF(${table}="","",${table})`, sites: new Set(names).size, tariffs, named };
}

/** The table stays where it is, unless it needs dates. @param name Of the range, if it has one. */
export async function sourceAt(setting: Setting, area: Area, name = reference(area)): Promise<Source> {
  const grid = await setting.workbook.read(area);
  const sites = orError(() => sitesIn(grid, setting));
  return sites instanceof TaryfaError ? sourceFrom(setting, grid) : described(name, sites, setting);
}

/** The selected table or, around one selected cell, all that its sheet holds. */
export async function selectedSource(setting: Setting): Promise<Source> {
  const { area } = await setting.workbook.selection();
  const table = area.rows > 1 && area.columns > 1 ? area : await setting.workbook.usedArea(area.sheet);
  if (!table) throw invalid(words.emptySheet);
  return sourceAt(setting, table);
}

/** A table without dates is about all of last year. */
export function withDates(grid: Grid, year: number, language: Language): Grid {
  const filled = (cells: readonly Cell[]): number => cells.filter((cell) => (cell ?? '') !== '').length;
  const header = grid.findIndex((cells) => filled(cells) > 1);
  return grid.map((cells, row) => {
    if (row === header) return [...cells, columnTitle('od')[language], columnTitle('do')[language]];
    return [
      ...cells,
      ...(row > header && filled(cells) > 1 ? [dayOf(year - 1, 1, 1), dayOf(year - 1, 12, 31)] : ['', '']),
    ];
  });
}

/** Puts the table on a sheet of its own, once it is known to be readable. */
export async function sourceFrom(setting: Setting, given: Grid): Promise<Source> {
  const { workbook, language, year } = setting;
  const asGiven = orError(() => sitesIn(given, setting));
  const grid = asGiven instanceof TaryfaError ? withDates(given, year, language) : given;
  const sites = asGiven instanceof TaryfaError ? orError(() => sitesIn(grid, setting)) : asGiven;
  if (sites instanceof TaryfaError) throw asGiven instanceof TaryfaError ? asGiven : sites;
  const width = grid[0]?.length ?? 0;
  const look = (row: number, column: number): NewCell =>
    row === 0
      ? { style: 'header', wrap: true }
      : { style: 'input', format: column < (given[0]?.length ?? 0) ? undefined : DATE };
  const cells = Array.from({ length: grid.length + SPARE_ROWS }, (_, row) =>
    Array.from({ length: width }, (_, column) => ({
      ...look(row, column),
      value: (grid[row]?.[column] ?? '') as Value,
    })),
  );
  const at = { sheet: await workbook.addSheet(words.dataSheet[language]), row: 0, column: 0 };
  await workbook.write({
    at,
    cells,
    columnWidths: Array.from({ length: width }, () => 17),
    frozen: { rows: 1, columns: 0 },
  });
  return described(reference({ ...at, rows: cells.length, columns: width }), sites, setting);
}
