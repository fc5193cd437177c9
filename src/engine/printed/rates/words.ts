import type { Decimal } from '../../basics/decimal';
import { excerpt, type Text, text, withComma } from '../../basics/text';

export const doubtWords = {
  unsure: text(
    'Niepewny odczyt: sprawdź cyfry oraz to, czy liczba dotyczy tej grupy i strefy.',
    'An uncertain reading: check the digits, and that the figure is for this group and zone.',
  ),
  places: (usual: number): Text =>
    text(
      `Liczba cyfr po przecinku w takich stawkach to ${usual}: może brakować przecinka lub cyfry albo do liczby dołączono odsyłacz.`,
      `Such rates have ${usual} decimal places: a comma or a digit may be lost, or a footnote mark glued on.`,
    ),
  gluedMark: text('Ostatnią cyfrę uznano za odsyłacz do przypisu.', 'The last digit was taken for a footnote mark.'),
  size: (unit: string): Text =>
    text(`Wielkość jest nietypowa dla tej stawki w ${unit}.`, `The size is unusual for this rate in ${unit}.`),
  unit: (unit: string): Text =>
    text(
      `Jednostka nie jest jasna; przyjęto ${unit}. Inną można dopisać przy liczbie.`,
      `The unit is not clear; ${unit} was assumed. Another may be typed beside the figure.`,
    ),
  zone: text(
    'Strefa nie pasuje do tej grupy albo nie jest jasna.',
    'The zone does not fit this group, or is not clear.',
  ),
  band: text('Przedział rocznego zużycia nie jest jasny.', 'The band of yearly use is not clear.'),
  variant: text(
    'Nie jest jasne, którego wariantu stawki dotyczy ta liczba.',
    'It is not clear which variant of the rate this figure is.',
  ),
  label: (words: string): Text =>
    text(
      `Nie rozpoznano części opisu: „${excerpt(words)}”.`,
      `Part of its label was not understood: “${excerpt(words)}”.`,
    ),
  rival: (printed: string, row: number): Text =>
    text(
      `Dla tej samej stawki wiersz ${row + 1} podaje ${printed}. Potwierdź właściwą liczbę albo usuń zbędną tabelę.`,
      `Row ${row + 1} gives ${printed} for the same rate. Confirm the right figure, or delete the table that does not apply.`,
    ),
  flatQuality: text(
    'Nie odczytano stawek jakościowych dla stref, więc ta objęłaby wszystkie godziny.',
    'No quality rates by zone were read, so this one would cover every hour.',
  ),
  season: text(
    'Tekst podaje nietypowe miesiące sezonów; przyjęto lato od kwietnia do września.',
    'The text gives the seasons unusual months; summer was taken as April to September.',
  ),
  footnote: text('Przypis do tej stawki podaje datę albo inną stawkę.', 'Its footnote gives a date or another rate.'),
  areas: (names: readonly string[]): Text =>
    text(
      `Tabele dotyczą różnych obszarów (${names.map(excerpt).join('; ')}). Zostaw tabele swojego obszaru albo wczytaj tylko jego strony.`,
      `The tables are for different areas (${names.map(excerpt).join('; ')}). Keep those of yours, or import its pages alone.`,
    ),
  secondSet: text(
    'Inna tabela podaje dla tych samych grup inne stawki.',
    'Another table gives other rates for the same groups.',
  ),
  multiple: (group: string, expected: Decimal): Text =>
    text(
      `Ze stawki grupy ${group} wynika ${withComma(expected)}.`,
      `The rate of the group ${group} gives ${expected.toFixed()}.`,
    ),
  otherGroups: text('Pozostałe grupy mają inną stawkę.', 'The other groups have a different rate.'),
  national: (known: Decimal, year: number): Text =>
    text(
      `Stawka krajowa na ${year} r. wynosi ${withComma(known)}.`,
      `The national rate for ${year} is ${known.toFixed()}.`,
    ),
  lastYear: (year: number): Text =>
    text(
      `To zapewne stawka na ${year} r., a nie na rok taryfy.`,
      `This is probably the rate for ${year}, not for the tariff's year.`,
    ),
};
