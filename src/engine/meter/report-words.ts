import { dottedWallTime, type WallTime } from '../basics/clock';
import type { ReportLine, SeriesName } from './profile';
import { excerpt, type Text, text, withComma } from '../basics/text';

/** Also the headers of a cleaned profile, so the reader must understand each of them. */
export const SERIES_LABELS: Readonly<Record<SeriesName, Text>> = {
  drawn: text('Pobór', 'Drawn'),
  fed: text('Oddanie', 'Fed'),
  inductive: text('Bierna indukcyjna', 'Inductive'),
  capacitive: text('Bierna pojemnościowa', 'Capacitive'),
  nettedDrawn: text('Pobór po zbilansowaniu', 'Netted drawn'),
  nettedFed: text('Oddanie po zbilansowaniu', 'Netted fed'),
};

export const GRID_HEADERS = {
  civil: text('Początek', 'Start'),
  winter: text('Początek (czas zimowy)', 'Start (winter time)'),
  zone: text('Strefa', 'Zone'),
};

const SHAPES = {
  stamp: text('data z godziną w jednej kolumnie', 'date and time in one column'),
  time: text('data i godzina w osobnych kolumnach', 'date and time in separate columns'),
  number: text('data i numer godziny lub okresu', 'a date and an hour or interval number'),
  wide: text('wiersz na dobę, kolumna na okres', 'a row per day, a column per interval'),
};
export type Shape = keyof typeof SHAPES;

const REASONS = {
  option: text('tak podano w opcji znacznik', 'the option znacznik says so'),
  header: text('tak wynika z nagłówka', 'the header says so'),
  interval: text('dane podają czas od i do', 'the data gives both ends'),
  minute: text('wskazują jego skrajną minutę', 'they name its outermost minute'),
  register: text('stan licznika zamyka okres', 'a register closes its interval'),
  midnight: text('doba kończy się o 24:00', 'a day ends at 24:00'),
  edges: text('tylko tak dane obejmują pełne doby', 'only then does the data cover whole days'),
  edge: text(
    'tylko tak dane zaczynają się lub kończą o północy; zmienia to opcja znacznik',
    'only then does the data start or end at midnight; the option znacznik changes it',
  ),
};
export type StampReason = keyof typeof REASONS;

const CLOCKS = {
  civil: text('urzędowy', 'civil'),
  winter: text('zimowy przez cały rok', 'winter time all year'),
  offset: text('według UTC lub podanej strefy', 'by UTC or the stated offset'),
};

const MOST_LISTED = 5;

function line(topic: ReportLine['topic'], pl: string, en: string, warning = false): ReportLine {
  return { topic, text: text(pl, en), warning };
}

function listed(items: readonly (string | number)[]): string {
  const more = items.length > MOST_LISTED ? ` (+${items.length - MOST_LISTED})` : '';
  return items.slice(0, MOST_LISTED).join(', ') + more;
}

const rowList = (rows: readonly number[]): string => listed(rows.map((row) => row + 1));

export const columnName = (column: number, header: string): string =>
  header ? `${column + 1} (${excerpt(header)})` : String(column + 1);

export const layout = (shape: Shape, first: number, last: number): ReportLine =>
  line(
    'layout',
    `Układ: ${SHAPES[shape].pl}; wiersze ${first + 1}-${last + 1}.`,
    `Layout: ${SHAPES[shape].en}; rows ${first + 1}-${last + 1}.`,
  );

export const stamps = (atStart: boolean, reason: StampReason, clock: keyof typeof CLOCKS): ReportLine =>
  line(
    'stamps',
    `Znaczniki czasu to ${atStart ? 'początek' : 'koniec'} okresu: ${REASONS[reason].pl}. Czas: ${CLOCKS[clock].pl}.`,
    `Stamps mark the ${atStart ? 'start' : 'end'} of the interval: ${REASONS[reason].en}. Clock: ${CLOCKS[clock].en}.`,
    reason === 'edge',
  );

export const monthFirst = (): ReportLine =>
  line('stamps', 'W datach miesiąc stoi przed dniem.', 'Dates have the month before the day.');

export const dayFirstAssumed = (): ReportLine =>
  line(
    'stamps',
    'Przyjęto, że w datach dzień stoi przed miesiącem.',
    'The date is taken to have the day before the month.',
    true,
  );

export const numbers = (first: number, clock: keyof typeof CLOCKS): ReportLine =>
  line(
    'stamps',
    `Numer ${first} to okres, który zaczyna się o północy. Czas: ${CLOCKS[clock].pl}.`,
    `Number ${first} is the interval that starts at midnight. Clock: ${CLOCKS[clock].en}.`,
  );

export const series = (name: SeriesName, source: string, unit: string, assumed: boolean, step: number): ReportLine =>
  line(
    'series',
    `${SERIES_LABELS[name].pl}: kolumna ${source}, ${unit}${assumed ? ' (domyślnie)' : ''}, co ${step} min.`,
    `${SERIES_LABELS[name].en}: column ${source}, ${unit}${assumed ? ' (by default)' : ''}, every ${step} min.`,
  );

export const zones = (source: string): ReportLine =>
  line('series', `Nazwy stref: kolumna ${source}.`, `Zone names: column ${source}.`);

export const onlyNetted = (): ReportLine =>
  line(
    'series',
    'Dane zawierają tylko energię po zbilansowaniu; przyjęto ją za pobór i oddanie.',
    'The data has only netted energy; it is taken as drawn and fed.',
    true,
  );

