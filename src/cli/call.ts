import { type Command, Option } from 'commander';
import { TaryfaError } from '../engine/basics/errors';
import { commandMessages as messages } from './words';
import type { Language } from '../engine/basics/text';
import { writeCsv } from '../files/write-csv';
import { call, findDeclaration } from '../functions/call';
import { declarations } from '../functions/catalogue';
import type { Declaration } from '../functions/declaration';
import type { ResultCell } from '../functions/output';
import type { Input } from '../functions/value-type';
import { inputOf } from './call-arguments';
import { formatTable } from './print-table';
import { printable, type Session } from './terminal';

interface CallFlags {
  readonly json?: boolean;
  readonly csv?: boolean;
}

export function addCallCommand(program: Command, session: Session): void {
  const { terminal, language } = session;
  program
    .command('call')
    .description(messages.call[language])
    .argument('[function]', messages.callFunction[language])
    .argument('[arguments...]', messages.callArguments[language])
    .addOption(new Option('--json', messages.json[language]).conflicts('csv'))
    .option('--csv', messages.csv[language])
    .action(async (name: string | undefined, words: string[], flags: CallFlags) => {
      if (name === undefined) terminal.out(declarations.map((each) => usageOf(each, language)).join(''));
      else terminal.out(await calculate(name, words, flags, session));
    });
}

function usageOf({ name, parameters, help }: Declaration, language: Language): string {
  const names = parameters.map((field) => (field.required || field.positional ? field.name : `[${field.name}]`));
  return `${[name, ...names].join(' ')}\n    ${help[language]}\n`;
}

const MOST_ROWS_NAMED = 10;

/** A cell prints only its error's code, and a program that sums the output would not notice it. */
function reportErrors(rows: readonly (readonly ResultCell[])[], { terminal, language }: Session): void {
  const spoilt = rows.flatMap((row, index) => {
    const error = row.find((cell) => cell instanceof TaryfaError);
    return error ? [messages.inRow(index + 1, error.text)] : [];
  });
  if (spoilt.length === 0) return;
  for (const line of [messages.spoiltRows(spoilt.length), ...spoilt.slice(0, MOST_ROWS_NAMED)]) {
    terminal.error(`${printable(line[language])}\n`);
  }
}

async function calculate(name: string, words: readonly string[], flags: CallFlags, session: Session): Promise<string> {
  const { terminal, language } = session;
  const { parameters } = findDeclaration(name);
  const inputs: Input[] = [];
  for (const [index, word] of words.entries()) inputs.push(await inputOf(word, parameters[index], session));

  const result = call(name, inputs, language);
  if (Array.isArray(result)) reportErrors(result, session);
  const rows = (Array.isArray(result) ? result : [[result]]).map((row) =>
    row.map((cell) => (cell instanceof TaryfaError ? cell.code : cell)),
  );
  if (flags.json) return `${JSON.stringify(Array.isArray(result) ? rows : result)}\n`;
  return flags.csv ? terminal.csvPrefix + writeCsv(rows, language) : formatTable(rows, language);
}
