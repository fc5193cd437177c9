import { type Text, text } from '../../../engine/basics/text';

export const rateSheets = {
  summary: text('Kalkulacja', 'Calculation'),
  inputs: text('Koszty i wolumeny', 'Costs and volumes'),
  printed: text('Tabela stawek', 'Rate table'),
  steps: text('Podział kosztów', 'Cost sharing'),
  tariff: text('Projekt taryfy', 'Draft tariff'),
};

export const screenTexts = {
  lead: text(
    'Od planowanych kosztów do stawek sieciowych, z dowodem przychodu.',
    'From planned costs to network rates, with the proof of revenue.',
  ),
  upstream: text('Taryfa operatora nadrzędnego', "The upstream operator's tariff"),
  upstreamHint: text('Jego rachunek wchodzi do kosztów jako formuła.', 'Its bill enters the costs as a formula.'),
  noUpstream: text(
    'Ta taryfa nie ma jednostrefowej grupy na średnim napięciu. Po utworzeniu arkuszy wpisz swoją grupę.',
    'This tariff has no one-zone group at medium voltage. Enter your group once the sheets are made.',
  ),
  present: text('Twoja obecna taryfa', 'Your present tariff'),
  typedPresent: text('Wpiszę jej stawki w arkuszu', 'I will type its rates on the sheet'),
  create: text('Utwórz kalkulację', 'Create the calculation'),
  contents: text('Powstanie pięć arkuszy', 'You get five sheets'),
  sheets: {
    summary: text(
      'Przychód, zmiana płatności każdej grupy, limity X i Y, wynik sprawdzenia.',
      "Revenue, each group's change, the X and Y limits, the checks.",
    ),
    inputs: text('Fikcyjny przykład: zastąp go swoimi danymi.', 'An invented example: put your own data in its place.'),
    tariff: text(
      'Zwykła taryfa: pojawi się na listach w okienku.',
      "An ordinary tariff, which the pane's lists offer.",
    ),
    printed: text('Stawki w układzie drukowanej taryfy.', 'The rates as a tariff prints them.'),
    steps: text('Każdy krok z paragrafem rozporządzenia.', 'Each step with its paragraph of the regulation.'),
  },
  caution: text(
    'Klucze podziału, wagi stref i limit opłat stałych ustalasz Ty. To nie jest formularz URE.',
    "The keys, the zones' weights and the cap on fixed charges are yours to set. This is not a URE form.",
  ),
  done: (sheet: string): Text =>
    text(`Gotowe. Swoje dane wpisz w arkuszu „${sheet}”.`, `Done. Enter your own data on the sheet "${sheet}".`),
};

