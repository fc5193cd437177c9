import { dateOf, dayOf, dottedDate, type Period } from '../basics/day';
import { withComma } from '../basics/text';
import { writeConditions } from '../tariff/conditions';
import { findGroup, namesGroup } from '../tariff/groups';
import { findRule, firstDay } from '../tariff/lookup';
import type { Group, Row, Tariff } from '../tariff/model';
import { isDoubtful } from '../tariff/rate-source';
import { parseRateUnit } from '../tariff/units';
import { QUALITY, STATUTORY_CODES } from '../tariff/vocabulary';
import { inPrintedOrder } from '../tariff/zone-names';
import { hoursRows } from './hours-rows';
import { printedPeriod } from './labels/dates';
import { printedConditions } from './labels/variants';
import { printedZone } from './labels/zones';
import { CONFIRMED, UNSURE } from './layout/figures';
import { familiesOf, type RateLine, rateTable, rectangular } from './rate-table';
import { gathered } from './rates/claim';
import { readPrinted } from './read-printed';
import { BORROWS, DECISION, OPERATOR } from './statements';
import { among } from './table-rows';

export interface PrintOptions {
  readonly groups?: readonly Group[];
  /** Whether to print the zone hours too. */
  readonly hours?: boolean;
}

/** The rates as a tariff prints them: components down and groups across, in a table for each family of groups. */
export function printRates(tariff: Tariff, options: PrintOptions = {}): string[][] {
  const asked = options.groups ?? [...tariff.groups.values()];
  const groups = [
    ...new Set([...asked, ...asked.flatMap((group) => basesOf(group).map((name) => findGroup(tariff, name)))]),
  ];
  const rates = tariff.rows.filter(({ kind }) => kind === 'stawka');
  const priced = groups.map(({ name }) => name).filter((name) => rates.some((row) => among(row.groups, name)));
  const tables = [...familiesOf(priced), []].map((names) => {
    const own = rates.filter((row) =>
      names.length === 0 ? row.groups.length === 0 : names.some((name) => among(row.groups, name)),
    );
    return rateTable(names, linesFor(own, names, tariff));
  });
  const loans = groups
    .filter((group) => basesOf(group).length > 0)
    .map((group) => [`Grupa ${group.name} ${BORROWS} ${basesOf(group).join(' lub ')}.`]);
  const blocks = [titleOf(tariff), ...tables, loans, hoursOf(tariff, groups, options.hours)].filter(
    (block) => block.length > 0,
  );
  return vouchedFor(rectangular(blocks), tariff);
}

function basesOf({ sheet }: Group): string[] {
  return [...new Set((sheet.rules.get('grupa_bazowa') ?? []).map(({ word }) => word))];
}

function titleOf(tariff: Tariff): string[][] {
  const { operator, decision, approved, validity, gross } = tariff;
  const vat = gross ? findRule({ tariff, facts: {} }, 'vat', firstDay(tariff))?.number : undefined;
  const period = printedPeriod(validity);
  return [
    gross ? `Stawki opłat brutto, z VAT${vat ? ` ${withComma(vat.times(100))}%` : ''}` : 'Stawki opłat netto, bez VAT',
    operator && `${OPERATOR}: ${operator}`,
    decision && `${DECISION}: ${decision}`,
    approved !== undefined && `Zatwierdzona ${dottedDate(approved)}`,
    period && `Obowiązuje ${period}`,
  ].flatMap((words) => (words ? [[words]] : []));
}

