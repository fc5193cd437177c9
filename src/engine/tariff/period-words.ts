import { dateOf, type Day, dottedDate, isoDate, type Period } from '../basics/day';
import { type Text, text } from '../basics/text';
import type { Tariff } from './model';

function window({ from, to }: Period, written = isoDate): string {
  return [from, to].map((day) => (Number.isFinite(day) ? written(day) : '…')).join(' – ');
}

export const periodMessages = {
  reversed: ({ from, to }: Period): Text =>
    text(
      `do: data ${isoDate(to)} jest wcześniejsza niż od (${isoDate(from)}). Zamień daty.`,
      `do: ${isoDate(to)} is earlier than od (${isoDate(from)}). Swap the dates.`,
    ),
  outside: ({ id, validity }: Tariff, nearest: Day): Text =>
    text(
      `Taryfa ${id} może obowiązywać tylko w okresie ${window(validity)}. Wybierz inną albo podaj opcję stan_na=${isoDate(nearest)} (wszystkie stawki z tego dnia) lub poza_okresem=tak (opłaty ustawowe z liczonego roku).`,
      `The tariff ${id} can be in force only within ${window(validity)}. Choose another, or give the option stan_na=${isoDate(nearest)} (all rates as on that day) or poza_okresem=tak (the levies of the billed year).`,
    ),
  outsideAndLacking: ({ id, validity }: Tariff, nearest: Day, names: readonly string[]): Text =>
    text(
      `Taryfa ${id} może obowiązywać tylko w okresie ${window(validity)}. Wybierz inną albo podaj opcję stan_na=${isoDate(nearest)} lub poza_okresem=tak. Podaj też: ${names.join(', ')}.`,
      `The tariff ${id} can be in force only within ${window(validity)}. Choose another, or give the option stan_na=${isoDate(nearest)} or poza_okresem=tak. Also give: ${names.join(', ')}.`,
    ),
  usedOutside: (validity: Period): Text =>
    text(
      `Daty wykraczają poza okres taryfy (${window(validity, dottedDate)}).`,
      `The dates go beyond the tariff's period (${window(validity)}).`,
    ),
  mixedYears: (billed: Day, tariff: Day): Text => {
    const [levies, rates] = [dateOf(billed).year, dateOf(tariff).year];
    return text(
      `Wynik łączy stawki taryfy z ${rates} r. z opłatami ustawowymi z ${levies} r. Wszystkie stawki z jednego dnia daje opcja stan_na.`,
      `The result mixes the tariff's rates of ${rates} with the levies of ${levies}. The option stan_na takes all rates as on one day.`,
    );
  },
  asOn: (day: Day): Text =>
    text(
      `Wszystkie stawki i zasady według stanu na ${dottedDate(day)}.`,
      `All rates and rules are as on ${isoDate(day)}.`,
    ),
  asOnOutside: ({ id, validity }: Tariff, day: Day): Text =>
    text(
      `stan_na: taryfa ${id} nie obowiązuje w dniu ${isoDate(day)}. Podaj dzień z jej okresu (${window(validity)}).`,
      `stan_na: the tariff ${id} is not in force on ${isoDate(day)}. Give a day of its period (${window(validity)}).`,
    ),
};
