import { type Text, text, withComma } from '../basics/text';
import type { Row } from './model';

export function printed({ code, zone, number, unit }: Row): string {
  return `${zone ? `${code}.${zone}` : code} ${withComma(number ?? 0)} ${unit}`.trim();
}

export const figureMessages = {
  wrongUnit: (row: Row, tooLarge: boolean): Text =>
    text(
      `Stawka ${printed(row)} jest nieprawdopodobnie ${tooLarge ? 'wysoka' : 'niska'}. Sprawdź jednostkę (kWh czy MWh, kW czy MW) i przecinek.`,
      `The rate ${printed(row)} is implausibly ${tooLarge ? 'high' : 'low'}. Check its unit (kWh or MWh, kW or MW) and its decimal mark.`,
    ),
};
