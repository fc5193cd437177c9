import type { Day } from '../basics/day';
import { type Decimal, sum } from '../basics/decimal';
import { withComma } from '../basics/text';
import { FEE_KINDS } from '../tariff/chapter-vocabulary';
import type { Facts } from '../tariff/conditions';
import { type Figure, notInTariff, pickRow, rowFault } from '../tariff/lookup';
import type { Row, Tariff } from '../tariff/model';
import { tableMessages } from '../tariff/table-words';
import { findUnit } from '../tariff/units';
import { type ListItem, listItems } from './item-codes';
import { serviceTopics } from './service-words';

/** The unit of a row says how it enters its fee. */
const PART_UNITS = [
  'zł',
  'zł/h',
  'zł/następną',
  'zł dodatkowo',
  'zł netto',
  '× koszt',
  '× koszt netto',
  '× moc × stawka stała',
  '% upustu',
] as const;
export type PartUnit = (typeof PART_UNITS)[number];

export interface FeePart {
  readonly unit: PartUnit;
  readonly row: Figure;
}

export interface ListedFee {
  readonly code: string;
  readonly label: string;
  readonly unit: string;
  readonly rate: Decimal;
  readonly clause: string;
}

export const ORDINARY_CASE: Facts = { zwolnienie: 'nie', zgloszenie: 'nie' };

export function feeItems(tariff: Tariff, day?: Day): ListItem[] {
  const items = listItems(tariff, FEE_KINDS, day);
  if (items.length === 0) throw notInTariff(tariff, serviceTopics.fees);
  return items;
}

function unitOf(row: Row): PartUnit {
  const unit = row.unit === '' ? 'zł' : findUnit(PART_UNITS, row.unit);
  if (unit) return unit;
  throw rowFault(row, tableMessages.notOneOf('jednostka', row.unit, PART_UNITS));
}

/** At most one row of each unit, so two fees whose codes a sheet has made equal (1.1, 1.10) are refused, not added. */
export function partsOf({ rows }: ListItem, facts: Facts): FeePart[] {
  return PART_UNITS.flatMap((unit) => {
    const row = pickRow(rows, facts, undefined, (candidate) => unitOf(candidate) === unit);
    return row?.number ? [{ unit, row: row as Figure }] : [];
  });
}

export function labelOf({ code, rows }: ListItem): string {
  return rows.find((row) => row.label !== '')?.label ?? code;
}

/** One row for each fee. What depends on a cost or on power is named in its unit. */
export function priceList(tariff: Tariff, day?: Day): ListedFee[] {
  return feeItems(tariff, day).flatMap((item) => {
    const [first, ...others] = partsOf(item, ORDINARY_CASE);
    if (!first) return [];
    const added = others.filter(({ unit }) => unit === 'zł dodatkowo');
    const open = others.filter((part) => !added.includes(part));
    return {
      code: item.code,
      label: labelOf(item),
      unit: [first.unit, ...open.map(({ unit, row }) => `${withComma(row.number)} ${unit}`)].join(' + '),
      rate: sum([first, ...added].map(({ row }) => row.number)),
      clause: first.row.clause,
    };
  });
}
