import { type Text, text } from '../../../engine/basics/text';
import { counted, figure, zloty } from '../../words/format';

export const meterWords = {
  title: text('Analiza danych z licznika', 'Analyse meter data'),
  lead: text(
    'Znajdę najtańszą grupę i moc umowną. Plik zostaje na tym komputerze.',
    'Find the cheapest group and contracted power. The file stays on this computer.',
  ),
  drop: text(
    'Upuść tu plik CSV, TXT albo XLSX z danymi godzinowymi lub 15-minutowymi',
    'Drop a CSV, TXT or XLSX file of hourly or 15-minute data here',
  ),
  pickFile: text('Wybierz plik', 'Choose a file'),
  oneFile: text('Upuść jeden plik naraz.', 'Drop one file at a time.'),
  emptySelection: text(
    'Ten arkusz jest pusty. Zaznacz zakres z czasem i zużyciem.',
    'This sheet is empty. Select a range with times and readings.',
  ),
  useSelection: text('Użyj zaznaczonego zakresu', 'Use the selected range'),
  trySample: text('Wypróbuj na przykładowych danych', 'Try it on sample data'),
  sampleName: text('Dane przykładowe (zmyślone)', 'Sample data (made up)'),
  other: text('Wczytaj inne dane', 'Load other data'),
  sheet: text('Arkusz w pliku', 'Sheet of the file'),
  understood: text('Co odczytałem', 'What was read'),
  period: text('Okres', 'Period'),
  readings: (count: number, minutes: number): Text => {
    const all = counted(count, ['odczyt', 'odczyty', 'odczytów'], ['reading', 'readings']);
    return text(`${all.pl} co ${minutes} min`, `${all.en}, every ${minutes} min`);
  },
  peak: text('Najwyższa moc', 'Highest power'),
  details: text('Szczegóły odczytu', 'How it was read'),
  contract: text('Twoja umowa', 'Your contract'),
  write: text('Zapisz profil i formuły w arkuszach', 'Write the profile and formulas to sheets'),
  written: (analysis: string, profile: string): Text =>
    text(
      `Gotowe: formuły są w arkuszu „${analysis}”, a oczyszczone dane w „${profile}”.`,
      `Done: the formulas are on the sheet "${analysis}" and the cleaned data on "${profile}".`,
    ),
  fuseHint: text(
    'Nieobowiązkowe. Od zabezpieczenia też zależy, które grupy możesz mieć.',
    'Optional. The fuse, too, decides which groups you can have.',
  ),
  periodCost: text('Koszt netto', 'Net cost'),
};

export const chartWords = {
  monthly: text('Koszt miesięczny netto [zł]', 'Net cost by month [zł]'),
  monthlyGross: text('Koszt miesięczny brutto [zł]', 'Gross cost by month [zł]'),
  monthlyFigures: text('Kwoty według składników', 'Amounts by component'),
  ranking: text('Która grupa jest najtańsza?', 'Which group is cheapest?'),
  yours: (group: string): Text => text(`${group} (Twoja)`, `${group} (yours)`),
  switchGroup: (best: string, saving: number): Text =>
    text(
      `W grupie ${best} zapłacisz za ten okres o ${zloty(saving).pl} mniej.`,
      `In the group ${best} this period would cost ${zloty(saving).en} less.`,
    ),
  keepGroup: (group: string): Text =>
    text(
      `Żadna z porównanych grup nie jest tańsza niż ${group}.`,
      `None of the groups compared is cheaper than ${group}.`,
    ),
  distributionOnly: text(
    'To tylko dystrybucja. Cena energii u sprzedawcy też zależy od grupy.',
    "This is distribution alone. The seller's price of energy depends on the group, too.",
  ),
  notCompared: (groups: readonly string[]): Text =>
    text(
      `Nie porównano: ${groups.join(', ')}. Powody są w uwagach.`,
      `Not compared: ${groups.join(', ')}. The notes say why.`,
    ),
  remarks: text('Uwagi do grup', 'Notes on the groups'),
  power: text('Jaka moc umowna się opłaca?', 'Which contracted power pays?'),
  changePower: (best: number, saving: number): Text =>
    text(
      `Przy mocy ${figure(best).pl} kW zapłacisz za ten okres o ${zloty(saving).pl} mniej.`,
      `At ${figure(best).en} kW this period would cost ${zloty(saving).en} less.`,
    ),
  keepPower: text('Zmiana mocy umownej nic by nie dała.', 'Another contracted power would save nothing.'),
  raisePower: (best: number): Text =>
    text(
      `Obecna moc nie pasuje do tych danych albo do grupy. Najtańsza dopuszczalna to ${figure(best).pl} kW.`,
      `The present power does not suit this data or the group. The cheapest one allowed is ${figure(best).en} kW.`,
    ),
  now: text('teraz', 'now'),
  best: text('najtaniej', 'cheapest'),
  powerCaveat: text(
    'Policzone dla obecnej grupy, więc tych dwóch oszczędności nie sumuj. Za zmniejszenie mocy operator może naliczyć dopłatę.',
    'Worked out for the present group, so do not add the two savings. The operator may charge extra for a reduction of power.',
  ),
};

export const analysisWords = {
  sheet: text('Analiza', 'Analysis'),
  profileSheet: text('Profil', 'Profile'),
  month: text('Miesiąc', 'Month'),
  energy: text('Pobór [kWh]', 'Drawn [kWh]'),
  net: text('Netto', 'Net'),
  total: text('Razem', 'Total'),
  wholePeriod: text('Cały okres', 'The whole period'),
  netAmounts: text('Kwoty netto', 'Net amounts'),
  forRanking: text('Do porównania grup', 'For the ranking of groups'),
  bestPower: text('Najtańsza moc umowna [kW]', 'Cheapest power [kW]'),
  wholeProfile: text(
    'Poniższe formuły czytają cały profil naraz. Excel w przeglądarce może odmówić; wtedy zostaje okienko.',
    'The formulas below read the whole profile at once. Excel on the web may refuse; the pane still works there.',
  ),
};
