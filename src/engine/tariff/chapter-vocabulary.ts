import { type FactSpec, type ValueSpec, YES_NO } from './value-spec';

/** Codes of `regula` rows for the chapters beyond the periodic bill. */
export const CHAPTER_RULES: Readonly<Record<string, ValueSpec>> = {
  kontrola_mocy: YES_NO,
  cena_rynkowa: 'number',
  wynagrodzenie: 'number',
};

/** What their conditions may test. */
export const CHAPTER_FACTS: Readonly<Record<string, FactSpec>> = {};

/** Kinds of row whose codes are the tariff's own, such as the clause of a fee. */
export const LIST_KINDS: readonly string[] = ['oplata'];
