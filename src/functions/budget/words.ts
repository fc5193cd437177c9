import { shorten, type Text, text } from '../../engine/basics/text';

export const budgetInputMessages = {
  noRows: text('tabela: pod nagłówkiem nie ma danych.', 'tabela: there is nothing under the header.'),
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
      `nowa_taryfa: w opcji zastepuje wymień po kolei taryfy, które zastępują nowe. W tabeli są: ${list}.`,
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
