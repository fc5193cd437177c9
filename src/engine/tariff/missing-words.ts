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

/** As full as a cell has room for: with a hint beside each name, or the names alone. */
export function missingMessage(names: readonly string[], instead: string | undefined): Text {
  const opening = text('Brakuje danych. Podaj: ', 'Inputs are missing. Give: ');
  const offer = text(
    ` Zamiast nieznanych stawek krajowych możesz podać opcję ${instead}=DZIEŃ.`,
    ` In place of the unknown national rates you can give the option ${instead}=DAY.`,
  );
  const inLanguage = (language: Language): string => {
    const ending = `.${instead ? offer[language] : ''}`;
    const room = CELL_LIMIT - opening[language].length - ending.length;
    const hinted = names.map((name) => (HINTS[name] ? `${name} (${HINTS[name][language]})` : name)).join(', ');
    return opening[language] + (hinted.length <= room ? hinted : shorten(names.join(', '), room)) + ending;
  };
  return text(inLanguage('pl'), inLanguage('en'));
}
