import type { Decimal } from '../../../engine/basics/decimal';
import { invalid } from '../../../engine/basics/errors';
import { text } from '../../../engine/basics/text';
import { parseDate } from '../../../engine/basics/typed-date';
import { customerNotes, periodOn, voltageNotes } from '../../../engine/chapters/chapter-rules';
import { exemption, lossShare } from '../../../engine/chapters/corrections';
import { exceededPowerLines, excessRule, indicatorRule } from '../../../engine/chapters/exceeded-power';
import { excessMessages } from '../../../engine/chapters/excess-words';
import { settleReactive } from '../../../engine/chapters/stated-reactive';
import { customerOf } from '../../../engine/tariff/customer';
import { findGroup } from '../../../engine/tariff/groups';
import type { Statement } from '../../../engine/tariff/line';
import { ruleHolds } from '../../../engine/tariff/lookup';
import type { Tariff } from '../../../engine/tariff/model';
import type { Scenario } from '../../../engine/tariff/scenario';
import type { Declaration } from '../../declaration';
import { declareMoney } from '../../money';
import { optional, required, type ValuesOf, type ValueType } from '../../value-type';
import { gridOf } from '../../values/cells';
import { listOf, zoneValues } from '../../values/ranges';
import { energy, number, POWER, REACTIVE_ENERGY } from '../../values/scalars';
import { groupArgument, lossesOption, powerArgument, tariffArgument } from '../common';
import {
  correctionOptions,
  dayOptions,
  measuredExcessOption,
  onDay,
  powerRateOptions,
  reactiveLossesOption,
  reactiveOptions,
} from './fields';

/** 31 days, one of them 25 hours long. */
const MOST_HOURS = 745;

const powerOptions = { ...powerRateOptions, losses: lossesOption, ...correctionOptions, ...dayOptions };

const reactiveEnergy = zoneValues(number(REACTIVE_ENERGY));

const reactiveCharge = declareMoney({
  name: 'OPLATA_BIERNA',
  topic: 'chapters',
  help: text(
    'Opłata za ponadumowny pobór energii biernej, w zł',
    'The charge for reactive energy beyond the contract, in zł',
  ),
  arguments: {
    tariff: tariffArgument,
    group: groupArgument,
    active: required(
      'czynna',
      zoneValues(energy),
      text('Energia czynna w kWh, razem albo w strefach', 'Active energy in kWh, in all or by zone'),
    ),
    inductive: required(
      'indukcyjna',
      reactiveEnergy,
      text('Energia bierna indukcyjna w kvarh, razem albo w strefach', 'Inductive energy in kvarh, in all or by zone'),
    ),
    capacitive: optional(
      'pojemnosciowa',
      reactiveEnergy,
      text('Energia bierna pojemnościowa w kvarh', 'Capacitive energy in kvarh'),
    ),
  },
  options: {
    ...reactiveOptions,
    measuredExcess: measuredExcessOption,
    voltage: powerRateOptions.voltage,
    reactiveLosses: reactiveLossesOption,
    losses: lossesOption,
    ...correctionOptions,
    ...dayOptions,
  },
  example: { arguments: ['sopla-2023', 'C21', 12000, 7200, 0, 'crk=523,71'], result: 1560.71 },
  run: ({ tariff, group: name, ...readings }, options) =>
    onDay(tariff, options, () => {
      const group = findGroup(tariff, name);
      const { lines, notes } = settleReactive(
        customerOf(tariff, group, options),
        readings,
        options,
        periodOn(options.day),
      );
      return { lines, notes: [...notes, ...voltageNotes(group, options)] };
    }),
});

function exceededPower(
  ruleOf: typeof excessRule,
  { tariff, group, power, peaks }: { tariff: Tariff; group: string; power: Decimal; peaks: readonly Decimal[] },
  options: ValuesOf<typeof powerOptions> & Scenario,
): Statement {
  return onDay(tariff, options, () => {
    const customer = customerOf(tariff, findGroup(tariff, group), options, { power });
    if (options.ordered) return exemption(customer, 'przekroczenie_zwolnienie', options.day);
    const losses = lossShare(customer, 'straty_czynne', options.losses, options, options.day);
    const lines = exceededPowerLines(ruleOf(customer, periodOn(options.day)), power, peaks, losses);
    const notes = lines.length === 0 ? [excessMessages.noExcess] : customerNotes(customer.group, options);
    if (!ruleHolds(customer, 'kontrola_mocy', options.day)) notes.push(excessMessages.uncontrolled);
    if (losses) notes.push(excessMessages.withLosses);
    return { lines, notes };
  });
}

const powers = listOf(number(POWER));

/** Refuses what would pass for a month's hourly powers but is not: their stamps, quarter-hours, a year. */
const hourlyPowers: ValueType<Decimal[]> = {
  ...powers,
  read(input, name): Decimal[] {
    const grid = gridOf(input);
    const stamped = grid.some(([first, second]) => parseDate(first) !== undefined && typeof second === 'number');
    const rest = grid.some((row) => row.slice(1).some((cell) => parseDate(cell) !== undefined));
    if (stamped && !rest && grid.length > 1) throw invalid(excessMessages.stampsAmongPowers, name);
    const peaks = powers.read(input, name);
    if (peaks.filter((peak) => !peak.isZero()).length > MOST_HOURS)
      throw invalid(excessMessages.tooManyHours(MOST_HOURS), name);
    return peaks;
  },
};

const powerArguments = { tariff: tariffArgument, group: groupArgument, power: powerArgument };

const hourlyExcess = declareMoney({
  name: 'PRZEKROCZENIE',
  topic: 'chapters',
  help: text(
    'Opłata za przekroczenie mocy umownej w jednym miesiącu, w zł',
    'The charge for exceeded contracted power in one month, in zł',
  ),
  arguments: {
    ...powerArguments,
    peaks: required(
      'moce_godzinowe',
      hourlyPowers,
      text(
        'Największa moc każdej godziny miesiąca w kW; wystarczą te ponad moc umowną',
        "Each hour's highest power in kW; those above the contract are enough",
      ),
    ),
  },
  options: powerOptions,
  example: { arguments: ['sopla-2023', 'C21', 60, [[59, 65, 62]]], result: 122.78 },
  run: (values, options) => exceededPower(excessRule, values, options),
});

const indicatedExcess = declareMoney({
  name: 'PRZEKROCZENIE_MAKS',
  topic: 'chapters',
  help: text(
    'Opłata za przekroczenie mocy umownej według wskaźnika mocy maksymalnej, w zł',
    'The charge for exceeded contracted power from a maximum indicator, in zł',
  ),
  arguments: {
    ...powerArguments,
    peak: required('moc_maks', number(POWER), text('Największa moc okresu w kW', "The period's highest power in kW")),
  },
  options: powerOptions,
  example: { arguments: ['veolia-2023', 'B21', 450, 470], result: 2816 },
  run: (values, options) => exceededPower(indicatorRule, { ...values, peaks: [values.peak] }, options),
});

export const excessFunctions: readonly Declaration[] = [reactiveCharge, hourlyExcess, indicatedExcess];
