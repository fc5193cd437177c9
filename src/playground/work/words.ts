import { type Text, text } from '../../engine/basics/text';

export const workWords = {
  open: text('Otwórz .xlsx', 'Open .xlsx'),
  save: text('Zapisz .xlsx', 'Save .xlsx'),
  afresh: text('Zacznij od nowa', 'Start afresh'),
  replaceTitle: text('Obecny skoroszyt zniknie', 'The present workbook will be gone'),
  replace: text(
    'Przeglądarka pamięta tylko jeden. Jeśli chcesz do niego wrócić, zapisz go do pliku.',
    'The browser keeps only one. To come back to it, save it to a file.',
  ),
  saveFirst: text('Zapisz i kontynuuj', 'Save and go on'),
  drop: text('Nie zapisuj', "Don't save"),
  cancel: text('Anuluj', 'Cancel'),
  saving: text('Zapisywanie…', 'Saving…'),
  opening: text('Otwieranie…', 'Opening…'),
  saved: (name: string): Text =>
    text(
      `Pobrano plik ${name}. W Excelu pokaże wartości i formaty, bez formuł. Formuły wrócą, gdy otworzysz go tutaj, o ile nie zapisze go inny program.`,
      `${name} is downloaded. In Excel it shows values and formats, with no formulas. They come back when you open it here, unless another program has saved it.`,
    ),
  notKept: text(
    'Przeglądarka nie pozwala zapamiętać skoroszytu. Zapisz go do pliku, zanim zamkniesz kartę.',
    'The browser will not keep the workbook. Save it to a file before you close the tab.',
  ),
  noRoom: text(
    'Nie można otworzyć pliku, bo przeglądarka nie pozwala go zapamiętać. Zezwól tej stronie na zapisywanie danych.',
    'The file cannot be opened, as the browser will not keep it. Allow this site to store data.',
  ),
  secondTab: text(
    'To osobny skoroszyt drugiej karty. Główny znajdziesz w pierwszej otwartej karcie Taryfy.',
    "This is a second tab's own workbook. The main one is in the first tab of Taryfa that is open.",
  ),
  notXlsx: text(
    'To nie jest skoroszyt .xlsx albo plik jest uszkodzony lub ma hasło. Pliki CSV z pomiarami wczytasz w zakładce Licznik.',
    'This is not an .xlsx workbook, or it is damaged or has a password. Meter files in CSV go in on the Meter tab.',
  ),
  tooLarge: (megabytes: number, cells: number): Text =>
    text(
      `Ten skoroszyt jest za duży: tutaj otworzysz plik do ${megabytes} MB i do ${cells / 1000} tys. komórek. Duże pliki z pomiarami wczytasz w zakładce Licznik.`,
      `This workbook is too large: a file of up to ${megabytes} MB and ${cells / 1000} thousand cells opens here. Large meter files go in on the Meter tab.`,
    ),
  failed: (error: unknown): Text =>
    text(
      `Nie udało się. Skoroszyt pozostał bez zmian. ${String(error)}`,
      `That failed. The workbook is unchanged. ${String(error)}`,
    ),
};
