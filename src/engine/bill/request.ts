import type { Day, Period } from '../basics/day';
import type { Decimal } from '../basics/decimal';
import type { Ratio } from '../basics/ratio';
import type { Corrections } from '../chapters/corrections';
import type { ReactiveOptions } from '../chapters/reactive';
import type { ByZone } from '../tariff/by-zone';
import type { CustomerOptions } from '../tariff/customer';
import type { Group, Tariff } from '../tariff/model';
import type { Rounding } from '../tariff/vocabulary';
import type { ZoneValues } from '../tariff/zone-values';

/** The energy of some days, in kWh. */
export interface Usage {
  /** Drawn energy in the order of the group's zones. */
  readonly zones: readonly Ratio[];
  /** A prosumer's hourly balance by zone, which bears the variable network charge in place of `zones`. */
  readonly netted?: readonly Ratio[];
  /** The same energy as `zones`, in the order of `group.quality.zones`. Asked only where those zones price it. */
  readonly quality?: () => readonly Ratio[];
  /** Drawn in capacity hours. */
  readonly capacity?: Ratio;
  /** The same, each part times its art. 70a coefficient. */
  readonly weightedCapacity?: Ratio;
}

export interface BillRequest extends Period {
  readonly tariff: Tariff;
  readonly group: Group;
  readonly energy?: ZoneValues;
  /** Contracted power, kW. */
  readonly power?: Decimal;
  readonly capacityEnergy?: Decimal;
  readonly yearlyUse?: Decimal;
  /** Real readings for any part of the period, in place of `energy` and `capacityEnergy` shared out by days. */
  readonly meter?: (part: Period) => Usage;
}

/** The readings behind the charges beyond the contract. Each has a line only when it is given. */
export interface ExcessOptions extends ReactiveOptions, Corrections {
  /** kvarh. */
  readonly inductive?: ByZone;
  readonly capacitive?: ByZone;
  /** kW on a maximum indicator. */
  readonly peak?: Decimal;
  /** kW: the sum of the ten largest excesses. */
  readonly excesses?: Decimal;
}

export interface SellerOptions {
  /** Net zł/kWh by `priceKey`: for all, for a zone, for a group, or for a group's zone. */
  readonly energyPrices?: ReadonlyMap<string, Decimal>;
  /** Net zł a month. */
  readonly sellerFee?: Decimal;
  /** `tak` by default beside a price. */
  readonly excise?: 'tak' | 'w_cenie' | 'nie';
}

export interface BillOptions extends CustomerOptions, ExcessOptions, SellerOptions {
  /** Only the lines with these codes. */
  readonly components?: readonly string[];
  readonly months?: Decimal;
  readonly contractEnds?: boolean;
  readonly meters?: Decimal;
  readonly prepaid?: boolean;
  readonly baseUse?: Decimal;
  readonly intensity?: Decimal;
  readonly reliefShare?: Decimal;
  readonly capacityCoefficient?: Decimal;
  readonly reducedPower?: boolean;
  readonly limitLeft?: Decimal;
  /** By the group's zones. */
  readonly offsetEnergy?: ByZone;
  /** By the zones of the quality rate. */
  readonly qualityEnergy?: ByZone;
  readonly clusterEnergy?: Decimal;
  readonly clusterShare?: Decimal;
  readonly siren?: boolean;
  readonly hours?: Decimal;
  readonly outsideValidity?: boolean;
  /** Every rate and rule as in force on this day. */
  readonly asOn?: Day;
  readonly rounding?: Rounding;
  /** Readings are rounded to whole kWh. */
  readonly wholeKwh?: boolean;
}
