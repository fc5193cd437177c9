import { type Day, dottedDate, isoDate } from '../basics/day';
import type { Decimal } from '../basics/decimal';
import { type Text, text, withComma } from '../basics/text';

export const priceMessages = {
  unknownMarketPrice: (option: string, year: number): Text =>
    text(
      `Średnia cena energii na rynku konkurencyjnym za ${year} r. nie jest znana; ogłasza ją Prezes URE. Podaj ją w opcji ${option} w zł/MWh.`,
      `The mean competitive-market price of energy for ${year} is not known; the President of URE publishes it. Give it in the option ${option}, in zł/MWh.`,
    ),
  undatedPrice: (option: string): Text =>
    text(
      `${option}: podaj cenę energii na rynku konkurencyjnym w zł/MWh${option === 'cena' ? ' albo opcję data' : ''}.`,
      `${option}: give the competitive-market price of energy in zł/MWh${option === 'cena' ? ', or the option data' : ''}.`,
    ),
  marketPrice: (price: Decimal, source: string, day: Day | undefined): Text => {
    const aside = (on: string, written: (day: Day) => string): string => {
      const parts = [source, day === undefined ? '' : `${on} ${written(day)}`].filter(Boolean);
      return parts.length > 0 ? ` (${parts.join(', ')})` : '';
    };
    return text(
      `Cena rynkowa ${withComma(price)} zł/MWh${aside('na dzień', dottedDate)}.`,
      `Market price ${price.toFixed()} zł/MWh${aside('on', isoDate)}.`,
    );
  },
  givenPrice: (price: Decimal): Text =>
    text(`Podana cena rynkowa: ${withComma(price)} zł/MWh.`, `The given market price: ${price.toFixed()} zł/MWh.`),
};
