import { text } from '../../../engine/basics/text';
import { customerNotes } from '../../../engine/chapters/chapter-rules';
import { theftCharge } from '../../../engine/chapters/theft';
import { theftCap } from '../../../engine/chapters/theft-cap';
import { THEFT_KINDS } from '../../../engine/tariff/chapter-vocabulary';
import { customerOf } from '../../../engine/tariff/customer';
import { findGroup } from '../../../engine/tariff/groups';
import { type Declaration, declareValue } from '../../declaration';
import { declareMoney } from '../../money';
import { optional, required } from '../../value-type';
import { zoneValues } from '../../values/ranges';
import { choice, contractedPower, current, energy, flag, mapped, number } from '../../values/scalars';
import { billOptions } from '../bill-options';
import { groupArgument, tariffArgument, yearlyUseField } from '../common';
import { checkDay, dayOptions, onDay, powerRateOptions, priceOptions } from './fields';

const kindArgument = required(
  'rodzaj',
  choice(THEFT_KINDS),
  text(
    'Pobór bez umowy, z pominięciem licznika albo z ingerencją w licznik',
    'Without a contract, bypassing the meter, or tampering with it',
  ),
);

const cap = declareValue({
  name: 'ENERGIA_RYCZALT',
  topic: 'chapters',
  help: text(
    'Największa ilość energii, jaką wolno przyjąć za nielegalny pobór, w kWh',
    'The most energy that may be assumed for illegal consumption, in kWh',
  ),
  arguments: { tariff: tariffArgument, kind: kindArgument },
  options: {
    current: optional(
      'prad',
      current,
      text(
        'Prąd znamionowy zabezpieczenia, licznika albo przekładnika w A',
        'The rated current of the fuse, the meter or the current transformer, in A',
      ),
    ),
    phases: optional(
      'fazy',
      mapped(
        choice(['1', '2', '3'], (typed) => typed.replace(/[ -]?f.*/i, '')),
        Number,
      ),
      text('Liczba faz: 1, 2 albo 3', 'The number of phases: 1, 2 or 3'),
    ),
    metering: billOptions.metering,
    kilovolts: optional(
      'napiecie_kv',
      number({ unit: 'kV', units: { kv: 1, v: 1e-3 }, positive: true, max: 750 }),
      text('Górne napięcie przekładnika napięciowego w kV', "The voltage transformer's upper voltage in kV"),
    ),
    loadCurrent: optional(
      'prad_odbiornikow',
      current,
      text(
        'Pomiar pośredni: suma prądów odbiorników w A, gdy jest mniejsza',
        "Indirect metering: the sum of the loads' currents in A, where it is lower",
      ),
    ),
    unfused: optional(
      'bez_zabezpieczen',
      flag,
      text('Brak zabezpieczeń: prąd co najmniej 25 A', 'No fuse: the current is at least 25 A'),
    ),
    ...dayOptions,
  },
  example: { arguments: ['veolia-2023', 'bez_umowy', 'prad=32; fazy=3'], result: 12000 },
  run({ tariff, kind }, options) {
    checkDay(tariff, options);
    return theftCap(tariff, kind, options);
  },
});

const charge = declareMoney({
  name: 'NIELEGALNY_POBOR',
  topic: 'chapters',
  help: text('Opłata za nielegalny pobór energii, w zł', 'The charge for illegal consumption, in zł'),
  arguments: {
    tariff: tariffArgument,
    group: groupArgument,
    kind: kindArgument,
    energy: required(
      'energia',
      zoneValues(energy),
      text('Energia z całego okresu w kWh, w strefach', 'The energy of the whole period in kWh, by zone'),
    ),
    power: optional(
      'moc',
      contractedPower,
      text(
        'Moc umowna w kW; bez umowy – moc odbiorników',
        "The contracted power in kW; without a contract, the loads' power",
      ),
    ),
  },
  options: {
    ...priceOptions,
    months: {
      ...billOptions.months,
      help: text('Liczba miesięcy poboru; domyślnie 1', 'The months of consumption; 1 by default'),
    },
    qualityEnergy: {
      ...billOptions.qualityEnergy,
      help: text('.STREFA: kWh w strefie opłaty jakościowej', '.ZONE: the kWh in a zone of the quality charge'),
    },
    proven: optional(
      'udowodniony',
      flag,
      text('Ustalono, jak długo trwał pobór', 'It is established how long it lasted'),
    ),
    repeated: optional('ponownie', flag, text('Nielegalny pobór stwierdzono kolejny raz', 'It has been found before')),
    fromMeter: optional(
      'z_licznika',
      flag,
      text(
        'Energia z licznika uznanego przez operatora: bez minimum',
        'Energy from a meter that the operator accepts: no minimum',
      ),
    ),
    ...powerRateOptions,
    phases: billOptions.phases,
    metering: billOptions.metering,
    customerKind: billOptions.customerKind,
    yearlyUse: yearlyUseField,
  },
  example: { arguments: ['veolia-2023', 'C11', 'bez_umowy', 1000, 10, 'cena=523,71'], result: 4150.55 },
  run: (theft, options) =>
    onDay(theft.tariff, options, () => {
      const group = findGroup(theft.tariff, theft.group);
      const customer = customerOf(theft.tariff, group, options, { power: theft.power, yearlyUse: options.yearlyUse });
      const { lines, notes } = theftCharge(customer, theft, options);
      return { lines, notes: [...notes, ...customerNotes(group, options)] };
    }),
});

export const theftFunctions: readonly Declaration[] = [cap, charge];
