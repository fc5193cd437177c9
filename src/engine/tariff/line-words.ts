import { type Text, text, verbatim } from '../basics/text';
import type { ComponentCode } from './vocabulary';

export const componentLabels: Readonly<Record<ComponentCode, Text>> = {
  sieciowa_stala: text('Opłata sieciowa stała', 'Fixed network charge'),
  sieciowa_zmienna: text('Opłata sieciowa zmienna', 'Variable network charge'),
  jakosciowa: text('Opłata jakościowa', 'Quality charge'),
  abonamentowa: text('Opłata abonamentowa', 'Subscription'),
  przejsciowa: text('Opłata przejściowa', 'Transitional charge'),
  oze: text('Opłata OZE', 'Renewables (OZE) charge'),
  kogeneracyjna: text('Opłata kogeneracyjna', 'Cogeneration charge'),
  mocowa: text('Opłata mocowa', 'Capacity charge'),
  energia: text('Energia czynna', 'Energy'),
  przekroczenie: text('Przekroczenie mocy umownej', 'Exceeded contracted power'),
  bierna_indukcyjna: text('Energia bierna indukcyjna', 'Inductive reactive energy'),
  bierna_pojemnosciowa: text('Energia bierna pojemnościowa', 'Capacitive reactive energy'),
  handlowa: text('Opłata handlowa', "Seller's monthly fee"),
  akcyza: text('Akcyza', 'Excise'),
};

const LABELS: Readonly<Record<string, Text>> = {
  ...componentLabels,
  cena_rynkowa: text('Cena rynkowa energii', 'The market price of energy'),
  crk: text('Cena rynkowa energii', 'The market price of energy'),
  godziny_mocowe: text('Godziny opłaty mocowej', 'Capacity hours'),
};

/** The name of a component, with its zone as in `jakosciowa.szczyt`. A code of the table's own stays as it is typed. */
export function labelOf(code: string): Text {
  const [component = '', zone] = code.split('.');
  const label = LABELS[component];
  if (!label) return verbatim(code);
  return zone === undefined ? label : text(`${label.pl} w strefie ${zone}`, `${label.en} in the zone ${zone}`);
}

export function isComponent(code: string): boolean {
  return Object.hasOwn(componentLabels, code);
}

/** The same name, for the middle of a sentence. */
export function inSentence(code: string): Text {
  const { pl, en } = labelOf(code);
  return text(pl.charAt(0).toLowerCase() + pl.slice(1), en.charAt(0).toLowerCase() + en.slice(1));
}

export const totalLabels = {
  net: text('Razem netto', 'Net total'),
  vat: text('VAT', 'VAT'),
  gross: text('Razem brutto', 'Gross total'),
};

export const vatMessages = {
  noVatRate: text(
    'Stawka VAT dla tych dat nie jest znana. Podaj opcję vat.',
    'The VAT rate for these dates is not known. Give the option vat.',
  ),
  grossLines: text('Stawki i kwoty pozycji zawierają VAT.', 'The rates and amounts of the lines include VAT.'),
  vatFromOption: text('Stawka podana przez użytkownika.', 'The rate is given by the user.'),
  vatUnsure: text(
    'W 2022 r. sprzedaż energii była objęta 5% VAT; dla samej dystrybucji nie jest to potwierdzone. W razie potrzeby podaj vat=5%.',
    'In 2022 sales of electricity bore 5% VAT; for distribution alone this is not confirmed. Give vat=5% if it applies.',
  ),
};
