import { calculate, tariffRows } from '../../engine/analysis/costs/calculation';
import type { TableRow } from '../../engine/analysis/costs/network-rows';
import { calculationSteps } from '../../engine/analysis/costs/steps';
import { DERIVED_KINDS } from '../../engine/analysis/derived-groups';
import type { Decimal } from '../../engine/basics/decimal';
import { invalid } from '../../engine/basics/errors';
import { findByKey } from '../../engine/basics/spelling';
import { text } from '../../engine/basics/text';
import { replacedRate, type Scenario } from '../../engine/tariff/scenario';
import { tableMessages } from '../../engine/tariff/table-words';
import { writeTable } from '../../engine/tariff/table/table-writer';
import { COLUMNS } from '../../engine/tariff/vocabulary';
import { bundledLaw } from '../../tariffs/bundled';
import { declareTable } from '../declaration';
import { scenarioOptions } from '../money';
import { optional, required } from '../value-type';
import { table } from '../values/ranges';
import { choice, date, mapped, words } from '../values/scalars';
import { cachedReading } from '../values/tariffs';
import { unusedColumns } from './plan-headers';
import { planMessages } from './words';
import { COSTS_HELP, costTable, EXAMPLE_VOLUMES, volumes } from './arguments';

const derivedKind = choice(DERIVED_KINDS);
const PASSED_THROUGH = ['jakosciowa', 'oze', 'kogeneracyjna', 'mocowa'];

function passedThrough(scenario: Scenario): Map<string, Decimal> {
  return new Map(
    [...(scenario.rates?.keys() ?? [])].map((key) => {
      const code = findByKey(PASSED_THROUGH, key);
      const rate = code && replacedRate(scenario, code, '', () => 'kWh');
      if (!rate) throw invalid(planMessages.notPassedThrough(PASSED_THROUGH), 'opcje');
      return [code, rate.value];
    }),
  );
}

export const calculation = declareTable({
  name: 'KALKULACJA',
  topic: 'preparing',
  help: text(
    'Tabela taryfy ze stawkami sieciowymi obliczonymi z planowanych kosztów i wolumenów',
    'A tariff table with network rates calculated from planned costs and volumes',
  ),
  arguments: {
    costs: required('koszty', costTable, COSTS_HELP),
    volumes,
    extra: {
      ...optional(
        'wiersze',
        mapped(table, (grid, name) => {
          const { tariff: read, faults } = cachedReading(grid);
          if (faults[0]) throw invalid(tableMessages.inRow(faults[0].line, faults[0].text), name);
          return read;
        }),
        text(
          'Dalsze wiersze tabeli taryfy, z nagłówkiem: godziny stref, stawka jakościowa, opłaty ustawowe',
          'Further rows of the tariff table, with a header: zone hours, the quality rate, levies',
        ),
      ),
      afterOptions: true,
    },
  },
  options: {
    from: optional('poczatek', date, text('Pierwszy dzień taryfy', "The tariff's first day")),
    to: optional(
      'koniec',
      date,
      text('Ostatni dzień; domyślnie po 12 miesiącach', 'Its last day; 12 months on by default'),
    ),
    operator: optional('operator', words, text('Nazwa operatora', "The operator's name")),
    derived: optional(
      'pochodne',
      mapped(words, (typed, name) =>
        typed.split(/ ?[,+ ] ?/).flatMap((part) => (part ? derivedKind.read(part, name) : [])),
      ),
      text('Grupy pochodne, po przecinku: em, c11s, g12as', 'Derived groups, comma-separated: em, c11s, g12as'),
    ),
    rates: {
      ...scenarioOptions.rates,
      help: text(
        'Stawki ustalane gdzie indziej, w zł/kWh: stawka.jakosciowa, .oze, .kogeneracyjna, .mocowa',
        'Rates set elsewhere, in zł/kWh: stawka.jakosciowa, .oze, .kogeneracyjna, .mocowa',
      ),
    },
    shape: optional(
      'wynik',
      choice(['taryfa', 'podzial']),
      text(
        'podzial: każdy koszt według grup i kolejne kroki, z paragrafami',
        'podzial: each cost by group and the steps that follow, with their paragraphs',
      ),
    ),
  },
  labels: {
    krok: text('Krok', 'Step'),
    klucz: text('Klucz', 'Key'),
    energia: text('energia', 'energy'),
    udzial: text('Udział', 'Share'),
    kwota: text('Wartość', 'Value'),
  },
  example: {
    arguments: [
      [
        ['pozycja', 'kwota', 'rodzaj', 'napiecie', 'klucz'],
        ['Sieć', 250000, 'staly', 'nN', 'moc'],
        ['Straty', 300000, 'zmienny', 'nN', 'energia'],
      ],
      EXAMPLE_VOLUMES,
      'poczatek=2027-01-01',
    ],
    result: 20.83,
  },
  run({ costs, volumes: planned, extra }, options) {
    const remarks = unusedColumns(planned, costs);
    const result = calculate(costs.items, planned.items, bundledLaw());
    if (options.shape === 'podzial') {
      return [
        ['krok', 'pozycja', 'grupa', 'klucz', 'udzial', 'kwota', 'jednostka', 'podstawa', 'uwagi'],
        ...calculationSteps(result).map(({ stage, item, group, key, share, amount, unit, clause, note }) => [
          stage,
          item,
          group,
          key,
          share,
          amount,
          unit,
          clause,
          note,
        ]),
        ...remarks.map((remark) => [...Array<undefined>(8), remark]),
      ];
    }
    const terms = { ...options, passedThrough: passedThrough(options), extra: extra?.table ?? [] };
    const noted: TableRow[] = remarks.map((opis) => ({ rodzaj: '#', opis }));
    const rows = [...noted, ...tariffRows(result, terms, bundledLaw())].map((row) =>
      COLUMNS.map((column) => row[column]),
    );
    return [COLUMNS, ...rows, ...(extra ? writeTable(extra).slice(1) : [])];
  },
});
