import type { Cell } from '../basics/cell';
import { Decimal, ONE } from '../basics/decimal';
import { keyOf } from '../basics/spelling';

/** What a rate is charged on: energy, contracted power for a month, or a month. */
export type Basis = 'kWh' | 'kW' | 'month';

export interface RateUnit {
  readonly name: string;
  readonly basis: Basis;
  /** To zł/kWh, zł/kW/month or zł/month. */
  readonly factor: Decimal;
  /** The decimal places that tariffs print in this unit. */
  readonly places: number;
}

const THOUSANDTH = new Decimal('0.001');

export const RATE_UNITS: readonly RateUnit[] = [
  { name: 'zł/kWh', basis: 'kWh', factor: ONE, places: 4 },
  { name: 'zł/MWh', basis: 'kWh', factor: THOUSANDTH, places: 2 },
  { name: 'zł/kW/m-c', basis: 'kW', factor: ONE, places: 2 },
  { name: 'zł/MW/m-c', basis: 'kW', factor: THOUSANDTH, places: 2 },
  { name: 'zł/m-c', basis: 'month', factor: ONE, places: 2 },
];

export const QUANTITY_UNITS: Readonly<Record<Basis, string>> = { kWh: 'kWh', kW: 'kW·m-c', month: 'm-c' };

const BY_KEY = new Map(RATE_UNITS.map((unit) => [keyOf(unit.name), unit]));

/** Takes the spellings found in tariffs: `[zł/MWh]`, `PLN/kW/miesiąc`, `zł/ukł. pom./m-c`. */
export function unitKey(cell: Cell): string {
  return keyOf(cell)
    .replace(/[[\]().]/g, '')
    .replace('pln', 'zl')
    .replace(/[x*]/g, '×')
    .replace(/miesiac|mies|msc|month/, 'mc')
    .replace(/\/ukl(ad)?pom(iarowy)?/, '');
}

/** The one of the units that the cell spells. */
export function findUnit<Unit extends string>(units: readonly Unit[], cell: Cell): Unit | undefined {
  const key = unitKey(cell);
  return units.find((unit) => unitKey(unit) === key);
}

export function parseRateUnit(cell: Cell): RateUnit | undefined {
  return BY_KEY.get(unitKey(cell));
}

export function unitOfBasis(basis: Basis): string {
  return RATE_UNITS.find((unit) => unit.basis === basis)?.name ?? '';
}

export function basisOfQuantity(unit: string): Basis | undefined {
  return RATE_UNITS.find(({ basis }) => QUANTITY_UNITS[basis] === unit)?.basis;
}
