import type { Language } from '../src/engine/basics/text';
import type { Cell, Grid } from '../src/engine/basics/cell';
import type { Declaration } from '../src/functions/declaration';
import { mayBeOmitted } from '../src/functions/metadata';
import { NAMESPACE } from '../src/functions/site';
import type { Field } from '../src/functions/value-type';
import { isGrid } from '../src/functions/values/cells';
import { a1 } from '../src/taskpane/workbook/address';
import { CONVENTIONS, TOPICS, WORDS } from './reference-words';

const SEPARATORS: Readonly<Record<Language, string>> = { pl: '; ', en: ', ' };
const ROWS_SHOWN = 5;

const code = (words: string): string => `\`${words}\``;
const link = (name: string): string => `[${name}](#${name})`;
const plain = (words: string): string => words.replace(/[\\|<*`[]/g, '\\$&');

function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  return [header, header.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');
}

function shown(cell: Cell, language: Language): string {
  if (language === 'en') return typeof cell === 'boolean' ? String(cell).toUpperCase() : String(cell ?? '');
  if (typeof cell === 'boolean') return cell ? 'PRAWDA' : 'FAŁSZ';
  return typeof cell === 'number' ? String(cell).replace('.', ',') : (cell ?? '');
}

/** The help, then the choices, or the unit if the help has not named it. */
function meaning({ help, type: { choices = [], unit = '' } }: Field<unknown>, language: Language): string {
  const words = plain(help[language]);
  if (choices.length > 0) return `${words}. ${WORDS.values[language]}: ${choices.map(code).join(', ')}`;
  return words.includes(unit) ? words : `${words} (${unit})`;
}

function fieldTable(kind: 'argument' | 'option', fields: readonly Field<unknown>[], language: Language): string[] {
  const rows = fields.map((field) => [
    code(field.name) + (kind === 'option' && field.required ? ` (${WORDS.required[language]})` : ''),
    meaning(field, language),
  ]);
  return rows.length > 0 ? [table([WORDS[kind][language], WORDS.meaning[language]], rows)] : [];
}

/** An option is explained under the first function that takes it; the later ones point there. */
function options(declaration: Declaration, all: readonly Declaration[], language: Language): string[] {
  const byOwner = new Map<Declaration, Field<unknown>[]>();
  for (const option of declaration.options) {
    const same = ({ name, help, required }: Field<unknown>): boolean =>
      name === option.name && help.pl === option.help.pl && required === option.required;
    const owner = all.find((other) => other.options.some(same)) ?? declaration;
    byOwner.set(owner, [...(byOwner.get(owner) ?? []), option]);
  }
  const borrowed = [...byOwner]
    .filter(([owner]) => owner !== declaration)
    .map(
      ([owner, fields]) =>
        `${WORDS.optionsOf[language]} ${link(owner.name)}: ${fields.map(({ name }) => code(name)).join(', ')}.`,
    );
  return [...fieldTable('option', byOwner.get(declaration) ?? [], language), ...borrowed];
}

/** The formula, with each range of the example on the sheet from row 1, side by side. */
function example({ name, example: { arguments: given, result }, returns }: Declaration, language: Language): string[] {
  const ranges: string[] = [];
  let column = 0;
  const rangeOf = (grid: Grid): string => {
    const area = { sheet: '', row: 0, column, rows: grid.length, columns: grid[0]?.length ?? 0 };
    const letters = Array.from({ length: area.columns }, (_, across) =>
      a1({ sheet: '', row: 0, column: column + across }).slice(0, -1),
    );
    const rows = grid.slice(0, ROWS_SHOWN).map((row) => row.map((cell) => plain(shown(cell, language))));
    const verb = grid.length > ROWS_SHOWN ? WORDS.begins : WORDS.holds;
    ranges.push(`${WORDS.range[language]} ${a1(area)} ${verb[language]}`, table(letters, rows));
    column += area.columns;
    return a1(area);
  };
  const typed = given.map((input) => {
    if (isGrid(input)) return rangeOf(input);
    return typeof input === 'string' ? `"${input.replaceAll('"', '""')}"` : shown(input, language);
  });
  const gives = returns === 'table' ? WORDS.givesTable : WORDS.gives;
  return [
    `${WORDS.example[language]}:`,
    `    =${NAMESPACE}.${name}(${typed.join(SEPARATORS[language])})`,
    ...ranges,
    `${gives[language]} ${code(shown(result, language))}`,
  ];
}

function section(declaration: Declaration, all: readonly Declaration[], language: Language): string[] {
  const { name, help, parameters } = declaration;
  const names = parameters.map((field, index) => (mayBeOmitted(parameters, index) ? `[${field.name}]` : field.name));
  return [
    `### ${name}`,
    plain(help[language]).replace(/\.?$/, '.'),
    `    ${NAMESPACE}.${name}(${names.join(SEPARATORS[language])})`,
    ...fieldTable('argument', parameters, language),
    ...options(declaration, all, language),
    ...example(declaration, language),
  ];
}

/** The reference of all functions, in Markdown. */
export function reference(declarations: readonly Declaration[], language: Language): string {
  const topics = Object.entries(TOPICS).map(([topic, title]) => ({
    title: title[language],
    members: declarations.filter((declaration) => declaration.topic === topic),
  }));
  const inOrder = topics.flatMap(({ members }) => members);
  const blocks = [
    `# ${WORDS.title[language]}`,
    CONVENTIONS.map((convention) => `- ${convention[language]}`).join('\n'),
    ...topics.map(({ title, members }) => `**${title}:** ${members.map(({ name }) => link(name)).join(', ')}`),
    ...topics.flatMap(({ title, members }) => [
      `## ${title}`,
      ...members.flatMap((member) => section(member, inOrder, language)),
    ]),
  ];
  return `${blocks.join('\n\n')}\n`;
}

/** docs/reference/functions.md */
export function referenceDocument(declarations: readonly Declaration[]): string {
  return `<!-- Written by "npm run reference" from src/functions/declarations. -->\n\n${reference(declarations, 'en')}`;
}
