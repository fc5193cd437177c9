import { type Text, text } from '../../../engine/basics/text';

export const compareWords = {
  lead: text(
    'Dwie dowolne taryfy, także własne lub czyjś projekt.',
    "Any two tariffs: your own too, or someone's draft.",
  ),
  first: text('Taryfa wyjściowa (A)', 'Tariff to start from (A)'),
  second: text('Taryfa porównywana (B)', 'Tariff to compare (B)'),
  choose: text('Wybierz…', 'Choose…'),
  effect: text('Zmiana opłat sieciowych w grupach', 'Change in network charges by group'),
  basis: text(
    'Opłaty stała, zmienna i abonamentowa za rok, netto, według stawek z ostatniego dnia każdej taryfy.',
    "A year's fixed and variable charges and subscription, net, at the rates of each tariff's last day.",
  ),
  model: text(
    'Liczone dla umownego odbiorcy o równym poborze. Własne wolumeny wpiszesz w arkuszu.',
    'For a notional customer with an even load. You can enter your own volumes on the sheet.',
  ),
  amounts: text('Kwoty i przyjęte zużycie', 'Amounts and assumed use'),
  nothingShared: text(
    'Te taryfy nie mają grup, które można porównać.',
    'These tariffs have no groups that can be compared.',
  ),
  notCompared: (groups: readonly string[]): Text =>
    text(
      `Bez porównania (grupa tylko w jednej taryfie, inne strefy albo brak stawki): ${groups.join(', ')}.`,
      `Not compared (a group in one tariff only, other zones, or a missing rate): ${groups.join(', ')}.`,
    ),
  rates: text('Stawki', 'Rates'),
  group: text('Grupa taryfowa', 'Tariff group'),
  absent: text('brak', 'none'),
  findings: (count: number): Text => text(`Uwagi do taryfy B: ${count}`, `Findings in tariff B: ${count}`),
  create: text('Utwórz arkusze porównania', 'Create the comparison sheets'),
  effectSheet: text('Porównanie taryf', 'Tariff comparison'),
  ratesSheet: text('Porównanie stawek', 'Rate comparison'),
  reading: text(
    '„Przychód” to opłaty według taryfy B, „poprzednia taryfa” to A.',
    '"Revenue" is under tariff B; "the previous tariff" is A.',
  ),
  underFirst: text('Według taryfy A', 'Under tariff A'),
  underSecond: text('Według taryfy B', 'Under tariff B'),
  details: text('Szczegóły', 'Details'),
  volumes: text('Wolumeny na rok', "A year's volumes"),
  volumesNote: text(
    'Po jednym umownym odbiorcy w grupie. Zastąp te liczby swoim planem.',
    'One notional customer in each group. Put your own plan in place of these figures.',
  ),
};
