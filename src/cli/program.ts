import { Command, CommanderError } from 'commander';
import { invalid, TaryfaError } from '../engine/basics/errors';
import { commandMessages as messages, PARSER_WORDS } from './words';
import type { Language } from '../engine/basics/text';
import { findByKey } from '../engine/basics/spelling';
import { addCallCommand } from './call';
import { addImportCommand } from './import';
import { addInvoicesCommand } from './invoices';
import { addProfileCommand } from './profile';
import { addServeCommand } from './serve';
import { printable, type Session, type Terminal } from './terminal';

const LANGUAGES: readonly Language[] = ['pl', 'en'];
const FAILED = 1;
const MISUSED = 2;

/** Runs the command and returns its exit code. */
export async function run(words: readonly string[], terminal: Terminal, version: string): Promise<number> {
  const typedLanguage = languageIn(words);
  const language = findByKey(LANGUAGES, typedLanguage) ?? 'pl';
  try {
    if (typedLanguage.toLowerCase() !== language) throw invalid(messages.badChoice('lang', typedLanguage, LANGUAGES));
    // A space keeps the parser from taking -1,5 or -8% for a flag.
    const shielded = words.map((word) => (/^-[\d.,]/.test(word) ? ` ${word}` : word));
    await createProgram({ terminal, language }, version).parseAsync(shielded, { from: 'user' });
    return 0;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : MISUSED;
    if (!(error instanceof TaryfaError)) throw error;
    const code = words.includes('call') ? `${error.code} ` : '';
    terminal.error(`${code}${printable(error.text[language])}\n`);
    return FAILED;
  }
}

/** Help is worded before the parser runs, so the language is looked up first. */
function languageIn(words: readonly string[]): string {
  const index = words.findIndex((word) => /^--lang(=|$)/.test(word));
  return index < 0 ? 'pl' : (words[index]!.split('=')[1] ?? words[index + 1] ?? '');
}

function createProgram(session: Session, version: string): Command {
  const { terminal, language } = session;
  const translated = (words: string): string =>
    language === 'en'
      ? words
      : PARSER_WORDS.reduce((result, [english, polish]) => result.replace(english, polish), words);
  const program = new Command('taryfa')
    .description(messages.program[language])
    .version(version, '-V, --version', messages.version[language])
    .option('--lang <pl|en>', messages.language[language])
    .helpOption('-h, --help', messages.help[language])
    .helpCommand('help [command]', messages.help[language])
    .configureHelp({ styleTitle: translated, showGlobalOptions: true })
    .configureOutput({
      writeOut: terminal.out,
      writeErr: terminal.error,
      outputError: (words, write) => write(translated(words)),
    })
    .showHelpAfterError(messages.seeHelp[language])
    .exitOverride();
  addServeCommand(program, language);
  addCallCommand(program, session);
  addProfileCommand(program, session);
  addImportCommand(program, session);
  addInvoicesCommand(program, session);
  return program;
}
