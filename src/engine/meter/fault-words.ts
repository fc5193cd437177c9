import { isoWallTime, type WallTime } from '../basics/clock';
import { invalid, type TaryfaError } from '../basics/errors';
import { excerpt, type Text, text } from '../basics/text';
import { type Cell, tidy } from '../basics/cell';

// Rows and columns are passed as indexes and shown counted from 1.

export function inRow(row: number, pl: string, en: string, needs?: string): TaryfaError {
  return invalid(text(`Wiersz ${row + 1}: ${pl}`, `Row ${row + 1}: ${en}`), needs);
}

export const shown = (cell: Cell): string => excerpt(tidy(cell));

export const tooManyCells = (): TaryfaError =>
  invalid(
    text(
      'Dane mają ponad 2 miliony komórek. Usuń zbędne kolumny albo podziel dane na lata.',
      'The data has over 2 million cells. Remove spare columns or split the data by year.',
    ),
  );

export const tooWide = (): TaryfaError =>
  invalid(
    text(
      'Wiersz ma ponad 16 384 kolumny albo ponad milion znaków. Podaj tabelę z odczytami w kolejnych wierszach.',
      'A row has over 16,384 columns or over a million characters. Give a table with readings in successive rows.',
    ),
  );

export const noStamps = (): TaryfaError =>
  invalid(
    text(
      'Profil nie ma kolumny z datami z lat 1990-2099. Podaj wiersze z datą i godziną (np. 2026-07-01 13:00) oraz energią w kWh.',
      'The profile has no column of dates from 1990-2099. Give rows of a date and time (such as 2026-07-01 13:00) and energy in kWh.',
    ),
  );

export const noDrawnEnergy = (): TaryfaError =>
  invalid(
    text(
      'Profil nie ma energii pobranej. Podaj obok czasu zużycie w każdym okresie, z nagłówkiem „Pobór [kWh]”.',
      'The profile has no drawn energy. Beside the time give the use in each interval, headed "Drawn [kWh]".',
    ),
  );

export const rivalColumns = (first: number, second: number): TaryfaError =>
  invalid(
    text(
      `Kolumny ${first + 1} i ${second + 1} wyglądają na tę samą wielkość. Zostaw jedną (jeden punkt poboru) albo nazwij je w nagłówku, np. „Pobór” i „Oddanie”.`,
      `Columns ${first + 1} and ${second + 1} look like the same quantity. Keep one (one delivery point) or name them in a header, such as "Drawn" and "Fed".`,
    ),
  );

export const rivalUnits = (row: number): TaryfaError =>
  inRow(
    row,
    'ta sama wielkość ma tu inną jednostkę. Podaj wszystkie odczyty w jednej.',
    'the same quantity has another unit here. Use one unit.',
  );

export const unitConflict = (named: string, option: string): TaryfaError =>
  invalid(
    text(
      `Dane podają jednostkę ${named}, a opcja jednostka=${option}. Usuń opcję albo popraw nagłówek.`,
      `The data names the unit ${named}, but the option is jednostka=${option}. Remove the option or mend the header.`,
    ),
    'jednostka',
  );

export const energyOrPower = (label: string): TaryfaError =>
  invalid(
    text(
      `„${shown(label)}” może oznaczać energię albo moc. Podaj np. jednostka=kWh albo jednostka=kW.`,
      `"${shown(label)}" may mean energy or power. Give, for example, jednostka=kWh or jednostka=kW.`,
    ),
    'jednostka',
  );

export const severalPoints = (row: number, point: Cell): TaryfaError =>
  inRow(
    row,
    `zaczyna się inny punkt poboru (${shown(point)}). Zostaw dane jednego punktu.`,
    `another delivery point (${shown(point)}) starts here. Keep the data of one point.`,
  );

export const splitAtCommas = (row: number): TaryfaError =>
  inRow(
    row,
    'arkusz podzielił plik CSV na przecinkach dziesiętnych i mógł zgubić zera. Zaimportuj plik ze średnikiem jako separatorem.',
    'the sheet split the CSV file at decimal commas and may have lost zeros. Import the file with the semicolon as separator.',
  );

