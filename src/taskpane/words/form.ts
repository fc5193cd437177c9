import { type Text, text } from '../../engine/basics/text';
import { counted } from './format';

export const formWords = {
  notGiven: text('—', '—'),
  chosenTariff: (name: Text): Text => text(`wybrana (${name.pl})`, `the chosen one (${name.en})`),
  addOption: text('Dodaj opcję', 'Add an option'),
  ifItApplies: text('jeśli dotyczy', 'if it applies'),
  families: new Map([
    ['stawka', text('W zł/kWh, zł/kW/m-c albo zł/m-c', 'In zł/kWh, zł/kW/month or zł/month')],
    [
      'koszt',
      text('Kwota w zł; dla kilku usług pary kod=kwota', 'An amount in zł; for several services, pairs of code=amount'),
    ],
    [
      'zmiana',
      text(
        'Obniżkę wpisz z minusem. Bez wskazania składnika dotyczy stawek sieciowych i abonamentu.',
        'A cut takes a minus. With no component named, it covers the network rates and the subscription.',
      ),
    ],
  ]),
  remove: (label: Text): Text => text(`Usuń: ${label.pl}`, `Remove: ${label.en}`),
  fromSelectionFor: (label: Text): Text => text(`Weź z zaznaczenia: ${label.pl}`, `Take the selection: ${label.en}`),
  listHint: text('Kilka wartości rozdziel średnikiem.', 'Separate several values with a semicolon.'),
  /** In place of help that is written for formulas. */
  hints: new Map([
    ['okres', text('W miesiącach; domyślnie 1', 'In months; 1 by default')],
    [
      'wsp_mocowy',
      text(
        'Od 0,17 do 1, jeśli jest na fakturze; domyślnie 1',
        'From 0.17 to 1, if the invoice gives it; 1 by default',
      ),
    ],
    [
      'sm',
      text(
        'W procentach (0,100 to 10%); bez niego jak dla nowego punktu',
        'In per cent (0.100 is 10%); without it, as for a new point',
      ),
    ],
    ['fazy', text('', '')],
    ['napiecie', text('', '')],
    ['cel', text('', '')],
    ['luki', text('', '')],
    ['znacznik', text('Zwykle wynika z samych danych', 'The data usually tells')],
    ['czas', text('Domyślnie urzędowy, ze zmianą na letni', 'Civil time by default, with summer time')],
    ['zegar', text('Domyślnie zimowy cały rok', 'Winter time all year by default')],
    ['odczyt', text('Domyślnie na miejscu', 'On site by default')],
  ]),
  dateShape: text('dd.mm.rrrr', 'dd.mm.yyyy'),
  previousMonth: text('Poprzedni miesiąc', 'The previous month'),
  nextMonth: text('Następny miesiąc', 'The next month'),
  pairsHint: text('Pary kod=wartość, rozdzielone średnikiem', 'Pairs of code=value, separated by semicolons'),
  pickCode: text('Wybierz z taryfy', 'Pick from the tariff'),
  selectFirst: text('Zaznacz dane w arkuszu', 'Select the data on the sheet'),
  rows: (count: number): Text => counted(count, ['wiersz', 'wiersze', 'wierszy'], ['row', 'rows']),
  readAs: (value: Text): Text =>
    text(
      `Czytam to jako ${value.pl}. Tysiące oddzielaj spacją.`,
      `This is read as ${value.en}. Separate thousands with a space.`,
    ),
  fillIn: (label: Text): Text => text(`Uzupełnij: ${label.pl}`, `Fill in: ${label.en}`),
  mend: (label: Text): Text => text(`Popraw: ${label.pl}`, `Mend: ${label.en}`),
  outsideValidity: text('Daty są spoza okresu taryfy', "The dates are outside the tariff's period"),
  noResult: text('Brak wyniku', 'No result'),
  example: text('Wypełnij przykładem', 'Fill in an example'),
  clear: text('Wyczyść', 'Clear'),
  result: text('Wynik', 'Result'),
  table: text('Tabela jest gotowa', 'The table is ready'),
  lines: text('Pozycje', 'Lines'),
  clause: (clause: string): Text =>
    /^[\dIVX]/.test(clause) ? text(`pkt ${clause}`, `clause ${clause}`) : text(clause, clause),
  moreRows: (count: number): Text => {
    const rows = formWords.rows(count);
    return text(`I jeszcze ${rows.pl}: całość zobaczysz po wstawieniu.`, `And ${rows.en} more: insert it to see all.`);
  },
};

export const billWords = {
  title: text('Rachunek za dystrybucję', 'A distribution bill'),
  lead: text(
    'Przepisz dane z faktury, a policzę ją co do grosza.',
    'Copy the figures from an invoice to have it worked out to the grosz.',
  ),
};
