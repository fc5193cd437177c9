import type { BillOptions } from '../bill/request';
import type { ReactiveOptions } from '../chapters/reactive';
import type { Decimal } from '../basics/decimal';
import type { ZoneEnergyOptions } from './zone-hours';

/** Quantities here are for all the billed days together, never for each month. */
export interface ProfileOptions
  extends Omit<BillOptions, 'siren' | 'hours'>, ZoneEnergyOptions, Omit<ReactiveOptions, 'measuredExcess'> {
  readonly yearlyUse?: Decimal;
  /** Clock hours of working days, in place of those that the tariff or the law gives. */
  readonly capacityHours?: readonly number[];
  /** In place of the tariff's rule on whose power is controlled. */
  readonly powerControl?: boolean;
  /** By default reactive energy is billed above 1 kV only. */
  readonly reactive?: boolean;
}

export function includes({ components }: ProfileOptions, code: string): boolean {
  return !components || components.includes(code);
}
