import type { Period } from '../../engine/basics/day';
import type { Decimal } from '../../engine/basics/decimal';
import { checkPeak } from '../../engine/profile/metered-charges';
import { tariffAsOn } from '../../engine/tariff/as-on';
import { GroupMeter } from '../../engine/profile/group-meter';
import { HourlyMeter } from '../../engine/profile/hourly-meter';
import type { ProfileOptions } from '../../engine/profile/profile-options';
import { type ReadOptions, readProfile } from '../../engine/meter/read-profile';
import { findGroup } from '../../engine/tariff/groups';
import { checkScenario } from '../../engine/tariff/scenario';
import { text } from '../../engine/basics/text';
import type { Grid } from '../../engine/basics/cell';
import { required, type ValuesOf } from '../value-type';
import { table } from '../values/ranges';
import { groupArgument, tariffArgument } from './common';

export const profileArgument = required(
  'profil',
  table,
  text(
    'Zakres z czasem i kWh albo eksport z licznika, najlepiej z nagłówkiem',
    'A range with time and kWh, or a meter export, best with its header',
  ),
);

/** For the examples: four hours of a Monday morning. */
export const MORNING: Grid = [
  ['od', 'kWh'],
  ['2026-03-02 05:00', 40],
  ['2026-03-02 06:00', 50],
  ['2026-03-02 07:00', 48],
  ['2026-03-02 08:00', 46],
];

export const profileArguments = { tariff: tariffArgument, group: groupArgument, profile: profileArgument };

export function meterOf(grid: Grid, options: ReadOptions & Partial<Period>): HourlyMeter {
  const { stamp, clock, unit, gapsAsZero, readings, from, to } = options;
  const days = { from, to };
  return new HourlyMeter(readProfile(grid, { stamp, clock, unit, gapsAsZero, readings, days }), days);
}

export function groupMeterOf(
  { tariff: dated, group, profile, power }: ValuesOf<typeof profileArguments> & { readonly power?: Decimal },
  options: ProfileOptions & ReadOptions & Partial<Period>,
): GroupMeter {
  const tariff = tariffAsOn(dated, options.asOn);
  const found = findGroup(tariff, group);
  checkScenario(options, tariff);
  const meter = meterOf(profile, options);
  checkPeak(meter, power);
  return new GroupMeter(meter, tariff, found, options);
}
