import { type Cell, isBlank } from '../../engine/basics/cell';
import { type Clock, dayOfWall, wallTimeOf } from '../../engine/basics/clock';
import type { Day } from '../../engine/basics/day';
import { TaryfaError } from '../../engine/basics/errors';
import { remembered } from '../../engine/basics/remembered';
import { text } from '../../engine/basics/text';
import { instantReader, zoneAt } from '../../engine/profile/zone-at';
import { tariffClock } from '../../engine/profile/zone-clock';
import { zoneEnergies } from '../../engine/profile/zone-hours';
import { tariffAsOn } from '../../engine/tariff/as-on';
import { findGroup } from '../../engine/tariff/groups';
import { checkPeriod } from '../../engine/tariff/validity';
import { type Declaration, declareTable } from '../declaration';
import { asOnOption } from '../money';
import { optional, required } from '../value-type';
import { table } from '../values/ranges';
import { flag } from '../values/scalars';
import { groupArgument, lossesOption, tariffArgument } from './common';
import { meterOf, MORNING, profileArguments } from './meter-arguments';
import { nettingOption, readingOptions, stampOptions, zoneClockOptions, zonesFromOption } from './meter-options';

/** So many cells that are not stamps mean the wrong range, and one error says so better. */
const MOST_BAD_STAMPS = 100;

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

export const zoneFunctions: readonly Declaration[] = [zone, zoneEnergy];
