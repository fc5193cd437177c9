import { dateOf, type Day, dayOf } from '../basics/day';
import { withComma } from '../basics/text';
import { QUALITY } from '../tariff/vocabulary';
import { joined, reasonsOf } from './findings';
import type { HoursRow } from './hours-rows';
import { type Claim, gathered, isSure, rateKey } from './rates/claim';
import { scopeOf, type TableRow } from './table-rows';
import { findingWords } from './words';

/** The groups that share a figure in one printed row share a row of the table. */
export function rateRows(rates: readonly Claim[]): TableRow[] {
  const rowKey = (claim: Claim): unknown =>
    claim.group && isSure(claim)
      ? [rateKey({ ...claim, group: '' }), claim.figure.row, claim.figure.printed, claim.unit.name].join()
      : claim;
  return gathered(rates, rowKey).map((alike) => {
    const claim = alike[0]!;
    const { value, printed, row } = claim.figure;
    return {
      ...scopeOf(claim),
      rodzaj: 'stawka',
      grupa: alike.map(({ group }) => group).join(', '),
      kod: claim.code,
      wartosc: value?.toNumber() ?? printed,
      jednostka: value ? claim.unit.name : '',
      podstawa: findingWords.source(row),
      opis: joined(reasonsOf(claim)),
      dowod: isSure(claim) ? '' : `watpliwa${value ? `: ${withComma(value)}` : ''}`,
    };
  });
}

export function hoursTableRow({ subject, hours }: HoursRow, start: Day | undefined): TableRow[] {
  if (!hours) return [];
  if (subject !== 'capacity') {
    const whose = subject === 'quality' ? { kod: QUALITY } : { grupa: subject.join(', ') };
    return [{ ...scopeOf(hours), ...whose, rodzaj: 'strefa', wartosc: hours.hours }];
  }
  // They are announced for a calendar year.
  const { from, to = from === undefined && start !== undefined ? dayOf(dateOf(start).year, 12, 31) : undefined } =
    hours;
  return [{ ...scopeOf({ ...hours, to }), rodzaj: 'regula', kod: 'godziny_mocowe', wartosc: hours.hours }];
}
