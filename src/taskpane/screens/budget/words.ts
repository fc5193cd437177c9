import { shorten, type Text, text } from '../../../engine/basics/text';
import { columnTitle } from '../../../functions/portfolio/titles';
import { counted } from '../../words/format';

export const SCENARIOS = [text('Niski', 'Low'), text('Bazowy', 'Base'), text('Wysoki', 'High')] as const;
export const BASE = 1;

export const startWords = {
  lead: text(
    'Koszt przyszłego roku w trzech scenariuszach, z faktur albo z rocznego zużycia.',
    "Next year's cost in three scenarios, from invoices or from yearly use.",
  ),
  year: text('Rok budżetu', "Budget's year"),
  usual: text('Taryfa z ostatniego roku', "Last year's tariff"),
  usualHint: text('Dla punktów, przy których nie podano operatora.', 'For sites that name no operator.'),
  fromAudit: (sheet: string): Text =>
    text(`Utwórz budżet z faktur („${sheet}”)`, `Create the budget from the invoices ("${sheet}")`),
  fromSheet: text('Utwórz budżet z otwartego arkusza', 'Create the budget from the open sheet'),
  tableHint: text(
    'Zaznacz tabelę z nagłówkiem albo jedną jej komórkę. Kolumny: punkt, grupa, zużycie, moc, powyżej 16 kW także zużycie w godzinach mocowych, a dla faktur daty od i do. Bez kolumn z datami każdy wiersz to cały rok.',
    'Select the table with its header, or one cell of it. Columns: site, group, use, power, above 16 kW the use in capacity hours and, for invoices, the dates from and to. Without date columns a row is a whole year.',
  ),
  paste: text('Wklej tabelę', 'Paste a table'),
  pasted: text('Tabela z nagłówkiem', 'A table with its header'),
  fromPasted: text('Utwórz budżet z wklejonej tabeli', 'Create the budget from the pasted table'),
  type: text('Wpisz kilka punktów', 'Type in a few sites'),
  typeHint: text('Podaj zużycie za cały rok.', "Give a whole year's use."),
  add: text('Dodaj punkt', 'Add the site'),
  remove: text('Usuń ostatni', 'Remove the last'),
  sites: text('Dodane punkty', 'Sites added'),
  lacking: (columns: string): Text => text(`Uzupełnij: ${columns}.`, `Fill in: ${columns}.`),
  site: (count: number): Text => text(`Punkt ${count}`, `Site ${count}`),
  fromTyped: (count: number): Text => {
    const { pl, en } = counted(count, ['punkt', 'punkty', 'punktów'], ['site', 'sites']);
    return text(`Utwórz budżet: ${pl}`, `Create the budget: ${en}`);
  },
  emptySheet: text(
    'W otwartym arkuszu nie ma tabeli. Wklej ją tam lub tutaj albo wpisz punkty.',
    'The open sheet has no table. Paste one there or here, or type the sites in.',
  ),
  gaps: (gaps: ReadonlyMap<string, readonly string[]>): Text => {
    const [pl, en] = (['pl', 'en'] as const).map((language) =>
      [...gaps]
        .map(([column, sites]) => `${columnTitle(column)[language]} (${shorten(sites.join(', '), 60)})`)
        .join('; '),
    );
    return text(
      `Brakuje danych: ${pl}. Wpisz je w arkuszu, w kolumnach o takich nagłówkach, i utwórz budżet z tego arkusza.`,
      `Figures are missing: ${en}. Enter them on the sheet, in columns so headed, and create the budget from that sheet.`,
    );
  },
  auditTariffGone: text(
    'Własnej taryfy, z której korzysta audyt, nie ma już w skoroszycie.',
    'One of your own tariffs that the audit uses is no longer in the workbook.',
  ),
  dataSheet: text('Dane do budżetu', 'Budget data'),
};

