import { overlap } from '../../basics/day';
import { checkMessages } from './words';
import type { Text } from '../../basics/text';
import type { Tariff } from '../../tariff/model';
import { NONE } from '../../tariff/vocabulary';
import { aboutValue, type Finding, type Level } from './finding';

export function dateFindings(tariff: Tariff): Finding[] {
  const { validity, approved, table } = tariff;
  const heading = (level: Level, code: string, text: Text): Finding => {
    const line = table.find((row) => row.kind === 'taryfa' && row.code === code)?.line;
    return { level, code: 'daty', line, column: line === undefined ? undefined : 'wartosc', text };
  };
  if (validity.from > validity.to) return [heading('blad', 'koniec', checkMessages.endsBeforeStart)];
  const findings: Finding[] = [];
  if (!Number.isFinite(validity.from)) findings.push(heading('ostrzezenie', 'poczatek', checkMessages.undated(true)));
  if (!Number.isFinite(validity.to)) findings.push(heading('ostrzezenie', 'koniec', checkMessages.undated(false)));
  const versions = table.filter((row) => row.kind === 'taryfa' && row.code === 'poczatek').length;
  if (versions === 1 && approved !== undefined && Number.isFinite(validity.from) && validity.from < approved) {
    findings.push(heading('ostrzezenie', 'poczatek', checkMessages.startsBeforeApproval));
  }
  for (const row of table.filter((candidate) => candidate.kind === 'stawka' && !overlap(candidate, validity))) {
    findings.push({
      level: 'ostrzezenie',
      code: 'daty',
      line: row.line,
      column: 'od',
      text: checkMessages.neverInForce(row),
    });
  }
  return findings;
}

/** A rate for a charge that the law has ended. Tariffs that were in force then kept their printed subscription. */
export function endedFindings({ rows, validity, law }: Tariff): Finding[] {
  return ['abonamentowa', 'przejsciowa'].flatMap((code) => {
    const end = law.national.rates.get(code)?.find((row) => row.word === NONE && row.conditions.length === 0);
    if (!end) return [];
    return rows.flatMap((row) => {
      const days = row.code === code && row.price?.value.gt(0) ? overlap(row, validity) : undefined;
      if (days && days.from >= end.from) return aboutValue(row, 'blad', 'zniesiona', checkMessages.ended(row, end));
      const outlives = code === 'przejsciowa' && days && Number.isFinite(days.to) && days.to >= end.from;
      return outlives ? aboutValue(row, 'ostrzezenie', 'zniesiona', checkMessages.outlives(row, end)) : [];
    });
  });
}
