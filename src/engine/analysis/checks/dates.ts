import { overlap } from '../../basics/day';
import { checkMessages } from './words';
import type { Text } from '../../basics/text';
import type { Tariff } from '../../tariff/model';
import type { Finding, Level } from './finding';

export function dateFindings(tariff: Tariff): Finding[] {
  const { validity, approved, table } = tariff;
  const heading = (level: Level, code: string, text: Text): Finding => {
    const line = table.find((row) => row.kind === 'taryfa' && row.code === code)?.line;
    return { level, code: 'daty', line, column: line === undefined ? undefined : 'wartosc', text };
  };
  if (validity.from > validity.to) return [heading('blad', 'koniec', checkMessages.endsBeforeStart)];
  const findings: Finding[] = [];
  if (!Number.isFinite(validity.from))
    findings.push(heading('ostrzezenie', 'poczatek', checkMessages.undated('poczatek')));
  if (!Number.isFinite(validity.to)) findings.push(heading('ostrzezenie', 'koniec', checkMessages.undated('koniec')));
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