export const viewWords = {
  scenario: text('Scenariusz', 'Scenario'),
  budget: text('Budżet', 'Budget'),
  lastYear: text('Ostatni rok', 'Last year'),
  total: text('Budżet netto', 'Net budget'),
  months: text('Koszt w miesiącach', 'Cost by month'),
  bridge: text('Skąd ta zmiana', 'Where the change comes from'),
  forecast: (day: string): Text =>
    text(
      `To prognoza: stawki z ${day}, zmienione o procenty z arkusza.`,
      `This is a forecast: the rates of ${day}, changed by the percentages on the sheet.`,
    ),
  real: text('Stawki pochodzą z taryf na rok budżetu.', "The rates are those of the tariffs for the budget's year."),
  newTariffs: text('Taryfy na rok budżetu', "Tariffs for the budget's year"),
  unknownYet: text('Jeszcze nieznana', 'Not known yet'),
  howToFinish: (cell: string): Text =>
    text(
      `Wybierz nową taryfę i wyczyść komórkę ${cell}, a prognoza stanie się właściwym budżetem.`,
      `Choose the new tariff and clear the cell ${cell}, and the forecast becomes the real budget.`,
    ),
  importTariff: text('Wczytaj taryfę z pliku PDF', 'Import a tariff from its PDF'),
  failed: text(
    'Budżetu nie udało się policzyć. Przyczynę podaje arkusz.',
    'The budget cannot be worked out. The sheet gives the cause.',
  ),
  another: text('Nowy budżet', 'New budget'),
};

export const sheetWords = {
  report: text('Budżet', 'Budget'),
  workings: text('Obliczenia budżetu', 'Budget workings'),
  title: text('Budżet energii elektrycznej na rok ', 'Electricity budget for '),
  forecast: text(
    'PROGNOZA. Stawki sieciowe, jakościowa i opłaty ustawowe są założeniem: to stawki z dnia podanego niżej, zmienione o podane procenty.',
    'FORECAST. Network, quality and statutory rates are assumed: those of the day given below, changed by the given percentages.',
  ),
  partly: text(
    'CZĘŚCIOWO PROGNOZA. Gdzie obowiązuje nowa taryfa, użyto jej stawek; pozostałe stawki są założeniem.',
    'PARTLY A FORECAST. Where a new tariff is in force its rates are used; the other rates are assumed.',
  ),
  real: text(
    'Stawki dystrybucji pochodzą z taryf na ten rok. Założeniem są tylko zużycie i cena energii.',
    "Distribution rates are those of that year's tariffs. Only the use and the price of energy are assumed.",
  ),
  yearly: text('Koszt roczny netto', 'Net cost for the year'),
  change: text('Zmiana wobec ostatniego roku', 'Change from last year'),
  inPercent: text('Zmiana w procentach', 'Change in per cent'),
  scope: text('Zakres', 'Scope'),
  withEnergy: text('Dystrybucja i energia', 'Distribution and energy'),
  withoutEnergy: text('Tylko dystrybucja: nie podano ceny energii', 'Distribution only: no price of energy is given'),
  assumptions: text('Założenia', 'Assumptions'),
  assumptionsNote: text(
    'Żółte komórki to Twoje założenia. Procenty są tylko punktem wyjścia; pusta komórka oznacza brak zmiany.',
    'Yellow cells are your assumptions. The percentages are only a start; a blank cell means no change.',
  ),
  asOn: text('Stawki według stanu na', 'Rates as on'),
  asOnNote: text('Wyczyść, gdy wybierzesz taryfy na rok budżetu', "Clear it once you choose that year's tariffs"),
  newTariff: (old: string): Text => text(`Nowa taryfa w miejsce ${old}`, `New tariff in place of ${old}`),
  newTariffNote: text('Wybierz w okienku albo wpisz identyfikator', 'Choose it in the pane, or type its id'),
  price: text('Cena energii w ostatnim roku [zł/MWh]', "Last year's price of energy [zł/MWh]"),
  priceNote: text(
    'Netto, bez akcyzy; cena z tabeli ma pierwszeństwo',
    "Net, without excise; the table's own price comes first",
  ),
  fee: text('Opłata handlowa [zł/m-c]', "Seller's fee [zł a month]"),
  changes: text('Zmiana wobec tych stawek', 'Change from these rates'),
  use: text('Zużycie', 'Use'),
  network: text('Stawki sieciowe', 'Network rates'),
  energy: text('Cena energii', 'Price of energy'),
  assumed: text('założenie', 'assumed'),
  unused: text('nieużywane: stawka z taryfy', "not used: the tariff's rate"),
  bridge: text('Od kosztu ostatniego roku do budżetu', "From last year's cost to the budget"),
  byMonth: text('Według miesięcy', 'By month'),
  byComponent: text('Według składników', 'By component'),
  bySite: text('Według punktów poboru', 'By site'),
  other: text('Pozostałe opłaty', 'Other charges'),
  notes: text('Uwagi', 'Notes'),
  moreSites: text('Dalsze punkty są w arkuszu obliczeń', 'Further sites are on the sheet of workings'),
};
