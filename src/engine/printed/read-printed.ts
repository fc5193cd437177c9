import { type Grid, isBlank, tidy } from '../basics/cell';
import { dateOf, type Day } from '../basics/day';
import { invalid } from '../basics/errors';
import type { Language } from '../basics/text';
import { testsFact } from '../tariff/conditions';
import type { Law, Tariff } from '../tariff/model';
import { readTable } from '../tariff/table/table-reader';
import { FORMAT_VERSION, QUALITY, ZONED_CODES } from '../tariff/vocabulary';
import { doubtFindings, listedRates, omissionFindings, type PrintedFinding, type ReadRate } from './findings';
import { type LackingHours, lackingHours, missingFindings } from './gaps';
import { type HoursRow, readHoursRows } from './hours-rows';
import { printedPeriod } from './labels/dates';
import { linesOf } from './layout/lines';
import { inherited, type Printed } from './pattern';
import { type Claim, gathered } from './rates/claim';
import { readRates } from './rates/read-rates';
import { type Statements, statementsOf } from './statements';
import { cellsOfRows, inLanguage, type TableCell, typedDay } from './table-rows';
import { hoursTableRow, rateRows } from './tariff-rows';
import { findingWords, printedMessages } from './words';

export type { LackingHours, PrintedFinding, ReadRate };

export const MOST_PRINTED_ROWS = 10_000;
export const MOST_FIGURES = 5000;

const LONGEST_NAME = 20;

export interface PrintedOptions {
  readonly law: Law;
  /** An earlier tariff, for zone hours, criteria and rules. */
  readonly pattern?: Tariff;
  readonly from?: Day;
  readonly to?: Day;
  readonly operator?: string;
  readonly gross?: boolean;
  /** Of the remarks in the table. */
  readonly language?: Language;
}

export interface PrintedReading {
  /** An ordinary tariff table, with the findings as remark rows. */
  readonly table: (string | number)[][];
  /** The same, with its words in both languages. */
  readonly bilingual: readonly TableCell[][];
  readonly tariff: Tariff;
  readonly rates: readonly ReadRate[];
  readonly findings: readonly PrintedFinding[];
  readonly lackingHours: readonly LackingHours[];
  readonly stated: Statements;
}

