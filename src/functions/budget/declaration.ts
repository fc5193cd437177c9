import { budget, BUDGET_VIEWS } from '../../engine/analysis/budget/budget';
import type { LedgerRow } from '../../engine/analysis/budget/ledger';
import { type Text, text } from '../../engine/basics/text';
import type { Tariff } from '../../engine/tariff/model';
import { type Declaration, declareTable } from '../declaration';
import type { Output } from '../output';
import { portfolioFunctions } from '../portfolio/declaration';
import { type Field, optional, required } from '../value-type';
import { table } from '../values/ranges';
import { choice, mapped, number, words } from '../values/scalars';
import { tariff } from '../values/tariffs';
import { isMeantToReplace, readSites, rowOptions, successorsOf } from './entries';
import { bridgeLabels } from './words';

function newTariff(name: string, help: Text): Field<Tariff | undefined> {
  return { ...optional(name, tariff, help), afterOptions: true };
}

function asInPortfolio(name: string): Field<Tariff | undefined> {
  return portfolioFunctions[0]?.parameters.find((field) => field.name === name) as Field<Tariff | undefined>;
}

const NEXT_HELP = text('Nowa taryfa kolejnego operatora', "The next operator's new tariff");

function cellsOf({ name, months, notes, error }: LedgerRow): Output[] {
  const total = months.reduce((sum: number, grosze = 0) => sum + grosze, 0);
  return [name, ...[...months, total].map((grosze) => error ?? (grosze && grosze / 100)), notes];
}

export const budgetFunction = declareTable({
  name: 'BUDZET',
  topic: 'preparing',
  help: text(
    'Budżet roku według miesięcy, z zeszłorocznych faktur albo z rocznego zużycia punktów',
    "A year's budget by month, from last year's invoices or from each site's yearly use",
  ),
  arguments: {
    rows: required(
      'tabela',
      table,
      text(
        'Tabela jak dla PORTFEL: faktury z ostatniego roku albo po jednym wierszu na punkt za cały rok',
        "A table as for PORTFEL: last year's invoices, or one row for each site's whole year",
      ),
    ),
    year: required(
      'rok',
      mapped(number({ whole: true, min: 1990, max: 2099, units: { r: 1 } }), (year) => year.toNumber()),
      text('Rok budżetu', "The budget's year"),
    ),
    usual: asInPortfolio('taryfa'),
    new1: newTariff(
      'nowa_taryfa',
      text(
        'Taryfa na rok budżetu; ostatni rok jest nadal liczony według taryfy z tabeli',
        "The tariff of the budget's year; last year is still priced by the table's",
      ),
    ),
    new2: newTariff('nowa_taryfa2', NEXT_HELP),
    new3: newTariff('nowa_taryfa3', NEXT_HELP),
    new4: newTariff('nowa_taryfa4', NEXT_HELP),
    new5: newTariff('nowa_taryfa5', NEXT_HELP),
    first: asInPortfolio('wlasna1'),
    second: asInPortfolio('wlasna2'),
    third: asInPortfolio('wlasna3'),
  },
  options: {
    ...rowOptions,
    view: optional(
      'wg',
      choice(BUDGET_VIEWS),
      text(
        'Wiersze wyniku: punkt (domyślnie), grupa, skladnik albo pomost od kosztu ostatniego roku do budżetu',
        "The rows: punkt (the default), grupa, skladnik, or pomost, a bridge from last year's cost to the budget",
      ),
    ),
    shape: optional(
      'wynik',
      choice(['budzet', 'poprzednio']),
      text('poprzednio: koszt ostatniego roku w tym samym układzie', "poprzednio: last year's cost in the same layout"),
    ),
    replaced: optional(
      'zastepuje',
      mapped(words, (typed) => typed.split(/ ?, ?/)),
      text(
        'Przy kilku operatorach: taryfy z tabeli zastępowane przez kolejne nowe, po przecinku',
        "With several operators: the table's tariffs that the new ones replace, in order, comma-separated",
      ),
    ),
  },
  labels: bridgeLabels,
  example: {
    arguments: [
      [
        ['punkt', 'taryfa', 'grupa', 'od', 'do', 'energia', 'moc', 'energia_mocowa'],
        ['Hala', 'pge-2026', 'C21', '2026-01-01', '2026-01-31', 12000, 60, 7000],
      ],
      2027,
      'stan_na=2026-12-31',
    ],
    result: 6216.4,
  },
  run({ rows, year, usual, new1, new2, new3, new4, new5, first, second, third }, options) {
    const { view = 'punkt', shape, replaced } = options;
    const sites = readSites(rows, { shared: options, tariff: usual, moreTariffs: [first, second, third] });
    const implied = usual && isMeantToReplace(usual, sites.tariffs, year) ? usual : undefined;
    const successors = successorsOf(sites.tariffs, [new1 ?? implied, new2, new3, new4, new5], replaced);
    const result = budget(sites.entries, { year, shared: options, successors, lastYear: shape === 'poprzednio' }, view);
    const months = Array.from({ length: 12 }, (_, month) => `${year}-${String(month + 1).padStart(2, '0')}`);
    return [
      [view === 'pomost' ? 'pozycja' : view, ...months, 'razem', 'uwagi'],
      ...result.map((row) => cellsOf(row === result.at(-1) ? { ...row, notes: [...row.notes, ...sites.notes] } : row)),
    ];
  },
});

export const budgetFunctions: readonly Declaration[] = [budgetFunction];
