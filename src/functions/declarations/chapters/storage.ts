import { type Decimal, ZERO } from '../../../engine/basics/decimal';
import { invalid } from '../../../engine/basics/errors';
import { text } from '../../../engine/basics/text';
import { directLineCharge } from '../../../engine/bill/direct-line';
import { pumpedStorageEnergy, sharedSiteEnergy, storageCharge, storageCoefficient } from '../../../engine/bill/storage';
import { chapterMessages } from '../../../engine/chapters/words';
import { findGroup } from '../../../engine/tariff/groups';
import { type Declaration, declareTable, declareValue } from '../../declaration';
import { declareMoney } from '../../money';
import { optional, required } from '../../value-type';
import { cellsOf, zoneValues } from '../../values/ranges';
import { contractedPower, energy, number } from '../../values/scalars';
import { billOptions } from '../bill-options';
import {
  fromArgument,
  groupArgument,
  outsideValidityOption,
  POWER_HELP,
  powerArgument,
  tariffArgument,
  toArgument,
} from '../common';
import { powerRateOptions, totalEnergy } from './fields';

const periodArguments = { tariff: tariffArgument, group: groupArgument, from: fromArgument, to: toArgument };
const fedArgument = required(
  'wprowadzona',
  totalEnergy,
  text('Energia wprowadzona do sieci w kWh', 'The energy fed to the network in kWh'),
);
const OTHER_LOAD_HELP = text(
  'kWh pobrane z sieci na inne cele niż magazynowanie',
  'The kWh drawn from the network for other uses than storage',
);
const WATER = { unit: 'm³', units: { m3: 1, 'm³': 1 } };

const storage = declareMoney({
  name: 'OPLATA_MAGAZYN',
  topic: 'chapters',
  help: text('Opłata sieciowa magazynu energii (O_mee), w zł', 'The network charge of a storage unit (O_mee), in zł'),
  arguments: {
    ...periodArguments,
    power: powerArgument,
    drawn: required(
      'pobrana',
      zoneValues(energy),
      text('Energia pobrana z sieci w kWh, w strefach', 'The energy drawn from the network in kWh, by zone'),
    ),
    fed: fedArgument,
  },
  options: {
    otherLoad: optional('inny_pobor', energy, OTHER_LOAD_HELP),
    ...powerRateOptions,
    months: billOptions.months,
    outsideValidity: outsideValidityOption,
  },
  example: { arguments: ['veolia-2023', 'B21', '2023-08-01', '2023-08-31', 1000, 60000, 51900], result: 2753.74 },
  run: (values, options) =>
    storageCharge({ ...values, group: findGroup(values.tariff, values.group), otherLoad: options.otherLoad }, options),
});

const coefficient = declareValue({
  name: 'WSP_K',
  topic: 'chapters',
  help: text('Współczynnik K magazynu energii, do dwóch miejsc', 'The coefficient K of a storage unit, to two places'),
  arguments: {
    drawn: required(
      'pobrana',
      totalEnergy,
      text('Energia pobrana z sieci w kWh', 'The energy drawn from the network in kWh'),
    ),
    fed: fedArgument,
  },
  example: { arguments: [60000, 51900], result: 0.14 },
  run: ({ drawn, fed }) => storageCoefficient(drawn, fed),
});

const pumpedStorage = declareValue({
  name: 'ENERGIA_ESP',
  topic: 'chapters',
  help: text(
    'Energia wprowadzona przez magazyn w elektrowni szczytowo-pompowej z dopływem naturalnym',
    'The energy fed by the storage part of a pumped-storage plant with natural inflow',
  ),
  arguments: {
    fed: fedArgument,
    pumped: required('przepompowana', number(WATER), text('Woda przepompowana w m³', 'The water pumped, in m³')),
    all: required(
      'calkowita',
      number({ ...WATER, positive: true }),
      text('Cała woda pobrana przez turbiny w m³', 'All the water taken by the turbines, in m³'),
    ),
  },
  example: { arguments: [900, 2000, 3000], result: 600 },
  run: ({ fed, pumped, all }) => pumpedStorageEnergy(fed, pumped, all),
});

const series = cellsOf(energy);
const siteArguments = {
  charged: required(
    'ladowanie',
    series,
    text(
      'kWh pobrane przez magazyn w każdym okresie niezbilansowania',
      'The kWh charged in each imbalance settlement period',
    ),
  ),
  discharged: required('rozladowanie', series, text('kWh oddane przez magazyn', 'The kWh discharged')),
  fromGrid: required(
    'z_sieci',
    series,
    text('kWh pobrane w miejscu przyłączenia', 'The kWh drawn at the connection point'),
  ),
  toGrid: required(
    'do_sieci',
    series,
    text('kWh oddane w miejscu przyłączenia', 'The kWh fed at the connection point'),
  ),
  generated: required('produkcja', series, text('kWh z jednostki wytwórczej', 'The kWh from the generating unit')),
  otherLoad: optional('inny_pobor', series, OTHER_LOAD_HELP),
};

const sharedSite = declareTable({
  name: 'ENERGIA_MAGAZYNU',
  topic: 'chapters',
  help: text(
    'Energia pobrana z sieci i wprowadzona do niej przez magazyn przy jednostce wytwórczej',
    'The energy drawn from the network and fed to it by storage that is part of a generating unit',
  ),
  arguments: siteArguments,
  example: { arguments: [[[100, 0]], [[0, 60]], [[40, 0]], [[0, 80]], [[60, 40]]], result: 48 },
  run(values) {
    type Series = keyof typeof siteArguments;
    for (const key of Object.keys(siteArguments) as Series[]) {
      const { name } = siteArguments[key];
      if ((values[key] ?? values.charged).length !== values.charged.length) {
        throw invalid(chapterMessages.sameLength(name, 'ladowanie'), name);
      }
    }
    const intervals = values.charged.map((_, index) => {
      const at = (key: Series): Decimal => values[key]?.[index] ?? ZERO;
      return {
        charged: at('charged'),
        discharged: at('discharged'),
        fromGrid: at('fromGrid'),
        toGrid: at('toGrid'),
        generated: at('generated'),
        otherLoad: at('otherLoad'),
      };
    });
    const { drawn, fed } = sharedSiteEnergy(intervals);
    return [
      ['pobrana', 'wprowadzona'],
      [drawn, fed],
    ];
  },
});

const directLine = declareMoney({
  name: 'OPLATA_SOLIDARNOSCIOWA',
  topic: 'chapters',
  help: text(
    'Opłata solidarnościowa i jakościowa za energię z linii bezpośredniej, w zł',
    'The solidarity and quality charges on energy from a direct line, in zł',
  ),
  arguments: {
    ...periodArguments,
    energy: required(
      'energia',
      zoneValues(energy),
      text('kWh dostarczone linią bezpośrednią, w strefach', 'The kWh delivered by the direct line, by zone'),
    ),
  },
  options: {
    qualityEnergy: billOptions.qualityEnergy,
    ...powerRateOptions,
    customerKind: billOptions.customerKind,
    power: optional('moc', contractedPower, POWER_HELP),
    outsideValidity: outsideValidityOption,
  },
  scenarioCodes: ['solidarnosciowa'],
  example: { arguments: ['pge-2026', 'B21', '2026-03-01', '2026-03-31', 100000], result: 6539 },
  run: (values, options) =>
    directLineCharge({ ...values, group: findGroup(values.tariff, values.group), power: options.power }, options),
});

export const storageFunctions: readonly Declaration[] = [storage, coefficient, pumpedStorage, sharedSite, directLine];
