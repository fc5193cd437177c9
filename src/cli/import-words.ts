import { type Text, text } from '../engine/basics/text';

export const importWords = {
  command: text(
    'wczytuje taryfę z dokumentu i wypisuje jej tabelę',
    'reads a tariff from a document and prints its table',
  ),
  file: text(
    'PDF, skan, obraz PNG lub JPEG, tekst, CSV albo XLSX',
    'a PDF, a scan, a PNG or JPEG picture, text, CSV or XLSX',
  ),
  pattern: text(
    'wcześniejsza taryfa: daje godziny stref, kryteria i reguły, ale żadnej stawki',
    'an earlier tariff: it gives zone hours, criteria and rules, but no rate',
  ),
  from: text('pierwszy dzień obowiązywania', 'the first day on which the tariff holds'),
  to: text('ostatni dzień obowiązywania', 'the last day on which the tariff holds'),
  operator: text('nazwa operatora', "the operator's name"),
  prices: text('czy stawki zawierają VAT', 'whether the rates include VAT'),
  pages: text('tylko te strony pliku, np. 39-42', 'only these pages of the file, such as 39-42'),
  cells: text(
    'wypisuje tabele tak, jak są wydrukowane; poprawiony plik CSV można wczytać ponownie',
    'prints the tables as they are printed; the corrected CSV file can be imported again',
  ),

  steps: {
    text: text('Odczyt strony', 'Reading page'),
    search: text('Szukanie stawek na stronie', 'Looking for rates on page'),
    scan: text('Rozpoznawanie skanu strony', 'Recognising the scan of page'),
  },
  reading: text('Odczyt', 'Reading'),
  checks: text('Kontrola taryfy', 'Checks of the tariff'),
  levels: {
    blad: text('Błąd', 'Error'),
    ostrzezenie: text('Ostrzeżenie', 'Warning'),
    info: text('Informacja', 'Information'),
  },
  confirming: text(
    'Aby potwierdzić wątpliwe stawki, zapisz komórki (--komorki --csv), popraw je lub dopisz za liczbą „(ok)” i wczytaj ten plik.',
    'To confirm doubtful rates, save the cells (--komorki --csv), correct them or add "(ok)" after the figure, and import that file.',
  ),

  summary: (rates: number, doubtful: number, pages: string): Text =>
    text(
      `Odczytane stawki: ${rates}, w tym wątpliwe: ${doubtful}.${pages && ` Strony: ${pages}.`}`,
      `Rates read: ${rates}, of which doubtful: ${doubtful}.${pages && ` Pages: ${pages}.`}`,
    ),
  onPage: (page: number): Text => text(`(str. ${page})`, `(p. ${page})`),
  datesFromYear: (days: string): Text =>
    text(
      `Dokument nie podaje pełnego okresu obowiązywania, więc przyjęto ${days}. Inne daty podasz w --poczatek i --koniec.`,
      `The document does not state its whole term, so ${days} was assumed. Give other dates with --poczatek and --koniec.`,
    ),
  differences: (name: string, compared: number, large: number, percent: number): Text =>
    text(
      `Wobec ${name} – porównane stawki: ${compared}, zmienione o ponad ${percent}%: ${large}`,
      `Against ${name} – rates compared: ${compared}, changed by over ${percent}%: ${large}`,
    ),
};
