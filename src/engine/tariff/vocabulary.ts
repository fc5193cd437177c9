import { CHAPTER_FACTS, CHAPTER_RULES, LIST_KINDS } from './chapter-vocabulary';
import type { Basis } from './units';
import { type FactSpec, type ValueSpec, YES_NO } from './value-spec';

export const FORMAT_VERSION = 1;

export const COLUMNS = [
  'rodzaj',
  'grupa',
  'kod',
  'strefa',
  'warunek',
  'wartosc',
  'jednostka',
  'od',
  'do',
  'podstawa',
  'opis',
  'dowod',
] as const;
export type Column = (typeof COLUMNS)[number];

export const ROW_KINDS: readonly string[] = ['taryfa', 'grupa', 'strefa', 'stawka', 'regula', ...LIST_KINDS];

export const VOLTAGES = ['nN', 'SN', 'WN'] as const;
export type Voltage = (typeof VOLTAGES)[number];

export const PURPOSES = [
  'dzialalnosc',
  'dom',
  'ladowanie',
  'straz',
  'bez_licznika',
  'oswietlenie',
  'przemysl',
] as const;
export type Purpose = (typeof PURPOSES)[number];

export const METERINGS = ['bezposredni', 'polposredni', 'posredni'] as const;
export type Metering = (typeof METERINGS)[number];

/** Whether the quality, OZE and cogeneration charges are rounded zone by zone, or once on all the energy. */
export const ROUNDINGS = ['suma', 'strefy'] as const;
export type Rounding = (typeof ROUNDINGS)[number];

/** What each rate of a periodic bill may be charged on, the usual basis first. */
export const RATE_BASES = {
  sieciowa_stala: ['kW', 'month'],
  sieciowa_zmienna: ['kWh'],
  jakosciowa: ['kWh'],
  abonamentowa: ['month'],
  przejsciowa: ['kW', 'month'],
  oze: ['kWh'],
  kogeneracyjna: ['kWh'],
  mocowa: ['kWh', 'month'],
  energia: ['kWh'],
} as const satisfies Record<string, readonly Basis[]>;
export type RateCode = keyof typeof RATE_BASES;

export const RATE_CODES = Object.keys(RATE_BASES) as RateCode[];
export const COMPONENT_CODES = [
  ...RATE_CODES,
  'przekroczenie',
  'bierna_indukcyjna',
  'bierna_pojemnosciowa',
  'handlowa',
  'akcyza',
] as const;
export type ComponentCode = (typeof COMPONENT_CODES)[number];

/** Set by statute each year, whatever the tariff. */
export const STATUTORY_CODES: readonly string[] = ['oze', 'kogeneracyjna', 'mocowa'];
export const OPERATOR_CODES: readonly string[] = ['sieciowa_stala', 'sieciowa_zmienna', 'abonamentowa'];
/** Priced by the group's own zones. */
export const ZONED_CODES: readonly string[] = ['sieciowa_zmienna', 'energia'];
/** The one rate with zones of its own, and the `kod` of their `strefa` rows. */
export const QUALITY = 'jakosciowa';

/** Words that stand in place of a figure: nothing is charged, or the figure is not known. */
export const NONE = 'brak';
export const UNKNOWN = 'nieznana';
/** In the column `dowod`: the last known figure, taken for days for which none is announced yet. */
export const CARRIED_OVER = 'Z';
/** In place of a zone's hours: the user says which hours fall in it. */
export const USER_ZONES = 'podaje_uzytkownik';

export const HEADING_CODES: Readonly<Record<string, ValueSpec>> = {
  format: 'number',
  id: 'text',
  operator: 'text',
  decyzja: 'text',
  zatwierdzono: 'date',
  poczatek: 'date',
  koniec: 'date',
  ceny: ['netto', 'brutto'],
  reguly_domyslne: YES_NO,
  zrodlo: 'text',
  uwaga: 'text',
};

export const RULE_CODES: Readonly<Record<string, ValueSpec>> = {
  vat: 'share',
  vat_niepewny: YES_NO,
  akcyza: 'number',
  dokladnosc: ['pelne_jednostki'],
  moc_domyslna: 'number',
  abonament_za: ['licznik', 'odbiorce'],
  // No longer read, but stored tables may hold it.
  abonament_niepewny: YES_NO,
  zegar: ['zimowy', 'lokalny'],
  zaokraglenie: ROUNDINGS,
  przedplata: 'share',
  zmniejszenie_mocy: 'share',
  syrena: 'number',
  grupa_bazowa: 'text',
  udzial_zmiennej: 'share',
  udzial_stalej: 'share',
  udzial_jakosciowej: 'share',
  ulga_przemyslowa: 'share',
  klaster: 'share',
  mocowa_ryczalt: YES_NO,
  godziny_mocowe: 'text',
  wsp_mocowy: YES_NO,
  wsp_mocowy_okres: ['miesiac', 'dekada', 'doba'],
  wsp_mocowy_prog: 'share',
  jakosciowa_krajowa: 'number',
  wynagrodzenie_krajowe: 'number',
  mnoznik_stalej: 'number',
  mnoznik_zmiennej: 'number',
  ...CHAPTER_RULES,
};

export const FACTS: Readonly<Record<string, FactSpec>> = {
  napiecie: VOLTAGES,
  cel: PURPOSES,
  moc: 'number',
  zabezpieczenie: 'number',
  fazy: 'number',
  pomiar: METERINGS,
  okres: ['dekada', '1', '2', '3', '4', '6', '12'],
  odczyt: ['reczny', 'zdalny'],
  sm: 'number',
  zuzycie_roczne: 'number',
  zuzycie: ['bazowe', 'ponad_baze'],
  ceny: ['zwykle', 'zamrozone'],
  odbiorca: ['zwykly', 'specjalny'],
  intensywnosc: 'number',
  branza: ['a', 'b'],
  klaster_udzial: 'number',
  roznica: 'number',
  rok: 'number',
  sezon: ['lato', 'zima'],
  miesiac: 'number',
  dzien: ['roboczy', 'wolny', 'pn-pt', 'sobota', 'niedziela', 'swieto'],
  ...CHAPTER_FACTS,
};

/** A row that tests one of these is an exception to the ordinary rate, and outranks it whatever their dates. */
export const EXCEPTION_FACTS: readonly string[] = ['cel', 'zuzycie', 'ceny', 'odbiorca'];
