import { type Text, text } from '../../../engine/basics/text';
import { counted } from '../../words/format';

export const formWords = {
  notGiven: text('—', '—'),
  chosenTariff: (name: Text): Text => text(`wybrana (${name.pl})`, `the chosen one (${name.en})`),
  addOption: text('Dodaj opcję', 'Add an option'),
  ifItApplies: text('jeśli dotyczy', 'if it applies'),
  remove: (label: Text): Text => text(`Usuń: ${label.pl}`, `Remove: ${label.en}`),
  fromSelectionFor: (label: Text): Text => text(`Weź z zaznaczenia: ${label.pl}`, `Take the selection: ${label.en}`),
  listHint: text('Kilka wartości rozdziel średnikiem.', 'Separate several values with a semicolon.'),
  dateShape: text('dd.mm.rrrr', 'dd.mm.yyyy'),
  previousMonth: text('Poprzedni miesiąc', 'The previous month'),
  nextMonth: text('Następny miesiąc', 'The next month'),
  pickCode: text('Wybierz z taryfy', 'Pick from the tariff'),
  pickTariff: text('Wybierz z listy', 'Pick from the list'),
  selectFirst: text('Zaznacz dane w arkuszu', 'Select the data on the sheet'),
  rows: (count: number): Text => counted(count, ['wiersz', 'wiersze', 'wierszy'], ['row', 'rows']),
  readAs: (value: Text): Text =>
    text(
      `Odczytano jako ${value.pl}. Tysiące oddzielaj spacją.`,
      `This is read as ${value.en}. Separate thousands with a space.`,
    ),
  fillIn: (label: Text, more: number): Text =>
    more > 0
      ? text(`Uzupełnij: ${label.pl} i jeszcze ${more}`, `Fill in: ${label.en} and ${more} more`)
      : text(`Uzupełnij: ${label.pl}`, `Fill in: ${label.en}`),
  mend: (label: Text): Text => text(`Popraw: ${label.pl}`, `Correct: ${label.en}`),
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
    return text(`I jeszcze ${rows.pl}. Całość zobaczysz w arkuszu.`, `And ${rows.en} more. Insert it to see all.`);
  },
};
