import { type Text, text } from '../../engine/basics/text';

export const cellErrorWords = {
  title: (cell: string): Text => text(`Błąd w komórce ${cell}`, `The error in ${cell}`),
  from: (cell: string, cause: Text): Text =>
    text(`Pochodzi z komórki ${cell}. ${cause.pl}`, `It comes from ${cell}. ${cause.en}`),
  name: text(
    'Excel nie rozpoznał funkcji lub nazwy. Tak bywa, gdy skoroszyt otwarto, zanim wczytał się dodatek.',
    'Excel did not recognise a function or a name. That happens when the workbook opens before the add-in has loaded.',
  ),
  noTariffCell: text(
    'Formuła korzysta z komórki taryfy, której w skoroszycie już nie ma. Naprawa doda ją na nowym arkuszu.',
    'The formula uses a tariff cell that the workbook no longer has. The repair adds one on a new sheet.',
  ),
  repair: text('Napraw formuły', 'Repair formulas'),
  spill: text(
    'Wynik jest tabelą i brakuje na niego miejsca. Opróżnij komórki pod formułą i na prawo od niej.',
    'The result is a table with no room to spill. Empty the cells below the formula and to its right.',
  ),
  spillInTable: text(
    'Excel nie rozlewa wyników wewnątrz tabeli. Wpisz formułę obok tabeli albo zamień tabelę na zwykły zakres. Do rachunku w każdym wierszu służy TARYFA.OPLATA_DYSTR, a do całej tabeli naraz TARYFA.PORTFEL.',
    'Excel does not spill results inside a Table. Enter the formula beside the Table, or convert the Table to a range. TARYFA.OPLATA_DYSTR bills each row, and TARYFA.PORTFEL the whole Table at once.',
  ),
  tooLarge: text(
    'Excel nie przekazał danych do funkcji: zwykle zakres jest za duży dla Excela w przeglądarce. Podaj tylko wypełnione wiersze zamiast całych kolumn, a pomiary po jednym miesiącu. Cały rok policzysz w zakładce Licznik.',
    'Excel did not pass the data to the function: usually a range is too large for Excel on the web. Give only the filled rows, not whole columns, and readings a month at a time. The Meter tab works out a whole year.',
  ),
  spelling: (typed: string, proper: string): Text =>
    text(
      `Nie ma funkcji ${typed}. Wpisz ${proper}: z przedrostkiem TARYFA i bez polskich znaków.`,
      `There is no function ${typed}. Type ${proper}: with the TARYFA prefix and no Polish letters.`,
    ),
  badArgument: (cell: string, code: string): Text =>
    text(
      `Argument z komórki ${cell} sam jest błędem (${code}). Popraw najpierw tamtą komórkę.`,
      `The argument in ${cell} is itself an error (${code}). Mend that cell first.`,
    ),
  unknown: text(
    'Wprowadź formułę ponownie (F2, Enter), a przyczyna pojawi się tutaj.',
    'Enter the formula again (F2, Enter) and the cause will show here.',
  ),
};
