import { excerpt, type Text, text } from '../../engine/basics/text';

export const planMessages = {
  noHeader: (table: string, columns: readonly string[]): Text =>
    text(
      `${table}: brak nagłówka „${columns.join('” i „')}”. Zaznacz zakres razem z nagłówkiem.`,
      `${table}: there is no header "${columns.join('" and "')}". Select the range with its header.`,
    ),
  repeatedColumn: (table: string, name: string): Text =>
    text(`${table}: kolumna „${excerpt(name)}” się powtarza.`, `${table}: the column "${excerpt(name)}" is repeated.`),
  tooLong: (table: string, limit: number): Text =>
    text(`${table}: najwyżej ${limit} wierszy.`, `${table}: at most ${limit} rows.`),
  noRows: (table: string): Text =>
    text(`${table}: pod nagłówkiem nie ma danych.`, `${table}: there is nothing under the header.`),
  noKind: text(
    'podaj rodzaj: stały, zmienny, przychód albo konto.',
    'give the kind: staly, zmienny, przychod or konto.',
  ),
  negativeRevenue: text(
    'przychód wpisz bez minusa; kalkulacja sama go odejmuje.',
    'enter revenue without a minus; the calculation subtracts it.',
  ),
  noAmount: text('podaj kwotę; jeśli jej nie ma, wpisz 0.', 'give the amount; if there is none, enter 0.'),
  errorCell: (column: string, code: string): Text =>
    text(
      `w kolumnie „${excerpt(column)}” jest błąd ${code}.`,
      `the column "${excerpt(column)}" holds the error ${code}.`,
    ),
  nearColumn: (table: string, header: string, meant: string): Text =>
    text(
      `${table}: nieznana kolumna „${excerpt(header)}”. Jeśli chodzi o ${meant}, popraw nagłówek; jeśli nie, usuń ją z zakresu.`,
      `${table}: unknown column "${excerpt(header)}". If you mean ${meant}, correct the header; if not, leave it out of the range.`,
    ),
  unusedColumns: (headers: readonly string[]): Text => {
    const list = headers.map(excerpt).join(', ');
    return text(`Nieużyte kolumny: ${list}.`, `Unused columns: ${list}.`);
  },
  strayTotal: text(
    'to wygląda na sumę, ale nie jest sumą sąsiednich wierszy. Usuń jej rodzaj albo zmień nazwę.',
    'this looks like a total, but is not that of the rows beside it. Clear its kind, or rename it.',
  ),
  strayWeights: (zones: readonly string[]): Text =>
    text(
      `wagi dotyczą innych stref (${zones.join(', ')}) niż energia.`,
      `the weights are for other zones (${zones.join(', ')}) than the energy.`,
    ),
  noGroup: text('podaj grupę.', 'give the group.'),
  zonesDisagree: text('energia nie zgadza się z sumą stref.', 'the energy is not the sum of the zones.'),
  loneZone: text(
    'energia jest tylko w jednej strefie. Podaj energię albo wagę pozostałych, a dla grupy jednostrefowej użyj kolumny „energia”.',
    'only one zone has energy. Give the energy or the weight of the others; for a one-zone group use the column "energia".',
  ),
  notPassedThrough: (codes: readonly string[]): Text =>
    text(
      `opcje: stawka przyjmuje tu tylko ${codes.join(', ')}, za energię. Inne stawki i strefy podaj w argumencie wiersze.`,
      `opcje: here stawka takes only ${codes.join(', ')}, on energy. Give other rates and zones in the argument wiersze.`,
    ),
};
