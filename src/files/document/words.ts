import { invalid, type TaryfaError } from '../../engine/basics/errors';
import { excerpt, shorten, type Text, text } from '../../engine/basics/text';
import { MOST_MEGABYTES, MOST_MEGAPIXELS, MOST_PAGES } from './limits';

const refusal = (pl: string, en: string, needs?: string): TaryfaError => invalid(text(pl, en), needs);

/** `[1, 2, 3, 7]` is `1–3, 7`. */
export function listOfPages(pages: readonly number[]): string {
  const starts = pages.filter((page) => !pages.includes(page - 1));
  const ends = pages.filter((page) => !pages.includes(page + 1));
  return shorten(
    starts.map((start, index) => (start === ends[index] ? start : `${start}–${ends[index]}`)).join(', '),
    80,
  );
}

export const documentTooLarge = (): TaryfaError =>
  refusal(
    `Plik ma ponad ${MOST_MEGABYTES} MB. Zapisz osobno same strony ze stawkami.`,
    `The file is over ${MOST_MEGABYTES} MB. Save the pages with the rates on their own.`,
  );

export const tooManyPages = (count: number): TaryfaError =>
  refusal(
    `Liczba stron dokumentu (${count}) przekracza ${MOST_PAGES}. Wskaż strony ze stawkami.`,
    `The document has ${count} pages, over the limit of ${MOST_PAGES}. Name the pages with the rates.`,
    'strony',
  );

export const tooManyScans = (most: number): TaryfaError =>
  refusal(
    `Skan ma ponad ${most} stron do odczytania. Wskaż same strony ze stawkami.`,
    `The scan has over ${most} pages to read. Name only the pages with the rates.`,
    'strony',
  );

export const tooManyPixels = (): TaryfaError =>
  refusal(
    `Obraz ma ponad ${MOST_MEGAPIXELS} megapikseli. Zeskanuj stronę w rozdzielczości 300 dpi.`,
    `The picture has over ${MOST_MEGAPIXELS} megapixels. Scan the page at 300 dpi.`,
  );

export const tooManyWords = (page: number): TaryfaError =>
  refusal(
    `Na stronie ${page} jest zbyt dużo tekstu jak na tabelę stawek. Wskaż same strony ze stawkami.`,
    `Page ${page} holds too much text for a rate table. Name only the pages with the rates.`,
    'strony',
  );

export const lockedPdf = (): TaryfaError =>
  refusal(
    'Plik PDF jest chroniony hasłem. Otwórz go i zapisz kopię bez hasła, np. drukując do PDF.',
    'The PDF is locked with a password. Open it and save a copy without one, such as by printing to PDF.',
  );

export const damagedPdf = (): TaryfaError =>
  refusal(
    'Plik PDF jest uszkodzony lub niepełny. Pobierz go ponownie.',
    'The PDF is damaged or incomplete. Download it again.',
  );

export const damagedImage = (): TaryfaError =>
  refusal(
    'Obraz jest uszkodzony lub niepełny. Zapisz go ponownie jako PNG albo JPEG.',
    'The picture is damaged or incomplete. Save it again as PNG or JPEG.',
  );

export const otherFormat = (name: string): TaryfaError =>
  refusal(
    `Plików ${name} nie da się wczytać. Zapisz taryfę jako PDF, PNG albo JPEG lub wklej samą tabelę.`,
    `${name} files cannot be read. Save the tariff as PDF, PNG or JPEG, or paste the table itself.`,
  );

export const noRateTable = (pages?: readonly number[]): TaryfaError =>
  refusal(
    pages
      ? `Na wskazanych stronach (${listOfPages(pages)}) nie ma tabeli stawek. Liczy się kolejność stron w pliku, a nie numery na nich wydrukowane.`
      : 'W pliku nie znaleziono tabeli stawek opłat dystrybucyjnych. Sprawdź, czy to taryfa operatora.',
    pages
      ? `The named pages (${listOfPages(pages)}) hold no rate table. Pages are counted in the file, not by the numbers printed on them.`
      : "No table of distribution rates was found in the file. Check that it is an operator's tariff.",
    pages && 'strony',
  );

export const noRatesInScan = (): TaryfaError =>
  refusal(
    'W skanie nie znaleziono tabeli stawek. Wskaż strony ze stawkami albo użyj wyraźniejszego skanu (300 dpi).',
    'No rate table was found in the scan. Name the pages with the rates, or use a sharper scan (300 dpi).',
    'strony',
  );

export const badPages = (typed: string): TaryfaError =>
  refusal(
    `„${excerpt(typed)}” to nie numery stron. Wpisz np. 39-42, 45; najwyżej ${MOST_PAGES} stron.`,
    `"${excerpt(typed)}" is not a list of pages. Type, say, 39-42, 45; at most ${MOST_PAGES} pages.`,
    'strony',
  );

export const noSuchPage = (page: number, count: number): TaryfaError =>
  refusal(
    `Nie ma strony ${page}: ostatnia strona pliku to ${count}.`,
    `There is no page ${page}: the file's last page is ${count}.`,
    'strony',
  );

export const readerMissing = (): TaryfaError =>
  refusal(
    'Nie udało się załadować modułu do czytania dokumentów. Sprawdź połączenie z adresem dodatku i spróbuj ponownie.',
    "The document reader could not be loaded. Check the connection to the add-in's address and try again.",
  );

export const readFromScan = (pages: readonly number[]): Text =>
  text(
    `Odczytano ze skanu (str. ${listOfPages(pages)}). Porównaj stawki z dokumentem.`,
    `Read from a scan (p. ${listOfPages(pages)}). Compare the rates with the document.`,
  );

export const unreadPages = (pages: readonly number[]): Text =>
  text(
    `Nie udało się odczytać uszkodzonych stron: ${listOfPages(pages)}.`,
    `These damaged pages could not be read: ${listOfPages(pages)}.`,
  );
