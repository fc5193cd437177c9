import { sum } from '../../engine/basics/decimal';
import { TaryfaError } from '../../engine/basics/errors';
import { text } from '../../engine/basics/text';
import { billDistribution, billEnergy } from '../../engine/bill/distribution';
import { quoteRate } from '../../engine/bill/quote';
import type { BillOptions } from '../../engine/bill/request';
import { billMessages } from '../../engine/bill/words';
import { tariffAsOn } from '../../engine/tariff/as-on';
import { customerOf, withFacts } from '../../engine/tariff/customer';
import { findGroup } from '../../engine/tariff/groups';
import type { Statement } from '../../engine/tariff/line';
import { checkScenario } from '../../engine/tariff/scenario';
import { rateCodeOf } from '../../engine/tariff/table/row-reader';
import { checkPeriod } from '../../engine/tariff/validity';
import { RATE_CODES } from '../../engine/tariff/vocabulary';
import { type Declaration, declareValue } from '../declaration';
import { amountOption, asOnOption, declareMoney, scenarioOptions, vatOption } from '../money';
import { optional, required, type ValuesOf } from '../value-type';
import { listOf, zoneValues } from '../values/ranges';
import { choice, contractedPower, date, energy, number, REACTIVE_ENERGY, words } from '../values/scalars';
import { customerOptions } from './customer-options';
import {
  fromArgument,
  groupArgument,
  outsideValidityOption,
  POWER_HELP,
  tariffArgument,
  toArgument,
  yearlyUseField,
} from './common';
import { quantityOptions } from './bill-options';
import { invoiceOptions, sellerOptions } from './invoice-options';

const powerField = optional('moc', contractedPower, POWER_HELP);

const periodArguments = {
  tariff: tariffArgument,
  group: groupArgument,
  from: fromArgument,
  to: toArgument,
  energy: {
    ...optional(
      'energia',
      zoneValues(energy),
      text(
        'Pobrana energia w kWh: po jednej wartości na strefę albo dwie kolumny: strefa i wartość',
        'The energy drawn in kWh: one value for each zone, or two columns: zone and value',
      ),
    ),
    positional: true,
  },
};

export const billArguments = {
  ...periodArguments,
  power: powerField,
  capacityEnergy: optional(
    'energia_mocowa',
    energy,
    text(
      'kWh pobrane w godzinach opłaty mocowej (dni robocze, 7:00–21:59)',
      'The kWh drawn in capacity hours (working days, 07:00–21:59)',
    ),
  ),
  yearlyUse: yearlyUseField,
};

export function periodicBill(values: ValuesOf<typeof billArguments>, options: BillOptions): Statement {
  return billDistribution({ ...values, group: findGroup(values.tariff, values.group) }, options);
}

const JULY_BILL = ['sopla-2023', 'C21', '2023-07-01', '2023-07-31', 12000, 60, 7000];

const distributionCharge = declareMoney({
  name: 'OPLATA_DYSTR',
  topic: 'bills',
  help: text('Suma opłat dystrybucyjnych za okres, w zł', 'The sum of the distribution charges for a period, in zł'),
  arguments: billArguments,
  options: invoiceOptions,
  example: { arguments: JULY_BILL, result: 4761.72 },
  run: periodicBill,
});

const itemisedBill = declareMoney({
  name: 'RACHUNEK',
  topic: 'bills',
  help: text(
    'Rachunek za dystrybucję: pozycje z ilością, stawką, kwotą i podstawą w taryfie',
    'The distribution bill: its lines with quantity, rate, amount and clause',
  ),
  arguments: billArguments,
  options: invoiceOptions,
  itemised: true,
  example: { arguments: JULY_BILL, result: 5856.92 },
  run: periodicBill,
});

const { phases, metering, voltage } = customerOptions;

