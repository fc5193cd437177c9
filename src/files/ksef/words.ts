import type { Decimal } from '../../engine/basics/decimal';
import { excerpt, shorten, type Text, text, withComma, zlotys } from '../../engine/basics/text';
import { MOST_ARCHIVE_MB, MOST_INVOICE_MB, MOST_INVOICES, MOST_UNPACKED_MB } from './limits';

const MOST_FILES_NAMED = 20;
const LONGEST_NAME = 80;

export function skippedFile({ file, why }: { file: string; why: Text }): Text {
  return text(`${file}: ${why.pl}`, `${file}: ${why.en}`);
}

export const fileMessages = {
  empty: text('Plik jest pusty.', 'The file is empty.'),
  unreadable: text('Nie można odczytać pliku.', 'The file cannot be read.'),
  notXml: text(
    'To nie jest plik XML. Pobierz fakturę z KSeF jako XML.',
    'This is not an XML file. Download the invoice from KSeF as XML.',
  ),
  doctype: text(
    'Plik ma deklarację DOCTYPE, której faktury z KSeF nie mają.',
    'The file has a DOCTYPE declaration, which invoices from KSeF do not.',
  ),
  damagedXml: (line: number): Text =>
    text(
      `Plik XML jest uszkodzony lub niepełny (wiersz ${line}).`,
      `The XML file is damaged or incomplete (line ${line}).`,
    ),
  notAnInvoice: text('Ten plik XML nie jest fakturą z KSeF.', 'This XML file is not an invoice from KSeF.'),
  notElectricity: (number: string): Text =>
    text(
      `Faktura ${excerpt(number)} nie dotyczy energii elektrycznej.`,
      `The invoice ${excerpt(number)} is not for electricity.`,
    ),
  repeated: (number: string, file: string): Text =>
    text(
      `Faktura ${excerpt(number)} była już w pliku ${file}.`,
      `The invoice ${excerpt(number)} was already in ${file}.`,
    ),
  invoiceTooLarge: text(
    `Faktura może mieć najwyżej ${MOST_INVOICE_MB} MB.`,
    `An invoice may be at most ${MOST_INVOICE_MB} MB.`,
  ),
  archiveTooLarge: text(
    `Archiwum może mieć najwyżej ${MOST_ARCHIVE_MB} MB. Pobierz faktury z krótszego okresu.`,
    `An archive may be at most ${MOST_ARCHIVE_MB} MB. Download a shorter period.`,
  ),
  unpacksTooLarge: text(
    `Archiwum ma po rozpakowaniu ponad ${MOST_UNPACKED_MB} MB. Pobierz faktury z krótszego okresu.`,
    `The archive unpacks to over ${MOST_UNPACKED_MB} MB. Download a shorter period.`,
  ),
  tooMany: text(
    `Naraz można wczytać najwyżej ${MOST_INVOICES} plików. Podziel je na części.`,
    `At most ${MOST_INVOICES} files can be read at once. Split them up.`,
  ),
  damagedArchive: text('Archiwum ZIP jest uszkodzone lub niepełne.', 'The ZIP archive is damaged or incomplete.'),
  damagedEntry: text(
    'Plik w archiwum jest uszkodzony albo chroniony hasłem.',
    'The file in the archive is damaged, or has a password.',
  ),
  emptyArchive: text('Archiwum jest puste.', 'The archive is empty.'),
  noInvoices: (skipped: readonly { file: string; why: Text }[]): Text => {
    const named = skipped.slice(0, MOST_FILES_NAMED).map(skippedFile);
    const more = skipped.length - named.length;
    if (more > 0) named.push(text(`Inne pominięte pliki: ${more}.`, `Other skipped files: ${more}.`));
    return text(
      ['Nie wczytano żadnej faktury za energię elektryczną.', ...named.map(({ pl }) => pl)].join(' '),
      ['No invoice for electricity was read.', ...named.map(({ en }) => en)].join(' '),
    );
  },
};

const FACT_NAMES: Readonly<Record<string, Text>> = {
  site: text('punkt poboru', 'the delivery point'),
  group: text('grupa taryfowa', 'the tariff group'),
  operator: text('operator', 'the operator'),
  power: text('moc umowna', 'the contracted power'),
  peak: text('moc maksymalna', 'the highest power'),
  yearlyUse: text('zużycie roczne', 'the yearly use'),
  capacityEnergy: text('zużycie w godzinach mocowych', 'the use in capacity hours'),
  inductive: text('energia indukcyjna', 'the inductive energy'),
  capacitive: text('energia pojemnościowa', 'the capacitive energy'),
  phases: text('liczba faz', 'the number of phases'),
  coefficient: text('współczynnik opłaty mocowej', 'the capacity coefficient'),
  tangent: text('umowny tg φ', 'the contracted tg φ'),
};

