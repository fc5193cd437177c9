import type { Day } from '../../basics/day';
import { orError, TaryfaError } from '../../basics/errors';
import { type Customer, withFacts } from '../../tariff/customer';
import { rateZones } from '../../tariff/groups';
import { firstDay } from '../../tariff/lookup';
import type { Row, Tariff } from '../../tariff/model';
import { qualityStretches } from '../../tariff/quality-zones';
import { decidingRows, rateRows, rateSource } from '../../tariff/rate-source';
import { plainCustomer, variantsOf } from '../../tariff/variants';
import { QUALITY, RATE_CODES, type RateCode } from '../../tariff/vocabulary';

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
      const days = changeDays(tariff, decidingRows(plain, code), rateRows(plain, code));
      // Who pays the quality rate by zone is decided as the capacity bands are.
      const banding = code === QUALITY && group.quality ? decidingRows(plain, 'mocowa').filter(isRule) : [];
      return variantsOf(group, [...decidingRows(plain, code), ...banding]).flatMap((facts) => {
        const customer = withFacts(plain, facts);
        return days.flatMap((day) => chargedZones(customer, code, day).map((zone) => probe(customer, code, zone, day)));
      });
    }),
  );
}

function isRule({ kind }: Row): boolean {
  return kind === 'regula';
}

function chargedZones(customer: Customer, code: RateCode, day: Day | undefined): readonly string[] {
  const zones = rateZones(customer.group, code);
  if (code !== QUALITY || day === undefined) return zones;
  const stretches = orError(() => qualityStretches(customer, { from: day, to: day }));
  const priced = stretches instanceof TaryfaError ? zones : (stretches[0]?.zones ?? []);
  return priced.length > 0 ? priced : [''];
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
