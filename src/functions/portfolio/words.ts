import type { Decimal } from '../../engine/basics/decimal';
import { excerpt, type Text, text, withComma } from '../../engine/basics/text';

export const portfolioMessages = {
  noHeader: text(
    'tabela: brak wiersza nagłówka z kolumnami grupa, od i do. Zaznacz zakres razem z nagłówkiem.',
    'tabela: there is no header row with the columns grupa, od and do. Select the range with its header.',
  ),
  noTariff: text(
    'tabela: brak kolumny taryfa. Dodaj ją albo podaj taryfę jako trzeci argument.',
    'tabela: there is no column taryfa. Add it, or give the tariff as the third argument.',
  ),
  repeatedColumn: (name: string): Text =>
    text(
      `tabela: kolumna „${excerpt(name)}” występuje dwa razy.`,
      `tabela: the column "${excerpt(name)}" occurs twice.`,
    ),
  unknownInvoiceCode: (name: string, meant: string): Text =>
    text(
      `tabela: nieznany kod w kolumnie „${excerpt(name)}”. Czy chodzi o faktura.${meant}?`,
      `tabela: unknown code in the column "${excerpt(name)}". Did you mean faktura.${meant}?`,
    ),
  zonesDisagree: (total: Decimal, zones: Decimal): Text =>
    text(
      `energia: ${withComma(total)} kWh nie zgadza się z sumą stref (${withComma(zones)} kWh).`,
      `energia: ${withComma(total)} kWh is not the sum of the zones (${withComma(zones)} kWh).`,
    ),
  thousandsOrDecimal: (name: string, typed: string): Text =>
    text(
      `${name}: znak w „${excerpt(typed)}” może oddzielać tysiące, bo reszta tabeli ma inny znak dziesiętny. Usuń separator tysięcy.`,
      `${name}: the mark in "${excerpt(typed)}" may set off thousands, as the rest of the table has another decimal mark. Remove the thousands separator.`,
    ),
  percentOrShare: (name: string, value: number): Text =>
    text(
      `${name}: ${withComma(value)} pod nagłówkiem z % może być procentem albo ułamkiem. Usuń % z nagłówka i nadaj komórkom format procentowy.`,
      `${name}: ${value} under a header with % may be a percentage or a share. Remove the % from the header and format the cells as percentages.`,
    ),
  ignoredColumns: (names: readonly string[]): Text => {
    const list = names.map(excerpt).join(', ');
    return text(`Pominięte kolumny: ${list}.`, `Ignored columns: ${list}.`);
  },
};
