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

export const scenarioWords = {
  lead: text(
    'Ten sam rachunek dwa razy: tak jak dziś i po zmianie.',
    'The same bill twice: as it is today, and after a change.',
  ),
  title: text('Baza i scenariusz', 'Base and scenario'),
  base: text('Baza', 'Base'),
  scenario: text('Scenariusz', 'Scenario'),
  difference: text('Różnica', 'Difference'),
  change: text('Zmiana', 'Change'),
  component: text('Składnik', 'Component'),
  fromBill: text('Dane z zakładki Rachunek.', 'The figures of the Bill tab.'),
  fromSample: text(
    'Dane przykładowe, bo zakładka Rachunek nie jest wypełniona.',
    'Sample figures, as the Bill tab is not filled in.',
  ),
  editBase: text('Zmień dane bazy', 'Edit the base'),
  whatChanges: text('Co się zmienia', 'What changes'),
  samePower: text('Puste pole: moc jak w bazie', 'Left blank, the power of the base'),
  comparison: text('Porównanie', 'Comparison'),
  netDifference: text('Różnica netto', 'Net difference'),
  create: text('Utwórz arkusz', 'Create the sheet'),
  onlyScenario: text('Opcje poniżej dotyczą tylko scenariusza', 'The options below apply to the scenario alone'),
  spareBoth: text('Miejsce na opcję bazy i scenariusza', 'Room for an option of both the base and the scenario'),
  spareScenario: text(
    'Miejsce na opcję samego scenariusza, np. zmiana.mocowa i 10%',
    'Room for an option of the scenario alone, such as zmiana.mocowa and 10%',
  ),
  inScenario: (label: Text): Text => text(`${label.pl} w scenariuszu`, `${label.en} in the scenario`),
};

export const exampleWords = {
  lead: text(
    'Jeden przycisk dodaje arkusze z działającymi formułami. Zużycie jest zmyślone, stawki prawdziwe. Twoje arkusze zostają bez zmian.',
    'One button adds sheets with working formulas. The consumption is made up, the rates are real. Your own sheets stay as they are.',
  ),
  contents: [
    text('Rachunek za miesiąc, pozycja po pozycji', "A month's bill, line by line"),
    text('Audyt faktur z jedną zawyżoną', 'An audit of invoices, one of them too high'),
    text('Scenariusz podwyżki stawek', 'A scenario of higher rates'),
    text('Kwartał danych z licznika i jego rachunki', 'A quarter of meter data and its bills'),
  ],
  create: text('Zbuduj przykładowy skoroszyt', 'Build the example workbook'),
  done: text(
    'Gotowe. Przejrzyj nowe arkusze i pozmieniaj żółte komórki.',
    'Done. Look through the new sheets and change some yellow cells.',
  ),
};
