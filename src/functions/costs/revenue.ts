import { proveRevenue } from '../../engine/analysis/costs/proof';
import type { Decimal } from '../../engine/basics/decimal';
import { text } from '../../engine/basics/text';
import { tariffAsOn } from '../../engine/tariff/as-on';
import { checkScenario } from '../../engine/tariff/scenario';
import { declareTable } from '../declaration';
import { customerOptions } from '../declarations/customer-options';
import { tariffArgument } from '../declarations/common';
import { asOnOption, scenarioOptions } from '../money';
import { optional } from '../value-type';
import { tariff } from '../values/tariffs';
import { COSTS_HELP, costTable, EXAMPLE_VOLUMES, volumes } from './arguments';
import { unusedColumns } from './plan-headers';

export const REVENUE_COLUMNS =
  'grupa energia stala zmienna przychod udzial_stalych srednia poprzednio zmiana nalezny roznica uwagi'.split(' ');

export const revenue = declareTable({
  name: 'PRZYCHOD',
  topic: 'preparing',
  help: text(
    'Roczny przychód z opłat sieciowych według grup, wobec poprzedniej taryfy i kosztów',
    "A year's revenue from network charges by group, against the previous tariff and the costs",
  ),
  arguments: {
    tariff: tariffArgument,
    volumes,
    previous: optional('poprzednia', tariff, text('Taryfa do porównania', 'The tariff to compare with')),
    costs: optional('koszty', costTable, COSTS_HELP),
  },
  options: { ...customerOptions, ...scenarioOptions, asOn: asOnOption },
  labels: {
    stala: text('Opłaty stałe [zł]', 'Fixed charges [zł]'),
    zmienna: text('Opłaty zmienne [zł]', 'Variable charges [zł]'),
    przychod: text('Przychód [zł]', 'Revenue [zł]'),
    udzial_stalych: text('Udział opłat stałych', 'Fixed share'),
    srednia: text('Średnia cena [zł/MWh]', 'Mean price [zł/MWh]'),
    poprzednio: text('Według poprzedniej taryfy [zł]', 'Under the previous tariff [zł]'),
    nalezny: text('Przychód należny [zł]', 'Revenue due [zł]'),
    razem: text('Razem', 'Total'),
  },
  example: { arguments: ['sopla-2023', EXAMPLE_VOLUMES], result: 649880 },
  run({ tariff: proved, volumes: planned, previous, costs }, options) {
    checkScenario(options, proved);
    const remarks = unusedColumns(planned, costs);
    const prices = { tariff: tariffAsOn(proved, options.asOn), day: options.asOn, options };
    const before = previous && { tariff: previous, options: { ...options, rates: undefined, changes: undefined } };
    const per = (amount: Decimal, whole: Decimal): Decimal | undefined =>
      whole.isZero() ? undefined : amount.div(whole);
    return [
      REVENUE_COLUMNS,
      ...proveRevenue(planned.items, prices, before, costs?.items).map((row) => [
        row.group ?? 'razem',
        row.energy,
        row.fixed,
        row.variable,
        row.revenue,
        per(row.fixed, row.revenue),
        per(row.revenue.times(1000), row.energy),
        row.previous,
        row.change,
        row.due,
        row.due && row.revenue.minus(row.due),
        row.group === undefined ? [...row.notes, ...remarks] : row.notes,
      ]),
    ];
  },
});
