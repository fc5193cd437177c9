import type { Language } from '../engine/basics/text';
import type { Handler } from '../functions/excel';

class CellError extends Error {
  constructor(
    readonly code: string,
    message?: string,
  ) {
    super(message);
  }
}

/** Stands in for Office's `CustomFunctions`, and gathers what is registered with it in `handlers`. */
export function customFunctions(handlers: Record<string, Handler>): object {
  return {
    associate: (id: string, handler: Handler) => void (handlers[id] = handler),
    Error: CellError,
    ErrorCode: { invalidValue: '#VALUE!', notAvailable: '#N/A', divisionByZero: '#DIV/0!' },
  };
}

/** Runs functions.js unchanged, with the little of Office that it needs, and returns what it has registered by id. */
export async function loadFunctions(language: Language): Promise<Record<string, Handler>> {
  const handlers: Record<string, Handler> = {};
  Object.assign(globalThis, {
    Office: { context: { displayLanguage: language } },
    CustomFunctions: customFunctions(handlers),
  });
  await new Promise((onload, reject) => {
    const onerror = (): void => reject(new Error('functions.js did not load'));
    document.head.append(Object.assign(document.createElement('script'), { src: 'functions.js', onload, onerror }));
  });
  return handlers;
}
