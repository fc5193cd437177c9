import { text } from '../../engine/basics/text';
import { type Declaration, declareTable } from '../declaration';
import { optional, required } from '../value-type';
import { table } from '../values/ranges';
import { tariff } from '../values/tariffs';
import { portfolioOptions, portfolioRows } from './rows';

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
        'Zakres z nagłówkiem: taryfa, grupa, od, do, energia lub energia.STREFA, moc, inne argumenty i opcje rachunku, faktura, faktura.KOD',
        'A range with a header: taryfa, grupa, od, do, energia or energia.ZONE, moc, other arguments and options of a bill, faktura, faktura.CODE',
      ),
    ),
    ownTariff: {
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
  },
  options: portfolioOptions,
  example: {
    arguments: [
      [
        ['taryfa', 'grupa', 'od', 'do', 'energia', 'moc', 'energia_mocowa', 'faktura'],
        ['sopla-2023', 'C21', '2023-07-01', '2023-07-31', 12000, 60, 7000, 4861.72],
      ],
    ],
    result: 100,
  },
  run: ({ rows, ownTariff }, options) => portfolioRows(rows, options, ownTariff),
});

export const portfolioFunctions: readonly Declaration[] = [portfolio];
