import { invalid, type TaryfaError } from '../engine/basics/errors';
import { excerpt, shortList, type Text, text } from '../engine/basics/text';

export const fileTooLarge = (): TaryfaError =>
  invalid(text('Plik ma ponad 100 MB. Podziel dane na lata.', 'The file is over 100 MB. Split the data by year.'));

export const workbookTooLarge = (): TaryfaError =>
  invalid(
    text(
      'Skoroszyt ma po rozpakowaniu ponad 200 MB. Zapisz sam arkusz z danymi albo podziel dane na lata.',
      'The workbook unpacks to over 200 MB. Save only the sheet with the data, or split the data by year.',
    ),
  );

export const emptyFile = (): TaryfaError =>
  invalid(text('Plik jest pusty. Wybierz plik z danymi.', 'The file is empty. Choose a file that holds data.'));

export const FORMATS = {
  xls: text('stary skoroszyt XLS albo skoroszyt z hasłem', 'an old XLS workbook, or one with a password'),
  pdf: text('dokument PDF', 'a PDF document'),
  archive: text('archiwum albo skoroszyt w innym formacie niż XLSX', 'an archive, or a workbook that is not XLSX'),
  markup: text('dokument HTML lub XML', 'an HTML or XML document'),
  binary: text('dane binarne', 'binary data'),
};

export const wrongFormat = (format: Text): TaryfaError =>
  invalid(
    text(
      `Ten plik to ${format.pl}. Podaj dane zapisane jako CSV, TXT albo XLSX bez hasła.`,
      `This file is ${format.en}. Give the data saved as CSV, TXT, or XLSX without a password.`,
    ),
  );

export const brokenWorkbook = (): TaryfaError =>
  invalid(
    text(
      'Plik XLSX jest uszkodzony lub niepełny. Pobierz go ponownie albo otwórz w Excelu i zapisz jako CSV.',
      'The XLSX file is damaged or incomplete. Download it again, or open it in Excel and save it as CSV.',
    ),
  );

export const whichSheet = (names: readonly string[]): TaryfaError =>
  invalid(
    text(
      `Dane są w kilku arkuszach: ${shortList(names)}. Wskaż jeden z nich albo połącz dane w jednym.`,
      `Several sheets hold data: ${shortList(names)}. Choose one of them, or join the data in one.`,
    ),
    'arkusz',
  );

export const noSuchSheet = (typed: string, names: readonly string[]): TaryfaError =>
  invalid(
    text(
      `Nie ma arkusza „${excerpt(typed)}”. Arkusze pliku: ${shortList(names)}.`,
      `There is no sheet "${excerpt(typed)}". The file's sheets: ${shortList(names)}.`,
    ),
    'arkusz',
  );

export const textFile = (encoding: string, separator: string): Text => {
  const named = { '\t': text('tabulator', 'tab'), ' ': text('spacje', 'spaces') }[separator];
  return text(
    `Plik: tekst ${encoding}, separator: ${named?.pl ?? `„${separator}”`}.`,
    `File: ${encoding} text, separator: ${named?.en ?? `"${separator}"`}.`,
  );
};

export const workbookSheet = (name: string): Text =>
  text(`Plik: XLSX, arkusz „${excerpt(name)}”.`, `File: XLSX, sheet "${excerpt(name)}".`);
