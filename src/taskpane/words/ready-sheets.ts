import { type Text, text } from '../../engine/basics/text';

export const auditWords = {
  lead: text(
    'Jeden wiersz to jedna faktura. Obok pojawi się kwota należna według taryfy i różnica.',
    'One row is one invoice. The amount due under the tariff and the difference appear beside it.',
  ),
  steps: [
    text(
      'Wybierz typową grupę: arkusz dostanie kolumny jej stref.',
      'Choose your usual group: the sheet gets a column for each of its zones.',
    ),
    text(
      'Utwórz arkusz i zastąp przykładowe wiersze swoimi. Grupy i taryfy możesz mieszać.',
      'Create the sheet and replace the sample rows with yours. Groups and tariffs may be mixed.',
    ),
    text(
      'W kolumnie „faktura” wpisz kwotę netto za dystrybucję. Dodatnia różnica to nadpłata.',
      'Under "faktura" enter the net amount for distribution. A positive difference is an overcharge.',
    ),
  ],
  lineColumns: text('Porównuj też poszczególne pozycje', 'Compare single lines too'),
  create: text('Utwórz arkusz audytu', 'Create the audit sheet'),
  hint: text(
    'Zastąp przykładowe wiersze swoimi. „faktura” to kwota netto; pusta „taryfa” oznacza tę poniżej. Wyniki są po prawej.',
    'Replace the sample rows with yours. "faktura" is the net amount; a blank "taryfa" means the one below. The results are on the right.',
  ),
  done: (sheet: string, rows: number): Text =>
    text(
      `Gotowe, w arkuszu „${sheet}”. Wklej faktury pod nagłówkiem; tabela mieści ich ${rows}.`,
      `Done, on the sheet "${sheet}". Paste invoices under the header; there is room for ${rows}.`,
    ),
  overcharged: text('Nadpłaty', 'Overcharged'),
  undercharged: text('Niedopłaty', 'Undercharged'),
  failed: text('Wiersze z błędem', 'Rows in error'),
  outside: text('Wiersze poza tabelą', 'Rows past the table'),
  sample: text('przykład', 'sample'),
  end: text(
    'Koniec tabeli. Po więcej miejsca wstaw wiersze w jej środku.',
    'The table ends here. For more room, insert rows inside it.',
  ),
};
