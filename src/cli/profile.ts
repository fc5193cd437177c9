import { type Command, Option } from 'commander';
import { DAY_MINUTES, isoWallTime } from '../engine/basics/clock';
import { invalid, TaryfaError } from '../engine/basics/errors';
import { commandMessages as messages } from './words';
import { SERIES_LABELS } from '../engine/meter/report-words';
import type { Profile } from '../engine/meter/profile';
import { profileGrid } from '../engine/meter/profile-grid';
import { CLOCKS, READING_KINDS, READING_UNITS, type ReadOptions, STAMP_MARKS } from '../engine/meter/read-options';
import { summarise } from '../engine/meter/summary';
import { type Language, type Text, text } from '../engine/basics/text';
import { findByKey } from '../engine/basics/spelling';
import { readProfileFile } from '../files/read-file';
import { formatNumber, writeCsv } from '../files/write-csv';
import { loadFile } from './load-file';
import { formatTable } from './print-table';
import { printable, type Session, withProgress } from './terminal';

const READINGS_HELP = text(
  'czy liczby to stany licznika, czy zużycie',
  "whether the numbers are the meter's registers, or use",
);

/** The flags that take a value, named as the options of the worksheet functions. */
const VALUE_FLAGS = {
  znacznik: { values: 'poczatek|koniec', help: messages.stamp },
  czas: { values: 'lokalny|zimowy', help: messages.clock },
  jednostka: { values: READING_UNITS.join('|'), help: messages.unit },
  luki: { values: 'zero', help: messages.gaps },
  odczyty: { values: 'stany|zuzycie', help: READINGS_HELP },
  arkusz: { values: 'sheet', help: messages.sheet },
};

type ValueFlag = keyof typeof VALUE_FLAGS;
type ProfileFlags = Partial<Record<ValueFlag, string> & Record<'json' | 'csv', boolean>>;

export function addProfileCommand(program: Command, session: Session): void {
  const { terminal, language } = session;
  const command = program
    .command('profile')
    .description(messages.profile[language])
    .argument('<file>', messages.profileFile[language])
    .addOption(new Option('--json', messages.json[language]).conflicts('csv'))
    .option('--csv', messages.profileCsv[language]);
  for (const [flag, { values, help }] of Object.entries(VALUE_FLAGS))
    command.option(`--${flag} <${values}>`, help[language]);

  command.action(async (path: string, flags: ProfileFlags) => {
    const options = { ...readOptionsOf(flags), sheet: flags.arkusz };
    const bytes = await loadFile(path);
    const profile = await withProgress(session, bytes.length, (onProgress) =>
      readProfileFile(bytes, { ...options, onProgress }),
    ).catch(pointToFlag);
    if (!flags.json && !flags.csv) return terminal.out(describe(profile, language));
    terminal.out(
      flags.json ? `${JSON.stringify(summarise(profile))}\n` : terminal.csvPrefix + cleanedCsv(profile, language),
    );
    terminal.error(
      reportOf(
        profile.report.filter((line) => line.warning),
        language,
      ),
    );
  });
}

function readOptionsOf(flags: ProfileFlags): ReadOptions {
  const chosen = <Code extends string>(flag: ValueFlag, codes: readonly Code[]): Code | undefined => {
    const typed = flags[flag];
    const code = findByKey(codes, typed);
    if (typed !== undefined && !code) throw invalid(messages.badChoice(flag, typed, codes));
    return code;
  };
  const stamp = chosen('znacznik', ['poczatek', 'koniec']);
  const clock = chosen('czas', ['lokalny', 'zimowy']);
  const readings = chosen('odczyty', ['stany', 'zuzycie']);
  return {
    readings: readings && READING_KINDS[readings],
    stamp: stamp && STAMP_MARKS[stamp],
    clock: clock && CLOCKS[clock],
    unit: chosen('jednostka', READING_UNITS),
    gapsAsZero: chosen('luki', ['zero']) !== undefined,
  };
}

/** The reader's messages name options as a formula writes them. */
function pointToFlag(error: unknown): never {
  if (!(error instanceof TaryfaError)) throw error;
  const asFlags = (language: Language): string => {
    const words = error.text[language].replace(/\b(znacznik|czas|jednostka|luki|odczyty)=/g, '--$1=');
    return error.needs === 'arkusz' ? `${words} ${messages.useFlag('--arkusz')[language]}` : words;
  };
  throw new TaryfaError(error.code, text(asFlags('pl'), asFlags('en')), error.needs);
}

function describe(profile: Profile, language: Language): string {
  const summary = summarise(profile);
  const amounts: [Text, number | null, string][] = [
    [SERIES_LABELS.drawn, summary.drawnKWh, 'kWh'],
    [SERIES_LABELS.fed, summary.fedKWh, 'kWh'],
    [messages.nettedByHour, summary.nettedDrawnKWh, 'kWh'],
    [SERIES_LABELS.inductive, summary.inductiveKvarh, 'kvarh'],
    [SERIES_LABELS.capacitive, summary.capacitiveKvarh, 'kvarh'],
  ];
  const rows = [
    [messages.days[language], `${summary.firstDay} – ${summary.lastDay}`],
    [messages.intervals[language], `${summary.intervals} × ${summary.minutes} min`],
    ...amounts.flatMap(([label, amount, unit]) =>
      amount === null ? [] : [[label[language], `${formatNumber(amount, language)} ${unit}`]],
    ),
  ];
  return `${formatTable(rows, language)}\n${reportOf(profile.report, language)}`;
}

function reportOf(lines: Profile['report'], language: Language): string {
  const prefix = (warning: boolean): string => (warning ? `${messages.warning[language]}: ` : '');
  return lines.map((line) => `${prefix(line.warning)}${printable(line.text[language])}\n`).join('');
}

function cleanedCsv(profile: Profile, language: Language): string {
  const rows = profileGrid(profile, language).map(([start = '', ...rest]) => [
    typeof start === 'number' ? isoWallTime(Math.round(start * DAY_MINUTES)) : start,
    ...rest,
  ]);
  return writeCsv(rows, language);
}
