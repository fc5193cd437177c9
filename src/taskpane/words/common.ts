import { type Text, text } from '../../engine/basics/text';

export const frameWords = {
  pane: text('Dodatek Taryfa', 'The Taryfa add-in'),
  close: text('Zamknij', 'Close'),
  cancel: text('Anuluj', 'Cancel'),
  back: text('Wróć', 'Back'),
  working: text('Proszę czekać…', 'Working…'),
  unexpected: (detail: string): Text => text(`Nie udało się: ${detail}`, `That did not work: ${detail}`),
  tryAgain: text('Spróbuj ponownie', 'Try again'),
};

export const screenWords = {
  start: text('Start', 'Start'),
  bill: text('Rachunek', 'Bill'),
  tariff: text('Taryfa', 'Tariff'),
  tariffs: text('Wybierz taryfę', 'Choose a tariff'),
  functions: text('Funkcje', 'Functions'),
  meter: text('Licznik', 'Meter'),
  ownTariff: text('Własna taryfa', 'Your own tariff'),
  audit: text('Audyt faktur', 'Invoice audit'),
  scenario: text('Scenariusz', 'Scenario'),
  example: text('Przykładowy skoroszyt', 'Example workbook'),
  handover: text('Przekaż skoroszyt', 'Hand over'),
  importTariff: text('Wczytaj taryfę', 'Import a tariff'),
  budget: text('Budżet', 'Budget'),
  rates: text('Kalkulacja stawek', 'Rates from costs'),
  compare: text('Porównaj taryfy', 'Compare tariffs'),
  selfCheck: text('Test dodatku', 'Self-check'),
};

export const insertWords = {
  insert: text('Wstaw', 'Insert'),
  insertHere: text('Wstawia dane i formuły od zaznaczonej komórki', 'Inserts inputs and formulas at the selected cell'),
  onNewSheet: text('Na nowym arkuszu', 'On a new sheet'),
  filledTitle: text('Te komórki nie są puste', 'These cells are not empty'),
  filled: (cells: string): Text =>
    text(
      `Wstawiany blok zajmie zakres ${cells}, w którym są już dane. Po zastąpieniu ich odzyskanie może być niemożliwe.`,
      `The block needs the range ${cells}, which already holds something. You may not get back what is replaced.`,
    ),
  replace: text('Zastąp', 'Replace'),
  inserted: (sheet: string): Text =>
    text(
      `Gotowe, w arkuszu „${sheet}”. Po zmianie żółtych komórek wynik przeliczy się sam.`,
      `Done, on the sheet "${sheet}". Change the yellow cells and the result follows.`,
    ),
};
