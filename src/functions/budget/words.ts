import { excerpt, shorten, type Text, text } from '../../engine/basics/text';

export const budgetInputMessages = {
  noRows: text('tabela: pod nagłówkiem nie ma danych.', 'tabela: there is nothing under the header.'),
  bareVolume: (typed: unknown): Text =>
    text(
      `wolumen: to zmiana zużycia, więc „${excerpt(typed)}” wpisz ze znakiem % (od 100% jako tekst). Kolumnę z samym zużyciem nazwij „Zużycie”.`,
      `wolumen: this is the change in use, so enter "${excerpt(typed)}" with % (as text from 100%). Head a column of the use itself "Energy used".`,
    ),
  leftOut: (lines: readonly number[]): Text => {
    const list = shorten(lines.join(', '), 80);
    return text(
      `Pominięto korekty i prognozy; wiersze: ${list}.`,
      `Corrections and forecasts are left out; rows: ${list}.`,
    );
  },
  whichReplaced: (ids: readonly string[]): Text => {
    const list = shorten(ids.join(', '), 110);
    return text(
      `nowa_taryfa: w opcji zastepuje wymień po kolei taryfy zastępowane przez nowe. W tabeli są: ${list}.`,
      `nowa_taryfa: list in the option zastepuje, in order, the tariffs that the new ones replace. The table has: ${list}.`,
    );
  },
};

/** For the rows of the bridge and of the totals. */
export const bridgeLabels = {
  poprzednio: text('Koszt w ostatnim roku', "Last year's cost"),
  wolumen: text('Zmiana zużycia', 'Volume'),
  siec: text('Stawki sieciowe', 'Network rates'),
  oplaty: text('Opłaty ustawowe', 'Levies'),
  energia: text('Energia', 'Energy'),
  vat: text('VAT', 'VAT'),
  razem: text('Razem', 'Total'),
};
