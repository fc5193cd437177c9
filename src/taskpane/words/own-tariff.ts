import { type Text, text } from '../../engine/basics/text';
import { counted } from './format';

export const ownTariffWords = {
  lead: text(
    'Taryfa to zwykła tabela w arkuszu. Do rachunku wystarczy grupa i jej cztery stawki.',
    'A tariff is a plain table on a sheet. A group and its four rates are enough for a bill.',
  ),
  start: text('1. Zacznij tabelę', '1. Start a table'),
  startFrom: text('Na podstawie', 'Start from'),
  template: text('krótkiego szablonu', 'a short template'),
  copyOf: (id: string): Text => text(`kopii taryfy ${id}`, `a copy of ${id}`),
  zones: text('Strefy', 'Zones'),
  create: text('Utwórz arkusz', 'Create the sheet'),
  sheet: text('Moja taryfa', 'My tariff'),
  check: text('2. Uzupełnij i sprawdź', '2. Fill it in and check it'),
  checkSheet: text('Sprawdź otwarty arkusz', 'Check the open sheet'),
  checking: (sheet: string): Text =>
    text(
      `Arkusz „${sheet}”. Lista odświeża się po każdej zmianie; kliknij uwagę, by przejść do komórki.`,
      `The sheet "${sheet}". The list follows your edits; click a finding to go to its cell.`,
    ),
  clean: text('Nie znalazłem błędów ani ostrzeżeń.', 'No errors or warnings were found.'),
  found: (errors: number, warnings: number): Text => {
    const bad = counted(errors, ['błąd', 'błędy', 'błędów'], ['error', 'errors']);
    const odd = counted(warnings, ['ostrzeżenie', 'ostrzeżenia', 'ostrzeżeń'], ['warning', 'warnings']);
    return text(`${bad.pl}, ${odd.pl}`, `${bad.en}, ${odd.en}`);
  },
  more: (rows: Text): Text => text(`I jeszcze ${rows.pl}.`, `And ${rows.en} more.`),
  levels: new Map([
    ['blad', text('Błąd', 'Error')],
    ['ostrzezenie', text('Ostrzeżenie', 'Warning')],
    ['info', text('Informacja', 'Note')],
  ]),
  use: text('3. Licz według niej', '3. Calculate with it'),
  useButton: text('Użyj jako wybranej taryfy', 'Use as the chosen tariff'),
  notYet: text('Będzie to możliwe, gdy tabela da się odczytać.', 'This opens once the table can be read.'),
  inUse: text(
    'To jest wybrana taryfa. Zmiany w tabeli od razu trafiają do formuł.',
    'This is the chosen tariff. Changes in the table reach the formulas at once.',
  ),
};

export const templateWords = {
  howTo: text(
    '# Uzupełnij żółte komórki. Wiersz, który zaczyna się od #, jest pomijany.',
    '# Fill in the yellow cells. A row that starts with # is skipped.',
  ),
  rates: text(
    '# Stawki netto, tak jak w taryfie. Jednostkę możesz zmienić, np. na zł/MWh.',
    '# Net rates, as printed in the tariff. You may change a unit, to zł/MWh for instance.',
  ),
  optional: text('# Usuń znak # z tych wierszy, które Cię dotyczą:', '# Remove the # from the rows that apply to you:'),
  more: text(
    '# Kolejne grupy dopisz niżej. Opłaty OZE, kogeneracyjną i mocową Taryfa zna sama.',
    '# Add more groups below. Taryfa already knows the OZE, cogeneration and capacity charges.',
  ),
  operator: text('Nazwa operatora', "The operator's name"),
  first: text('Pierwszy dzień taryfy', "The tariff's first day"),
  last: text('Ostatni dzień taryfy', "The tariff's last day"),
  transitional: text('Tylko do końca 2025 r.', 'Only until the end of 2025'),
  hours: text(
    'Godziny strefy, np. 06:00-13:00, 15:00-22:00; potrzebne do danych z licznika',
    'The hours, such as 06:00-13:00, 15:00-22:00; needed for meter data',
  ),
};
