import { text, type Text } from '../../engine/basics/text';

export const selfCheckMessages = {
  sheet: 'Test Taryfy',
  copy: 'Test Taryfy (wartości)',
  formula: text('Formuła liczy rachunek', 'A formula works out a bill'),
  dates: text('Daty Excela (system 1900)', "Excel's dates (the 1900 system)"),
  spill: text('Tabela rozlewa się na komórki', 'A table spills'),
  blanks: text('Puste komórki i pominięte argumenty', 'Blank cells and skipped arguments'),
  blankOrZero: text('Pusta komórka to nie zero', 'A blank cell is not a zero'),
  errorInInput: text('Błąd w komórce z danymi', 'An error in an input cell'),
  errorInSpill: text('Błąd psuje tylko swój wiersz wyniku', 'An error spoils only its row of a result'),
  inTable: text('Formuła w tabeli Excela', 'A formula in an Excel Table'),
  twoRanges: text('Dwa duże zakresy w jednej formule', 'Two large ranges in one formula'),
  errors: text('Błędy i ich komunikaty', 'Errors and their messages'),
  escaping: text('Tekst pozostaje tekstem', 'Text stays text'),
  valuesCopy: text('Kopia z samymi wartościami', 'A values-only copy'),
  largeRange: text('Zapis i odczyt roku pomiarów', 'Writing and reading a year of readings'),
  monthArgument: text('Miesiąc pomiarów w jednej formule', 'A month of readings in one formula'),
  yearArgument: text('Rok pomiarów w jednej formule', 'A year of readings in one formula'),
  differs: (cell: string, expected: string, found: string): Text =>
    text(
      `Komórka ${cell}: powinno być ${expected}, a jest ${found}.`,
      `Cell ${cell} should hold ${expected} but holds ${found}.`,
    ),
  noMessage: (cell: string): Text =>
    text(
      `Okienko nie zna komunikatu błędu z komórki ${cell}.`,
      `The pane does not know the message of the error in ${cell}.`,
    ),
  dateSystem: text(
    'Ten skoroszyt liczy daty od 1904 r., więc rachunki byłyby błędne. Wyłącz ten system dat w opcjach Excela albo podawaj daty jako tekst.',
    "This workbook counts dates from 1904, so bills would be wrong. Turn that date system off in Excel's options, or give dates as text.",
  ),
};
