import { checkMessages } from './words';
import { tableMessages } from '../../tariff/table-words';
import type { Tariff } from '../../tariff/model';
import type { TableReading } from '../../tariff/table/table-reader';
import { chapterFindings } from './chapters';
import { completenessFindings, markedFindings } from './completeness';
import { dateFindings, endedFindings } from './dates';
import { derivedFindings } from './derived-rates';
import { type Finding, LEVELS } from './finding';
import { industrialFindings } from './industrial';
import { basisFindings, unitFindings } from './magnitudes';
import { nationalFindings, wageFindings } from './national-figures';
import { orderFindings } from './order';
import { outlierFindings } from './outliers';
import { probeRates } from './probes';
import { strayGroupFindings, zoneFindings } from './zones';

/**
 * General rules for any tariff, the gravest findings first.
 * @param others Tariffs to compare a very short table with.
 */
export function checkTariff({ tariff, faults }: TableReading, others: readonly Tariff[] = []): Finding[] {
  const broken = faults.map((fault): Finding => ({ level: 'blad', ...fault }));
  if (faults.length === 0 && tariff.groups.size === 0)
    broken.push({ level: 'blad', code: 'brak', text: tableMessages.noGroups });
  // An unread row would show again as a missing rate, so those checks wait until the structure is mended.
  const probes = faults.length === 0 ? probeRates(tariff) : [];
  const outliers = outlierFindings(tariff, others);
  const findings: Finding[] = [
    ...broken,
    ...completenessFindings(probes),
    ...(faults.length === 0 ? [...zoneFindings(tariff), ...strayGroupFindings(tariff)] : []),
    ...markedFindings(tariff),
    ...unitFindings(tariff),
    ...basisFindings(probes),
    ...chapterFindings(tariff),
    ...derivedFindings(probes),
    ...industrialFindings(probes),
    ...outliers,
    ...orderFindings(tariff).filter(({ lines }) => !outliers.some(({ line }) => lines.includes(line ?? 0))),
    ...nationalFindings(probes),
    ...wageFindings(tariff),
    ...dateFindings(tariff),
    ...endedFindings(tariff),
  ];
  const distinct = new Map(findings.map((finding) => [`${finding.group} ${finding.line} ${finding.text.pl}`, finding]));
  const sorted = [...distinct.values()].sort(
    (first, second) =>
      LEVELS.indexOf(first.level) - LEVELS.indexOf(second.level) || (first.line ?? 0) - (second.line ?? 0),
  );
  return sorted.length > 0 ? sorted : [{ level: 'info', code: 'ok', text: checkMessages.nothingFound }];
}