export const spareCell = (row: number): TaryfaError =>
  inRow(
    row,
    'więcej komórek niż w nagłówku. Jeśli przecinek dziesiętny podzielił odczyty, zapisz plik ze średnikami; jeśli nie, nazwij każdą kolumnę.',
    'more cells than the header has. If a decimal comma split the readings, save the file with semicolons; if not, name every column.',
  );

export const badStamp = (row: number, stamp: Cell): TaryfaError =>
  inRow(
    row,
    `„${shown(stamp)}” nie jest datą i godziną. Wpisz np. 2026-07-01 13:00 lub 01.07.2026 13:00 albo usuń wiersz.`,
    `"${shown(stamp)}" is not a date and time. Type them as 2026-07-01 13:00 or 01.07.2026 13:00, or remove the row.`,
  );

export const missingStamp = (row: number): TaryfaError =>
  inRow(
    row,
    'odczyt nie ma daty lub godziny. Uzupełnij je albo usuń wiersz.',
    'the reading has no date or time. Fill them in or remove the row.',
  );

export const changedHeader = (row: number): TaryfaError =>
  inRow(
    row,
    'zaczyna się tabela z innym nagłówkiem. Połącz dane w jedną tabelę o tych samych kolumnach i jednostkach.',
    'a table with another header starts here. Join the data into one table with the same columns and units.',
  );

export const mixedOffsets = (row: number): TaryfaError =>
  inRow(
    row,
    'tylko część znaczników czasu podaje strefę (Z, +01:00). Zapisz wszystkie tak samo.',
    'only some of the stamps give an offset (Z, +01:00). Write them all alike.',
  );

export const notANumber = (row: number, column: number, cell: Cell): TaryfaError =>
  inRow(
    row,
    `„${shown(cell)}” w kolumnie ${column + 1} nie jest odczytem. Wpisz liczbę albo wyczyść komórkę i podaj luki=zero.`,
    `"${shown(cell)}" in column ${column + 1} is not a reading. Type a number, or clear the cell and give luki=zero.`,
  );

export const errorCell = (row: number, column: number, code: string): TaryfaError =>
  inRow(
    row,
    `w kolumnie ${column + 1} jest błąd ${code}. Popraw tę komórkę albo ją wyczyść i podaj luki=zero.`,
    `column ${column + 1} holds the error ${code}. Mend that cell, or clear it and give luki=zero.`,
  );

export const negativeReading = (row: number, column: number, cell: Cell): TaryfaError =>
  inRow(
    row,
    `odczyt ${shown(cell)} w kolumnie ${column + 1} jest ujemny. Popraw go; energię oddaną podaj bez minusa w kolumnie „Oddanie”.`,
    `the reading ${shown(cell)} in column ${column + 1} is negative. Mend it; give fed energy without a minus in a column "Fed".`,
  );

export const thousandsOrDecimal = (row: number, cell: Cell): TaryfaError =>
  inRow(
    row,
    `w „${shown(cell)}” znak może oddzielać tysiące albo część dziesiętną. Zapisz liczby bez separatora tysięcy, z jednym znakiem dziesiętnym.`,
    `the mark in "${shown(cell)}" may set off thousands or decimals. Write numbers without a thousands separator, with one decimal mark.`,
  );

export const noSuchHour = (row: number, number: number): TaryfaError =>
  inRow(
    row,
    `ta doba nie ma godziny ani okresu o numerze ${number}. Popraw numer lub datę.`,
    `this day has no hour or interval number ${number}. Mend the number or the date.`,
  );

export const dailyTotals = (row: number): TaryfaError =>
  inRow(
    row,
    'to dane dobowe lub miesięczne, bez godzin. Pobierz od operatora dane godzinowe lub 15-minutowe; sumy rozlicza OPLATA_DYSTR.',
    'these are daily or monthly totals, without hours. Get hourly or 15-minute data from the operator; OPLATA_DYSTR bills totals.',
  );

