import { periodWords } from '../../engine/analysis/audit/words';
import type { Period } from '../../engine/basics/day';
import type { Decimal } from '../../engine/basics/decimal';
import { excerpt, type Text, text, withComma } from '../../engine/basics/text';
import { suggestion } from '../words';

export const portfolioMessages = {
  noHeader: text(
    'tabela: brak wiersza nagłówka z grupą taryfową oraz datami od i do. Zaznacz zakres razem z nagłówkiem.',
    'tabela: there is no header row with the tariff group and the dates from and to. Select the range with its header.',
  ),
  noTariff: text(
    'tabela: brak kolumny taryfa lub OSD. Dodaj ją albo podaj taryfę jako trzeci argument.',
    'tabela: there is no column taryfa or OSD. Add it, or give the tariff as the third argument.',
  ),
  repeatedColumn: (first: string, second: string): Text =>
    text(
      `tabela: ta sama kolumna występuje dwa razy, jako „${excerpt(first)}” i „${excerpt(second)}”. Zmień jeden z nagłówków.`,
      `tabela: one column occurs twice, as "${excerpt(first)}" and "${excerpt(second)}". Change one of the headers.`,
    ),
  ambiguousColumn: (header: string, meanings: readonly Text[]): Text =>
    text(
      `Nagłówek „${excerpt(header)}” jest niejednoznaczny. Zmień go na ${meanings.map(({ pl }) => `„${pl}”`).join(' albo ')}.`,
      `The header "${excerpt(header)}" is ambiguous. Change it to ${meanings.map(({ en }) => `"${en}"`).join(' or ')}.`,
    ),
  takenAs: (columns: readonly (readonly [header: string, meaning: Text])[]): Text =>
    text(
      `Odczytano kolumny: ${columns.map(([header, { pl }]) => `„${excerpt(header)}” jako ${pl}`).join('; ')}.`,
      `Columns read: ${columns.map(([header, { en }]) => `"${excerpt(header)}" as ${en}`).join('; ')}.`,
    ),
  unknownInvoiceCode: (name: string, meant: string | undefined): Text => {
    const hint = suggestion(meant && `faktura.${meant}`);
    return text(
      `tabela: nieznany składnik w kolumnie „${excerpt(name)}”.${hint.pl}`,
      `tabela: unknown component in the column "${excerpt(name)}".${hint.en}`,
    );
  },
  notAPeriod: (header: string, typed: unknown): Text =>
    text(
      `${header}: „${excerpt(typed)}” nie jest okresem. Wpisz np. 01.03.2026 – 31.03.2026 albo 03.2026.`,
      `${header}: "${excerpt(typed)}" is not a period. Enter 01.03.2026 – 31.03.2026 or 03.2026, say.`,
    ),
  zoneTakenAs: (typed: Text, zone: Text): Text =>
    text(`Strefę „${typed.pl}” przyjęto jako „${zone.pl}”.`, `The zone "${typed.en}" is taken as "${zone.en}".`),
  sentence: ({ pl, en }: Text): Text => text(`${pl}.`, `${en}.`),
  invoicedTwice: (earlier: Period): Text =>
    text(
      `Podwójne naliczenie? Ten punkt ma już wyżej fakturę za ${periodWords(earlier)}.`,
      `Billed twice? This point already has an invoice for ${periodWords(earlier)} above.`,
    ),
  seeRemarks: text('Zobacz uwagi do faktury.', "See the invoice's remarks."),
  nothingInvoiced: text('Wpisz kwotę z faktury.', 'Enter the invoiced amount.'),
  notAudited: {
    korekta: text('Faktura korygująca nie jest sprawdzana.', 'A correction is not audited.'),
    prognoza: text('Prognozy i zaliczki nie są sprawdzane.', 'A forecast or an advance is not audited.'),
    sprzedaz: text(
      'To faktura za samą sprzedaż. Aby ją sprawdzić, podaj cenę energii z umowy.',
      "This invoice is for the supply alone. To check it, give the contract's energy price.",
    ),
    niejasna: text(
      'Odczyt faktury jest niepewny. Porównaj z nią wiersz i wyczyść w nim rodzaj faktury.',
      'The reading of the invoice is uncertain. Compare the row with it, and clear its kind.',
    ),
  },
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
  takenAsFraction: (typed: unknown): Text =>
    text(
      `Liczby takie jak „${excerpt(typed)}” odczytano jako ułamki. Jeśli znak oddziela tysiące, usuń go.`,
      `Figures such as "${excerpt(typed)}" are read as fractions. If the mark sets off thousands, remove it.`,
    ),
  monthFirst: (name: string, typed: unknown): Text =>
    text(
      `${name}: w dacie „${excerpt(typed)}” miesiąc zapewne stoi przed dniem. Zapisz daty w postaci 31.03.2026.`,
      `${name}: the date "${excerpt(typed)}" probably has its month first. Write the dates as 31.03.2026.`,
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
