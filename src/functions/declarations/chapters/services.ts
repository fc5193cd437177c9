import { type Decimal, ONE } from '../../../engine/basics/decimal';
import { invalid } from '../../../engine/basics/errors';
import { text } from '../../../engine/basics/text';
import { needed } from '../../../engine/chapters/chapter-rules';
import { priceList } from '../../../engine/chapters/fee-parts';
import { codeKey } from '../../../engine/chapters/item-codes';
import { serviceInputs, serviceMessages } from '../../../engine/chapters/service-words';
import { type Order, serviceLines } from '../../../engine/chapters/services';
import { chapterMessages } from '../../../engine/chapters/words';
import { type Declaration, declareTable } from '../../declaration';
import { declareMoney } from '../../money';
import { family, optional, required } from '../../value-type';
import { cellsOf } from '../../values/ranges';
import { flag, MONEY, number, words } from '../../values/scalars';
import { groupArgument, powerArgument, tariffArgument } from '../common';
import { checkDay, dayOptions, onDay, powerRateOptions } from './fields';

const MOST_ORDERS = 1000;

const prices = declareTable({
  name: 'CENNIK',
  topic: 'chapters',
  help: text(
    'Opłaty za usługi i czynności, z kodami dla funkcji USLUGI',
    'The flat fees, with the codes that USLUGI takes',
  ),
  arguments: { tariff: tariffArgument },
  options: dayOptions,
  example: { arguments: ['orlen-2016'], result: 175.26 },
  run({ tariff }, options) {
    checkDay(tariff, options);
    return [
      ['kod', 'pozycja', 'jednostka', 'stawka', 'podstawa'],
      ...priceList(tariff, options.day).map(({ code, label, unit, rate, clause }) => [code, label, unit, rate, clause]),
    ];
  },
});

/** Codes stand in cells, or in one text between `;`. A blank among the quantities could mean one or none, so it is refused. */
function ordersOf(cells: readonly (string | undefined)[], given?: readonly (Decimal | undefined)[]): Order[] {
  const codes = cells.length === 1 ? (cells[0] ?? '').split(/[;+]|, |,(?=\d+\.)/) : cells;
  // A blank cell may arrive as 0, and one 0 cannot be the quantities of several codes.
  const quantities = codes.length > 1 && given?.length === 1 && given[0]?.isZero() ? undefined : given;
  if (quantities && quantities.length !== codes.length)
    throw invalid(chapterMessages.sameLength('ilosci', 'kody'), 'ilosci');
  const orders = codes.flatMap((typed, index) => {
    const code = typed?.trim();
    if (!code) return [];
    return { code, quantity: quantities ? needed(quantities[index], 'ilosci', serviceInputs.quantities) : ONE };
  });
  if (orders.length > MOST_ORDERS) throw invalid(serviceMessages.tooManyOrders(MOST_ORDERS), 'kody');
  return orders;
}

const services = declareMoney({
  name: 'USLUGI',
  topic: 'chapters',
  help: text('Suma opłat za usługi i czynności z cennika, w zł', 'The sum of flat fees from the price list, in zł'),
  arguments: {
    tariff: tariffArgument,
    codes: required(
      'kody',
      cellsOf(words),
      text('Kody z funkcji CENNIK, np. "5.1.2b"', 'Codes from CENNIK, such as "5.1.2b"'),
    ),
    quantities: optional(
      'ilosci',
      cellsOf(number({ max: 1e6, units: { szt: 1, h: 1, godz: 1 } })),
      text(
        'Liczba sztuk albo godzin dla każdego kodu; domyślnie 1',
        'The number of items or hours for each code; 1 by default',
      ),
    ),
  },
  options: {
    oneVisit: optional(
      'jeden_dojazd',
      flag,
      text('Usługi wykonano przy jednym dojeździe', 'The services were done in one visit'),
    ),
    costs: family(
      'koszt',
      number({ ...MONEY, positive: true }),
      codeKey,
      text(
        'Kwota z faktury albo wartość urządzenia; dla kilku pozycji koszt.KOD',
        'An outside invoice or the value of a device; koszt.CODE for several items',
      ),
    ),
    group: { ...groupArgument, required: false },
    power: { ...powerArgument, required: false },
    ...powerRateOptions,
    waived: optional(
      'zwolnienie',
      flag,
      text(
        'Przysługuje zwolnienie opisane w przypisie, np. badanie potwierdziło wadę licznika',
        'A footnote waives the fee, as when a check finds the meter faulty',
      ),
    ),
    reported: optional(
      'zgloszenie',
      flag,
      text('Odbiorca sam zgłosił zerwanie plomby', 'The customer reported the broken seal'),
    ),
    ...dayOptions,
  },
  scenarioCodes: ['jeden_dojazd'],
  example: { arguments: ['sopla-2023', '5.1.8', 3], result: 51.32 },
  run: ({ tariff, codes, quantities }, options) =>
    onDay(tariff, options, () => {
      const lines = serviceLines(tariff, ordersOf(codes, quantities), options);
      return { lines, notes: lines.length === 0 ? [serviceMessages.nothingOrdered] : [] };
    }),
});

export const serviceFunctions: readonly Declaration[] = [prices, services];
