import { Decimal, sum, ZERO } from '../../basics/decimal';
import { daysIn } from '../../basics/day';
import { orError, TaryfaError } from '../../basics/errors';
import type { Text } from '../../basics/text';
import { billDistribution } from '../../bill/distribution';
import type { BillOptions, BillRequest } from '../../bill/request';
import type { Group } from '../../tariff/model';
import type { Line } from '../../tariff/line';
import { valuesByZone } from '../../tariff/zone-values';
import { causeWords } from './words';

/** A bill as the tariff has it, with what it was calculated from. */
export interface DueBill {
  readonly request: BillRequest;
  readonly options: BillOptions;
  readonly lines: readonly Line[];
}

/** Another way in which the same readings could have been billed. */
export interface Suspect {
  readonly cause: Text;
  readonly rounding?: boolean;
  /** The components that it can change; without them, any. */
  readonly codes?: readonly string[];
  /** What those of them that are asked for would come to. None, if it cannot be billed so. */
  amounts(codes: readonly string[]): readonly Pick<Line, 'code' | 'amount'>[] | undefined;
}

const DAYS_IN_MONTH = 30.4;
const MONTHLY = ['sieciowa_stala', 'abonamentowa', 'przejsciowa', 'mocowa', 'handlowa'];

/** The bounds of art. 89b of the capacity market act, which the transitional charge shares. */
const BANDS = [{ upTo: 500 }, { above: 500, upTo: 1200 }, { above: 1200, upTo: 2800 }, { above: 2800 }];

/** Art. 70a(5) of that act. */
export const CAPACITY_COEFFICIENTS: readonly Decimal[] = ['0.17', '0.5', '0.83', '1'].map(
  (value) => new Decimal(value),
);

export function rebilled(due: DueBill, request: Partial<BillRequest>, options: BillOptions = {}): Suspect['amounts'] {
  return (components) => {
    const bill = orError(() =>
      billDistribution({ ...due.request, ...request }, { ...due.options, ...options, components }),
    );
    return bill instanceof TaryfaError ? undefined : bill.lines;
  };
}

export function* roundings(due: DueBill): Generator<Suspect> {
  const { group, energy, capacityEnergy } = due.request;
  const zoned = group.zones.length > 1;
  const suspect = (cause: Text, options: BillOptions): Suspect => ({
    cause,
    rounding: true,
    amounts: rebilled(due, {}, options),
  });
  if (zoned)
    yield* [suspect(causeWords.byZone, { rounding: 'strefy' }), suspect(causeWords.onSum, { rounding: 'suma' })];
  if (![...(energy?.values ?? []), capacityEnergy].some((kwh) => kwh && !kwh.isInteger())) return;
  for (const rounding of zoned ? (['suma', 'strefy'] as const) : [undefined]) {
    yield suspect(causeWords.wholeKwh, { wholeKwh: true, rounding });
  }
}

/** The customer taken for another: in another band, with another meter, or billed for other months. */
export function* otherFacts(due: DueBill): Generator<Suspect> {
  const { request, options } = due;
  const suspect = (cause: Text, codes: string[], changed: BillOptions, asked: Partial<BillRequest> = {}): Suspect => ({
    cause,
    codes,
    amounts: rebilled(due, asked, changed),
  });
  for (const band of request.yearlyUse ? BANDS : []) {
    yield suspect(
      causeWords.band(band),
      ['mocowa', 'przejsciowa'],
      {},
      { yearlyUse: new Decimal((band.above ?? 0) + 1) },
    );
  }
  if (options.phases)
    yield suspect(causeWords.phases(4 - options.phases), ['sieciowa_stala'], { phases: 4 - options.phases });
  if (request.capacityEnergy) {
    for (const value of CAPACITY_COEFFICIENTS)
      yield suspect(causeWords.coefficient(value), ['mocowa'], { capacityCoefficient: value });
    yield suspect(causeWords.capacityOnAll, ['mocowa'], {}, { capacityEnergy: sum(zoneEnergy(request)) });
  }
  const remote = options.reading === 'zdalny';
  yield suspect(remote ? causeWords.manualReading : causeWords.remoteReading, ['abonamentowa'], {
    reading: remote ? 'reczny' : 'zdalny',
  });
  for (const months of ['1', '2', '6', '12'])
    yield suspect(causeWords.billingPeriod(months), ['abonamentowa'], { billingPeriod: months });
  const months = daysIn(request) / DAYS_IN_MONTH;
  for (const count of new Set([Math.max(1, Math.round(months)), Math.round(months) + 1])) {
    yield suspect(causeWords.months(count), MONTHLY, { months: new Decimal(count) });
  }
}

/** The same energy with its two zones swapped, or in each group that could bill it. */
export function* otherGroups(due: DueBill): Generator<Suspect> {
  const { tariff, group } = due.request;
  const values = zoneEnergy(due.request);
  const codes = ['sieciowa_stala', 'sieciowa_zmienna', 'jakosciowa', 'abonamentowa', 'przejsciowa'];
  if (values.length === 2) {
    const amounts = rebilled(due, { energy: { values: [...values].reverse() } });
    yield { cause: causeWords.swappedZones, codes: ['sieciowa_zmienna', 'energia'], amounts };
  }
  const fits = (other: Group): boolean =>
    other.name !== group.name && [1, group.zones.length].includes(other.zones.length);
  const kin = (other: Group): number => (other.name[0] === group.name[0] ? 0 : 1);
  for (const other of [...tariff.groups.values()].filter(fits).sort((first, second) => kin(first) - kin(second))) {
    const energy = { values: other.zones.length === 1 ? [sum(values)] : values };
    yield { cause: causeWords.group(other.name), codes, amounts: rebilled(due, { group: other, energy }) };
  }
}

function zoneEnergy({ group, energy }: BillRequest): Decimal[] {
  const values = energy && orError(() => valuesByZone(group, energy, 'energia'));
  return Array.isArray(values) ? values : [ZERO];
}
