import { type Text, text } from '../../engine/basics/text';

export const choiceWords = {
  tariff: text('Taryfa', 'Tariff'),
  onSheet: (sheet: string): Text => text(`własna, z arkusza „${sheet}”`, `your own, on the sheet "${sheet}"`),
  /** A stored format: a cell that starts so stands for a table. */
  tableMark: (sheet: string): Text => text(`tabela: ${sheet}`, `table: ${sheet}`),
  restored: text(
    'Z tej komórki korzystają formuły, które straciły swoją komórkę taryfy',
    'Formulas that lost their tariff cell now read this one',
  ),
  gone: text(
    'Tabeli tej taryfy nie ma już w skoroszycie. Wybierz inną taryfę.',
    "This tariff's table is no longer in the workbook. Choose another tariff.",
  ),
};