const energyCharge = declareMoney({
  name: 'OPLATA_ENERGIA',
  topic: 'bills',
  help: text(
    'Opłata za energię według ceny z taryfy (bez akcyzy) albo ceny sprzedawcy, w zł',
    "The charge for energy at the tariff's price (without excise) or at the seller's, in zł",
  ),
  arguments: periodArguments,
  options: { phases, metering, voltage, ...quantityOptions, power: powerField, ...sellerOptions },
  example: { arguments: ['veolia-2023', 'G11', '2023-08-01', '2023-08-31', 200, 'limit_pozostaly=50'], result: 129.21 },
  run: (values, options) =>
    billEnergy({ ...values, group: findGroup(values.tariff, values.group), power: options.power }, options),
});

const rate = declareValue({
  name: 'STAWKA',
  topic: 'bills',
  help: text('Stawka w zł/kWh, zł/kW/m-c albo zł/m-c', 'A rate in zł/kWh, zł/kW/month or zł/month'),
  arguments: {
    tariff: tariffArgument,
    group: groupArgument,
    code: required(
      'skladnik',
      choice(RATE_CODES, (typed) => rateCodeOf(typed) ?? typed),
      text('Kod składnika, np. "sieciowa_zmienna"', 'The code of the component, such as "sieciowa_zmienna"'),
    ),
    zone: optional(
      'strefa',
      words,
      text('Kod strefy, gdy stawka od niej zależy', 'The code of the zone, where the rate depends on it'),
    ),
    day: optional(
      'data',
      date,
      text(
        'Dzień; wymagany, gdy stawka zmienia się w okresie taryfy',
        "The day; required where the rate changes during the tariff's period",
      ),
    ),
  },
  options: {
    ...customerOptions,
    power: powerField,
    yearlyUse: yearlyUseField,
    prices: optional(
      'ceny',
      choice(['zwykle', 'zamrozone']),
      text('zamrozone: stawka w limicie z 2023 r.', 'zamrozone: the rate inside the 2023 limit'),
    ),
    growth: optional(
      'zuzycie',
      choice(['bazowe', 'ponad_baze']),
      text('ponad_baze: obniżona stawka nocna G12as', 'ponad_baze: the reduced night rate of G12as'),
    ),
    outsideValidity: outsideValidityOption,
    ...scenarioOptions,
    amount: amountOption,
    vat: vatOption,
    asOn: asOnOption,
  },
  example: { arguments: ['veolia-2023', 'B21', 'sieciowa_zmienna'], result: 0.09661 },
  run({ tariff: dated, group, code, zone, day: given }, options) {
    const tariff = tariffAsOn(dated, options.asOn);
    const day = given ?? options.asOn;
    const customer = customerOf(tariff, findGroup(tariff, group), options, options);
    if (day !== undefined) checkPeriod(tariff, { from: day, to: day }, options.outsideValidity);
    checkScenario(options, tariff);
    const variant = withFacts(customer, { ceny: options.prices ?? 'zwykle', zuzycie: options.growth ?? 'bazowe' });
    return quoteRate(variant, { code, zone, day, amount: options.amount, vat: options.vat });
  },
});

const powerFactor = declareValue({
  name: 'TGFI',
  topic: 'bills',
  help: text(
    'tg φ: energia bierna podzielona przez czynną, bez zaokrąglenia',
    'tg φ: reactive energy over active energy, unrounded',
  ),
  arguments: {
    reactive: required(
      'bierna',
      listOf(number(REACTIVE_ENERGY)),
      text('Energia bierna w kvarh; zakres jest sumowany', 'Reactive energy in kvarh; a range is summed'),
    ),
    active: {
      ...optional(
        'czynna',
        listOf(energy),
        text('Energia czynna w kWh; zakres jest sumowany', 'Active energy in kWh; a range is summed'),
      ),
      positional: true,
    },
  },
  example: { arguments: [5400, 12000], result: 0.45 },
  run({ reactive, active = [] }) {
    if (sum(active).isZero()) throw new TaryfaError('#DIV/0!', billMessages.noActiveEnergy, 'czynna');
    return sum(reactive).div(sum(active));
  },
});

export const billFunctions: readonly Declaration[] = [
  distributionCharge,
  itemisedBill,
  energyCharge,
  rate,
  powerFactor,
];
