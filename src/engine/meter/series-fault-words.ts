import { invalid, type TaryfaError } from '../basics/errors';
import { shorten, text, withComma } from '../basics/text';
import { inRow, shown } from './fault-words';

export const registersOrUse = (column: string): TaryfaError =>
  invalid(
    text(
      `Kolumna ${shorten(column, 60)} wygląda na stany licznika, a nie na zużycie. Podaj odczyty=stany, aby liczyć różnice stanów, albo odczyty=zuzycie, jeśli to jednak zużycie.`,
      `Column ${shorten(column, 60)} looks like the meter's register, not like use. Give odczyty=stany to take the differences, or odczyty=zuzycie if it is use after all.`,
    ),
    'odczyty',
  );

export const fallingRegister = (row: number, before: number, after: number): TaryfaError =>
  inRow(
    row,
    `stan licznika spada z ${withComma(before)} do ${withComma(after)}. Jeśli licznik wymieniono lub wyzerowano, rozdziel dane; jeśli to zużycie, a nie stany, podaj odczyty=zuzycie.`,
    `the register falls from ${before} to ${after}. If the meter was replaced or reset, split the data; if these are not registers, give odczyty=zuzycie.`,
    'odczyty',
  );

export const badMultiplier = (row: number): TaryfaError =>
  inRow(
    row,
    'mnożna nie jest tu tą samą liczbą dodatnią co w całych danych. Popraw ją albo rozdziel dane różnych liczników.',
    'the multiplier here is not the one positive number of all the data. Mend it, or split the data of different meters.',
  );

export const zonesAgainstSum = (row: number): TaryfaError =>
  inRow(
    row,
    'kolumny stref nie dają razem tyle co kolumna sumy. Dodaj brakującą strefę albo usuń błędne kolumny.',
    'the columns of the zones do not add up to the column of their sum. Add the missing zone, or remove the wrong columns.',
  );

export const zonesAtOnce = (columns: string): TaryfaError =>
  invalid(
    text(
      `Kolumny ${shorten(columns, 80)} mają energię w tych samych godzinach, więc nie są strefami. Zostaw jedną kolumnę: dane jednego punktu poboru.`,
      `Columns ${shorten(columns, 80)} hold energy in the same hours, so they are not zones. Keep one column: the data of one delivery point.`,
    ),
  );

export const splitSeries = (row: number, spare: string, chosen: string): TaryfaError =>
  inRow(
    row,
    `seria „${shown(spare)}” obejmuje czas, którego nie ma w serii „${shown(chosen)}”. Nazwij cały pobór tak samo albo usuń jedną z nich.`,
    `the series "${shown(spare)}" covers time that "${shown(chosen)}" lacks. Give all drawn energy one name, or remove one of them.`,
  );
