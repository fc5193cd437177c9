import { isBlank, tidy } from '../../engine/basics/cell';
import { text } from '../../engine/basics/text';
import { printRates } from '../../engine/printed/print-rates';
import { readPrinted } from '../../engine/printed/read-printed';
import { findGroup } from '../../engine/tariff/groups';
import { bundledLaw } from '../../tariffs/bundled';
import { type Declaration, declareTable } from '../declaration';
import { optional, required, type ValueType } from '../value-type';
import { gridOf } from '../values/cells';
import { table } from '../values/ranges';
import { choice, date, flag, words } from '../values/scalars';
import { tariff } from '../values/tariffs';
import { tariffArgument } from './common';

/** Names in cells, or in one text. */
const groupNames: ValueType<string[]> = {
  kind: 'text',
  range: true,
  read: (input): string[] =>
    gridOf(input)
      .flat()
      .flatMap((cell) => (isBlank(cell) ? [] : tidy(cell).split(/[,;]| (?=[A-Z])/)))
      .filter((name) => name.trim() !== ''),
};

const read = declareTable({
  name: 'WCZYTAJ',
  topic: 'preparing',
  help: text(
    'Tabela taryfy ze stawek ułożonych tak, jak drukuje je operator; wynik służy jako własna taryfa',
    'A tariff table from rates laid out as the operator prints them; the result serves as your own tariff',
  ),
  labels: false,
  arguments: {
    cells: required(
      'tabela',
      table,
      text(
        'Zakres z tabelami stawek, ich nagłówkami i przypisami, albo kolumna wierszy tekstu',
        'A range with the rate tables, their headings and footnotes, or a column of lines of text',
      ),
    ),
    pattern: optional(
      'wzor',
      tariff,
      text(
        'Wcześniejsza taryfa, z której pochodzą godziny stref, kryteria grup i reguły, ale żadna stawka',
        'An earlier tariff that gives zone hours, group criteria and rules, but no rate',
      ),
    ),
  },
  options: {
    from: optional(
      'poczatek',
      date,
      text('Pierwszy dzień obowiązywania taryfy', 'The first day on which the tariff holds'),
    ),
    to: optional('koniec', date, text('Ostatni dzień obowiązywania taryfy', 'The last day on which the tariff holds')),
    operator: optional('operator', words, text('Nazwa operatora', "The operator's name")),
    prices: optional(
      'ceny',
      choice(['netto', 'brutto']),
      text(
        'Czy stawki zawierają VAT; bez tej opcji rozstrzygają opisy w tabeli',
        "Whether the rates include VAT; without it, the table's own words decide",
      ),
    ),
  },
  example: {
    arguments: [
      [
        ['Stawka', 'C21'],
        ['Składnik stały w zł/kW/m-c', 17.54],
        ['Składnik zmienny w zł/kWh', 0.2194],
      ],
    ],
    result: 0.2194,
  },
  run: ({ cells, pattern }, { prices, ...options }) =>
    readPrinted(cells, { ...options, law: bundledLaw(), pattern, gross: prices && prices === 'brutto' }).bilingual,
});

const print = declareTable({
  name: 'TABELA_STAWEK',
  topic: 'preparing',
  help: text(
    'Stawki w układzie drukowanej taryfy: składniki w wierszach, grupy w kolumnach',
    'The rates as a tariff prints them: components down and groups across',
  ),
  labels: false,
  arguments: {
    tariff: tariffArgument,
    groups: optional(
      'grupy',
      groupNames,
      text('Tylko te grupy, na przykład "C11, C12a"', 'Only these groups, such as "C11, C12a"'),
    ),
  },
  options: {
    hours: optional('godziny', flag, text('Dopisuje godziny stref', 'Adds the hours of the zones')),
  },
  example: { arguments: ['sopla-2023', 'C21'], result: '0,2194' },
  run: ({ tariff: shown, groups }, { hours }) =>
    printRates(shown, { groups: groups?.map((name) => findGroup(shown, name)), hours }),
});

export const printedFunctions: readonly Declaration[] = [read, print];
