import type { Day } from '../../basics/day';
import { orError, TaryfaError } from '../../basics/errors';
import type { Customer } from '../../tariff/customer';
import { firstDay } from '../../tariff/lookup';
import type { Row, Tariff } from '../../tariff/model';
import { rateRows, rateSource } from '../../tariff/rate-source';
import { customerVariants, decidingRows, plainCustomer } from '../../tariff/variants';
import { RATE_CODES, type RateCode, ZONED_CODES } from '../../tariff/vocabulary';

/** One look-up that a bill could make, with what it finds. */
export interface Probe {
  readonly customer: Customer;
  readonly code: RateCode;
  readonly zone: string;
  readonly day: Day | undefined;
  readonly row?: Row;
  /** The row is another group's. */
  readonly borrowed?: boolean;
  readonly error?: TaryfaError;
}

const MOST_DAYS = 40;

/** Every rate of every group, in every case that the table tells apart, on every day that something changes. */
export function probeRates(tariff: Tariff): Probe[] {
  return [...tariff.groups.values()].flatMap((group) =>
    RATE_CODES.flatMap((code) => {
      const plain = plainCustomer(tariff, group);
      if (code === 'energia' && rateRows(plain, code).length === 0) return [];
      const zones = ZONED_CODES.includes(code) ? group.zones.map((zone) => zone.code) : [''];
      const days = changeDays(tariff, decidingRows(plain, code), rateRows(plain, code));
      return customerVariants(tariff, group, code).flatMap((customer) =>
        zones.flatMap((zone) => days.map((day) => probe(customer, code, zone, day))),
      );
    }),
  );
}

function changeDays(tariff: Tariff, deciding: readonly Row[], own: readonly Row[]): (Day | undefined)[] {
  const from = firstDay(tariff) ?? Math.min(...own.map((row) => row.from).filter(Number.isFinite));
  if (!Number.isFinite(from)) return [undefined];
  const { to } = tariff.validity;
  const quality = tariff.law.national.rules.get('jakosciowa_krajowa') ?? [];
  // Without an end date, the years that national figures do not reach are no fault of the table.
  const rows = Number.isFinite(to) ? [...deciding, ...quality] : own;
  const changes = rows.flatMap((row) => (Number.isFinite(to) ? [row.from, row.to + 1] : [row.from]));
  const days = new Set([from, ...changes.filter((day) => day > from && day <= to && Number.isFinite(day))]);
  return [...days].sort((earlier, later) => earlier - later).slice(0, MOST_DAYS);
}

function probe(customer: Customer, code: RateCode, zone: string, day: Day | undefined): Probe {
  const source = orError(() => rateSource(customer, code, zone, day));
  if (source instanceof TaryfaError) return { customer, code, zone, day, error: source };
  return { customer, code, zone, day, row: source.row, borrowed: source.loan !== undefined };
}
