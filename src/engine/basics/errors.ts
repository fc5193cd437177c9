import type { Text } from './text';

export type ErrorCode = '#VALUE!' | '#N/A' | '#DIV/0!';

export interface UnknownFigure {
  /** One short sentence that fits every figure of the kind. */
  readonly reason?: Text;
  readonly instead?: string;
}

export class TaryfaError extends Error {
  override readonly name = 'TaryfaError';

  /**
   * @param needs The argument or option that mends it, so that a form can ask for it.
   * @param line The row of a tariff table that is at fault.
   * @param missing The inputs that were left out, where that is the whole fault. `needs` is the first of them.
   * @param unknown Why a figure among them is not known, for when the errors are told together.
   */
  constructor(
    readonly code: ErrorCode,
    readonly text: Text,
    readonly needs?: string,
    readonly line?: number,
    readonly missing: readonly string[] = [],
    readonly unknown?: UnknownFigure,
  ) {
    super(text.en);
  }

  /** An option that mends it in place of the missing figures. */
  get instead(): string | undefined {
    return this.unknown?.instead;
  }

  /** Every argument and option that a form should ask for. */
  get allNeeds(): readonly string[] {
    return this.missing.length > 0 || this.needs === undefined ? this.missing : [this.needs];
  }
}

/** A bad or missing argument. */
export function invalid(text: Text, needs?: string, line?: number): TaryfaError {
  return new TaryfaError('#VALUE!', text, needs, line);
}

/** Something that the data does not hold. */
export function unavailable(text: Text, needs?: string): TaryfaError {
  return new TaryfaError('#N/A', text, needs);
}

/** Inputs that the user left out. Such errors can be told together. */
export function lacking(text: Text, ...names: string[]): TaryfaError {
  return new TaryfaError('#VALUE!', text, names[0], undefined, names);
}

/** A figure that the data does not hold, and that the user can give in an option. */
export function unknownFigure(text: Text, name: string, unknown?: UnknownFigure): TaryfaError {
  return new TaryfaError('#N/A', text, name, undefined, [name], unknown);
}

/** The result of the work, or the TaryfaError that stopped it. Any other error is a bug, and is thrown on. */
export function orError<Value>(work: () => Value): Value | TaryfaError {
  try {
    return work();
  } catch (error) {
    if (error instanceof TaryfaError) return error;
    throw error;
  }
}
