import { type Text, text } from '../../engine/basics/text';

/** What the pane writes into cells. */
export const sheetWords = {
  hint: text(
    'Żółte komórki to dane. Zmień je, a wynik przeliczy się sam.',
    'The yellow cells are inputs. Change them and the result follows.',
  ),
  tariff: text('Taryfa', 'Tariff'),
  tariffCell: text(
    'Wpisz inną albo przelicz arkusz z okienka dodatku',
    'Type another, or re-price the sheet from the pane',
  ),
  ownTariffCell: text(
    'Własna taryfa; inną wybierzesz w okienku dodatku',
    'Your own tariff; choose another in the pane',
  ),
  options: text('Opcje', 'Options'),
  zone: text('Strefa', 'Zone'),
  value: text('Wartość', 'Value'),
  spareOption: text('Miejsce na kolejną opcję: nazwa i wartość', 'Room for another option: its name and value'),
  asTable: text('Pozycje zamiast samej sumy', 'The lines in place of the bare total'),
  result: text('Wynik', 'Result'),
};
