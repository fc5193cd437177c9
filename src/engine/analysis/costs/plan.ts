import { type Decimal, sum } from '../../basics/decimal';
import { invalid, type TaryfaError } from '../../basics/errors';
import type { Text } from '../../basics/text';
import type { CustomerOptions } from '../../tariff/customer';
import type { Voltage } from '../../tariff/vocabulary';
import { costMessages } from './words';

export const COST_KINDS = ['staly', 'zmienny', 'przychod', 'konto'] as const;
export type CostKind = (typeof COST_KINDS)[number];

/** A row of one of the two input tables. */
export interface PlanRow {
  readonly table: 'koszty' | 'wolumeny';
  /** Counted from the top of the range. */
  readonly line: number;
  /** Of the cost or the group. */
  readonly name: string;
}

export interface Cost extends PlanRow {
  /** zł a year. */
  readonly amount: Decimal;
  readonly kind: CostKind;
  readonly voltage?: Voltage;
  /** The column of the volumes that shares it out. */
  readonly key: string;
  /** None means every group at its voltage and below. */
  readonly groups: readonly string[];
}

/** A year's plan for a group, or for those of its customers who share `options`. */
export interface Volume extends PlanRow {
  readonly options: CustomerOptions;
  readonly meters: Decimal;
  /** kW, the year's mean. */
  readonly power: Decimal;
  /** kWh by zone. */
  readonly energy: ReadonlyMap<string, Decimal>;
  readonly weights: ReadonlyMap<string, Decimal>;
  /** The most that the fixed charge may bring, as a share of the group's revenue. */
  readonly cap?: Decimal;
  /** G12as: the kWh of the base year. */
  readonly baseUse: Decimal;
  /** Any other column, by the key of its name. Undefined where the table has none such. */
  quantity(key: string): Decimal | undefined;
}

export const MONTHS = 12;
const HOURS_A_YEAR = 8760;

export function rowError(row: PlanRow, words: Text): TaryfaError {
  return invalid(costMessages.inRow(row.table, row.line, row.name, words), row.table);
}

export function energyOf(volume: Pick<Volume, 'energy'>): Decimal {
  return sum([...volume.energy.values()]);
}

/** S_m of § 7(10), from the plan itself unless it is stated. */
export function powerUseOf(volume: Volume): Decimal | undefined {
  const { options, power } = volume;
  return options.powerUse ?? (power.isZero() ? undefined : energyOf(volume).div(power.times(HOURS_A_YEAR)));
}

/** G12as: the night energy by which use exceeds the base year's (§ 7(5)). */
export function growthOf(volume: Volume, inZone: Decimal): Decimal {
  return energyOf(volume).minus(volume.baseUse).clamp(0, inZone);
}
