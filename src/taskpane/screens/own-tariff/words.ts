import { type Text, text } from '../../../engine/basics/text';
import { counted } from '../../words/format';

export const ownTariffWords = {
  lead: text(
    'Przepisz stawki do tabeli ułożonej tak jak w taryfie. Jeśli masz plik PDF, szybciej go wczytasz.',
    'Type the rates into a table laid out as in the tariff. If you have its PDF, importing it is quicker.',
  ),
  toImport: text('Wczytaj z pliku', 'Import from a file'),
  groups: text('Grupy taryfowe', 'Tariff groups'),
  groupsHint: text('Rozdziel je przecinkami, np. C11, C12a, B23.', 'Separate them with commas: C11, C12a, B23.'),
  create: text('Utwórz tabelę stawek', 'Create the table of rates'),
  yours: text('Twoje taryfy', 'Your tariffs'),
  fresh: text('Nowa taryfa', 'A new tariff'),
  review: text('Sprawdź stawki i godziny stref', 'Check its rates and zone hours'),
  other: text('Inne sposoby', 'Other ways'),
  checkSheet: text('Sprawdź taryfę z otwartego arkusza', 'Check the tariff on the open sheet'),
  copyFrom: text('Pełna kopia taryfy', 'A full copy of a tariff'),
  copyHint: text(
    'Wszystkie stawki, opłaty i reguły, każda w osobnym wierszu.',
    'Every rate, fee and rule, each in a row of its own.',
  ),
  copy: text('Utwórz kopię', 'Make the copy'),
  copySheet: text('Moja taryfa', 'My tariff'),
  following: (sheet: string): Text =>
    text(
      `Arkusz „${sheet}”. Okienko odświeża się po każdej zmianie; kliknij uwagę, aby przejść do komórki.`,
      `The sheet "${sheet}". The pane follows your edits; click a finding to go to its cell.`,
    ),
  use: text('Licz według tej taryfy', 'Calculate with this tariff'),
};

export const headingWords = {
  operator: text('Operator', 'Operator'),
  from: text('Obowiązuje od', 'In force from'),
  to: text('Obowiązuje do', 'In force until'),
  dateShape: text('dd.mm.rrrr', 'dd.mm.yyyy'),
  notADate: text('Podaj datę, np. 01.01.2027.', 'Give a date, such as 01.01.2027.'),
  reversed: text('Koniec wypada przed początkiem.', 'The end comes before the start.'),
  pattern: text('Poprzednia taryfa', 'The previous tariff'),
  patternHint: text(
    'Z niej pochodzą godziny stref i zasady rozliczeń, ale żadna stawka.',
    'Zone hours and billing rules come from it, but no rate.',
  ),
  noPattern: text('brak: zasady z rozporządzenia', "none: the regulation's rules"),
  prices: text('Stawki w tabeli', 'The rates in the table'),
  net: text('netto', 'net'),
  gross: text('brutto', 'gross'),
};

const MOST_GROUPS_NAMED = 8;

const rates = (count: number): Text => counted(count, ['stawka', 'stawki', 'stawek'], ['rate', 'rates']);

export const reviewWords = {
  none: text('Wpisz stawki w żółte komórki arkusza.', 'Type the rates into the yellow cells of the sheet.'),
  read: (count: number, groups: readonly string[]): Text => {
    const some =
      groups.length > MOST_GROUPS_NAMED ? `${groups.slice(0, MOST_GROUPS_NAMED).join(', ')}…` : `${groups.join(', ')}.`;
    const all = counted(groups.length, ['grupa', 'grupy', 'grup'], ['group', 'groups']);
    return text(`${rates(count).pl}, ${all.pl}: ${some}`, `${rates(count).en}, ${all.en}: ${some}`);
  },
  doubts: (count: number): Text => text(`Do potwierdzenia: ${count}`, `To confirm: ${count}`),
  doubtsLead: text(
    'Dopóki nie potwierdzisz liczby, rachunek, który jej potrzebuje, pokazuje błąd.',
    'Until you confirm a figure, a bill that needs it shows an error.',
  ),
  piece: (printed: string): Text =>
    text(`Fragment strony z liczbą ${printed}`, `The piece of the page with ${printed}`),
  confirm: text('Potwierdź', 'Confirm'),
  notAFigure: text('Wpisz liczbę tak, jak podano ją w taryfie.', 'Type the figure as the tariff prints it.'),
  showCell: text('Pokaż komórkę', 'Show the cell'),
  showAll: (count: number): Text => text(`Pokaż wszystkie (${count})`, `Show all (${count})`),
  checks: text('Kontrola', 'Checks'),
  clean: text('Kontrola nie wykazała błędów ani ostrzeżeń.', 'The checks found no errors or warnings.'),
  found: (errors: number, warnings: number): Text => {
    const bad = counted(errors, ['błąd', 'błędy', 'błędów'], ['error', 'errors']);
    const odd = counted(warnings, ['ostrzeżenie', 'ostrzeżenia', 'ostrzeżeń'], ['warning', 'warnings']);
    return text(`${bad.pl}, ${odd.pl}`, `${bad.en}, ${odd.en}`);
  },
  levels: new Map([
    ['blad', text('Błąd', 'Error')],
    ['ostrzezenie', text('Ostrzeżenie', 'Warning')],
    ['info', text('Informacja', 'Note')],
  ]),
  unread: (count: number): Text => text(`Nieodczytane i pominięte (${count})`, `Not read, or left out (${count})`),
  changes: text('Największe zmiany stawek', 'The largest changes of rates'),
  changesLead: text(
    'Wobec poprzedniej taryfy. Źle odczytana cyfra zwykle się tu wyróżnia.',
    'Against the previous tariff. A misread digit usually stands out here.',
  ),
  unchanged: text('Żadna stawka się nie zmieniła.', 'No rate has changed.'),
};

export const sheetWords = {
  name: (operator: string, year: string): Text => {
    const tail = [operator, year].filter(Boolean).join(' ');
    return text(`Taryfa ${tail}`.trim(), `Tariff ${tail}`.trim());
  },
  /** In lines that fit left of the tables. */
  hint: text(
    'Poprawka w tabeli obok od razu trafia\ndo rachunków. Wątpliwą liczbę potwierdzisz,\ndopisując po niej (ok) albo ✓.',
    'A correction in the table reaches every bill\nat once. To confirm a doubtful figure,\ntype (ok) or ✓ after it.',
  ),
  doubts: text('Liczby do potwierdzenia', 'Figures to confirm'),
  live: text(
    'Taryfa, z której korzystają formuły (nie wpisuj nic pod nią)',
    'The tariff that formulas use (type nothing below it)',
  ),
  full: text(
    'W tabeli stawek nie ma już wolnych wierszy. Wstaw kilka w jej środku i spróbuj ponownie.',
    'The table of rates has no free rows left. Insert a few inside it and try again.',
  ),
};
