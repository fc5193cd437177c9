import { text, type Text } from '../../engine/basics/text';

export const workbookMessages = {
  pastTheEdge: text(
    'Ten zakres wychodzi poza arkusz. Wybierz komórkę bliżej jego początku albo nowy arkusz.',
    'This range runs past the edge of the sheet. Choose a cell nearer its top, or a new sheet.',
  ),
  tooManyCells: (limit: number): Text =>
    text(
      `Zakres ma ponad ${limit / 1e6} mln komórek. Zaznacz tylko komórki z danymi.`,
      `The range has over ${limit / 1e6} million cells. Select only the cells that hold data.`,
    ),
  stillCalculating: text(
    'Arkusz wciąż się przelicza. Poczekaj, aż skończy, i spróbuj ponownie.',
    'The sheet is still calculating. Wait until it has finished and try again.',
  ),
  noSheet: (name: string): Text =>
    text(
      `Nie ma arkusza „${name}”: został usunięty lub ma inną nazwę.`,
      `There is no sheet "${name}": it was deleted or renamed.`,
    ),
  editing: text(
    'Excel jest w trakcie edycji komórki. Zakończ ją klawiszem Enter lub Esc i spróbuj ponownie.',
    'Excel is editing a cell. Finish with Enter or Esc and try again.',
  ),
  locked: text(
    'Arkusz lub skoroszyt jest chroniony. Wyłącz ochronę na karcie Recenzja albo wybierz inne miejsce.',
    'The sheet or the workbook is protected. Unprotect it on the Review tab, or choose another place.',
  ),
  notOneRange: text(
    'Zaznacz jedną komórkę albo jeden prostokątny zakres.',
    'Select one cell or one rectangular range.',
  ),
};
