import { type Text, text } from '../../engine/basics/text';

/** What the pane writes into cells. */
export const sheetWords = {
  hint: text(
    'Żółte komórki to dane. Zmień je, a wynik przeliczy się sam.',
    'The yellow cells are inputs. Change them and the result follows.',
  ),
  tariff: text('Taryfa', 'Tariff'),
  tariffCell: text(
    'Taryfa całego skoroszytu: wpisz inną albo wybierz ją w okienku',
    "The whole workbook's tariff: type another or choose it in the pane",
  ),
  tariffEcho: text(
    'Taryfa całego skoroszytu; zmienisz ją w okienku',
    "The whole workbook's tariff; change it in the pane",
  ),
  table: (sheet: string): Text => text(`tabela: ${sheet}`, `table: ${sheet}`),
  options: text('Opcje', 'Options'),
  zone: text('Strefa', 'Zone'),
  value: text('Wartość', 'Value'),
  spareOption: text('Miejsce na kolejną opcję: nazwa i wartość', 'Room for another option: its name and value'),
  asTable: text('Pozycje zamiast samej sumy', 'The lines in place of the bare total'),
  result: text('Wynik', 'Result'),
};