export const badStep = (row: number): TaryfaError =>
  inRow(
    row,
    'nie widać stałego odstępu między odczytami. Podaj co najmniej dwa kolejne odczyty co 60, 30, 15, 10, 5, 3 lub 1 min.',
    'the readings show no regular interval. Give at least two readings in a row, 60, 30, 15, 10, 5, 3 or 1 min apart.',
  );

export const offStep = (row: number, wall: WallTime, step: number): TaryfaError =>
  inRow(
    row,
    `czas ${isoWallTime(wall)} nie pasuje do odczytów co ${step} min od pełnej godziny. Popraw go albo rozdziel dane o różnym kroku.`,
    `the time ${isoWallTime(wall)} does not fit readings every ${step} min from the full hour. Mend it, or separate data of different intervals.`,
  );

export const startOrEnd = (row: number, first: string): TaryfaError =>
  inRow(
    row,
    `nie wiadomo, czy ${first} to początek, czy koniec okresu. Podaj znacznik=poczatek albo znacznik=koniec.`,
    `${first} could be the start or the end of its interval. Give znacznik=poczatek (start) or znacznik=koniec (end).`,
    'znacznik',
  );

export const skippedHour = (row: number, wall: WallTime): TaryfaError =>
  inRow(
    row,
    `odczyt ${isoWallTime(wall)} wypada w godzinie pominiętej przy zmianie czasu. Jeśli dane są cały rok w czasie zimowym, podaj czas=zimowy.`,
    `the reading of ${isoWallTime(wall)} falls in the hour that the clock change skips. If the data keeps winter time all year, give czas=zimowy.`,
    'czas',
  );

export const duplicate = (row: number, earlierRow: number, wall: WallTime): TaryfaError =>
  inRow(
    row,
    `okres od ${isoWallTime(wall)} powtarza się (jest już w wierszu ${earlierRow + 1}). Zostaw właściwy odczyt; profil to dane jednego punktu poboru.`,
    `the interval from ${isoWallTime(wall)} is a duplicate (of row ${earlierRow + 1}). Keep the right reading; a profile is the data of one delivery point.`,
  );

export const gap = (row: number, series: Text, from: WallTime, to: WallTime): TaryfaError =>
  inRow(
    row,
    `luka, brak odczytów (${series.pl}) od ${isoWallTime(from)} do ${isoWallTime(to)}. Uzupełnij je albo podaj luki=zero.`,
    `a gap, no readings (${series.en}) from ${isoWallTime(from)} to ${isoWallTime(to)}. Fill them in or give luki=zero.`,
    'luki',
  );

export const repeatedHourOnce = (row: number, wall: WallTime): TaryfaError =>
  inRow(
    row,
    `luka, przy zmianie czasu okres od ${isoWallTime(wall)} powinien wystąpić dwa razy. Jeśli dane są cały rok w czasie zimowym, podaj czas=zimowy; jeśli nie, uzupełnij go albo podaj luki=zero.`,
    `a gap, at the clock change the interval from ${isoWallTime(wall)} should come twice. If the data keeps winter time all year, give czas=zimowy; if not, fill it in or give luki=zero.`,
    'czas',
  );

export const gapTooLong = (row: number, from: WallTime, to: WallTime): TaryfaError =>
  inRow(
    row,
    `luka od ${isoWallTime(from)} do ${isoWallTime(to)}. Łącznie brakuje ponad 366 dni, a tylu nie uzupełni opcja luki=zero. Sprawdź datę albo podziel dane.`,
    `a gap from ${isoWallTime(from)} to ${isoWallTime(to)}. Over 366 days are missing in all, more than luki=zero fills. Check the date or split the data.`,
  );

export const partialSeries = (series: Text, from: WallTime, to: WallTime): Text =>
  text(
    `Luka: seria „${series.pl}” obejmuje tylko czas od ${isoWallTime(from)} do ${isoWallTime(to)}. Uzupełnij ją, skróć profil albo podaj luki=zero.`,
    `A gap: the series "${series.en}" covers only ${isoWallTime(from)} to ${isoWallTime(to)}. Fill it in, shorten the profile or give luki=zero.`,
  );