interface Energy {
  readonly source: Text;
  readonly total: Decimal;
}

export const rowMessages = {
  correction: (net: Decimal | undefined): Text =>
    text(
      `Faktura korygująca${net ? ` na ${zlotys(net)} netto` : ''}.`,
      `A correction${net ? ` of ${zlotys(net)} net` : ''}.`,
    ),
  forecast: (net: Decimal | undefined): Text =>
    text(
      `Prognoza lub zaliczka${net ? ` na ${zlotys(net)} netto` : ''}.`,
      `A forecast or an advance${net ? ` of ${zlotys(net)} net` : ''}.`,
    ),
  settlesAdvances: text(
    'Faktura rozlicza zaliczki, więc jej pozycji nie porównano z sumą.',
    'The invoice settles advances, so its lines were not compared with its total.',
  ),
  notAddingUp: (lines: Decimal, net: Decimal): Text =>
    text(
      `Odczytane pozycje dają ${zlotys(lines)}, a suma netto faktury to ${zlotys(net)}.`,
      `The lines read come to ${zlotys(lines)}, but the invoice's net total is ${zlotys(net)}.`,
    ),
  unassigned: text(
    'Faktura obejmuje kilka punktów poboru, a nie każda pozycja wskazuje, którego dotyczy.',
    'The invoice has several delivery points, and not every line names its own.',
  ),
  currency: (code: string): Text =>
    text(`Kwoty są w ${excerpt(code)}, nie w złotych.`, `The amounts are in ${excerpt(code)}, not in złoty.`),
  otherUtility: text(
    'Faktura obejmuje też inne media, których pozycje mogły zostać wzięte za energię elektryczną.',
    'The invoice covers other utilities too, whose lines may have been taken for electricity.',
  ),
  unrecognised: (name: string, amount: Decimal | undefined): Text =>
    amount
      ? text(
          `Nierozpoznana pozycja „${shorten(name, LONGEST_NAME)}”: ${zlotys(amount)}.`,
          `Unrecognised line "${shorten(name, LONGEST_NAME)}": ${zlotys(amount)}.`,
        )
      : text(
          `Pozycja „${shorten(name, LONGEST_NAME)}” nie ma czytelnej kwoty.`,
          `The line "${shorten(name, LONGEST_NAME)}" has no readable amount.`,
        ),
  outsidePeriod: (name: string): Text =>
    text(
      `Pozycja „${shorten(name, LONGEST_NAME)}” wykracza poza okres wiersza.`,
      `The line "${shorten(name, LONGEST_NAME)}" runs outside the row's period.`,
    ),
  moreUnrecognised: (count: number): Text => text(`Dalsze takie pozycje: ${count}.`, `Further such lines: ${count}.`),
  disputed: (facts: readonly string[]): Text => {
    const names = facts.flatMap((fact) => FACT_NAMES[fact] ?? []);
    return text(
      `Faktura podaje różne wartości, więc nie przyjęto żadnej: ${names.map(({ pl }) => pl).join(', ')}.`,
      `The invoice gives differing values, so none is taken: ${names.map(({ en }) => en).join(', ')}.`,
    );
  },
  sources: {
    network: text('opłata zmienna', 'the variable charge'),
    sale: text('sprzedaż', 'the supply'),
    meter: text('odczyty licznika', 'the meter readings'),
    quality: text('opłata jakościowa', 'the quality charge'),
    renewables: text('opłata OZE', 'the OZE charge'),
  },
  energiesDiffer: (taken: Energy, others: readonly Energy[]): Text => {
    const list = (language: keyof Text, energies: readonly Energy[]): string =>
      energies.map(({ source, total }) => `${withComma(total)} kWh (${source[language]})`).join(', ');
    return text(
      `Przyjęto zużycie ${list('pl', [taken])}; faktura podaje też ${list('pl', others)}.`,
      `The use is taken as ${list('en', [taken])}; the invoice also gives ${list('en', others)}.`,
    );
  },
  powerFromCharge: text(
    'Moc umowną wyliczono z opłaty stałej; porównaj ją z umową.',
    'The contracted power is worked out from the fixed charge; check it against the contract.',
  ),
  sameNumber: (file: string): Text =>
    text(`Plik ${file} ma inną fakturę o tym samym numerze.`, `${file} holds another invoice with the same number.`),
  samePeriod: (number: string): Text =>
    text(
      `Dystrybucję za ten punkt i okres nalicza też faktura ${excerpt(number)}.`,
      `The invoice ${excerpt(number)} also charges distribution for this point and period.`,
    ),
};
