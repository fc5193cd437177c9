import { text, type Text } from '../src/engine/basics/text';
import type { Topic } from '../src/functions/declaration';

export const TOPICS: Readonly<Record<Topic, Text>> = {
  bills: text('Rachunki', 'Bills'),
  chapters: text('Pozostałe rozdziały taryfy', 'The other chapters of a tariff'),
  meter: text('Dane z licznika', 'Meter data'),
  preparing: text('Własne taryfy, audyt faktur i planowanie', 'Own tariffs, invoice audits and planning'),
};

export const CONVENTIONS: readonly Text[] = [
  text(
    '`taryfa` to identyfikator (`veolia-2023`), operator (`veolia`: taryfa obowiązująca w podanych dniach) albo zakres z tabelą taryfy. Listę daje `=TARYFA.LISTA()`.',
    '`taryfa` is an id (`veolia-2023`), an operator (`veolia`: the version in force on the dates) or a range that holds a tariff table. `=TARYFA.LISTA()` lists them.',
  ),
  text(
    'Jednostki to kWh, kvarh, kW i zł, a dla cen rynkowych zł/MWh. Dni `od` i `do` należą do okresu. Liczby i daty mogą być tekstem: `"12 000,5"`, `"12 MWh"`, `"25%"`, `"1.07.2023"`.',
    'Units are kWh, kvarh, kW and zł, with market prices in zł/MWh. Both `od` and `do` belong to the period. Numbers and dates may be text: `"12 000,5"`, `"12 MWh"`, `"25%"`, `"1.07.2023"`.',
  ),
  text(
    'Argument w nawiasach kwadratowych można pominąć. `opcje` to tekst, np. `"fazy=3; vat=5%"`, albo dwie kolumny: nazwa i wartość.',
    'An argument in square brackets may be left out. `opcje` is text, such as `"fazy=3; vat=5%"`, or two columns: name and value.',
  ),
  text(
    'Kwoty są takie, jak podaje je taryfa, zwykle netto. Opcja `wynik=tabela` pokazuje pozycje razem z punktami taryfy.',
    'Amounts are as the tariff states them, usually net. The option `wynik=tabela` spills the lines with their clauses.',
  ),
  text(
    '`#ARG!` oznacza błędny lub brakujący argument, a `#N/D` coś, czego nie ma w danych. Zaznacz komórkę, aby przeczytać, co poprawić.',
    '`#VALUE!` means a bad or missing argument, and `#N/A` something that the data does not hold. Select the cell to read what to mend.',
  ),
  text(
    'Przykłady są zapisane dla polskiego Excela: średnik rozdziela argumenty, a przecinek jest znakiem dziesiętnym.',
    'The examples are in English syntax. Polish Excel separates arguments with `;` and writes a decimal comma.',
  ),
];

export const WORDS = {
  title: text('Funkcje dodatku Taryfa', 'Function reference'),
  argument: text('Argument', 'Argument'),
  option: text('Opcja', 'Option'),
  meaning: text('Znaczenie', 'Meaning'),
  values: text('Wartości', 'Values'),
  required: text('wymagana', 'required'),
  optionsOf: text('Opcje jak w', 'Options as in'),
  example: text('Przykład', 'Example'),
  gives: text('Wynik:', 'Result:'),
  givesTable: text('Wynik: tabela, a w niej', 'Result: a table that holds'),
  range: text('Zakres', 'The range'),
  begins: text('zaczyna się tak:', 'begins:'),
  holds: text('zawiera:', 'holds:'),
};
