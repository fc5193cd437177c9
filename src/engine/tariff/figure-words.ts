import { type Text, text, withComma } from '../basics/text';
import { labelOf } from './line-words';
import type { Row } from './model';

export function printed({ code, zone, number, unit }: Row): string {
  return `${zone ? `${code}.${zone}` : code} ${withComma(number ?? 0)} ${unit}`.trim();
}

function figureOf({ number, unit }: Row): string {
  return `${withComma(number ?? 0)} ${unit}`.trim();
}

function zoneOf({ zone }: Row): string {
  return zone && ` (${zone})`;
}

export const figureMessages = {
  wrongUnit: (row: Row, tooLarge: boolean): Text =>
    text(
      `${labelOf(row.code).pl}${zoneOf(row)}: stawka ${figureOf(row)} jest nieprawdopodobnie ${tooLarge ? 'wysoka' : 'niska'}. Sprawdź jednostkę (kWh czy MWh, kW czy MW) i przecinek.`,
      `${labelOf(row.code).en}${zoneOf(row)}: the rate ${figureOf(row)} is implausibly ${tooLarge ? 'high' : 'low'}. Check its unit (kWh or MWh, kW or MW) and its decimal mark.`,
    ),
};
