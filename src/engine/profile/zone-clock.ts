import type { Clock } from '../basics/clock';
import type { Day } from '../basics/day';
import { CLOCKS } from '../meter/read-options';
import { customerOf, type CustomerOptions } from '../tariff/customer';
import { findRule } from '../tariff/lookup';
import type { Group, Tariff } from '../tariff/model';

export interface ZoneOptions {
  /** The clock that switches the meter's zones, in place of the one that the data or the tariff tells. */
  readonly zoneClock?: Clock;
  /** False for a meter that cannot tell free days. */
  readonly freeDays?: boolean;
  /** `profil` takes the zones from the data's own labels; `taryfa` pays those no heed. */
  readonly zonesFrom?: 'taryfa' | 'profil';
}

/** The clock of the operator's meters by the tariff's rule `zegar`; without one, winter time all year. */
export function tariffClock(tariff: Tariff, group: Group, day: Day, options: CustomerOptions = {}): Clock {
  const word = findRule(customerOf(tariff, group, options), 'zegar', day)?.word;
  return word === 'lokalny' ? CLOCKS.lokalny : CLOCKS.zimowy;
}
