import { type Text, text } from '../../engine/basics/text';

export const auditSheetWords = {
  title: text('Audyt faktur', 'Invoice audit'),
  hint: text(
    'Zużycie wpisz razem albo w strefach. Pełne wyliczenie jest na końcu wiersza.',
    'Enter the use as a whole or by zone. The full result is at the end of the row.',
  ),
  lead: text(
    'Jeden wiersz to jedna faktura. Dane wpisuj od kolumny E.',
    'One row is one invoice. Enter the data from column E.',
  ),
  overcharged: text('Zawyżone łącznie o', 'Overcharged in all'),
  undercharged: text('Zaniżone łącznie o', 'Undercharged in all'),
  net: text('Netto, bez różnic z zaokrągleń.', 'Net, without differences from rounding.'),
  unchecked: text('Wiersze niesprawdzone', 'Rows not checked'),
  outside: text(
    'Pod tabelą są wiersze, których nie sprawdzono.',
    'There are rows under the table, which are not checked.',
  ),
  end: text(
    'Koniec tabeli. Aby ją powiększyć, wstaw wiersze w jej środku.',
    'The table ends here. For more room, insert rows inside it.',
  ),
  own: (name: string, source: Text): Text => text(`„${name}”: ${source.pl}.`, `"${name}": ${source.en}.`),
  ownName: (place: number): Text => text(`własna ${place}`, `own ${place}`),
  tooManyOwn: (most: number): Text =>
    text(
      `Jeden arkusz audytu przyjmuje najwyżej ${most} własne taryfy. Podziel faktury na dwa arkusze.`,
      `One audit sheet takes at most ${most} own tariffs. Split the invoices between two sheets.`,
    ),
};