/** Cells as a tariff prints them become a tariff table. An empty or half-filled grid is no error. */
export function readPrinted(grid: Grid, options: PrintedOptions): PrintedReading {
  const { law, pattern, language = 'pl' } = options;
  if (grid.filter((cells) => !cells.every(isBlank)).length > MOST_PRINTED_ROWS)
    throw invalid(printedMessages.tooLong(MOST_PRINTED_ROWS), 'tabela');
  const hours = readHoursRows(grid);
  const lines = linesOf(grid).filter(({ row }) => !hours.some((each) => each.row === row));
  if (lines.flatMap(({ slots }) => slots.flatMap(({ figures }) => figures)).length > MOST_FIGURES)
    throw invalid(printedMessages.tooManyFigures(MOST_FIGURES), 'tabela');
  const stated = statementsOf(lines);
  const from = options.from ?? stated.from;
  // The end that the text states belongs to the start that it states.
  const to = options.to ?? (stated.to !== undefined && stated.to >= (from ?? 0) ? stated.to : undefined);
  if (from !== undefined && to !== undefined && to < from) throw invalid(printedMessages.reversedDates, 'koniec');
  const read = readRates(grid, lines, {
    law,
    pattern,
    from,
    gross: options.gross,
    statedGross: stated.gross,
    seasons: stated.seasons,
  });
  const inheritance = pattern && inherited(pattern, printedOf(read.rates, hours, stated));
  const operator = options.operator ?? stated.operator;
  const headings = {
    format: FORMAT_VERSION,
    id: ownId(operator, from),
    operator,
    decyzja: stated.decision,
    zatwierdzono: typedDay(stated.approved),
    poczatek: typedDay(from),
    koniec: typedDay(to),
    ceny: read.gross ? 'brutto' : 'netto',
    reguly_domyslne: inheritance?.complete ? 'nie' : '',
  };
  const head = Object.entries(headings).flatMap(([kod, wartosc]) =>
    wartosc ? { rodzaj: 'taryfa', kod, wartosc } : [],
  );
  const body = [
    ...rateRows(read.rates),
    ...hours.flatMap((row) => hoursTableRow(row, from)),
    ...(read.gross && stated.vat ? [{ rodzaj: 'regula', kod: 'vat', wartosc: stated.vat / 100 }] : []),
    ...(inheritance?.rows ?? []),
  ];
  const { tariff } = readTable(inLanguage(cellsOfRows([...head, ...body]), language), law);
  const rates = listedRates(read.shown);
  const lacking = lackingHours(tariff);
  const startsElsewhere = stated.from !== undefined && dateOf(stated.from).year !== dateOf(from!).year;
  const notes = [
    rates.length === 0 && findingWords.noRates,
    from === undefined && findingWords.noDates,
    startsElsewhere && findingWords.otherStart(printedPeriod({ from: stated.from, to: stated.to ?? Infinity })),
    read.gross && findingWords.gross,
    read.rates.some((rate) => rate.code === QUALITY && testsFact(rate, 'sezon')) && findingWords.usualSeasons,
  ];
  const unreadHours = hours.flatMap(({ row, hours: understood }) =>
    understood ? [] : { row, words: tidy(grid[row]!.filter((cell) => !isBlank(cell)).join(' ')) },
  );
  const findings: PrintedFinding[] = [
    ...notes.flatMap((text) => (text ? { kind: 'note' as const, text } : [])),
    ...doubtFindings(rates),
    ...(rates.length > 0 ? missingFindings(tariff) : []),
    ...lacking.map(({ groups }) => ({ kind: 'missing' as const, text: findingWords.noHours(groups) })),
    ...omissionFindings(read, lines, unreadHours),
    ...(inheritance
      ? [{ kind: 'pattern' as const, text: findingWords.pattern(pattern.id, inheritance.groups, inheritance.timed) }]
      : []),
  ];
  const remarks = findings.map(({ text }) => ({ rodzaj: '#', opis: text }));
  const bilingual = cellsOfRows([...head, ...remarks, ...body]);
  const table = inLanguage(bilingual, language);
  let final: Tariff | undefined;
  return {
    table,
    bilingual,
    // Read again only if asked for, so that its rows are numbered as in the table with remarks.
    get tariff(): Tariff {
      return (final ??= readTable(table, law).tariff);
    },
    rates,
    findings,
    lackingHours: lacking,
    stated,
  };
}

/** What messages call the tariff: `PGE 2027 (własna)`. */
function ownId(operator: string | undefined, from: Day | undefined): string {
  const name = operator?.split(' ')[0]?.slice(0, LONGEST_NAME);
  return name ? [name, ...(from === undefined ? [] : [dateOf(from).year]), '(własna)'].join(' ') : 'własna';
}

function printedOf(rates: readonly Claim[], hours: readonly HoursRow[], { borrowers }: Statements): Printed {
  const zonesOf = (claims: readonly Claim[], codes: readonly string[]): string[] =>
    claims.filter(({ code, zone }) => zone && codes.includes(code)).map(({ zone }) => zone);
  const byGroup = gathered(
    rates.filter(({ group }) => group),
    ({ group }) => group,
  );
  return {
    zones: new Map(byGroup.map((claims) => [claims[0]!.group, zonesOf(claims, ZONED_CODES)])),
    qualityZones: zonesOf(rates, [QUALITY]),
    borrowers,
    byVoltage: rates.flatMap(({ group, conditions }) =>
      conditions.some(({ values }) => values.includes('SN')) ? group : [],
    ),
    timed: hours.flatMap(({ subject }) => (typeof subject === 'string' ? [] : subject)),
    qualityTimed: hours.some(({ subject }) => subject === 'quality'),
  };
}
