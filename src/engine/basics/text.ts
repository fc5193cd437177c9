import type { Decimal } from './decimal';

export type Language = 'pl' | 'en';

/** Words for the user, in both display languages. */
export type Text = Readonly<Record<Language, string>>;

export function text(pl: string, en: string): Text {
  return { pl, en };
}

/** Words that are not translated, such as a label from a tariff table. */
export function verbatim(words: string): Text {
  return { pl: words, en: words };
}

/** A number as Polish users type it. */
export function withComma(value: Decimal | number): string {
  return (typeof value === 'number' ? String(value) : value.toDecimalPlaces(8).toFixed()).replace('.', ',');
}

export function shorten(words: string, length: number): string {
  return words.length <= length ? words : `${words.slice(0, length - 1)}…`;
}

/** Names joined by commas, cut to fit a message. */
export function shortList(names: readonly string[]): string {
  return shorten(names.join(', '), 120);
}

/** What the user typed, short enough to leave room for the mend in a 250-character message. */
export function excerpt(typed: unknown): string {
  return shorten(String(typed).trim(), 40);
}

export function zlotys(amount: Decimal): string {
  return `${amount.toFixed(2).replace('.', ',')} zł`;
}
