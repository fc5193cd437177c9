import { type Clock, dayOfWall, wallTimeOf } from '../../engine/basics/clock';
import { instantReader, zoneAt } from '../../engine/profile/zone-at';
import { TaryfaError } from '../../engine/basics/errors';
import { capacityCoefficient } from '../../engine/profile/capacity-coefficient';
import { billProfile } from '../../engine/profile/monthly-bills';
import { zoneEnergies } from '../../engine/profile/zone-hours';
import { tariffClock } from '../../engine/profile/zone-clock';
import { lawOn, tariffAsOn } from '../../engine/tariff/as-on';
import { remembered } from '../../engine/basics/remembered';
import type { Day } from '../../engine/basics/day';
import { findGroup } from '../../engine/tariff/groups';
import { checkPeriod } from '../../engine/tariff/validity';
import { text } from '../../engine/basics/text';
import { type Cell, isBlank } from '../../engine/basics/cell';
import { bundledLaw } from '../../tariffs/bundled';
import { type Declaration, declareTable, declareValue } from '../declaration';
import { asOnOption, declareMoney } from '../money';
import { optional, required } from '../value-type';
import { table } from '../values/ranges';
import { contractedPower, flag } from '../values/scalars';
import { customerOptions, groupArgument, lossesOption, POWER_HELP, tariffArgument } from './common';
import { groupMeterOf, meterOf, MORNING, profileArgument, profileArguments } from './meter-arguments';
import { decisionFunctions } from './meter-decisions';
import {
  capacityHoursOption,
  groupBillOptions,
  nettingOption,
  readingOptions,
  stampOptions,
  zoneClockOptions,
  zonesFromOption,
} from './meter-options';

/** So many cells that are not stamps mean the wrong range, and one error says so better. */
const MOST_BAD_STAMPS = 100;

const powerField = optional('moc', contractedPower, POWER_HELP);

/** Zones are not amounts, so they are given for any date unless the user says otherwise. */
const anyDateOption = optional(
  'poza_okresem',
  flag,
  text('nie: odrzuca daty spoza okresu obowiązywania taryfy', "nie: refuses dates outside the tariff's period"),
);

const zone = declareTable({
  name: 'STREFA',
  topic: 'meter',
  help: text('Kod strefy taryfowej w danej chwili', 'The code of the tariff zone at an instant'),
  arguments: {
    tariff: tariffArgument,
    group: groupArgument,
    stamps: required(
      'czas',
      table,
      text('Data z godziną albo zakres takich dat', 'A date with a time, or a range of them'),
    ),
  },
  options: { ...zoneClockOptions, ...stampOptions, outsideValidity: anyDateOption, asOn: asOnOption },
  labels: false,
  example: { arguments: ['pge-2026', 'B23', '2026-07-01 08:30'], result: 'przedpoludnie' },
  run({ tariff: dated, group: name, stamps }, options) {
    const tariff = tariffAsOn(dated, options.asOn);
    const clocks = new Map<Day, Clock>();
    const group = findGroup(tariff, name);
    const instantOf = instantReader(options);
    let errorsLeft = stamps.length === 1 && stamps[0]?.length === 1 ? 0 : MOST_BAD_STAMPS;
    const zoneOf = (cell: Cell): string | TaryfaError => {
      try {
        const instant = instantOf(cell);
        const day = dayOfWall(wallTimeOf(instant));
        if (options.outsideValidity === false) checkPeriod(tariff, { from: day, to: day });
        const zoneClock = options.zoneClock ?? remembered(clocks, day, () => tariffClock(tariff, group, day));
        return zoneAt(group, instant, { zoneClock, freeDays: options.freeDays });
      } catch (error) {
        if (error instanceof TaryfaError && error.needs === 'czas' && errorsLeft-- > 0) return error;
        throw error;
      }
    };
    return stamps.map((row) => row.map((cell) => (isBlank(cell) ? '' : zoneOf(cell))));
  },
});

const zoneEnergy = declareTable({
  name: 'ENERGIA_STREFY',
  topic: 'meter',
  help: text('Energia z profilu w kWh według miesięcy i stref', "A profile's energy in kWh by month and zone"),
  arguments: profileArguments,
  options: {
    ...readingOptions,
    ...zoneClockOptions,
    zonesFrom: zonesFromOption,
    netting: nettingOption,
    losses: lossesOption,
    outsideValidity: anyDateOption,
    asOn: asOnOption,
  },
  example: { arguments: ['pge-2026', 'B23', MORNING], result: 94 },
  run({ tariff: dated, group: name, profile }, options) {
    const tariff = tariffAsOn(dated, options.asOn);
    const group = findGroup(tariff, name);
    const meter = meterOf(profile, options);
    if (options.outsideValidity === false) checkPeriod(tariff, meter.period);
    const rows = zoneEnergies(meter, tariff, group, options).map(({ month, zone, energy }) => [month, zone, energy]);
    return [['miesiac', 'strefa', 'kwh'], ...rows];
  },
});

const profileBill = {
  topic: 'meter',
  arguments: { ...profileArguments, power: powerField },
  options: groupBillOptions,
} as const;

const profileCharge = declareMoney({
  ...profileBill,
  name: 'OPLATA_PROFIL',
  help: text(
    'Suma miesięcznych opłat dystrybucyjnych z profilu, z przekroczeniami mocy i energią bierną, w zł',
    "The sum of a profile's monthly distribution bills, with exceeded power and reactive energy, in zł",
  ),
  example: { arguments: ['pge-2026', 'B23', MORNING, 50], result: 67.67 },
  run: (values, options) => billProfile(groupMeterOf(values, options), values.power),
});

const itemisedProfile = declareMoney({
  ...profileBill,
  name: 'RACHUNEK_PROFIL',
  help: text('Pozycje miesięcznych rachunków z profilu', "The lines of a profile's monthly bills"),
  itemised: true,
  example: { arguments: ['pge-2026', 'B23', MORNING, 45], result: 'przekroczenie' },
  run: (values, options) => billProfile(groupMeterOf(values, options), values.power),
});

const coefficient = declareValue({
  name: 'WSP_MOCOWY',
  topic: 'meter',
  help: text(
    'Współczynnik opłaty mocowej z art. 70a, uśredniony według energii w godzinach tej opłaty',
    'The art. 70a coefficient of the capacity charge, averaged by the energy of capacity hours',
  ),
  arguments: { profile: profileArgument },
  options: {
    ...readingOptions,
    capacityHours: capacityHoursOption,
    netting: nettingOption,
    voltage: customerOptions.voltage,
    power: powerField,
    asOn: asOnOption,
  },
  example: { arguments: [MORNING], result: 0.17 },
  run({ profile }, options) {
    const law = options.asOn === undefined ? bundledLaw() : lawOn(bundledLaw(), options.asOn);
    return capacityCoefficient(meterOf(profile, options), law, options);
  },
});

export const meterFunctions: readonly Declaration[] = [
  zone,
  zoneEnergy,
  profileCharge,
  itemisedProfile,
  coefficient,
  ...decisionFunctions,
];
