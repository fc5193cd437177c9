import type { Decimal } from '../basics/decimal';
import { excerpt, shorten, type Text, text, withComma } from '../basics/text';

/** Each completes "The tariff does not define…". */
export const chapterTopics = {
  chargeOnPower: text('stawki za kW w tej grupie', 'a rate per kW in this group'),
};

export const chapterLabels = {
  bonifikata_napiecie: text('Bonifikata za odchylenie napięcia', 'Credit for a voltage deviation'),
  bonifikata_godzina: text('Bonifikata za czas odchylenia', 'Credit for the time of the deviation'),
  bonifikata_przerwa: text('Bonifikata za niedostarczoną energię', 'Credit for undelivered energy'),
  jeden_dojazd: text('Upust za jeden dojazd', 'Discount for one visit'),
  przylaczenie_stawka: text('Opłata od mocy przyłączeniowej', 'Fee on the connection power'),
  przylaczenie_ryczalt: text('Przyłącze typowe', 'Standard service line'),
  przylaczenie_metr: text('Dodatkowa długość przyłącza', 'Extra length of the service line'),
  przylaczenie_udzial: text('Udział w nakładach', 'Share of the outlay'),
  przebudowa: text('Wymiana lub przebudowa przyłącza', 'Replacing or rebuilding the line'),
  dokumentacja_upust: text('Upust za własną dokumentację', "Discount for the customer's own documents"),
};

export const chapterMessages = {
  whichVersion: text(
    'data: taryfa ma kilka wersji. Podaj opcję data, aby wybrać jedną z nich.',
    'data: the tariff has several versions. Give the option data to pick one.',
  ),
  needed: (name: string, what: Text): Text =>
    text(`${name}: brak wartości. Podaj ${what.pl}.`, `${name} is missing. Give ${what.en}.`),
  unknownCode: (argument: string, typed: string, codes: string): Text =>
    text(
      `${argument}: „${excerpt(typed)}” nie wskazuje jednej pozycji taryfy. Możliwe kody: ${codes}.`,
      `${argument}: "${excerpt(typed)}" does not name one item of the tariff. Possible codes: ${codes}.`,
    ),
  sameLength: (argument: string, other: string): Text =>
    text(
      `${argument}: zakres musi mieć tyle komórek co ${other}.`,
      `${argument}: the range must have as many cells as ${other}.`,
    ),
  above: (argument: string, other: string): Text =>
    text(
      `${argument}: wartość nie może być większa niż ${other}. Sprawdź obie.`,
      `${argument}: it may not be more than ${other}. Check both.`,
    ),
  eitherOr: (first: string, second: string): Text =>
    text(`opcje: podaj ${first} albo ${second}, nie obie.`, `opcje: give ${first} or ${second}, not both.`),
  noWeights: text(
    'wagi: co najmniej jedna waga musi być większa od zera.',
    'wagi: at least one weight must be above zero.',
  ),
  noOpenGroup: (id: string, remark: string): Text =>
    text(
      `Taryfa ${id} nie ma grupy dla takiego napięcia, mocy i celu. ${shorten(remark, 120)}`.trim(),
      `The tariff ${id} has no group for this voltage, power and purpose. ${shorten(remark, 120)}`.trim(),
    ),
  multiple: (multiple: Decimal): Text => text(`Krotność: ${withComma(multiple)}.`, `Multiple: ${multiple.toFixed()}.`),
  meanRate: text('Stawka średnia, ważona dniami.', 'A mean rate, weighted by days.'),
};

/** Each completes "Give…". */
export const wanted = {
  power: text('moc w kW', 'the power in kW'),
  plots: text('liczbę działek w opcji dzialki', 'the number of plots in the option dzialki'),
};
