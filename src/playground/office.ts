import type { Language } from '../engine/text';
import type { Handler } from '../functions/excel';

class CellError extends Error {
  constructor(
    readonly code: string,
    message?: string,
  ) {
    super(message);
  }
}

/** Runs functions.js unchanged, with the little of Office that it needs, and returns what it has registered by id. */
export async function loadFunctions(language: Language): Promise<Record<string, Handler>> {
  const handlers: Record<string, Handler> = {};
  Object.assign(globalThis, {
    Office: { context: { displayLanguage: language } },
    CustomFunctions: {
      associate: (id: string, handler: Handler) => void (handlers[id] = handler),
      Error: CellError,
      ErrorCode: { invalidValue: '#VALUE!', notAvailable: '#N/A', divisionByZero: '#DIV/0!' },
    },
  });
  await new Promise((onload, reject) => {
    const onerror = (): void => reject(new Error('functions.js did not load'));
    document.head.append(Object.assign(document.createElement('script'), { src: 'functions.js', onload, onerror }));
  });
  return handlers;
}
