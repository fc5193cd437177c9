import { overlap } from '../../basics/day';
import { keyOf } from '../../basics/spelling';
import { type Condition, writeConditions } from '../../tariff/conditions';
import type { Row, Tariff } from '../../tariff/model';
import { aboutValue, type Finding } from './finding';
import { pricedRows, sizeOf } from './magnitudes';
import { checkMessages } from './words';

/** A slipped decimal mark moves a rate tenfold, and like rates differ by about half of that at most. */
const OUTLIER_RATIO = { own: 5, foreign: 6, national: 3.5 };
/** The same at every operator, so they differ only from year to year. */
const NATIONAL_CODES = ['jakosciowa', 'przejsciowa'];
/** With fewer, one slip among them moves their median. */
const FEWEST_FOR_A_MEDIAN = 3;
export const CHEAP_ZONE = /^(noc|pozaszczyt|pozostale|dolina|niska|wolna|swiateczna|s1)/;
/** Rates that differ by one of these differ by design. */
const UNLIKE_BY = ['zuzycie_roczne', 'pomiar', 'odbiorca'];
/** For how many years other operators' rates stay comparable. The transitional ones fell tenfold in 2019. */
const YEARS_AROUND: Readonly<Record<string, number>> = {
  sieciowa_stala: 5,
  sieciowa_zmienna: 5,
  jakosciowa: 5,
  abonamentowa: 10,
  przejsciowa: 1.4,
};

interface Sized {
  readonly row: Row;
  readonly kind: string;
  readonly size: number;
}

/** Each rate against the median of the others like it. A short table borrows them from other tariffs of its time. */
export function outlierFindings(tariff: Tariff, others: readonly Tariff[]): Finding[] {
  const own = new Map<string, Sized[]>();
  const sized = sizedRates(tariff);
  for (const rate of sized) own.set(rate.kind, [...(own.get(rate.kind) ?? []), rate]);
  const foreign = others.map((other) => ({ validity: other.validity, rates: sizedRates(other) }));
  return [...own.values()].flatMap((alike) =>
    alike.flatMap(({ row, kind, size }) => {
      // One figure printed for several groups is one rate, and slips as one.
      const peers = [...new Map(alike.map((rate) => [rate.size, rate])).values()].filter((rate) => rate.size !== size);
      const days = (YEARS_AROUND[row.code] ?? 0) * 365;
      const short = peers.length < FEWEST_FOR_A_MEDIAN;
      const around = { from: tariff.validity.from - days, to: tariff.validity.to + days };
      const borrowed = foreign.flatMap(({ validity, rates }) =>
        short && days > 0 && overlap(validity, around) ? rates.filter((rate) => rate.kind === kind) : [],
      );
      if (borrowed.length === 0 && short) return [];
      const ratio = size / median([...peers, ...borrowed].map((rate) => rate.size));
      const spread = NATIONAL_CODES.includes(row.code) && row.zone === '' ? 'national' : short ? 'foreign' : 'own';
      if (Math.max(ratio, 1 / ratio) <= OUTLIER_RATIO[spread]) return [];
      const repeats = (rate: Sized): boolean => isRemote(rate.row) && sizeOf(rate.row) === sizeOf(row);
      // Some groups pay in every case what others pay only for remote reading.
      if (!isRemote(row) && sized.some(repeats)) return [];
      return aboutValue(row, 'ostrzezenie', 'odstajaca', checkMessages.outlier(row, ratio));
    }),
  );
}

function sizedRates(tariff: Tariff): Sized[] {
  return pricedRows(tariff).map((row) => {
    const stated = (name: string): Condition | undefined => row.conditions.find(({ fact }) => fact === name);
    const voltage = stated('napiecie')?.values[0] ?? tariff.groups.get(keyOf(row.groups[0]))?.voltage ?? 'nN';
    const unlike = writeConditions(row.conditions.filter(({ fact }) => UNLIKE_BY.includes(fact)));
    const remote = isRemote(row);
    const cheap = row.code !== 'jakosciowa' && (CHEAP_ZONE.test(row.zone) || stated('zuzycie') !== undefined);
    // At low voltage groups above 40 kW pay several times the monthly rates of the others.
    const large = ['sieciowa_stala', 'abonamentowa'].includes(row.code) && /^c2/.test(keyOf(row.groups[0]));
    const kind = [row.code, row.price?.basis, row.code === 'jakosciowa' || voltage, cheap, large, remote, unlike].join(
      ' ',
    );
    // A subscription is compared by the reading, and a charging station's quarter rate as the whole one.
    const period = remote ? undefined : stated('okres')?.values[0];
    const readings = period === 'dekada' ? 1 / 3 : Number(period ?? 1);
    const quarter = row.code === 'sieciowa_stala' && stated('sm')?.comparison.startsWith('<');
    return { row, kind, size: sizeOf(row) * readings * (quarter ? 4 : 1) };
  });
}

function isRemote({ conditions }: Row): boolean {
  return conditions.some(({ fact, values }) => fact === 'odczyt' && values[0] === 'zdalny');
}

function median(sizes: readonly number[]): number {
  const sorted = [...sizes].sort((smaller, larger) => smaller - larger);
  const middle = (sorted.length - 1) / 2;
  return Math.sqrt((sorted[Math.floor(middle)] ?? 0) * (sorted[Math.ceil(middle)] ?? 0));
}
