import { type Text, text } from '../../../engine/basics/text';
import { MOST_ARCHIVE_MB, MOST_INVOICE_MB, MOST_INVOICES } from '../../../files/ksef/limits';
import { counted, figure } from '../../words/format';

export const auditWords = {
  lead: text('Które faktury są zawyżone, o ile i dlaczego.', 'Which invoices are too high, by how much, and why.'),
  drop: text(
    'Upuść tu faktury z KSeF (XML lub ZIP) albo swoje zestawienie (CSV lub XLSX).',
    'Drop invoices from KSeF (XML or ZIP) here, or your own table (CSV or XLSX).',
  ),
  limits: text(
    `Do ${figure(MOST_INVOICES).pl} faktur, każda do ${MOST_INVOICE_MB} MB; ZIP do ${MOST_ARCHIVE_MB} MB. Pliki nie opuszczają komputera.`,
    `Up to ${figure(MOST_INVOICES).en} invoices of up to ${MOST_INVOICE_MB} MB each; a ZIP of up to ${MOST_ARCHIVE_MB} MB. The files stay on this computer.`,
  ),
  useSelection: text('Użyj zaznaczonej tabeli', 'Use the selected table'),
  byHand: text('Albo wpisz faktury ręcznie', 'Or type the invoices in'),
  lineColumns: text('Z kolumnami na poszczególne pozycje', 'With columns for single lines'),
  createEmpty: text('Utwórz pusty arkusz', 'Create an empty sheet'),
  createSample: text('Pokaż na przykładzie', 'Show an example'),
  emptyDone: (sheet: string): Text =>
    text(
      `Gotowe, w arkuszu „${sheet}”. Wpisuj faktury od kolumny E; wynik pojawi się po lewej.`,
      `Done, on the sheet "${sheet}". Enter invoices from column E; the verdict appears on the left.`,
    ),
  done: (sheet: string): Text => text(`Gotowe, w arkuszu „${sheet}”.`, `Done, on the sheet "${sheet}".`),
  noRows: text(
    'Nie ma tu wierszy z fakturami. Wskaż tabelę razem z jej nagłówkiem.',
    'There are no rows of invoices here. Give a table with its header.',
  ),
  oneTable: text('Wybierz jedno zestawienie naraz.', 'Choose one table at a time.'),
  otherSheets: (count: number): Text =>
    text(
      `Wczytano tylko pierwszy arkusz z fakturami; pozostałe takie arkusze: ${count}.`,
      `Only the first sheet of invoices is read; other such sheets: ${count}.`,
    ),
  invoicesRead: (count: number): Text => {
    const { pl, en } = counted(count, ['fakturę', 'faktury', 'faktur'], ['invoice', 'invoices']);
    return text(
      `Wczytano ${pl}. Przejrzyj odczyt, zanim złożysz reklamację.`,
      `Read ${en}. Look it over before you make a claim.`,
    );
  },
  rowsRead: (count: number, source: string): Text => {
    const { pl, en } = counted(count, ['wiersz', 'wiersze', 'wierszy'], ['row', 'rows']);
    return text(`Wczytano ${pl} z ${source}.`, `Read ${en} from ${source}.`);
  },
  review: text('Wczytane faktury', 'The invoices read'),
  skipped: (count: number): Text => text(`Pominięto: ${count}`, `Skipped: ${count}`),
  usualTariff: text('Taryfa operatora', "The operator's tariff"),
  usualHint: text('Dla faktur, które nie podają operatora.', 'For the invoices that name no operator.'),
  choose: text('Wybierz…', 'Choose…'),
  mixed: text('Punkty mają różnych operatorów', 'The points have different operators'),
  pointTariff: text('Taryfa tego punktu', "This point's tariff"),
  asAbove: text('Bez zmian', 'No change'),
  group: text('Grupa taryfowa', 'Tariff group'),
  noSite: text('Bez punktu poboru', 'No delivery point'),
  morePoints: (count: number): Text => text(`Pokaż kolejne punkty (${count})`, `Show more points (${count})`),
  distribution: text('dystrybucja', 'distribution'),
  supply: text('sprzedaż', 'supply'),
  net: text('netto', 'net'),
  invoices: text('Faktury', 'Invoices'),
  unchecked: (count: number, all: number): Text =>
    text(
      `Niesprawdzone wiersze: ${count} z ${all}. Braki uzupełnisz też w arkuszu.`,
      `Rows not checked: ${count} of ${all}. What is missing can be filled in on the sheet too.`,
    ),
  moreRows: (count: number): Text =>
    text(`Pozostałe wiersze (${count}) będą w arkuszu.`, `The other rows (${count}) will be on the sheet.`),
  overcharged: text('Zawyżone łącznie o', 'Overcharged in all'),
  noVerdict: text('Jeszcze bez wyniku', 'No verdict yet'),
  create: text('Utwórz arkusz audytu', 'Create the audit sheet'),
};
