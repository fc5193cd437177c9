import { type Text, text } from '../../../../engine/basics/text';

export const hoursWords = {
  title: text('Godziny stref', 'Zone hours'),
  lead: text(
    'Porównaj je z tekstem taryfy. Są potrzebne tylko do rachunków z danych licznika.',
    "Compare them with the tariff's text. Only bills from meter data need them.",
  ),
  subject: text('Grupy', 'Groups'),
  quality: text('stawka jakościowa', 'the quality rate'),
  lacking: (name: string): Text => text(`${name} – brak godzin`, `${name} – no hours`),
  lackingAll: (names: string): Text =>
    text(`Brakuje godzin stref: ${names}.`, `The hours of the zones are missing: ${names}.`),
  months: text('Miesiące', 'Months'),
  wholeYear: text('cały rok', 'all year'),
  summer: text('lato (kwiecień–wrzesień)', 'summer (April–September)'),
  winter: text('zima (październik–marzec)', 'winter (October–March)'),
  days: [text('robocze', 'working'), text('sobota', 'Saturday'), text('niedz., święto', 'Sun., holiday')],
  change: text('Zmień godziny', 'Change the hours'),
  enter: text('Podaj godziny', 'Give the hours'),
  pictures: text('Wybierz gotowy układ', 'Pick a ready-made pattern'),
  pick: (name: string): Text => text(`Jak ${name}`, `As ${name}`),
  ownPattern: text('Własny, do zamalowania', 'Your own, to paint'),
  howTo: text(
    'Wybierz strefę i przeciągnij myszą po pasku albo wpisz godziny.',
    'Choose a zone and drag over a strip, or type the hours.',
  ),
  zone: text('Strefa', 'Zone'),
  whichDays: text('Dni', 'Days'),
  daySets: [
    { label: text('wszystkie', 'all'), kinds: [0, 1, 2] },
    { label: text('robocze', 'working'), kinds: [0] },
    { label: text('wolne', 'free'), kinds: [1, 2] },
    { label: text('soboty', 'Saturdays'), kinds: [1] },
    { label: text('niedziele i święta', 'Sundays and holidays'), kinds: [2] },
  ],
  hours: text('Godziny', 'Hours'),
  fill: text('Zamaluj', 'Paint'),
  fillRest: text('Zamaluj resztę', 'Paint the rest'),
  incomplete: text('Każda godzina roku musi mieć strefę.', 'Every hour of the year needs a zone.'),
  keep: text('Zapisz godziny', 'Keep these hours'),
};
