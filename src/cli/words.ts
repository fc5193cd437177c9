import { excerpt, type Text, text } from '../engine/basics/text';

export const commandMessages = {
  spoiltRows: (count: number): Text =>
    text(`Uwaga: wiersze wyniku z błędem: ${count}.`, `Warning: rows of the result that hold an error: ${count}.`),
  inRow: (row: number, words: Text): Text => text(`Wiersz ${row}: ${words.pl}`, `Row ${row}: ${words.en}`),
  program: text(
    'Polskie taryfy dystrybucyjne energii elektrycznej, co do grosza',
    'Polish electricity distribution tariffs, exact to the grosz',
  ),
  language: text('język komunikatów: pl albo en', 'the language of messages: pl or en'),
  version: text('pokazuje wersję', 'shows the version'),
  help: text('pokazuje pomoc', 'shows help'),
  json: text('wynik jako JSON', 'the result as JSON'),
  csv: text('wynik jako CSV', 'the result as CSV'),

  call: text('oblicza funkcję arkusza', 'calculates a worksheet function'),
  callFunction: text(
    'nazwa funkcji; bez niej wypisuje wszystkie',
    'the name of the function; without it, lists them all',
  ),
  callArguments: text(
    '@PLIK lub @PLIK#ARKUSZ to zakres, "" pomija argument, "100;200" lub "dzien=100;noc=200" to kilka wartości',
    '@FILE or @FILE#SHEET is a range, "" skips an argument, "100;200" or "dzien=100;noc=200" gives several values',
  ),

  profile: text('pokazuje, co odczytano z pliku z licznika', 'shows what was read from a meter export'),
  profileFile: text('plik CSV, TXT albo XLSX', 'a CSV, TXT or XLSX file'),
  profileCsv: text('uporządkowany profil jako CSV', 'the cleaned profile as CSV'),
  stamp: text('czy czas oznacza początek, czy koniec okresu', 'which end of its interval a stamp marks'),
  clock: text('czas urzędowy albo zimowy przez cały rok', 'civil time, or winter time all year'),
  unit: text('jednostka, gdy nagłówek jej nie podaje', 'the unit, where the header names none'),
  gaps: text('brakujące odczyty liczy jako zero', 'counts missing readings as zero'),
  sheet: text('nazwa albo numer arkusza', 'the name or number of the sheet'),

  days: text('Dni', 'Days'),
  intervals: text('Okresy', 'Intervals'),
  nettedByHour: text('Pobór po bilansowaniu godzinowym', 'Drawn after hourly netting'),
  warning: text('Uwaga', 'Note'),
  reading: text('Odczyt pliku', 'Reading the file'),

  useFlag: (flag: string): Text => text(`W tym poleceniu służy do tego ${flag}.`, `In this command, use ${flag}.`),
  badChoice: (flag: string, typed: string, choices: readonly string[]): Text =>
    text(
      `--${flag}: „${excerpt(typed)}” to nie ${choices.join(' ani ')}.`,
      `--${flag}: "${excerpt(typed)}" is not ${choices.join(' or ')}.`,
    ),
  badJson: (name: string): Text =>
    text(
      `${name}: zakres w JSON to lista wierszy, np. [["dzien",100],["noc",200]].`,
      `${name}: a range in JSON is a list of rows, such as [["dzien",100],["noc",200]].`,
    ),
  noFile: (path: string): Text =>
    text(`Nie ma pliku ${path}. Sprawdź ścieżkę.`, `There is no file ${path}. Check the path.`),
  unreadable: (path: string): Text =>
    text(
      `Nie można odczytać ${path}. Sprawdź, czy to plik i czy masz do niego dostęp.`,
      `${path} cannot be read. Check that it is a file and that you may open it.`,
    ),
  seeHelp: text('Pomoc: taryfa --help', 'Help: taryfa --help'),
};

/** The argument parser's own words, in Polish. */
export const PARSER_WORDS: readonly (readonly [english: RegExp, polish: string])[] = [
  [/^Usage:/, 'Użycie:'],
  [/^Arguments:/, 'Argumenty:'],
  [/^Options:/, 'Opcje:'],
  [/^Global Options:/, 'Opcje ogólne:'],
  [/^Commands:/, 'Polecenia:'],
  [/^error: unknown command/, 'Nieznane polecenie'],
  [/^error: unknown option/, 'Nieznana opcja'],
  [/^error: missing required argument/, 'Brakuje argumentu'],
  [/^error: option (.+) argument missing/, 'Opcja $1 wymaga wartości'],
  [/^error: option (.+) cannot be used with option/, 'Opcja $1 wyklucza opcję'],
  [/^error: too many arguments.*/, 'Za dużo argumentów. Ścieżkę ze spacjami ujmij w cudzysłów.'],
  [/Did you mean( one of)?/, 'Czy chodzi o'],
];
