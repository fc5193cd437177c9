/** What a value in the table may be: a number, a share from 0 to 1, a date, free text or one of some words. */
export type ValueSpec = 'number' | 'share' | 'date' | 'text' | readonly string[];

/** What a condition may test: a number, or one of some words. */
export type FactSpec = 'number' | readonly string[];

export const YES_NO: readonly string[] = ['tak', 'nie'];