export const differences = (name: SeriesName): ReportLine =>
  line(
    'series',
    `${SERIES_LABELS[name].pl}: zużycie to różnice kolejnych stanów licznika.`,
    `${SERIES_LABELS[name].en}: use is the difference between successive registers.`,
  );

export const multiplied = (factor: number): ReportLine =>
  line(
    'series',
    `Stany licznika pomnożono przez mnożną ${withComma(factor)}.`,
    `The registers are multiplied by ${factor}.`,
    true,
  );

export const onlyRises = (): ReportLine =>
  line(
    'series',
    'Odczyty stale rosną. Jeśli to stany licznika, podaj odczyty=stany.',
    "The readings keep rising. If they are the meter's registers, give odczyty=stany.",
    true,
  );

export const ignoredRepeats = (name: SeriesName, count: number, row: number): ReportLine =>
  line(
    'ignored',
    `${SERIES_LABELS[name].pl}: powtórzone odczyty (${count}) policzono raz; pierwszy jest w wierszu ${row + 1}.`,
    `${SERIES_LABELS[name].en}: repeated readings (${count}) count once; the first is in row ${row + 1}.`,
    true,
  );

export const ignoredBlankEnd = (name: SeriesName, count: number, from: WallTime): ReportLine =>
  line(
    'gaps',
    `${SERIES_LABELS[name].pl}: odczyty kończą się ${dottedWallTime(from)}; dalsze puste okresy (${count}) pominięto.`,
    `${SERIES_LABELS[name].en}: the readings end at ${dottedWallTime(from)}; the blank intervals after it (${count}) are left out.`,
    true,
  );

export const lostSpringHour = (wall: WallTime): ReportLine => {
  const date = dottedWallTime(wall).slice(0, 10);
  return line(
    'gaps',
    `${date}: przy zmianie czasu brakuje odczytu z godziny 01:00-02:00; przyjęto zero.`,
    `${date}: at the clock change the reading of 01:00-02:00 is missing; it counts as zero.`,
    true,
  );
};

export const spreadGaps = (name: SeriesName, count: number, first: WallTime): ReportLine =>
  line(
    'gaps',
    `${SERIES_LABELS[name].pl}: w okresach bez stanu licznika (${count}, pierwszy od ${dottedWallTime(first)}) jego przyrost rozłożono po równo.`,
    `${SERIES_LABELS[name].en}: over the intervals without a register (${count}, the first from ${dottedWallTime(first)}) its growth is spread evenly.`,
    true,
  );

export const ignoredRows = (rows: readonly number[]): ReportLine =>
  line(
    'ignored',
    `Pominięte wiersze bez odczytów: ${rowList(rows)}.`,
    `Ignored rows without readings: ${rowList(rows)}.`,
  );

export const ignoredNumbers = (rows: readonly number[]): ReportLine =>
  line(
    'ignored',
    `Pominięte wiersze z liczbą, ale bez daty: ${rowList(rows)}.`,
    `Ignored rows with a number but no date: ${rowList(rows)}.`,
    true,
  );

export const ignoredTotals = (rows: readonly number[]): ReportLine =>
  line('ignored', `Pominięte wiersze podsumowań: ${rowList(rows)}.`, `Ignored rows of totals: ${rowList(rows)}.`);

export const ignoredColumns = (names: readonly string[], holdEnergy: boolean): ReportLine =>
  line('ignored', `Pominięte kolumny: ${listed(names)}.`, `Ignored columns: ${listed(names)}.`, holdEnergy);

export const ignoredKinds = (kinds: readonly string[]): ReportLine => {
  const names = listed(kinds.map(excerpt));
  return line('ignored', `Pominięte serie: ${names}.`, `Ignored series: ${names}.`, true);
};

export const ignoredOverhang = (name: SeriesName): ReportLine =>
  line(
    'ignored',
    `${SERIES_LABELS[name].pl}: pominięto odczyty spoza okresu poboru.`,
    `${SERIES_LABELS[name].en}: readings outside the time of drawn energy are ignored.`,
    true,
  );

export const ignoredSkippedHour = (wall: WallTime): ReportLine => {
  const date = dottedWallTime(wall).slice(0, 10);
  return line(
    'ignored',
    `${date}: pominięto pustą godzinę, której nie ma przy zmianie czasu.`,
    `${date}: the empty hour that the clock change skips is ignored.`,
  );
};

export const splitRepeatedHour = (wall: WallTime): ReportLine => {
  const date = dottedWallTime(wall).slice(0, 10);
  return line(
    'gaps',
    `${date}: godzina powtórzona przy zmianie czasu jest podana raz; jej energię podzielono po równo.`,
    `${date}: the hour that the clock change repeats is given once; its energy is split evenly.`,
    true,
  );
};

export const partial = (name: SeriesName, from: WallTime, to: WallTime, warning: boolean): ReportLine =>
  line(
    'gaps',
    `${SERIES_LABELS[name].pl}: odczyty tylko od ${dottedWallTime(from)} do ${dottedWallTime(to)}.`,
    `${SERIES_LABELS[name].en}: readings only from ${dottedWallTime(from)} to ${dottedWallTime(to)}.`,
    warning,
  );

export const filledGaps = (name: SeriesName, count: number, first: WallTime): ReportLine =>
  line(
    'gaps',
    `${SERIES_LABELS[name].pl}: brakujące odczyty (${count}) przyjęto jako zero, pierwszy od ${dottedWallTime(first)}.`,
    `${SERIES_LABELS[name].en}: missing readings (${count}) count as zero, the first from ${dottedWallTime(first)}.`,
    true,
  );
