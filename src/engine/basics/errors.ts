import type { Text } from './text';

export type ErrorCode = '#VALUE!' | '#N/A' | '#DIV/0!';

export class TaryfaError extends Error {
  override readonly name = 'TaryfaError';

  /**
   * @param needs The argument or option that mends it, so that a form can ask for it.
   * @param line The row of a tariff table that is at fault.
   */
  constructor(
    readonly code: ErrorCode,
    readonly text: Text,
    readonly needs?: string,
    readonly line?: number,
  ) {
    super(text.en);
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

/** The result of the work, or the TaryfaError that stopped it. Any other error is a bug, and is thrown on. */
export function orError<Value>(work: () => Value): Value | TaryfaError {
  try {
    return work();
  } catch (error) {
    if (error instanceof TaryfaError) return error;
    throw error;
  }
}
