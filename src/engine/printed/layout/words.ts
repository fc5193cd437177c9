import { text } from '../../basics/text';

export const layoutDoubts = {
  column: text(
    'Nie ma pewności, do której kolumny należy ta liczba.',
    'It is not certain which column this figure is in.',
  ),
  row: text('Nie ma pewności, do którego wiersza należy ta liczba.', 'It is not certain which row this figure is in.'),
  prices: text(
    'Nie ma pewności, czy to stawka netto, czy brutto.',
    'It is not certain whether this rate is net or gross.',
  ),
  group: text('Odczyt nazwy grupy jest niepewny.', "The group's name may have been misread."),
  component: text(
    'Nie ma pewności, której opłaty dotyczy ta liczba.',
    'It is not certain which charge this figure is for.',
  ),
};
