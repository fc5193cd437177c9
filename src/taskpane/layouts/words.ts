import { text } from '../../engine/basics/text';

/** What the pane writes into cells. */
export const sheetWords = {
  hint: text(
    'Dane są w żółtych komórkach. Po ich zmianie wynik przelicza się sam.',
    'The yellow cells are inputs. Change them and the result follows.',
  ),
  inputs: text('Dane', 'Inputs'),
  tariff: text('Taryfa', 'Tariff'),
  tariffCell: text(
    'Zmiana taryfy nie wpływa na inne obliczenia',
    'Changing the tariff leaves other calculations alone',
  ),
  ownTariffCell: text('Własna taryfa z tego skoroszytu', 'Your own tariff from this workbook'),
  inZones: text(' w strefach:', ' by zone:'),
  options: text('Opcje', 'Options'),
  spareOption: text('Miejsce na dodatkową opcję: nazwa i wartość', 'Room for another option: its name and value'),
  asTable: text('Pokazuje pozycje, a nie samą sumę', 'Shows the lines, and not the bare total'),
  labelled: text('Pokazuje nazwy zamiast kodów', 'Shows names in place of codes'),
  lines: text('Pozycje', 'Lines'),
  result: text('Wynik', 'Result'),
};
