import { type FactSpec, type ValueSpec, YES_NO } from './value-spec';

export const REACTIVE_CONTROLS = ['doba', 'strefy'] as const;
export type ReactiveControl = (typeof REACTIVE_CONTROLS)[number];

export const CONNECTION_GROUPS = ['I', 'II', 'III', 'IV', 'V', 'VI'] as const;
export type ConnectionGroup = (typeof CONNECTION_GROUPS)[number];

export const SERVICE_LINES = ['kablowe', 'napowietrzne', 'istniejace'] as const;
export type ServiceLine = (typeof SERVICE_LINES)[number];

export const CONNECTED_OBJECTS = [
  'odbiorca',
  'stacja_ladowania',
  'magazyn',
  'oze',
  'kogeneracja',
  'mikroinstalacja',
  'zrodlo',
  'siec',
  'rezerwowe',
] as const;
export type ConnectedObject = (typeof CONNECTED_OBJECTS)[number];

export const THEFT_KINDS = ['bez_umowy', 'pominiecie', 'ingerencja'] as const;
export type TheftKind = (typeof THEFT_KINDS)[number];

export const LIMIT_CATEGORIES = ['podstawowy', 'rolnik', 'kdr', 'niepelnosprawnosc', 'budowa', 'dzialki'] as const;
export type LimitCategory = (typeof LIMIT_CATEGORIES)[number];

/** Codes of `regula` rows for the chapters beyond the periodic bill; docs/reference/tariff-table-chapters.md explains each. */
export const CHAPTER_RULES: Readonly<Record<string, ValueSpec>> = {
  zakres_tekstu: ['zmiana', 'wyciag', 'opracowanie'],
  cena_rynkowa: 'number',
  straty_czynne: 'share',
  straty_bierne: 'share',

  kontrola_mocy: YES_NO,
  przekroczenie_liczba: 'number',
  przekroczenie_krotnosc: 'number',
  przekroczenie_maks: 'number',
  przekroczenie_zwolnienie: YES_NO,

  bierna_metoda: ['wzor', 'tabela'],
  bierna_kontrola: REACTIVE_CONTROLS,
  bierna_krotnosc: 'number',
  bierna_cala: YES_NO,
  bierna_doplata: 'number',
  bierna_doplata_wzor: 'number',
  bierna_zwolnienie: YES_NO,
  crk: 'number',
  tgfi0: 'number',
  tgfi0_min: 'number',

  magazyn: YES_NO,
  linia_bezposrednia: 'share',

  bonifikata_prog: 'share',
  bonifikata_godzina: 'number',
  bonifikata_przerwa: 'number',
  wynagrodzenie: 'number',

  grupa_przylaczeniowa: YES_NO,
  przylaczenie_ceny: ['netto', 'brutto'],
  przylaczenie_udzial: 'share',
  przylaczenie_stawka: 'number',
  przylaczenie_ryczalt: 'number',
  przylaczenie_dlugosc: 'number',
  przylaczenie_metr: 'number',
  przylaczenie_zwiekszenie: YES_NO,
  przebudowa: ['naklady', 'jak_nowe'],
  dokumentacja_upust: 'share',
  dokumentacja_ryczalt: 'number',
  dokumentacja_metr: 'number',
  moc_standardowa: 'number',

  jeden_dojazd: 'number',

  nielegalny_krotnosc: 'number',
  nielegalny_ceny: ['rynkowe', 'najwyzsze'],
  nielegalny_przesyl: YES_NO,
  nielegalny_minimum: 'number',
  nielegalny_ponownie: 'number',
  ryczalt_energia: 'number',
  ryczalt_na_amper: 'number',
  ryczalt_na_faze: 'number',
  ryczalt_prad_min: 'number',
  ryczalt_stala: 'number',

  limit_zuzycia: 'number',
};

/** The one unit of each rule that has one. Its cell may be blank, but may not name another. */
export const RULE_UNITS: Readonly<Record<string, string>> = {
  akcyza: 'zł/MWh',
  moc_domyslna: 'kW',
  syrena: 'kWh',
  bonifikata_godzina: 'zł/h',
  wynagrodzenie: 'zł',
  przylaczenie_stawka: 'zł/kW',
  przylaczenie_ryczalt: 'zł',
  przylaczenie_dlugosc: 'm',
  przylaczenie_metr: 'zł/m',
  dokumentacja_ryczalt: 'zł',
  dokumentacja_metr: 'zł/m',
  moc_standardowa: 'kW',
  jeden_dojazd: 'zł',
  nielegalny_minimum: 'kWh',
  ryczalt_energia: 'kWh',
  ryczalt_na_amper: 'kWh/A',
  ryczalt_na_faze: 'kWh/A',
  ryczalt_prad_min: 'A',
};

/** What their conditions may test. */
export const CHAPTER_FACTS: Readonly<Record<string, FactSpec>> = {
  nadwyzka_tgfi: 'number',
  grupa_przylaczeniowa: CONNECTION_GROUPS,
  przylacze: SERVICE_LINES,
  obiekt: CONNECTED_OBJECTS,
  z_pomiarem: YES_NO,
  poza_planem: YES_NO,
  zwiekszenie: YES_NO,
  zwolnienie: YES_NO,
  zgloszenie: YES_NO,
  pobor: THEFT_KINDS,
  udowodniony: YES_NO,
  prad: 'number',
  kategoria: LIMIT_CATEGORIES,
  stan: ['ustawa', 'taryfa'],
};

export const FEE_KINDS: readonly string[] = ['usluga', 'oplata'];

/** Kinds of row whose codes are the tariff's own, such as the clause of a fee. */
export const LIST_KINDS: readonly string[] = [...FEE_KINDS, 'bonifikata', 'element', 'rozbudowa'];
