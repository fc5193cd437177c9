import { isoDate } from '../calendar/day';
import type { Decimal } from '../numbers/decimal';
import type { Row } from '../tariff/model';
import { excerpt, type Text, text, withComma } from '../text';

const grosze = (amount: Decimal): string => amount.toFixed(2).replace('.', ',');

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
  lineDiffers: (code: string, invoiced: Decimal, due: Decimal): Text => {
    const gap = `${invoiced.gt(due) ? '+' : ''}${grosze(invoiced.minus(due))}`;
    return text(
      `${code}: na fakturze ${grosze(invoiced)}, według taryfy ${grosze(due)} (${gap}).`,
      `${code}: invoiced ${grosze(invoiced)}, due ${grosze(due)} (${gap}).`,
    );
  },
  doubtfulRate: (side: string): Text => text(`${side}: wątpliwa.`, `${side}: doubtful.`),
  limitedRate: (side: string, { from, to }: Row): Text => {
    const [start, end] = [from, to].map((day) => (Number.isFinite(day) ? isoDate(day) : ''));
    return text(
      `${side}:${start && ` od ${start}`}${end && ` do ${end}`}.`,
      `${side}:${start && ` from ${start}`}${end && ` to ${end}`}.`,
    );
  },
};
