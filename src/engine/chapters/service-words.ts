import { type Text, text } from '../basics/text';

/** Each completes "The tariff does not define…". */
export const serviceTopics = {
  fees: text('opłat za usługi', 'fees for services'),
  oneVisit: text('upustu za jeden dojazd', 'a discount for one visit'),
};

export const serviceMessages = {
  nothingReported: text(
    'zgloszenie: żadna z tych pozycji nie zależy od tej opcji. Jeśli zgłoszenie ma własny kod, podaje go funkcja CENNIK.',
    'zgloszenie: none of these items depends on this option. If a reported case has its own code, CENNIK lists it.',
  ),
  tooManyOrders: (most: number): Text =>
    text(`kody: najwyżej ${most} pozycji naraz.`, `kody: at most ${most} items at a time.`),
  nothingOrdered: text(
    'Wszystkie ilości wynoszą 0: sprawdź, czy ich komórki nie są puste.',
    'All the quantities are 0: check that their cells are not blank.',
  ),
  waived: text('Opłaty nie pobiera się.', 'The fee is waived.'),
};

/** Each completes "Give…". */
export const serviceInputs = {
  cost: text(
    'kwotę z faktury lub wartość urządzenia; dla kilku pozycji osobno, jako koszt.KOD',
    'the invoiced amount or the value of the device; for several items, each as koszt.CODE',
  ),
  quantities: text('ilość przy każdym kodzie; 0 pomija pozycję', 'a quantity beside every code; 0 skips the item'),
  group: text('grupę taryfową w opcji grupa', 'the tariff group in the option grupa'),
};
