import { type Text, text } from '../../../engine/basics/text';

export const tariffWords = {
  title: text('Taryfa i grupa', 'Tariff and group'),
  about: text('Ważność i źródło', 'Validity and source'),
  validity: text('Może obowiązywać', 'May be in force'),
  decision: text('Decyzja', 'Decision'),
  approved: text('Zatwierdzona', 'Approved'),
  prices: text('Ceny', 'Prices'),
  checkSource: text(
    'Stawki przepisał model językowy. W razie sporu rozstrzyga tekst taryfy operatora.',
    "A language model transcribed the rates. In a dispute, the operator's text decides.",
  ),
  toBill: text('Policz rachunek', 'Work out a bill'),
};

export const rateWords = {
  title: text('Stawki', 'Rates'),
  none: text('nie pobiera się', 'not charged'),
  unknown: text('nieznana', 'not known'),
  doubtful: text('Liczba wątpliwa: sprawdź ją w tekście taryfy.', "A doubtful figure: check it in the tariff's text."),
  borrowed: (group: string): Text => text(`Stawki grupy ${group}`, `The rates of ${group}`),
  share: (percent: Text): Text => text(`${percent.pl}% stawki zmiennej`, `${percent.en}% of its variable rate`),
  insert: text('Wstaw tabelę stawek', 'Insert the table of rates'),
  sheetTitle: text('Tabela stawek', 'Table of rates'),
  groups: text('Grupy', 'Groups'),
  allGroups: text(
    'Kilka grup rozdziel przecinkami; pusta komórka to wszystkie.',
    'Several with commas; blank for all.',
  ),
};

export const zoneWords = {
  title: text('Strefy w tygodniu', 'Zones through the week'),
  month: text('Miesiąc', 'Month'),
  winterClock: text('Licznik cały rok w czasie zimowym', 'The meter keeps winter time all year'),
  watchTime: text('Godziny według zwykłego zegarka.', 'The hours are those on your watch.'),
  holiday: text('święto', 'holiday'),
  unpainted: text('bez strefy', 'no zone'),
  oneZone: text(
    'Ta grupa ma jedną strefę: każda godzina kosztuje tyle samo.',
    'This group has one zone: every hour costs the same.',
  ),
};

export const openGroupWords = {
  title: text('Które grupy mogę wybrać?', 'Which groups can I have?'),
  incomplete: text(
    'Podaj napięcie i moc, aby zobaczyć dostępne grupy.',
    'Give the voltage and the power to see the available groups.',
  ),
};
