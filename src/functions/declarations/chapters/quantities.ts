import { isEmpty } from '../../../engine/basics/cell';
import { type Decimal, ZERO } from '../../../engine/basics/decimal';
import { unavailable } from '../../../engine/basics/errors';
import { text } from '../../../engine/basics/text';
import {
  apportion,
  correctedEnergy,
  DAYS_IN_2023,
  frozenPriceLimit,
  powerUse,
} from '../../../engine/chapters/quantities';
import { chapterMessages } from '../../../engine/chapters/words';
import { LIMIT_CATEGORIES } from '../../../engine/tariff/chapter-vocabulary';
import { openGroups } from '../../../engine/tariff/open-groups';
import { zoneList } from '../../../engine/tariff/rate-words';
import { bundledLaw } from '../../../tariffs/bundled';
import { type Declaration, declareTable, declareValue } from '../../declaration';
import { optional, required, type ValueType } from '../../value-type';
import { gridOf } from '../../values/cells';
import { choice, contractedPower, count, ENERGY, MONEY, number } from '../../values/scalars';
import { applicantOptions } from '../customer-options';
import { powerArgument, tariffArgument, voltage, VOLTAGE_HELP } from '../common';
import { dayCount, someDays, totalEnergy } from './fields';

const stationUse = declareValue({
  name: 'WSP_SM',
  topic: 'chapters',
  help: text(
    'Stopień wykorzystania mocy umownej stacji ładowania, bez zaokrąglenia',
    "A charging station's use of its contracted power, unrounded",
  ),
  arguments: {
    energy: required('energia', totalEnergy, text('Energia z ostatniego roku w kWh', "The last year's energy in kWh")),
    power: required(
      'moc',
      contractedPower,
      text('Średnia moc umowna w tym roku w kW', 'The mean contracted power of that year in kW'),
    ),
    days: required('dni', someDays, text('Liczba dni tego roku', 'The number of days in that year')),
  },
  example: { arguments: [87600, 100, 365], result: 0.1 },
  run: ({ energy, power, days }) => powerUse(energy, power, days),
});

const correction = declareValue({
  name: 'KOREKTA_ENERGII',
  topic: 'chapters',
  help: text('Energia okresu z niesprawnym licznikiem, w kWh', 'The energy of a period with a faulty meter, in kWh'),
  arguments: {
    energy: required(
      'energia',
      totalEnergy,
      text('Energia okresu porównawczego w kWh', 'The energy of the comparable period in kWh'),
    ),
    soundDays: required(
      'dni_porownawcze',
      someDays,
      text('Liczba dni okresu porównawczego', 'The days of the comparable period'),
    ),
    faultyDays: required('dni_korekty', dayCount, text('Liczba dni objętych korektą', 'The days to be corrected')),
    seasonality: optional(
      'sezonowosc',
      number({ positive: true, max: 20, units: { '%': 0.01 } }),
      text('Mnożnik sezonowości, np. 1,2; domyślnie 1', 'A seasonal factor, such as 1.2; 1 by default'),
    ),
  },
  example: { arguments: [3100, 31, 12], result: 1200 },
  run: ({ energy, soundDays, faultyDays, seasonality }) => correctedEnergy(energy, soundDays, faultyDays, seasonality),
});

const weight = number({ units: { ...ENERGY.units, ...MONEY.units, '%': 0.01 } });
const weightGrid: ValueType<Decimal[][]> = {
  kind: 'list',
  range: true,
  zeroCounts: true,
  read: (input, name): Decimal[][] =>
    gridOf(input).map((row) => row.map((cell) => (isEmpty(cell) ? ZERO : weight.read(cell, name)))),
};

const apportionment = declareTable({
  name: 'PODZIAL',
  labels: false,
  topic: 'chapters',
  help: text(
    'Dzieli kwotę lub energię proporcjonalnie do wag tak, aby części sumowały się co do grosza',
    'Splits an amount or energy by weights, into parts that add up to the grosz',
  ),
  arguments: {
    amount: required(
      'kwota',
      number({ min: -1e12, units: { ...ENERGY.units, ...MONEY.units } }),
      text('Kwota albo energia do podziału', 'The amount or energy to split'),
    ),
    weights: required(
      'wagi',
      weightGrid,
      text('Wagi; wynik ma ten sam kształt', 'The weights; the result has their shape'),
    ),
  },
  options: {
    places: optional(
      'miejsca',
      number({ whole: true, max: 6 }),
      text('Miejsca po przecinku; domyślnie 2', 'Decimal places; 2 by default'),
    ),
  },
  example: { arguments: [100, [[1], [1], [1]]], result: 33.34 },
  run({ amount, weights }, { places }) {
    const parts = apportion(amount, weights.flat(), places?.toNumber());
    return weights.map((row, index) => parts.slice(index * row.length, (index + 1) * row.length));
  },
});

const limit = declareValue({
  name: 'LIMIT_2023',
  topic: 'chapters',
  help: text(
    'Limit zużycia po cenach zamrożonych w 2023 r., w kWh',
    'The limit of use at frozen prices in 2023, in kWh',
  ),
  arguments: {
    category: required(
      'kategoria',
      choice(LIMIT_CATEGORIES),
      text('Kategoria odbiorcy uprawnionego', 'The category of the entitled customer'),
    ),
  },
  options: {
    state: optional(
      'stan',
      choice(['ustawa', 'taryfa']),
      text(
        'taryfa: limity wydrukowane, sprzed podwyżki z września 2023 r.',
        'taryfa: the printed limits, before they were raised in September 2023',
      ),
    ),
    plots: optional('dzialki', count, text('Liczba działek w ogrodzie', 'The number of plots in the garden')),
    days: optional(
      'dni',
      number({ whole: true, positive: true, max: DAYS_IN_2023 }),
      text('Dni korzystania z nowego punktu poboru w 2023 r.', 'The days for which a new point was used in 2023'),
    ),
    months: optional(
      'miesiace',
      number({ whole: true, positive: true, max: 12 }),
      text('Miesiące uprawnienia nabytego w trakcie roku', 'The months of an entitlement gained during the year'),
    ),
  },
  example: { arguments: ['kdr'], result: 4000 },
  run: ({ category }, options) => frozenPriceLimit(bundledLaw(), category, options),
});

const groups = declareTable({
  name: 'GRUPY',
  topic: 'chapters',
  help: text('Grupy taryfowe, które odbiorca może wybrać', 'The tariff groups that a customer may choose'),
  arguments: { tariff: tariffArgument, voltage: required('napiecie', voltage, VOLTAGE_HELP), power: powerArgument },
  options: applicantOptions,
  example: { arguments: ['orlen-2016', 'nN', 40, 'zabezpieczenie=63'], result: 'C12a' },
  run({ tariff, voltage, power }, options) {
    const open = openGroups(tariff, { ...options, voltage, power: power.toNumber() });
    if (open.length === 0) throw unavailable(chapterMessages.noOpenGroup(tariff.id, tariff.remark));
    return [
      ['grupa', 'strefy', 'podstawa', 'uwagi'],
      ...open.map((group) => [group.name, zoneList(group), group.clause, group.remark]),
    ];
  },
});

export const quantityFunctions: readonly Declaration[] = [stationUse, correction, apportionment, limit, groups];
