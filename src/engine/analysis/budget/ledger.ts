import type { TaryfaError } from '../../basics/errors';
import type { Text } from '../../basics/text';
import type { BilledPart } from './billed-parts';

export interface LedgerRow {
  readonly name: string;
  /** Whole grosze for each month; undefined where nothing was billed. */
  readonly months: readonly (number | undefined)[];
  readonly notes: readonly Text[];
  readonly error?: TaryfaError;
}

interface Account {
  readonly months: (number | undefined)[];
  /** By their Polish words. */
  readonly notes: Map<string, Text>;
  error?: TaryfaError;
}

/** A row's name, or how to find it from the code of a line. */
type Place = string | ((code: string) => string);

const blankYear = (): (number | undefined)[] => Array.from({ length: 12 }, () => undefined);

/** Amounts by row and month. */
export class Ledger {
  private readonly accounts = new Map<string, Account>();
  private readonly remarks = new Map<string, Text>();

  /** @param names Rows that are shown even when empty. */
  constructor(names: readonly string[]) {
    for (const name of names) this.account(name).months.fill(0);
  }

  count(parts: readonly BilledPart[], place: Place, sign = 1): void {
    for (const { part, amounts } of parts) {
      for (const [code, grosze] of amounts) {
        const { months } = this.accountOf(place, code);
        months[part.month] = (months[part.month] ?? 0) + sign * grosze;
      }
    }
  }

  /** With the notes of the bills. */
  enter(parts: readonly BilledPart[], place: Place): void {
    this.count(parts, place);
    const general = typeof place === 'string' ? this.account(place).notes : this.remarks;
    for (const { lines, notes } of parts) {
      for (const note of notes) general.set(note.pl, note);
      for (const line of lines)
        for (const note of line.notes) this.accountOf(place, line.code).notes.set(note.pl, note);
    }
  }

  spoil(name: string, error: TaryfaError): void {
    this.account(name).error ??= error;
  }

  /** In the order of entry, or in the one given. A note that all rows have is left to the total. */
  rows(order?: readonly string[]): LedgerRow[] {
    const common = this.commonNotes();
    const rows = [...this.accounts].map(([name, { months, notes, error }]) => {
      const own = [...notes.values()].filter(({ pl }) => !common.has(pl));
      return { name, months, error, notes: error ? [error.text] : own };
    });
    return order ? rows.sort((first, second) => order.indexOf(first.name) - order.indexOf(second.name)) : rows;
  }

  total(name: string): LedgerRow {
    const accounts = [...this.accounts.values()];
    const months = blankYear().map((_, month) => accounts.reduce((sum, { months: own }) => sum + (own[month] ?? 0), 0));
    const error = accounts.find((account) => account.error)?.error;
    return {
      name,
      months,
      error,
      notes: error ? [error.text] : [...this.commonNotes().values(), ...this.remarks.values()],
    };
  }

  private commonNotes(): Map<string, Text> {
    const [first, ...others] = [...this.accounts.values()];
    return new Map([...(first?.notes ?? [])].filter(([words]) => others.every(({ notes }) => notes.has(words))));
  }

  private accountOf(place: Place, code: string): Account {
    return this.account(typeof place === 'string' ? place : place(code));
  }

  private account(name: string): Account {
    let account = this.accounts.get(name);
    if (!account) this.accounts.set(name, (account = { months: blankYear(), notes: new Map() }));
    return account;
  }
}
