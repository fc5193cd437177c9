import { overlap } from '../../basics/day';
import { figureMessages } from '../../tariff/figure-words';
import { checkMessages } from './words';
import { keyOf } from '../../basics/spelling';
import { unbelievable } from '../../tariff/believable';
import { writeConditions } from '../../tariff/conditions';
import type { Row, Tariff } from '../../tariff/model';
import { usualBasis } from '../../tariff/rates';
import { aboutValue, type Finding } from './finding';
import type { Probe } from './probes';

const OUTLIER_RATIO = 5;
const FEWEST_FOR_A_MEDIAN = 3;
const CHEAP_ZONE = /^(noc|pozaszczyt|pozostale|dolina|niska|wolna|swiateczna|s1)/;
/** Rates that differ by one of these differ by design. */
const UNLIKE_BY = ['okres', 'odczyt', 'zuzycie_roczne', 'pomiar', 'odbiorca'];
/** Only these are alike enough between operators to be judged against other tariffs. */
const COMPARABLE = ['sieciowa_stala', 'sieciowa_zmienna', 'jakosciowa'];
const YEARS_AROUND = 5 * 365;

function pricedRows(tariff: Tariff): Row[] {
  return tariff.table.filter((row) => row.price && !row.price.value.isZero());
}

function sizeOf(row: Row): number {
  return row.price?.value.toNumber() ?? 0;
}

export function unitFindings(tariff: Tariff): Finding[] {
  return pricedRows(tariff).flatMap((row) => {
    const side = row.price && unbelievable(row.code, row.price.basis, row.price.value);
    return side ? aboutValue(row, 'blad', 'jednostka', figureMessages.wrongUnit(row, side === 'high')) : [];
  });
}

/** A rate by the month where the group pays by the kW, or the reverse. */
export function basisFindings(probes: readonly Probe[]): Finding[] {
  return probes.flatMap(({ customer: { group }, code, row }): Finding[] => {
    const usual = usualBasis(group, code);
    if (!row?.price || row.price.value.isZero() || code === 'mocowa' || row.price.basis === usual) return [];
    const text = checkMessages.unusualBasis(row, usual);
    return [{ level: 'ostrzezenie', code: 'jednostka', group: group.name, line: row.line, column: 'jednostka', text }];
  });
}

/** A table too short to have a median of its own is judged together with other tariffs of its time. */
export function outlierFindings(tariff: Tariff, others: readonly Tariff[]): Finding[] {
  const around = { from: tariff.validity.from - YEARS_AROUND, to: tariff.validity.to + YEARS_AROUND };
  const own = sizesByKind([tariff]);
  const foreign = sizesByKind(others.filter((other) => overlap(other.validity, around)));
  return pricedRows(tariff).flatMap((row) => {
    const kind = kindOf(tariff, row);
    const alike = own.get(kind) ?? [];
    const short = alike.length < FEWEST_FOR_A_MEDIAN;
    const sizes = short && COMPARABLE.includes(row.code) ? [...alike, ...(foreign.get(kind) ?? [])] : alike;
    const ratio = sizes.length < FEWEST_FOR_A_MEDIAN ? 1 : sizeOf(row) / median(sizes);
    if (ratio <= OUTLIER_RATIO && ratio >= 1 / OUTLIER_RATIO) return [];
    return aboutValue(row, 'ostrzezenie', 'odstajaca', checkMessages.outlier(row, ratio));
  });
}

function sizesByKind(tariffs: readonly Tariff[]): Map<string, number[]> {
  const sizes = new Map<string, number[]>();
  for (const tariff of tariffs) {
    for (const row of pricedRows(tariff)) {
      const kind = kindOf(tariff, row);
      if (!sizes.has(kind)) sizes.set(kind, []);
      sizes.get(kind)?.push(sizeOf(row));
    }
  }
  return sizes;
}

function kindOf(tariff: Tariff, row: Row): string {
  const stated = row.conditions.find(({ fact }) => fact === 'napiecie')?.values[0];
  const voltage = stated ?? tariff.groups.get(keyOf(row.groups[0]))?.voltage ?? 'nN';
  const unlike = row.conditions.filter(({ fact }) => UNLIKE_BY.includes(fact));
  const quarterRate =
    row.code === 'sieciowa_stala' &&
    row.conditions.some(({ fact, comparison }) => fact === 'sm' && comparison.startsWith('<'));
  return [row.code, row.price?.basis, voltage, CHEAP_ZONE.test(row.zone), quarterRate, writeConditions(unlike)].join(
    ' ',
  );
}

function median(sizes: readonly number[]): number {
  const sorted = [...sizes].sort((smaller, larger) => smaller - larger);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? 0) + (sorted[Math.ceil(middle)] ?? 0)) / 2;
}