function linesFor(rows: readonly Row[], names: readonly string[], tariff: Tariff): RateLine[] {
  const zones = inPrintedOrder([...new Set(rows.map(({ zone }) => zone).filter(Boolean))]);
  const variantOf = (row: Row): string => {
    const zoned = row.code !== 'mocowa' && rows.some(({ code, zone }) => code === row.code && zone);
    const flat = row.code === QUALITY ? 'jednostrefowa' : 'bez podziału na strefy';
    const oneZone = row.groups.every((name) => findGroup(tariff, name).zones.length === 1);
    const zone = row.zone ? printedZone(row.zone) : zoned && (oneZone && row.code !== QUALITY ? 'całodobowa' : flat);
    return [zone, ...printedConditions(row.conditions), printedPeriod(shownPeriod(row, tariff))]
      .filter(Boolean)
      .join(', ');
  };
  const unitOf = (row: Row): string =>
    row.unit || (rows.find(({ code, unit }) => code === row.code && unit)?.unit ?? '');
  const sorted = [...rows].sort((first, second) => zones.indexOf(first.zone) - zones.indexOf(second.zone));
  return gathered(sorted, (row) => [row.code, variantOf(row), unitOf(row)].join()).map((alike) => {
    const first = alike[0]!;
    const peers = rows.filter(({ code, unit }) => code === first.code && unit === first.unit);
    const places = Math.max(
      parseRateUnit(first.unit)?.places ?? 0,
      ...peers.map(({ number }) => number?.decimalPlaces() ?? 0),
    );
    const cell = (own: readonly Row[]): string => [...new Set(own.map((row) => printedFigure(row, places)))].join(' ');
    const cells =
      names.length === 0 ? [cell(alike)] : names.map((name) => cell(alike.filter((row) => among(row.groups, name))));
    return { code: first.code, variant: variantOf(first), unit: unitOf(first), cells };
  });
}

/** A statutory rate for the tariff's first calendar year needs no dates. */
function shownPeriod(row: Row, { validity }: Tariff): Period {
  const { year } = dateOf(Number.isFinite(validity.from) ? validity.from : 0);
  const usual = STATUTORY_CODES.includes(row.code) && row.from === dayOf(year, 1, 1) && row.to === dayOf(year, 12, 31);
  if (usual) return { from: -Infinity, to: Infinity };
  const outlasts =
    STATUTORY_CODES.includes(row.code) && row.number && row.to === Infinity && validity.to > dayOf(year, 12, 31);
  return outlasts ? { from: row.from, to: validity.to } : row;
}

function printedFigure(row: Row, places: number): string {
  if (!row.number) return row.word;
  const [whole = '', decimals] = row.number.toFixed(places).split('.');
  return `${whole.replace(/\B(?=(\d{3})+$)/g, ' ')},${decimals}${isDoubtful(row) ? UNSURE : ''}`;
}

function hoursOf(tariff: Tariff, groups: readonly Group[], withZones = false): string[][] {
  const hours = (rows: readonly Row[]): (Row & { hours: string })[] => rows.map((row) => ({ ...row, hours: row.word }));
  const zones = withZones ? tariff.rows.filter(({ kind }) => kind === 'strefa') : [];
  const network = zones.filter(({ code }) => code !== QUALITY);
  const rowsOf = (group: Group): Row[] => network.filter((row) => namesGroup(row, group));
  const alike = gathered(groups, (group) =>
    rowsOf(group)
      .map((row) => [row.zone, writeConditions(row.conditions), row.word, row.from, row.to])
      .join(),
  );
  return [
    ...alike.flatMap((same) =>
      hoursRows(
        same.map(({ name }) => name),
        hours(rowsOf(same[0]!)),
      ),
    ),
    ...hoursRows('quality', hours(zones.filter(({ code }) => code === QUALITY))),
    // No earlier tariff supplies these, so they are always printed.
    ...hoursRows('capacity', hours(tariff.rows.filter(({ code }) => code === 'godziny_mocowe'))),
  ];
}

/** A figure that the tariff holds as sure, yet that reading would question, is printed as confirmed. */
function vouchedFor(cells: string[][], tariff: Tariff): string[][] {
  for (const { row, column, doubts } of readPrinted(cells, { law: tariff.law }).rates) {
    const cell = cells[row]![column]!;
    if (doubts.length > 0 && /^[\d ]+,\d+$/.test(cell)) cells[row]![column] = cell + CONFIRMED;
  }
  return cells;
}
