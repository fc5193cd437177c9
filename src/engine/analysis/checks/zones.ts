import { zoneFaults, zoneSource } from '../../tariff/zone-calendar';
import { checkMessages } from './words';
import { keyOf } from '../../basics/spelling';
import type { Group, Tariff } from '../../tariff/model';
import type { Period } from '../../basics/day';
import { QUALITY, type RateCode } from '../../tariff/vocabulary';
import type { Finding } from './finding';

/** An hour in no zone or in two, and zones without hours. Quality zones that groups share are judged once. */
export function zoneFindings({ groups, validity }: Tariff): Finding[] {
  const quality = new Map<string, Group>();
  for (const group of groups.values()) {
    const key = group.quality?.zones.map(({ code, rows }) => code + rows.map(({ line }) => line).join()).join();
    if (group.quality && key && !quality.has(key)) quality.set(key, group.quality);
  }
  return [
    ...[...groups.values()].flatMap((group) =>
      hourFindings(group, 'sieciowa_zmienna', validity).map((found) => ({ ...found, group: group.name })),
    ),
    ...[...quality.values()].flatMap((zones) => hourFindings(zones, QUALITY, validity)),
  ];
}

function hourFindings(group: Group, code: RateCode, validity: Period): Finding[] {
  const findings = zoneFaults(group, validity).map(({ lines, text }): Finding => ({
    level: 'blad',
    code: 'strefy',
    line: lines[0],
    column: 'wartosc',
    text,
  }));
  const hourless = group.zones.filter((zone) => zone.rows.length === 0).map((zone) => zone.code);
  if (hourless.length === 0 || (group.zones.length === 1 && code !== QUALITY)) return findings;
  const line = group.sheet.rates.get(code)?.find((row) => hourless.includes(row.zone))?.line;
  // Totals by zone can be billed without hours, so having none at all is only a warning.
  const level = zoneSource(group) === 'none' ? 'ostrzezenie' : 'blad';
  const text = checkMessages.noHours(hourless, code === QUALITY);
  return [...findings, { level, code: 'strefy', line, column: 'strefa', text }];
}

/** A zone or rule row for a group that has no rates does nothing: most likely the name is misspelt. */
export function strayGroupFindings(tariff: Tariff): Finding[] {
  return tariff.table.flatMap(({ groups, line }) =>
    groups
      .filter((name) => !tariff.groups.has(keyOf(name)))
      .map((group): Finding => ({
        level: 'ostrzezenie',
        code: 'grupa',
        group,
        line,
        column: 'grupa',
        text: checkMessages.strayGroup(group),
      })),
  );
}
