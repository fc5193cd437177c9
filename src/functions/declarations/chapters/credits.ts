import { text } from '../../../engine/basics/text';
import { outageCreditLine, serviceCreditLine, voltageCreditLines } from '../../../engine/chapters/credits';
import type { Declaration } from '../../declaration';
import { declareMoney } from '../../money';
import { optional, required } from '../../value-type';
import { energy, MONEY, number, share, words } from '../../values/scalars';
import { tariffArgument, voltage, VOLTAGE_HELP } from '../common';
import { dayCount, dayOptions, onDay, priceOptions } from './fields';

/** No voltage at all is 90% below the limit; the bound catches 1 typed for 1%. */
const MOST_DEVIATION = 0.9;

const scenarioCodes = ['bonifikata_napiecie', 'bonifikata_godzina', 'bonifikata_przerwa'];

const voltageCredit = declareMoney({
  name: 'BONIFIKATA_NAPIECIE',
  topic: 'chapters',
  help: text(
    'Bonifikata za odchylenie napięcia w jednej dobie, w zł',
    'The credit for a voltage deviation on one day, in zł',
  ),
  arguments: {
    tariff: tariffArgument,
    deviation: required(
      'odchylenie',
      share({ min: -MOST_DEVIATION, max: MOST_DEVIATION }),
      text('Odchylenie ponad dopuszczalne granice, np. 5%', 'The deviation beyond the allowed limits, such as 5%'),
    ),
    energy: required(
      'energia',
      energy,
      text('Energia dostarczona w tej dobie w kWh', 'The energy delivered that day in kWh'),
    ),
    hours: optional(
      'godziny',
      number({ unit: 'h', units: { h: 1, godz: 1 }, positive: true, max: 25 }),
      text(
        'Czas odchylenia w godzinach; potrzebny powyżej 10%',
        'The time of the deviation in hours; needed above 10%',
      ),
    ),
  },
  options: {
    ...priceOptions,
    threshold: optional(
      'prog',
      share({ positive: true }),
      text(
        'Próg odchylenia we wzorze, gdy taryfa go nie podaje',
        'The threshold in the formula, where the tariff omits it',
      ),
    ),
  },
  scenarioCodes,
  example: { arguments: ['sopla-2023', 0.12, 400, 3, 'cena=523,71'], result: 254.48 },
  run: (event, options) =>
    onDay(event.tariff, options, () => ({ lines: voltageCreditLines(event.tariff, event, options) })),
});

const outageCredit = declareMoney({
  name: 'BONIFIKATA_PRZERWA',
  topic: 'chapters',
  help: text('Bonifikata za niedostarczoną energię, w zł', 'The credit for undelivered energy, in zł'),
  arguments: {
    tariff: tariffArgument,
    voltage: required('napiecie', voltage, VOLTAGE_HELP),
    energy: required('energia', energy, text('Niedostarczona energia w kWh', 'The undelivered energy in kWh')),
  },
  options: priceOptions,
  scenarioCodes,
  example: { arguments: ['veolia-2023', 'nN', 35, 'cena=523,71'], result: 183.3 },
  run: ({ tariff, voltage, energy }, options) =>
    onDay(tariff, options, () => ({ lines: [outageCreditLine(tariff, voltage, energy, options)] })),
});

const serviceCredit = declareMoney({
  name: 'BONIFIKATA_OBSLUGA',
  topic: 'chapters',
  help: text('Bonifikata za niedotrzymanie standardu obsługi, w zł', 'The credit for a missed service standard, in zł'),
  arguments: {
    tariff: tariffArgument,
    point: required(
      'punkt',
      words,
      text(
        'Numer albo litera bonifikaty w taryfie, np. 11',
        'The number or letter of the credit in the tariff, such as 11',
      ),
    ),
    days: optional(
      'dni',
      dayCount,
      text(
        'Dni zwłoki, gdy bonifikata należy się za każdy dzień',
        'The days of delay, where the credit is due for each',
      ),
    ),
  },
  options: {
    wage: optional(
      'wynagrodzenie',
      number({ ...MONEY, positive: true }),
      text(
        'Przeciętne wynagrodzenie w zł zamiast podanego w taryfie',
        'The average wage in zł, in place of the printed one',
      ),
    ),
    ...dayOptions,
  },
  example: { arguments: ['sopla-2023', 11, 4], result: 101.54 },
  run: ({ tariff, point, days }, options) =>
    onDay(tariff, options, () => ({ lines: [serviceCreditLine(tariff, point, days, options)] })),
});

export const creditFunctions: readonly Declaration[] = [voltageCredit, outageCredit, serviceCredit];
