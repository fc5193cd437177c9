import { zoneFaults, zoneSource } from '../../tariff/zone-calendar';
import { checkMessages } from './words';
import { keyOf } from '../../basics/spelling';
import type { Group, Tariff } from '../../tariff/model';
import type { Finding } from './finding';

/** An hour in no zone or in two, and zones without hours. */
export function zoneFindings(tariff: Tariff): Finding[] {
  return [...tariff.groups.values()].flatMap((group) => [
    ...zoneFaults(group, tariff.validity).map(({ lines, text }): Finding => ({
      level: 'blad',
      code: 'strefy',
      group: group.name,
      line: lines[0],
      column: 'wartosc',
      text,
    })),
    ...hourlessZones(group),
  ]);
}

/** Totals by zone can be billed without hours, so a group with none at all is only a warning. */
function hourlessZones(group: Group): Finding[] {
  const hourless = group.zones.filter((zone) => zone.rows.length === 0).map(({ code }) => code);
  if (hourless.length === 0 || group.zones.length === 1) return [];
  const line = group.sheet.rates.get('sieciowa_zmienna')?.find((row) => hourless.includes(row.zone))?.line;
  const level = zoneSource(group) === 'none' ? 'ostrzezenie' : 'blad';
  return [{ level, code: 'strefy', group: group.name, line, column: 'strefa', text: checkMessages.noHours(hourless) }];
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
