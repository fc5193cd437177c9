import type { UnknownFigure } from '../basics/errors';
import { type Language, shorten, type Text, text } from '../basics/text';

const CELL_LIMIT = 250;

const HINTS: Readonly<Record<string, Text>> = {
  energia: text('zużycie w kWh', 'the use in kWh'),
  moc: text('moc umowna w kW', 'the contracted power in kW'),
  energia_mocowa: text('kWh z dni roboczych, 7:00–21:59', 'the kWh of working days, 07:00–21:59'),
  zuzycie_roczne: text('kWh z ostatniego roku', "the last year's kWh"),
  zuzycie_bazowe: text('kWh z tego okresu roku bazowego', 'the kWh of this period in the base year'),
  limit_pozostaly: text('niewykorzystane kWh limitu', 'the unused kWh of the limit'),
  fazy: text('1 albo 3', '1 or 3'),
  napiecie: text('nN, SN albo WN', 'nN, SN or WN'),
  crk: text('cena rynkowa w zł/MWh', 'the market price in zł/MWh'),
  cena: text('cena rynkowa w zł/MWh', 'the market price in zł/MWh'),
  k: text('krotność ceny', 'the multiple of the price'),
  prad: text('prąd w A', 'the current in A'),
  naklady: text('nakłady w zł', 'the outlay in zł'),
};

const OPENING = text('Brakuje danych.', 'Inputs are missing.');
const GIVE = text('Podaj', 'Give');

/** As full as a cell has room for: the hints go first, then the reason, and the names last. */
export function missingMessage(names: readonly string[], { reason = OPENING, instead }: UnknownFigure): Text {
  const offer = text(
    ` Zamiast stawek krajowych wystarczy ${instead}=DZIEŃ.`,
    ` The option ${instead}=DAY can replace the national rates.`,
  );
  const inLanguage = (language: Language): string => {
    const ending = `.${instead ? offer[language] : ''}`;
    const hinted = names.map((name) => (HINTS[name] ? `${name} (${HINTS[name][language]})` : name));
    const asking = (opening: Text, list: readonly string[]): string =>
      `${opening[language]} ${GIVE[language]}: ${list.join(', ')}`;
    const room = CELL_LIMIT - ending.length;
    const fitting = [asking(reason, hinted), asking(reason, names)].find(({ length }) => length <= room);
    return (fitting ?? shorten(asking(OPENING, names), room)) + ending;
  };
  return text(inLanguage('pl'), inLanguage('en'));
}
