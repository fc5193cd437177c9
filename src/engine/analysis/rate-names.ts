import { type Text, text, verbatim, withComma } from '../basics/text';
import { componentLabels } from '../tariff/line-words';
import type { Row } from '../tariff/model';
import type { ComponentCode } from '../tariff/vocabulary';
import { knownZoneLabel, WHOLE_DAY } from '../tariff/zone-names';

export function zoneLabel(zone: string): Text {
  return knownZoneLabel(zone) ?? verbatim(zone);
}

/** As on an invoice: `Opłata sieciowa zmienna (nocna)`. A rule or a fee goes by the code that its row shows. */
export function chargeName(code: string, zone = ''): Text {
  const { pl, en } = componentLabels[code as ComponentCode] ?? text(`„${code}”`, `"${code}"`);
  return zone && zone !== WHOLE_DAY
    ? text(`${pl} (${zoneLabel(zone).pl})`, `${en} (${zoneLabel(zone).en})`)
    : text(pl, en);
}

/** The charge with its figure as the table prints it. */
export function printedRate({ code, zone, number, unit }: Row): Text {
  const { pl, en } = chargeName(code, zone);
  const figure = `${withComma(number ?? 0)} ${unit}`.trim();
  return text(`${pl}: ${figure}`, `${en}: ${figure}`);
}
