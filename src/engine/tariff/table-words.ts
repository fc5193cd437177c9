import { excerpt, shorten, type Text, text } from '../basics/text';
import { inSentence } from './line-words';

export const tableMessages = {
  notADivisor: text(
    'dzielnik jest mniejszy od 1. Dla 1/50 wynagrodzenia wpisz 50.',
    'the divisor is below 1. For 1/50 of the wage, enter 50.',
  ),
  inRow: (line: number, { pl, en }: Text): Text =>
    text(`taryfa: wiersz ${line} tabeli: ${pl}`, `taryfa: row ${line} of the table: ${en}`),
  noHeader: text(
    'taryfa: zakres nie ma wiersza nagłówka z kolumnami kod i wartosc. Zaznacz całą tabelę; wzór daje TARYFA.TABELA.',
    'taryfa: the range has no header row with the columns kod and wartosc. Select the whole table; TARYFA.TABELA gives a model.',
  ),
  noGroups: text(
    'taryfa: tabela nie wymienia żadnej grupy. Wpisz ją w kolumnie grupa przy stawkach.',
    'taryfa: the table names no group. Enter one in the column grupa beside the rates.',
  ),
  tooLong: (limit: number): Text =>
    text(
      `taryfa: tabela może mieć najwyżej ${limit} wypełnionych wierszy.`,
      `taryfa: a table may have at most ${limit} filled rows.`,
    ),
  tooManyGroups: (limit: number): Text =>
    text(`taryfa: tabela może mieć najwyżej ${limit} grup.`, `taryfa: a table may have at most ${limit} groups.`),
  mixedPrices: text(
    'taryfa: wersje w jednej tabeli muszą mieć te same ceny, netto albo brutto.',
    'taryfa: the versions in one table must all be net or all be gross.',
  ),
  undatedVersion: text(
    'powtórzony wiersz „taryfa” zaczyna nową wersję, która musi mieć własną datę w wierszu poczatek.',
    'a repeated "taryfa" row starts a new version, which needs a date of its own in the row poczatek.',
  ),
  newerFormat: (found: string, known: number): Text =>
    text(
      `tabelę zapisano w formacie ${found}, a ta wersja dodatku obsługuje format ${known}. Zaktualizuj dodatek.`,
      `the table has format ${found}, but this release reads format ${known}. Update the add-in.`,
    ),
  repeatedColumn: (column: string): Text =>
    text(`kolumna ${column} występuje dwa razy.`, `the column ${column} occurs twice.`),
  emptyCell: (column: string): Text => text(`uzupełnij kolumnę ${column}.`, `fill in the column ${column}.`),
  unknownWord: (column: string, typed: unknown, meant: string | undefined): Text =>
    text(
      `nieznany wpis „${excerpt(typed)}” w kolumnie ${column}. ${meant ? `Czy chodzi o ${meant}?` : 'Wzór zapisu daje TARYFA.TABELA.'}`,
      `unknown "${excerpt(typed)}" in the column ${column}. ${meant ? `Did you mean ${meant}?` : 'TARYFA.TABELA gives a model.'}`,
    ),
  notOneOf: (name: string, typed: unknown, choices: readonly string[]): Text =>
    text(
      `${name} nie może być „${excerpt(typed)}”. Dozwolone: ${choices.join(', ')}.`,
      `${name} cannot be "${excerpt(typed)}". Allowed: ${choices.join(', ')}.`,
    ),
  notAFigure: (typed: unknown): Text =>
    text(
      `„${excerpt(typed)}” w kolumnie wartosc nie jest nieujemną liczbą. Wpisz samą liczbę, a jednostkę obok.`,
      `"${excerpt(typed)}" in the column wartosc is not a non-negative number. Enter the number alone, with its unit beside it.`,
    ),
  notAShare: (typed: unknown): Text =>
    text(
      `„${excerpt(typed)}” nie jest udziałem. Wpisz np. 0,5 albo 50%.`,
      `"${excerpt(typed)}" is not a share. Enter 0.5 or 50%, say.`,
    ),
  notADate: (column: string, typed: unknown): Text =>
    text(
      `„${excerpt(typed)}” w kolumnie ${column} nie jest datą. Wpisz np. 2026-01-31.`,
      `"${excerpt(typed)}" in the column ${column} is not a date. Enter 2026-01-31, say.`,
    ),
  reversedDates: text('data od jest późniejsza niż do.', 'the date od is later than do.'),
  badCondition: (typed: string): Text =>
    text(
      `nie można odczytać warunku „${excerpt(typed)}”. Wpisz np. lato, dni robocze albo fazy=3; moc<=40.`,
      `the condition "${excerpt(typed)}" cannot be read. Enter lato, dni robocze or fazy=3; moc<=40, say.`,
    ),
  badHours: (typed: unknown): Text =>
    text(
      `„${excerpt(typed)}” nie jest listą pełnych godzin. Wpisz np. 06:00-13:00, 15:00-22:00.`,
      `"${excerpt(typed)}" is not a list of whole hours. Enter 06:00-13:00, 15:00-22:00, say.`,
    ),
  hoursAsDate: (readings: readonly string[]): Text =>
    text(
      `Excel zamienił godziny na datę i nie wiadomo, czy chodzi o ${readings.join(', czy o ')}. Wpisz je w tej postaci.`,
      `Excel turned the hours into a date, which can mean ${readings.join(' or ')}. Enter them in that form.`,
    ),
  dayOnRate: text(
    'warunek dzien dotyczy tylko wierszy strefa. Stawkę zależną od rodzaju dnia zapisz jako osobną strefę.',
    'the condition dzien is for strefa rows only. Write a rate that depends on the kind of day as a zone of its own.',
  ),
  zoneOnRate: (code: string): Text =>
    text(
      `${inSentence(code).pl} nie zależy od strefy. Wyczyść kolumnę strefa.`,
      `the ${inSentence(code).en} has no zones. Clear the column strefa.`,
    ),
  unknownGroup: (id: string, typed: unknown, groups: readonly string[], remark: string): Text => {
    const list = shorten(groups.join(', '), 185);
    return text(
      `grupa: taryfa ${id} nie ma grupy „${excerpt(typed)}”. Grupy: ${list}. ${remark}`.trim(),
      `grupa: the tariff ${id} has no group "${excerpt(typed)}". Groups: ${list}. ${remark}`.trim(),
    );
  },
};
