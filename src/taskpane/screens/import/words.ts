import { type Text, text } from '../../../engine/basics/text';

/** `39–42, 45` */
function asRanges(pages: readonly number[]): string {
  return pages
    .filter((page) => !pages.includes(page - 1))
    .map((first) => {
      const last = pages.find((page) => page >= first && !pages.includes(page + 1));
      return last === first ? first : `${first}–${last}`;
    })
    .join(', ');
}

export const importWords = {
  lead: text(
    'Taryfa dowolnego operatora, prosto z dokumentu. Plik nie opuszcza Twojego komputera.',
    "Any operator's tariff, straight from its document. The file does not leave your computer.",
  ),
  drop: text(
    'Upuść tu taryfę: PDF, skan, zdjęcie tabeli albo arkusz',
    'Drop the tariff here: a PDF, a scan, a picture of the table or a workbook',
  ),
  pages: text('Strony ze stawkami', 'Pages with the rates'),
  pagesHint: text(
    'Opcjonalnie, np. 39-42. Skraca odczyt długiego skanu.',
    'Optional, such as 39-42. It shortens the reading of a long scan.',
  ),
  other: text('Nie masz pliku?', 'No file?'),
  paste: text('Wklej tabelę stawek', 'Paste the table of rates'),
  readPasted: text('Odczytaj wklejony tekst', 'Read the pasted text'),
  readSelection: text('Odczytaj zaznaczony zakres', 'Read the selected range'),
  type: text('Wpisz stawki ręcznie', 'Type the rates in'),
  pasted: text('wklejony tekst', 'pasted text'),
  tooLarge: (limit: number): Text =>
    text(
      `Zaznacz samą tabelę stawek: najwyżej ${limit} komórek.`,
      `Select the table of rates alone: at most ${limit} cells.`,
    ),
  noRates: text(
    'Nie znaleziono tabeli stawek: brak grup taryfowych ze składnikami opłat. Sprawdź, czy to taryfa operatora dystrybucji.',
    "No table of rates was found: there are no tariff groups with their charges. Check that this is a distributor's tariff.",
  ),
  opening: text('Otwieranie dokumentu…', 'Opening the document…'),
  steps: {
    text: (page: number, pages: number): Text =>
      text(`Odczyt strony ${page} z ${pages}`, `Reading page ${page} of ${pages}`),
    search: (page: number, pages: number): Text =>
      text(
        `Szukanie stawek w skanie: strona ${page} z ${pages}`,
        `Searching the scan for rates: page ${page} of ${pages}`,
      ),
    scan: (page: number): Text =>
      text(`Rozpoznawanie tekstu na stronie ${page}`, `Recognising the text of page ${page}`),
  },
  found: (pages: readonly number[]): Text => text(`Strony: ${asRanges(pages)}.`, `Pages: ${asRanges(pages)}.`),
  scanned: text(
    'To skan, więc cyfry rozpoznał program. Porównaj stawki swojej grupy z dokumentem.',
    "This is a scan, so a program recognised the digits. Compare your group's rates with the document.",
  ),
  datesFromYear: text(
    'Dokument nie podaje wprost obu dat; przyjęto je według roku taryfy. Sprawdź je.',
    "The document does not state both dates, so they follow from the tariff's year. Check them.",
  ),
  noDates: text(
    'Dokument nie podaje okresu obowiązywania. Znajdziesz go w komunikacie operatora.',
    "The document does not state its period. The operator's notice does.",
  ),
  another: text('Wczytaj inny dokument', 'Import another document'),
  save: text('Zapisz i używaj tej taryfy', 'Save and use this tariff'),
  needsDates: text('Podaj, od kiedy i do kiedy taryfa obowiązuje.', "Give the tariff's first and last day."),
  saved: (sheet: string, doubts: number): Text =>
    text(
      `Taryfa jest w arkuszu „${sheet}” i na każdej liście taryf.${doubts > 0 ? ` Wątpliwe liczby (${doubts}) potwierdzisz w zakładce Własna.` : ''}`,
      `The tariff is on the sheet "${sheet}" and in every list of tariffs.${doubts > 0 ? ` Confirm its doubtful figures (${doubts}) under Own.` : ''}`,
    ),
};
