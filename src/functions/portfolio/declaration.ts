import { verdictWords } from '../../engine/analysis/audit/words';
import { text } from '../../engine/basics/text';
import type { Tariff } from '../../engine/tariff/model';
import { type Declaration, declareTable } from '../declaration';
import { type Field, optional, required } from '../value-type';
import { table } from '../values/ranges';
import { choice } from '../values/scalars';
import { tariff } from '../values/tariffs';
import { portfolioOptions, readPortfolio } from './read-table';
import { billRows, verdictRows } from './rows';

/** Excel passes a range only as an argument, so each of the user's own tariffs in one table needs one. */
function ownTariff(name: string): Field<Tariff | undefined> {
  const help = text(
    'Tabela własnej taryfy dla wierszy, które podają nazwę tego argumentu albo jej identyfikator',
    'Your own tariff table, for the rows that give this argument’s name or its id',
  );
  return { ...optional(name, tariff, help), afterOptions: true };
}

const shapeOption = optional(
  'wynik',
  choice(['rachunki', 'ocena']),
  text(
    'ocena: tylko punkt, okres, nadpłata bez zaokrągleń i jej przyczyna',
    'ocena: only the site, the period, the overcharge without rounding, and its cause',
  ),
);

const portfolio = declareTable({
  name: 'PORTFEL',
  topic: 'preparing',
  help: text(
    'Rachunek dla każdego wiersza tabeli, z różnicą wobec faktury',
    'A bill for each row of a table, with its difference from the invoice',
  ),
  arguments: {
    rows: required(
      'tabela',
      table,
      text(
        'Zakres z nagłówkiem, jak na fakturze: OSD, Grupa taryfowa, Okres od, Okres do, Zużycie [kWh], Moc umowna, Kwota netto; także opcje rachunku',
        'A range with a header, as on an invoice: Operator, Tariff group, From, To, Use [kWh], Contracted power, Net amount; also the options of a bill',
      ),
    ),
    usual: {
      ...optional(
        'taryfa',
        tariff,
        text(
          'Taryfa dla wierszy bez własnej: identyfikator albo zakres z tabelą',
          'The tariff for rows that name none: an id or a range with a table',
        ),
      ),
      afterOptions: true,
    },
    first: ownTariff('wlasna1'),
    second: ownTariff('wlasna2'),
    third: ownTariff('wlasna3'),
  },
  options: { ...portfolioOptions, shape: shapeOption },
  labels: {
    ...verdictWords,
    netto: text('Netto według taryfy [zł]', 'Net due [zł]'),
    punkt: text('Punkt poboru', 'Delivery point'),
    okres: text('Okres', 'Period'),
    nadplata: text('Różnica [zł]', 'Difference [zł]'),
    roznica: text('Różnica z zaokrągleniami [zł]', 'Difference with rounding [zł]'),
    ocena: text('Ocena', 'Verdict'),
    przyczyna: text('Prawdopodobna przyczyna', 'Likely cause'),
  },
  example: {
    arguments: [
      [
        ['taryfa', 'grupa', 'od', 'do', 'energia', 'moc', 'energia_mocowa', 'faktura'],
        ['sopla-2023', 'C21', '2023-07-01', '2023-07-31', 12000, 60, 7000, 4861.72],
      ],
    ],
    result: 100,
  },
  run({ rows, usual, first, second, third }, options) {
    const spec = {
      fields: portfolioOptions,
      shared: options,
      tariff: usual,
      moreTariffs: [first, second, third],
      checksSales: true,
    };
    return (options.shape === 'ocena' ? verdictRows : billRows)(readPortfolio<typeof portfolioOptions>(rows, spec));
  },
});

export const portfolioFunctions: readonly Declaration[] = [portfolio];
