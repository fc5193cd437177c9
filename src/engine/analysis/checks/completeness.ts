import { checkMessages } from './words';
import type { Tariff } from '../../tariff/model';
import { isDoubtful, rateRows } from '../../tariff/rate-source';
import { QUALITY, RULE_CODES, STATUTORY_CODES, UNKNOWN } from '../../tariff/vocabulary';
import { aboutValue, type Finding } from './finding';
import type { Probe } from './probes';

/** A case with no rate, or with two. */
export function completenessFindings(probes: readonly Probe[]): Finding[] {
  const reported = new Set<string>();
  return probes.flatMap((probe): Finding[] => {
    const { customer, code, zone, day, row, error } = probe;
    const group = customer.group.name;
    if (error?.needs === 'taryfa')
      return [{ level: 'blad', code: 'konflikt', group, line: error.line, text: error.text }];
    if (row || (error && error.needs !== 'data')) return [];
    const statutory = STATUTORY_CODES.includes(code);
    if (error && (statutory || code === 'przejsciowa')) return [];
    const key = statutory ? code : `${group} ${code} ${zone}`;
    if (reported.has(key)) return [];
    reported.add(key);
    if (statutory) return [{ level: 'ostrzezenie', code: 'brak', text: checkMessages.noNationalRate(code, day) }];
    const rows = rateRows(customer, code).filter(
      (candidate) => candidate.zone === zone || (candidate.zone === '' && code !== QUALITY),
    );
    const tested = [...new Set(rows.flatMap(({ conditions }) => conditions.map(({ fact }) => fact)))];
    const facts = tested.map((fact) => [fact, customer.facts[fact]] as const);
    const text = checkMessages.noRate(code, zone, facts, rows.length > 0 ? day : undefined);
    return [{ level: 'blad', code: 'brak', group, line: rows[0]?.line, text }];
  });
}

/** Rates that the table itself marks, and zeros that may be blank cells. */
export function markedFindings(tariff: Tariff): Finding[] {
  return tariff.table.flatMap((row) => {
    // A statutory rate or a share is often 0 by design.
    const zero = row.number?.isZero() && !STATUTORY_CODES.includes(row.code) && RULE_CODES[row.code] !== 'share';
    if (zero) return aboutValue(row, 'ostrzezenie', 'brak', checkMessages.zero(row));
    if (row.kind !== 'stawka') return [];
    if (row.word === UNKNOWN) return aboutValue(row, 'info', 'nieznana', checkMessages.unknown(row));
    return isDoubtful(row) ? aboutValue(row, 'ostrzezenie', 'watpliwa', checkMessages.doubtful(row)) : [];
  });
}
