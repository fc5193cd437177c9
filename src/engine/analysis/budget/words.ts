import { type Day, isoDate } from '../../basics/day';
import type { Decimal } from '../../basics/decimal';
import { excerpt, shorten, type Text, text } from '../../basics/text';
import type { Tariff } from '../../tariff/model';
import { percent } from '../../tariff/rate-words';

const listing =
  (pl: string, en: string) =>
  (names: readonly string[]): Text => {
    const list = shorten(names.join(', '), 150);
    return text(`${pl}: ${list}.`, `${en}: ${list}.`);
  };

/** How the notes of the total start when it is not that of one whole year. */
export const WARNING = text('Uwaga:', 'Warning:');

export const budgetMessages = {
  inRow: (line: number, site: string, { pl, en }: Text): Text => {
    const named = site && ` (${excerpt(site)})`;
    return text(`Wiersz ${line}${named}: ${pl}`, `Row ${line}${named}: ${en}`);
  },
  unknownYear: ({ id }: Tariff, year: number, offered: Day): Text =>
    text(
      `Taryfa ${id} nie obejmuje całego ${year} r. Podaj opcję stan_na=${isoDate(offered)}, aby liczyć po stawkach z tego dnia, albo wskaż taryfę na ten rok w argumencie nowa_taryfa.`,
      `The tariff ${id} does not cover all of ${year}. Give the option stan_na=${isoDate(offered)} to take the rates of that day, or that year's tariff in the argument nowa_taryfa.`,
    ),
  volume: (change: Decimal): Text => {
    const shown = percent(change);
    return text(`Zużycie zmienione o ${shown}.`, `Use is changed by ${shown}.`);
  },
  tooLong: text(
    'do: okres jest dłuższy niż rok. Podaj zużycie z jednego roku.',
    "do: the period is longer than a year. Give one year's use.",
  ),
  months: {
    lacking: listing('Brak danych za miesiące', 'No data for the months'),
    partial: listing('Niepełne miesiące', 'Months covered in part'),
    twice: listing('Miesiące policzone więcej niż raz', 'Months counted more than once'),
  },
  incomplete: listing(
    `${WARNING.pl} punkty z brakującymi albo powtórzonymi miesiącami`,
    `${WARNING.en} sites with missing or repeated months`,
  ),
  real: text(
    'Tam, gdzie obowiązuje nowa taryfa, użyto jej stawek bez zakładanych zmian.',
    'Where the new tariff is in force, its rates are used without the assumed changes.',
  ),
  nearestDay: text(
    'Dni spoza okresu taryfy wyceniono po stawkach z jej najbliższego dnia.',
    "Days outside the tariff's period are priced at the rates of its nearest day.",
  ),
  estimatedQuality: text(
    'Podział energii na strefy stawki jakościowej oszacowano według liczby ich godzin.',
    'The split of energy among the zones of the quality rate is estimated from their hours.',
  ),
};
