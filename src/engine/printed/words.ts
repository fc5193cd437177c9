import { shorten, shortList, type Text, text } from '../basics/text';
import { writeConditions } from '../tariff/conditions';
import { componentLabels } from '../tariff/line-words';
import type { RateCode } from '../tariff/vocabulary';
import { knownZoneLabel } from '../tariff/zone-names';
import { printedPeriod } from './labels/dates';
import { printedConditions } from './labels/variants';
import type { Claim } from './rates/claim';

const rows = (first: number, last: number): Text =>
  first === last
    ? text(`Wiersz ${first + 1}`, `Row ${first + 1}`)
    : text(`Wiersze ${first + 1}–${last + 1}`, `Rows ${first + 1}–${last + 1}`);
const inRows = (first: number, last: number, pl: string, en: string): Text =>
  text(`${rows(first, last).pl}: ${pl}`, `${rows(first, last).en}: ${en}`);

/** One figure's rate in words, for all the groups that it prices. */
export function meaningWords({ code, zone, conditions, unit, from, to }: Claim, groups: readonly string[]): Text {
  const zoneLabel = knownZoneLabel(zone) ?? text(zone, zone);
  const join = (parts: readonly string[]): string => `${parts.filter(Boolean).join(', ')} [${unit.name}]`;
  const { pl, en } = componentLabels[code];
  return text(
    join([shortList(groups), pl, zoneLabel.pl, ...printedConditions(conditions), printedPeriod({ from, to })]),
    join([
      shortList(groups),
      en,
      zoneLabel.en,
      writeConditions(conditions),
      printedPeriod({ from, to }).replace('od', 'from').replace('do', 'to'),
    ]),
  );
}

export const findingWords = {
  unread: (row: number, words: string): Text =>
    inRows(
      row,
      row,
      `nie rozpoznano stawki w „${shorten(words, 120)}”.`,
      `no rate was recognised in “${shorten(words, 120)}”.`,
    ),
  otherFees: (first: number, last: number): Text =>
    inRows(
      first,
      last,
      'pominięto liczby, które nie wyglądają na stawki grup taryfowych.',
      'figures that do not look like the rates of tariff groups were left out.',
    ),
  otherYear: (first: number, last: number): Text =>
    inRows(first, last, 'pominięto stawki z innego roku.', "another year's rates were left out."),
  otherPrices: (first: number, last: number, gross: boolean): Text =>
    inRows(
      first,
      last,
      `pominięto stawki ${gross ? 'netto' : 'brutto'}.`,
      `${gross ? 'net' : 'gross'} rates were left out.`,
    ),
  doubt: (row: number, printed: string, meaning: Text, reasons: Text): Text =>
    inRows(
      row,
      row,
      `sprawdź ${printed} (${meaning.pl}). ${reasons.pl} Popraw liczbę albo dopisz po niej „(ok)”.`,
      `check ${printed} (${meaning.en}). ${reasons.en} Correct the figure, or type “(ok)” after it.`,
    ),
  missing: (code: RateCode, groups: readonly string[]): Text =>
    text(
      `${componentLabels[code].pl}: brak stawki${groups.length > 0 ? ` dla ${shortList(groups)}` : ''}.`,
      `${componentLabels[code].en}: no rate${groups.length > 0 ? ` for ${shortList(groups)}` : ''}.`,
    ),
  noHours: (groups: readonly string[]): Text =>
    text(
      `Brak godzin stref ${groups.length > 0 ? `dla ${shortList(groups)}` : 'stawki jakościowej'}. Są potrzebne tylko do rachunków z danych licznika.`,
      `No zone hours for ${groups.length > 0 ? shortList(groups) : 'the quality rate'}. Only bills from meter data need them.`,
    ),
  pattern: (id: string, groups: readonly string[], timed: readonly string[]): Text =>
    text(
      `Z taryfy ${id} wzięto reguły${groups.length > 0 ? ` i kryteria grup ${shortList(groups)}` : ''}${timed.length > 0 ? ` oraz godziny stref grup ${shortList(timed)}` : ''}. Nie wzięto z niej żadnej stawki ani opłaty.`,
      `From ${id} come the rules${groups.length > 0 ? `, and the criteria of ${shortList(groups)}` : ''}${timed.length > 0 ? `, and the zone hours of ${shortList(timed)}` : ''}. No rate or fee comes from it.`,
    ),
  gross: text('Stawki zawierają VAT.', 'The rates include VAT.'),
  usualSeasons: text(
    'Dla stawki jakościowej przyjęto lato od kwietnia do września. Inne miesiące dopisz przy nazwie sezonu, np. „zima (XI-II)”.',
    'For the quality rate, summer was taken as April to September. Type other months beside the season, as in “zima (XI-II)”.',
  ),
  noDates: text(
    'Nie wiadomo, od kiedy taryfa obowiązuje. Podaj opcje poczatek i koniec.',
    'It is not known when the tariff starts. Give the options poczatek and koniec.',
  ),
  otherStart: (stated: string): Text =>
    text(
      `Według wczytanego tekstu taryfa obowiązuje ${stated}.`,
      `According to the text that was read, the tariff applies ${stated.replace('od', 'from').replace('do', 'to')}.`,
    ),
  noRates: text('Nie znaleziono żadnej stawki.', 'No rate was found.'),
  more: (count: number): Text =>
    text(`Dalszych uwag tego rodzaju: ${count}.`, `Further findings of this kind: ${count}.`),
  source: (row: number): Text => text(`wiersz ${row + 1}`, `row ${row + 1}`),
};

export const printedMessages = {
  tooLong: (most: number): Text =>
    text(
      `Tabela ma ponad ${most} wypełnionych wierszy. Wskaż tylko część ze stawkami.`,
      `The table has more than ${most} filled rows. Give only the part with the rates.`,
    ),
  tooManyFigures: (most: number): Text =>
    text(
      `Tabela ma ponad ${most} liczb, więc nie wygląda na tabelę stawek. Wskaż tylko część ze stawkami.`,
      `The table has more than ${most} figures, so it does not look like a rate table. Give only the part with the rates.`,
    ),
  reversedDates: text('Koniec taryfy wypada przed jej początkiem.', 'The tariff ends before it starts.'),
};
