import { compareGroups } from '../../engine/analysis/comparison';
import { costsByPower, optimalPower } from '../../engine/analysis/optimal-power';
import { invalid, TaryfaError } from '../../engine/basics/errors';
import { checkPeak } from '../../engine/profile/metered-charges';
import { inputMessages } from '../words';
import { text } from '../../engine/basics/text';
import { type Declaration, declareTable, declareValue } from '../declaration';
import { scenarioOptions } from '../money';
import { optional, required } from '../value-type';
import { listOf } from '../values/ranges';
import { contractedPower, mapped } from '../values/scalars';
import { tariffList } from '../values/tariffs';
import { applicantOptions } from './customer-options';
import { powerArgument, voltage, VOLTAGE_HELP } from './common';
import { groupMeterOf, meterOf, MORNING, profileArgument, profileArguments } from './meter-arguments';
import { groupBillOptions, profileBillOptions } from './meter-options';

export const RANKING_COLUMNS = ['taryfa', 'grupa', 'netto', 'roznica', 'uwagi'];

const MOST_POWERS = 10_000;

const TARIFFS_HELP = text(
  'Identyfikatory taryf, w zakresie lub po przecinku, albo tabela taryfy',
  'Tariff ids, in a range or comma-separated, or a tariff table',
);

const comparison = declareTable({
  name: 'POROWNAJ',
  topic: 'meter',
  help: text(
    'Koszt profilu w każdej dostępnej grupie taryfowej, od najtańszej',
    "A profile's cost in every available tariff group, the cheapest first",
  ),
  arguments: {
    tariffs: required('taryfy', tariffList, TARIFFS_HELP),
    profile: profileArgument,
    power: powerArgument,
  },
  options: {
    ...applicantOptions,
    ...profileBillOptions,
    ...scenarioOptions,
    voltage: required('napiecie', voltage, VOLTAGE_HELP),
  },
  labels: { roznica: text('Drożej o [zł]', 'Dearer by [zł]') },
  example: { arguments: ['pge-2026', MORNING, 50, 'napiecie=SN'], result: 'B24' },
  run({ tariffs, profile, power }, options) {
    if (tariffs.length === 0) throw invalid(inputMessages.missing('taryfy', TARIFFS_HELP), 'taryfy');
    const meter = meterOf(profile, options);
    checkPeak(meter, power);
    const offers = compareGroups(meter, tariffs, power, options);
    const lowest = offers[0]?.net;
    const rows = offers.map(({ tariff, group, net, notes }) => {
      const extra = net instanceof TaryfaError || !lowest || lowest instanceof TaryfaError ? net : net.minus(lowest);
      return [tariff.id, group?.name, net, extra, notes];
    });
    return [RANKING_COLUMNS, ...rows];
  },
});

const powerOptions = { ...groupBillOptions, ...scenarioOptions, fuse: applicantOptions.fuse };

const bestPower = declareValue({
  name: 'MOC_OPTYMALNA',
  topic: 'meter',
  help: text(
    'Moc umowna w pełnych kW, przy której profil kosztuje najmniej',
    'The contracted power, in whole kW, at which the profile costs least',
  ),
  arguments: profileArguments,
  options: {
    ...powerOptions,
    leastPower: optional(
      'moc_od',
      contractedPower,
      text('Najmniejsza dopuszczalna moc w kW', 'The lowest power allowed, in kW'),
    ),
    mostPower: optional(
      'moc_do',
      contractedPower,
      text(
        'Największa dopuszczalna moc w kW, np. przyłączeniowa',
        "The highest power allowed, in kW, such as the connection's",
      ),
    ),
  },
  example: { arguments: ['pge-2026', 'B23', MORNING], result: 50 },
  run: (values, options) => optimalPower(groupMeterOf(values, options), options),
});

const powerList = mapped(listOf(contractedPower), (powers, name) => {
  if (powers.length > MOST_POWERS) throw invalid(inputMessages.tooManyCells(name, MOST_POWERS), name);
  return powers;
});

const powerCurve = declareTable({
  name: 'KOSZT_MOCY',
  topic: 'meter',
  help: text(
    'Koszt profilu netto przy każdej z podanych mocy umownych',
    "A profile's net cost at each of the given contracted powers",
  ),
  arguments: {
    ...profileArguments,
    powers: required('moce', powerList, text('Zakres z mocami umownymi w kW', 'A range of contracted powers in kW')),
  },
  options: powerOptions,
  labels: { moc: text('Moc umowna [kW]', 'Contracted power [kW]') },
  example: { arguments: ['pge-2026', 'B23', MORNING, [[45], [50], [55]]], result: 247.89 },
  run: (values, options) => [
    ['moc', 'netto', 'uwagi'],
    ...costsByPower(groupMeterOf(values, options), values.powers, options.fuse).map(({ power, net, notes }) => [
      power,
      net,
      notes,
    ]),
  ],
});

export const decisionFunctions: readonly Declaration[] = [comparison, bestPower, powerCurve];
