import { dateOf, type Day, dayOf, isoDate, overlap } from '../../basics/day';
import type { Decimal } from '../../basics/decimal';
import { invalid } from '../../basics/errors';
import type { Law, Row } from '../../tariff/model';
import { periodMessages } from '../../tariff/period-words';
import { FORMAT_VERSION, NONE, UNKNOWN } from '../../tariff/vocabulary';
import type { DerivedKind } from '../derived-groups';
import { allocate, type Allocation } from './allocation';
import { type GroupRates, groupRates } from './group-rates';
import { networkRows, type TableRow } from './network-rows';
import type { Cost, Volume } from './plan';
import { rateGroups } from './rate-groups';
import { costMessages } from './words';

export interface Calculation extends Allocation {
  readonly rates: readonly GroupRates[];
}

export interface TariffTerms {
  readonly from?: Day;
  readonly to?: Day;
  readonly operator?: string;
  readonly derived?: readonly DerivedKind[];
  /** zł/kWh by code, for the rates that are set elsewhere. */
  readonly passedThrough: ReadonlyMap<string, Decimal>;
  /** Rows of a tariff table that will follow the result. */
  readonly extra: readonly Row[];
}

export function calculate(costs: readonly Cost[], volumes: readonly Volume[], law: Law): Calculation {
  const allocation = allocate(costs, rateGroups(volumes, law));
  return { ...allocation, rates: allocation.pools.map(groupRates) };
}

/** The calculation as the rows of an ordinary tariff table. */
export function tariffRows({ rates, carriedOver }: Calculation, terms: TariffTerms, law: Law): TableRow[] {
  const { from, operator, extra } = terms;
  const to = terms.to ?? (from === undefined ? undefined : yearAfter(from) - 1);
  if (from !== undefined && to !== undefined && from > to)
    throw invalid(periodMessages.reversed({ from, to }), 'opcje');
  const [poczatek, koniec] = [from, to].map((day) => (day === undefined ? undefined : isoDate(day)));
  const headings = Object.entries({ format: String(FORMAT_VERSION), id: 'kalkulacja', operator, poczatek, koniec })
    .filter(([kod, wartosc]) => wartosc && !extra.some(({ code }) => code === kod))
    .map(([kod, wartosc]) => ({ rodzaj: 'taryfa', kod, wartosc }));
  return [
    ...headings,
    ...(carriedOver.isZero() ? [] : [{ rodzaj: '#', opis: costMessages.carriedOver(carriedOver) }]),
    ...networkRows(rates, terms.derived ?? [], law),
    ...otherRates({ ...terms, to }, law).map((row) => ({ rodzaj: 'stawka', ...row })),
  ];
}

/** § 9: rates are calculated for twelve months. */
function yearAfter(start: Day): Day {
  const { year, month, day } = dateOf(start);
  return dayOf(year + 1, month, day);
}

function otherRates({ from = -Infinity, to = Infinity, passedThrough, extra }: TariffTerms, law: Law): TableRow[] {
  const lacks = (code: string): boolean =>
    !passedThrough.has(code) && !extra.some((row) => row.kind === 'stawka' && row.code === code);
  const rows: TableRow[] = [...passedThrough].map(([kod, wartosc]) => ({ kod, wartosc, jednostka: 'zł/kWh' }));
  if (lacks('jakosciowa')) {
    // § 16: the rate is the transmission operator's, so it is known only for the years that are published.
    const known = (law.national.rules.get('jakosciowa_krajowa') ?? []).filter(
      (row) => Number.isFinite(from) && overlap(row, { from, to }),
    );
    if (!known.some((row) => row.from <= from) || !known.some((row) => row.to >= to))
      rows.push({ kod: 'jakosciowa', wartosc: UNKNOWN, podstawa: '§ 16' });
    for (const { number, unit, clause, ...days } of known) {
      const dates = { od: isoDate(days.from), do: isoDate(days.to) };
      rows.push({ kod: 'jakosciowa', wartosc: number, jednostka: unit, podstawa: clause, ...dates });
    }
  }
  // The network rates cover all the costs, so a tariff from before the subscription's end must say that it has none.
  const ended = law.national.rates.get('abonamentowa')?.some((row) => row.conditions.length === 0 && row.from <= from);
  if (!ended && lacks('abonamentowa')) rows.push({ kod: 'abonamentowa', wartosc: NONE });
  return rows;
}
