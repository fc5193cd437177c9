import { existsSync, statSync } from 'node:fs';
import { type Command, Option } from 'commander';
import { type Day, dottedDate } from '../engine/basics/day';
import { TaryfaError } from '../engine/basics/errors';
import { text } from '../engine/basics/text';
import { parseDate } from '../engine/basics/typed-date';
import { readPrinted } from '../engine/printed/read-printed';
import { DECISION, OPERATOR } from '../engine/printed/statements';
import { parsePages } from '../files/document/pages';
import {
  checkDocumentSize,
  type Progress,
  type Proposals,
  readDocument,
  type TariffDocument,
} from '../files/document/read-document';
import { noRateTable } from '../files/document/words';
import { writeCsv } from '../files/write-csv';
import { choice, date } from '../functions/values/scalars';
import { tariff } from '../functions/values/tariffs';
import { bundledLaw } from '../tariffs/bundled';
import { inputOf } from './call-arguments';
import { nodeReaders } from './import-readers';
import { checksReport, differencesReport, readingReport } from './import-report';
import { importWords as words } from './import-words';
import { loadFile } from './load-file';
import { formatTable, type PrintedRow } from './print-table';
import type { Session } from './terminal';
import { commandMessages } from './words';

const CLEAR_LINE = '\r\x1b[K';

type ImportFlags = Partial<
  Record<'wzor' | 'poczatek' | 'koniec' | 'operator' | 'ceny' | 'strony', string> &
    Record<'komorki' | 'json' | 'csv', boolean>
>;

export function addImportCommand(program: Command, session: Session): void {
  const { language } = session;
  program
    .command('import')
    .description(words.command[language])
    .argument('<file>', words.file[language])
    .option('--wzor <id|@file>', words.pattern[language])
    .option('--poczatek <day>', words.from[language])
    .option('--koniec <day>', words.to[language])
    .option('--operator <name>', words.operator[language])
    .option('--ceny <netto|brutto>', words.prices[language])
    .option('--strony <pages>', words.pages[language])
    .option('--komorki', words.cells[language])
    .addOption(new Option('--json', commandMessages.json[language]).conflicts('csv'))
    .option('--csv', commandMessages.csv[language])
    .action((path: string, flags: ImportFlags) => importTariff(path, flags, session).catch(pointToPages));
}

async function importTariff(path: string, flags: ImportFlags, session: Session): Promise<void> {
  const { terminal, language } = session;
  // A mistyped flag is refused before a scan is read.
  const [from, to] = (['poczatek', 'koniec'] as const).map((flag) =>
    flags[flag] === undefined ? undefined : date.read(flags[flag], `--${flag}`),
  );
  const gross =
    flags.ceny === undefined ? undefined : choice(['netto', 'brutto']).read(flags.ceny, '--ceny') === 'brutto';
  const pattern = flags.wzor ? tariff.read(await inputOf(flags.wzor, undefined, session), '--wzor') : undefined;
  const pages = flags.strony === undefined ? undefined : parsePages(flags.strony);
  const document = withTitle(await read(path, pages, session));
  if (flags.komorki)
    return print(
      document.grid.map((row) => row.map((cell) => String(cell ?? ''))),
      flags,
      session,
    );

  const term = termOf(document.proposals, from, to);
  const reading = readPrinted(document.grid, {
    ...term,
    law: bundledLaw(),
    pattern,
    operator: flags.operator,
    gross,
    language,
  });
  if (reading.rates.length === 0) throw noRateTable(pages);
  print(reading.table, flags, session);
  const isAssumed = document.proposals.datesFromYear && (term.from !== from || term.to !== to);
  const notes = isAssumed
    ? [words.datesFromYear([term.from, term.to].flatMap((day) => (day ? dottedDate(day) : [])).join('–'))]
    : [];
  terminal.error(readingReport(document, reading, notes, language) + checksReport(reading, language));
  if (pattern) terminal.error(differencesReport(pattern, flags.wzor!, reading, language));
}

async function read(
  path: string,
  pages: number[] | undefined,
  { terminal, language }: Session,
): Promise<TariffDocument> {
  if (existsSync(path)) checkDocumentSize(statSync(path).size);
  const bytes = await loadFile(path);
  if (!terminal.interactive) return readDocument(bytes, { readers: nodeReaders, pages });
  const onProgress = ({ step, page, done }: Progress): void =>
    terminal.error(`${CLEAR_LINE}${words.steps[step][language]} ${page} (${Math.round(100 * done)}%)`);
  return readDocument(bytes, { readers: nodeReaders, pages, onProgress }).finally(() => terminal.error(CLEAR_LINE));
}

/** What the title page says goes among the cells, so that they can be saved and imported again. */
function withTitle(document: TariffDocument): TariffDocument {
  const { grid, places, proposals } = document;
  const title = Object.entries({ [OPERATOR]: proposals.operator, [DECISION]: proposals.decision })
    .filter(([name, value]) => value && !grid.some(([first]) => String(first).startsWith(`${name}: `)))
    .map((entry) => grid[0]!.map((_, column) => (column === 0 ? entry.join(': ') : '')));
  // Rows of a text or a workbook keep their numbers.
  return document.pageCount === 0
    ? { ...document, grid: [...grid, ...title] }
    : { ...document, grid: [...title, ...grid], places: [...title.map(() => []), ...places] };
}

/** The document's own days stand in for those that were not given, unless the given ones fall outside them. */
function termOf({ firstDay, lastDay }: Proposals, from?: Day, to?: Day): { from?: Day; to?: Day } {
  const [first, last] = [parseDate(firstDay), parseDate(lastDay)];
  const agrees = (from ?? -Infinity) <= (last ?? Infinity) && (to ?? Infinity) >= (first ?? -Infinity);
  return agrees ? { from: from ?? first, to: to ?? last } : { from, to };
}

function print(rows: readonly PrintedRow[], flags: ImportFlags, { terminal, language }: Session): void {
  if (flags.json) terminal.out(`${JSON.stringify(rows)}\n`);
  else terminal.out(flags.csv ? terminal.csvPrefix + writeCsv(rows, language) : formatTable(rows, language));
}

function pointToPages(error: unknown): never {
  if (!(error instanceof TaryfaError) || error.needs !== 'strony') throw error;
  const hint = commandMessages.useFlag('--strony');
  throw new TaryfaError(error.code, text(`${error.text.pl} ${hint.pl}`, `${error.text.en} ${hint.en}`));
}
