import type { Day } from '../../../engine/basics/day';
import { type Text, text } from '../../../engine/basics/text';
import { counted, dottedDate, figure, zloty } from '../../words/format';
import { type Coverage, perYear } from './yearly';

function cheaperBy(saving: number, coverage: Coverage): Text {
  const [amount, yearly] = [zloty(saving), zloty(perYear(saving, coverage), 0)];
  if (coverage.days === coverage.yearDays) return text(`o ${amount.pl} mniej rocznie`, `${amount.en} less a year`);
  return text(
    `o ${amount.pl} mniej za ten okres, czyli około ${yearly.pl} rocznie`,
    `${amount.en} less for this period, or about ${yearly.en} a year`,
  );
}

export const meterWords = {
  title: text('Analiza danych z licznika', 'Analyse meter data'),
  lead: text(
    'Znajdź najtańszą grupę i moc umowną. Plik zostaje na tym komputerze.',
    'Find the cheapest group and contracted power. The file stays on this computer.',
  ),
  drop: text(
    'Upuść tu plik CSV, TXT albo XLSX z danymi godzinowymi lub 15-minutowymi',
    'Drop a CSV, TXT or XLSX file of hourly or 15-minute data here',
  ),
  oneFile: text('Upuść jeden plik naraz.', 'Drop one file at a time.'),
  emptySelection: text(
    'Ten arkusz jest pusty. Zaznacz zakres z czasem i zużyciem.',
    'This sheet is empty. Select a range with times and readings.',
  ),
  useSelection: text('Użyj zaznaczonego zakresu', 'Use the selected range'),
  trySample: text('Wypróbuj na przykładowych danych', 'Try it on sample data'),
  sampleName: text('Dane przykładowe (fikcyjne)', 'Sample data (made up)'),
  other: text('Wczytaj inne dane', 'Load other data'),
  sheet: text('Arkusz w pliku', 'Sheet of the file'),
  understood: text('Co odczytano', 'What was read'),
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
    'Opcjonalnie. Od zabezpieczenia też zależy, które grupy możesz wybrać.',
    'Optional. The fuse, too, decides which groups you can have.',
  ),
  otherPeriod: (day: Day): Text =>
    text(
      `Taryfa nie obejmuje całego okresu tych danych, więc wszystkie stawki i opłaty przyjęto z ${dottedDate(day)}. Wynik mówi, ile to samo zużycie kosztowałoby w tych cenach.`,
      `The tariff does not cover all the days of this data, so every rate and levy is that of ${dottedDate(day)}. The result is what the same use would cost at those prices.`,
    ),
  tooShort: ({ days }: Coverage): Text => {
    const covered = counted(Math.ceil(days), ['dzień', 'dni', 'dni'], ['day', 'days']);
    return text(
      `Dane obejmują tylko ${covered.pl}, więc kwoty roczne są szacunkiem. W innej porze roku zużycie i szczyty mocy mogą być inne.`,
      `The data covers only ${covered.en}, so the yearly amounts are estimates. Use and peaks may differ in other seasons.`,
    );
  },
  headline: (change: Text, saving: number, coverage: Coverage): Text => {
    const yearly = zloty(perYear(saving, coverage), 0);
    return text(`${change.pl}: około ${yearly.pl} mniej rocznie`, `${change.en}: about ${yearly.en} less a year`);
  },
  toGroup: (group: string): Text => text(`Grupa ${group}`, `Group ${group}`),
  toPower: (power: number): Text => text(`Moc ${figure(power).pl} kW`, `Power of ${figure(power).en} kW`),
  periodCost: text('Koszt netto', 'Net cost'),
};

export const chartWords = {
  monthly: text('Koszt miesięczny netto [zł]', 'Net cost by month [zł]'),
  monthlyGross: text('Koszt miesięczny brutto [zł]', 'Gross cost by month [zł]'),
  monthlyFigures: text('Kwoty według składników', 'Amounts by component'),
  ranking: text('Która grupa jest najtańsza?', 'Which group is cheapest?'),
  yours: (group: string): Text => text(`${group} (Twoja)`, `${group} (yours)`),
  switchGroup: (best: string, saving: number, coverage: Coverage): Text =>
    text(
      `W grupie ${best} wyszłoby ${cheaperBy(saving, coverage).pl}.`,
      `The group ${best} would cost ${cheaperBy(saving, coverage).en}.`,
    ),
  keepGroup: (group: string): Text =>
    text(
      `Żadna z porównanych grup nie jest tańsza niż ${group}.`,
      `None of the groups compared is cheaper than ${group}.`,
    ),
  distributionOnly: text(
    'To tylko dystrybucja. Cena energii u sprzedawcy też zależy od grupy; możesz ją dodać jako opcję.',
    "This is distribution alone. The seller's price of energy depends on the group, too; you can add it as an option.",
  ),
  notCompared: (groups: readonly string[]): Text =>
    text(
      `Nie porównano: ${groups.join(', ')}. Powody są w uwagach.`,
      `Not compared: ${groups.join(', ')}. The notes say why.`,
    ),
  remarks: text('Uwagi do grup', 'Notes on the groups'),
  power: text('Jaka moc umowna się opłaca?', 'Which contracted power pays?'),
  changePower: (best: number, saving: number, coverage: Coverage): Text =>
    text(
      `Przy mocy ${figure(best).pl} kW wyszłoby ${cheaperBy(saving, coverage).pl}.`,
      `A power of ${figure(best).en} kW would cost ${cheaperBy(saving, coverage).en}.`,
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
    'Policzono dla obecnej grupy, więc nie sumuj tych dwóch oszczędności. Za zmniejszenie mocy operator może naliczyć dopłatę.',
    'Worked out for the present group, so do not add the two savings. The operator may charge extra for a reduction of power.',
  ),
};

export const analysisWords = {
  sheet: text('Analiza', 'Analysis'),
  profileSheet: text('Profil', 'Profile'),
  month: text('Miesiąc', 'Month'),
  energy: text('Pobór [kWh]', 'Drawn [kWh]'),
  net: text('Netto [zł]', 'Net [zł]'),
  total: text('Razem', 'Total'),
  wholePeriod: text('Cały okres', 'The whole period'),
  netAmounts: text('Kwoty netto', 'Net amounts'),
  byMonth: text('Koszt według miesięcy', 'Cost by month'),
  period: text('Okres danych', 'Period of the data'),
  pricedAsOn: text('Stawki i opłaty z dnia', 'Rates and levies as on'),
  otherPeriod: text(
    'Dane są spoza okresu taryfy: to koszt tego samego zużycia w cenach z tego dnia',
    "The data is from outside the tariff's period: this is the same use at that day's prices",
  ),
  savings: text('Możliwa oszczędność netto', 'Possible net saving'),
  change: text('Sposób', 'How'),
  cheapest: text('Najtańszy wybór', 'Cheapest choice'),
  inPeriod: text('Za ten okres [zł]', 'This period [zł]'),
  inYear: text('Rocznie [zł]', 'A year [zł]'),
  bestGroup: text('Zmiana grupy taryfowej', 'Another tariff group'),
  bestPower: text('Zmiana mocy umownej [kW]', 'Another contracted power [kW]'),
  wholeProfile: text(
    'Porównanie grup i dobór mocy korzystają ze wszystkich danych naraz. Jeśli Excel w przeglądarce ich nie przeliczy, wynik znajdziesz w okienku dodatku.',
    'The ranking and the cheapest power read all the data at once. If Excel on the web refuses, the pane has the result.',
  ),
};