export const inputWords = {
  hint: text(
    'Żółte komórki to dane. Wszystkie liczby przykładu są fikcyjne: zastąp je swoimi.',
    'Yellow cells are inputs. Every figure of the example is invented: put your own in its place.',
  ),
  incomplete: text('uzupełnij dane', 'fill in the inputs'),
  operator: text('Operator', 'Operator'),
  exampleOperator: text('Przykładowa Sieć (dane fikcyjne)', 'Example Network (invented data)'),
  start: text('Początek taryfy', 'Start of the tariff'),
  derived: text('Grupy pochodne', 'Derived groups'),
  derivedNote: text(
    'Dowolne z em, C11s i G12as; wynikają ze stawek innych grup',
    "Any of em, C11s and G12as; they follow other groups' rates",
  ),
  costs: text('Koszty na 12 miesięcy', 'Costs for 12 months'),
  costsNote: text(
    'Koszt obciąża grupy na swoim napięciu i niższych, proporcjonalnie do klucza. Białe kwoty to formuły z danych poniżej.',
    'A cost falls on the groups at its voltage and below, in proportion to its key. White amounts are formulas on the inputs below.',
  ),
  volumes: text('Planowane wolumeny', 'Planned volumes'),
  volumesNote: text(
    'Wagi to proporcje stawek w strefach. Dla innych stref lub kluczy wpisz nagłówek w wolnej kolumnie, np. „Energia noc”.',
    'Weights are the ratio of the zones\' rates. For other zones or keys, head a spare column, as in "Energy noc".',
  ),
  capital: text('Zwrot z kapitału i straty', 'Return on capital and losses'),
  assets: text('Zaangażowany kapitał [zł]', 'Capital employed [zł]'),
  wacc: text('Stopa zwrotu', 'Rate of return'),
  losses: text('Straty w sieci [kWh]', 'Network losses [kWh]'),
  lossPrice: text('Cena energii na straty [zł/MWh]', 'Price of energy for losses [zł/MWh]'),
  upstream: text('Rachunek operatora nadrzędnego', "The upstream operator's bill"),
  upstreamNote: text(
    'Opłaty sieciowe za 12 miesięcy, po stawkach z ostatniego dnia tej taryfy. Energia to plan dostaw ze stratami.',
    "Twelve months of network charges, at the rates of that tariff's last day. The energy is the planned deliveries with losses.",
  ),
  limits: text('Limity z § 24', 'The limits of § 24'),
  ownBefore: text('Koszty własne rok wcześniej [zł]', 'Own costs a year earlier [zł]'),
  rpi: text('Inflacja (RPI)', 'Inflation (RPI)'),
  x: text('Współczynnik X', 'Coefficient X'),
  y: text('Współczynnik Y', 'Coefficient Y'),
  present: text('Obecna taryfa', 'The present tariff'),
  passed: text('Stawki ustalane gdzie indziej [zł/MWh]', 'Rates set elsewhere [zł/MWh]'),
  passedNote: text(
    'Nie wpływają na kalkulację, ale są potrzebne do rachunków. Wpisz je, gdy zostaną ogłoszone.',
    'They do not bear on the calculation, but bills need them. Enter them once they are announced.',
  ),
  extra: text('Dalsze wiersze taryfy', 'Further rows of the tariff'),
  extraNote: text(
    'Godziny stref, stawka jakościowa według stref, miesięczne stawki mocowe.',
    'Zone hours, the quality rate by zones, the monthly capacity rates.',
  ),
};

export const summaryWords = {
  title: text('Kalkulacja stawek sieciowych', 'Calculation of network rates'),
  revenue: text('Przychód z nowych stawek', 'Revenue from the new rates'),
  due: text('Przychód należny według kosztów', 'Revenue due from the costs'),
  change: text('Zmiana wobec obecnej taryfy', 'Change from the present tariff'),
  errors: text('Błędy w projekcie taryfy', 'Errors in the draft'),
  limitColumns: [
    text('Warunek', 'Condition'),
    text('Plan', 'Plan'),
    text('Najwyżej', 'At most'),
    text('Wynik', 'Result'),
  ],
  x: text('X: koszty własne (ust. 1)', 'X: own costs (para. 1)'),
  y: text('Y: średnia cena, zł/MWh (ust. 2)', 'Y: mean price, zł/MWh (para. 2)'),
  met: text('spełniony', 'met'),
  exceeded: text('przekroczony', 'exceeded'),
  payments: text('Zmiana płatności grup', "Each group's change in payments"),
  newRates: text('Nowe stawki', 'The new rates'),
  proof: text('Dowód przychodu', 'Proof of revenue'),
  proofNote: text(
    'Opłaty sieciowe netto za 12 miesięcy, w obu taryfach od tych samych wolumenów.',
    'Twelve months of net network charges, on the same volumes under both tariffs.',
  ),
  checks: text('Sprawdzenie projektu taryfy', 'Checks of the draft'),
  checksNote: (sheet: string): Text =>
    text(`Numery wierszy dotyczą arkusza „${sheet}”.`, `The row numbers are those of the sheet "${sheet}".`),
  options: text('Opcje formuły', "The formula's options"),
};
