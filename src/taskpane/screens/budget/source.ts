import type { Grid } from '../../../engine/basics/cell';
import { dayOf, overlap } from '../../../engine/basics/day';
import { invalid, orError, TaryfaError } from '../../../engine/basics/errors';
import type { Tariff } from '../../../engine/tariff/model';
import { type Choice, tariffReference } from '../../choice/choice';
import { suffixesOf } from '../../choice/names';
import { taryfaCalls } from '../../formulas/parse';
import { AUDIT_NAME } from '../../layouts/audit';
import { DATE } from '../../layouts/formats';
import { reference } from '../../workbook/address';
import type { Area, NewCell, Value, Workbook } from '../../workbook/workbook';
import { headerRow, type Survey, survey, type TableTerms, withColumn, withDates } from './site-table';
import { startWords as words } from './words';

export interface Setting extends Omit<TableTerms, 'own'> {
  readonly workbook: Workbook;
  readonly ownTariffs: readonly Choice[];
}

/** A table of sites that lies in the workbook, and can be billed. */
export interface Source {
  /** What a formula passes for it. */
  readonly table: string;
  readonly sites: number;
  readonly tariffs: readonly Tariff[];
  /** The own tariffs that the formula passes for its rows. */
  readonly named: readonly Choice[];
}

export interface Audit {
  readonly name: string;
  readonly area: Area;
}

const SPARE_ROWS = 50;
/** Where PORTFEL and BUDZET take own tariffs. */
const OWN_ARGUMENTS = { first: 3, count: 3 };

export function isOfLastYear({ tariff, problem }: Choice, year: number): boolean {
  const lastYear = { from: dayOf(year - 1, 1, 1), to: dayOf(year - 1, 12, 31) };
  return !problem && overlap(tariff.validity, lastYear) !== undefined;
}

export function termsOf(setting: Setting): TableTerms {
  const own = setting.ownTariffs.filter((each) => isOfLastYear(each, setting.year));
  return { ...setting, own: own.slice(0, OWN_ARGUMENTS.count) };
}

/** A budget of errors would help nobody, so the table is mended first. */
function sound(table: string, { sites, tariffs, gaps, fault }: Survey, { own }: TableTerms): Source {
  if (gaps.size > 0) throw invalid(words.gaps(gaps));
  if (fault) throw fault;
  const named = own.some(({ tariff }) => tariffs.includes(tariff)) ? own : [];
  return { table: `IF(${table}="","",${table})`, sites, tariffs, named };
}

export async function findAudits(workbook: Workbook): Promise<Audit[]> {
  const audits = [];
  for (const suffix of suffixesOf(await workbook.names(), AUDIT_NAME)) {
    const area = await workbook.namedArea(AUDIT_NAME + suffix);
    if (area) audits.push({ name: AUDIT_NAME + suffix, area });
  }
  return audits;
}

/** Its rows name own tariffs by their places in the audit's formula. */
export async function auditSource(setting: Setting, { name, area }: Audit): Promise<Source> {
  const formulas = await setting.workbook.formulas(area.sheet);
  const audit = formulas
    .flatMap(({ formula = '' }) => taryfaCalls(formula))
    .find((call) => call.name.endsWith('.PORTFEL'));
  const own = (audit?.given.slice(OWN_ARGUMENTS.first) ?? []).map((passed) => {
    const listed = setting.ownTariffs.find((each) => tariffReference(each) === passed);
    if (!listed) throw invalid(words.auditTariffGone);
    return listed;
  });
  const terms = { ...setting, own };
  return sound(name, survey(await setting.workbook.read(area), terms), terms);
}

/** The selected table or, around one selected cell, all that its sheet holds. It stays where it is, unless it needs dates. */
export async function selectedSource(setting: Setting): Promise<Source> {
  const { workbook } = setting;
  const { area } = await workbook.selection();
  const audit = (await findAudits(workbook)).find((each) => each.area.sheet === area.sheet);
  if (audit) return auditSource(setting, audit);
  const table = area.rows > 1 && area.columns > 1 ? area : await workbook.usedArea(area.sheet);
  if (!table) throw invalid(words.emptySheet);
  const [grid, terms] = [await workbook.read(table), termsOf(setting)];
  const found = orError(() => survey(grid, terms));
  return found instanceof TaryfaError ? sourceFrom(setting, grid) : sound(reference(table), found, terms);
}

/** Puts a readable table on a sheet of its own, with a marked column for each figure that it lacks. */
export async function sourceFrom(setting: Setting, given: Grid): Promise<Source> {
  const { workbook, language } = setting;
  const terms = termsOf(setting);
  const isTable = (grid: Grid): boolean => !(orError(() => survey(grid, terms)) instanceof TaryfaError);
  const dated = !isTable(given) && isTable(withDates(given, terms)) ? withDates(given, terms) : given;
  const found = survey(dated, terms);
  if (found.fault && found.gaps.size === 0) throw found.fault;
  let grid = dated;
  for (const name of found.gaps.keys())
    if (isTable(withColumn(grid, name, language))) grid = withColumn(grid, name, language);

  const [own = 0, known = 0, columns = 0] = [given, dated, grid].map((table) => table[0]?.length);
  const header = headerRow(grid);
  const look = (row: number, column: number): NewCell => {
    if (row <= header) return row === header ? { style: 'header', wrap: true } : {};
    if (column >= known) return { style: row < grid.length ? 'doubtful' : 'input' };
    return { style: 'input', format: column < own ? undefined : DATE };
  };
  const cells = Array.from({ length: grid.length + SPARE_ROWS }, (_, row) =>
    Array.from({ length: columns }, (_, column) => ({
      ...look(row, column),
      value: (grid[row]?.[column] ?? '') as Value,
    })),
  );
  const at = { sheet: await workbook.addSheet(words.dataSheet[language]), row: 0, column: 0 };
  const columnWidths = Array.from({ length: columns }, () => 17);
  await workbook.write({ at, cells, columnWidths, frozen: { rows: header + 1, columns: 0 } });
  return sound(reference({ ...at, rows: cells.length, columns }), found, terms);
}
